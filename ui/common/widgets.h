// Small pieces that every page uses.
#pragma once

#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <filesystem>
#include <functional>

#include "ui/common/theme.h"

class QAction;
class QDialogButtonBox;
class QToolButton;

namespace roundhouse::ui {

/// A label that never reads its text as markup, in one of the theme's colours.
class Note : public QLabel {
 public:
  explicit Note(const QString& text = {}, QColor Theme::* colour = &Theme::ink, QWidget* parent = nullptr);
  void setColour(QColor Theme::* colour);
  /// Shows the text, or hides the label if there is none.
  void tell(const QString& text);
  Note* scaled(double factor, bool bold = false);

 protected:
  void changeEvent(QEvent* event) override;

 private:
  QColor Theme::* colour_;
};

/// A note of one line, so that the layout stays still whatever it says. What does not fit is in its tooltip.
class LineNote : public Note {
 public:
  explicit LineNote(const QString& name);

 protected:
  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
};

/// A combo box of keys and labels. It ignores the wheel, which is scrolling the form around it.
class Dropdown : public QComboBox {
 public:
  using Options = std::vector<std::pair<std::string, QString>>;

  explicit Dropdown(const QString& name = {}, const QString& label = {});
  /// Emits nothing.
  void offer(const Options& options, const std::string& chosen);
  std::string currentKey() const { return currentData().toString().toStdString(); }

 protected:
  void wheelEvent(QWheelEvent* event) override;

 private:
  Options options_;
};

/// A dialog that grows with its wrapped text, which a layout by itself would clip.
class FormDialog : public QDialog {
 public:
  using QDialog::QDialog;

 protected:
  bool event(QEvent* event) override;
};

/// OK, with this text, and Cancel.
QDialogButtonBox* dialogButtons(QDialog& dialog, const QString& accept);

/// Takes a widget away that may be in the middle of a signal of its own.
void retire(QWidget* widget);

/// Says what to do next in a pane that has nothing to show.
Note* emptyPane(const QString& text = {});

QAction* makeAction(QObject* owner, const QString& name, const QString& text, const std::function<void()>& trigger,
                    const QKeySequence& shortcut = {}, const QString& iconName = {});
/// The tooltip gives the help and the shortcut.
QToolButton* buttonFor(QAction* action, const QString& help = {}, bool withText = true);

inline constexpr double kShowAll = 1e6;
/// Buttons to zoom in, out and to the whole. `zoom` gets the factor by which the stretch in view is to grow.
QWidget* zoomButtons(QObject* owner, const std::function<void(double)>& zoom);

/// A message box. Only the first lines of a long text show at once; the rest is under Details.
void complain(QWidget* parent, const QString& title, const QString& text);

/// Asks before something is lost. Cancel is the default.
bool confirm(QWidget* parent, const QString& question, const QString& yes);

/// File dialogs that remember their folder under `purpose`. Empty if cancelled.
QString askToOpen(QWidget* parent, const QString& purpose, const QString& title, const QString& filter);
QStringList askToOpenSeveral(QWidget* parent, const QString& purpose, const QString& title, const QString& filter);
QString askToSave(QWidget* parent, const QString& purpose, const QString& title, const QString& filter,
                  const QString& suggestedName);

std::filesystem::path pathOf(const QString& path);

/// Writes atomically. Throws BadInput.
void saveBytes(const QString& path, const QByteArray& bytes);
/// Throws BadInput. Paths into the resources work too.
std::string loadBytes(const QString& path, std::size_t mostBytes);

/// Runs `work`, and shows any BadInput that it throws. Returns whether it went through.
bool attempt(QWidget* parent, const QString& title, const std::function<void()>& work);

}  // namespace roundhouse::ui
