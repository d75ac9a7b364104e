#include "ui/common/widgets.h"

#include <QAction>
#include <QDialogButtonBox>
#include <QEvent>
#include <QFileDialog>
#include <QHBoxLayout>
#include <QMessageBox>
#include <QPainter>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QToolButton>
#include <QWheelEvent>

#include "core/io/files.h"
#include "ui/common/words.h"

namespace roundhouse::ui {
namespace {

QString ask(QFileDialog& dialog, const QString& purpose, const QString& name) {
  QSettings settings;
  dialog.setDirectory(
      settings.value("folders/" + purpose, settings.value("folders/last", QDir::homePath())).toString());
  if (!name.isEmpty()) dialog.selectFile(name);
  if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) return {};
  QString path = dialog.selectedFiles().front();
  for (const QString& key : {purpose, QString("last")})
    settings.setValue("folders/" + key, QFileInfo(path).absolutePath());
  return path;
}

}  // namespace

Note::Note(const QString& text, QColor Theme::* colour, QWidget* parent) : QLabel(text, parent), colour_(colour) {
  setTextFormat(Qt::PlainText);
  setWordWrap(true);
  setColour(colour);
}

void Note::setColour(QColor Theme::* colour) {
  colour_ = colour;
  const QColor wanted = Theme::onScreen().*colour;
  QPalette own;
  own.setColor(QPalette::WindowText, wanted);
  if (palette().color(QPalette::WindowText) != wanted) setPalette(own);
}

void Note::tell(const QString& text) {
  setText(text);
  setVisible(!text.isEmpty());
}

Note* Note::scaled(double factor, bool bold) {
  QFont own = font();
  own.setPointSizeF(own.pointSizeF() * factor);
  own.setBold(bold);
  setFont(own);
  return this;
}

void Note::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) setColour(colour_);
  QLabel::changeEvent(event);
}

LineNote::LineNote(const QString& name) : Note({}, &Theme::faint) {
  setObjectName(name);
  setWordWrap(false);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  // Chinese text comes from a taller font.
  setFixedHeight(fontMetrics().height() + 2);
}

bool LineNote::event(QEvent* event) {
  if (event->type() == QEvent::ToolTip)
    setToolTip(fontMetrics().horizontalAdvance(text()) > width() - 4 ? plainTip(text()) : QString());
  return Note::event(event);
}

void LineNote::paintEvent(QPaintEvent* /*event*/) {
  QPainter(this).drawText(rect().adjusted(4, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine,
                          fontMetrics().elidedText(text(), Qt::ElideRight, width() - 4));
}

Dropdown::Dropdown(const QString& name, const QString& label) {
  setObjectName(name);
  setAccessibleName(label);
  setFocusPolicy(Qt::StrongFocus);
  setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
  setMinimumContentsLength(8);
  setMaxVisibleItems(20);
}

void Dropdown::offer(const Options& options, const std::string& chosen) {
  const QSignalBlocker quiet(this);
  if (options != options_) {
    options_ = options;
    clear();
    for (const auto& [key, label] : options) addItem(label, qt(key));
  }
  setCurrentIndex(findData(qt(chosen)));
}

void Dropdown::wheelEvent(QWheelEvent* event) {
  event->ignore();
}

bool FormDialog::event(QEvent* event) {
  const bool handled = QDialog::event(event);
  const bool reshaped = event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize;
  if (reshaped && layout() && layout()->hasHeightForWidth()) setMinimumHeight(layout()->totalHeightForWidth(width()));
  return handled;
}

QDialogButtonBox* dialogButtons(QDialog& dialog, const QString& accept) {
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  buttons->button(QDialogButtonBox::Ok)->setText(accept);
  buttons->button(QDialogButtonBox::Ok)->setObjectName("accept");
  QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  return buttons;
}

void retire(QWidget* widget) {
  for (QObject* child : widget->findChildren<QObject*>()) child->blockSignals(true);
  widget->hide();
  widget->deleteLater();
}

Note* emptyPane(const QString& text) {
  Note* note = (new Note(text, &Theme::faint))->scaled(1.15);
  note->setAlignment(Qt::AlignCenter);
  note->setMargin(24);
  return note;
}

QAction* makeAction(QObject* owner, const QString& name, const QString& text, const std::function<void()>& trigger,
                    const QKeySequence& shortcut, const QString& iconName) {
  auto* action = new QAction(text, owner);
  action->setObjectName(name);
  // A Chinese mnemonic, as in 运行(&R), is for the menu alone.
  static const QRegularExpression appended(R"(\(&\w\))");
  if (text.contains(appended)) action->setIconText(QString(text).remove(appended));
  action->setShortcut(shortcut);
  if (!iconName.isEmpty()) action->setIcon(icon(iconName));
  QObject::connect(action, &QAction::triggered, owner, trigger);
  return action;
}

QToolButton* buttonFor(QAction* action, const QString& help, bool withText) {
  const QString tip = help.isEmpty() ? action->iconText() : help;
  const QString keys = action->shortcut().toString(QKeySequence::NativeText);
  action->setToolTip(plainTip(keys.isEmpty() ? tip : tx("%1 (%2)", tip, keys)));
  auto* button = new QToolButton;
  button->setDefaultAction(action);
  button->setObjectName(action->objectName() + "Button");
  button->setAccessibleName(action->iconText());
  button->setToolButtonStyle(action->icon().isNull() ? Qt::ToolButtonTextOnly
                             : withText              ? Qt::ToolButtonTextBesideIcon
                                                     : Qt::ToolButtonIconOnly);
  button->setAutoRaise(!withText);
  return button;
}

QWidget* zoomButtons(QObject* owner, const std::function<void(double)>& zoom) {
  constexpr double kStep = 1.5;
  auto* buttons = new QWidget;
  buttons->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
  auto* layout = new QHBoxLayout(buttons);
  layout->setContentsMargins({});
  layout->setSpacing(0);
  const auto add = [&](const QString& name, const QString& text, const QString& iconName, double factor,
                       const QString& help) {
    QToolButton* button =
        buttonFor(makeAction(owner, name, text, [zoom, factor] { zoom(factor); }, {}, iconName), help);
    button->setAutoRaise(true);
    layout->addWidget(button);
  };
  add("zoomIn", tx("Zoom in"), "zoom-in", 1 / kStep, tx("Zoom in (Ctrl and the wheel)"));
  add("zoomOut", tx("Zoom out"), "zoom-out", kStep, {});
  add("zoomAll", tx("Show all"), "fit", kShowAll, {});
  return buttons;
}

void complain(QWidget* parent, const QString& title, const QString& text) {
  constexpr int kLines = 10;
  const QStringList lines = text.split('\n');
  QMessageBox box(QMessageBox::Warning, title, {}, QMessageBox::Ok, parent);
  box.setTextFormat(Qt::PlainText);
  box.setText(title + "\n\n" + lines.mid(0, kLines).join('\n'));
  if (lines.size() > kLines) box.setDetailedText(text);
  box.exec();
}

bool confirm(QWidget* parent, const QString& question, const QString& yes) {
  QMessageBox box(QMessageBox::Question, "Roundhouse", {}, QMessageBox::NoButton, parent);
  box.setTextFormat(Qt::PlainText);
  box.setText(question);
  box.addButton(yes, QMessageBox::AcceptRole);
  box.setDefaultButton(box.addButton(tx("Cancel"), QMessageBox::RejectRole));
  box.exec();
  return box.buttonRole(box.clickedButton()) == QMessageBox::AcceptRole;
}

QString askToOpen(QWidget* parent, const QString& purpose, const QString& title, const QString& filter) {
  QFileDialog dialog(parent, title, {}, filter + ";;" + tx("All files (*)"));
  dialog.setFileMode(QFileDialog::ExistingFile);
  return ask(dialog, purpose, {});
}

QStringList askToOpenSeveral(QWidget* parent, const QString& purpose, const QString& title, const QString& filter) {
  QFileDialog dialog(parent, title, {}, filter + ";;" + tx("All files (*)"));
  dialog.setFileMode(QFileDialog::ExistingFiles);
  return ask(dialog, purpose, {}).isEmpty() ? QStringList() : dialog.selectedFiles();
}

QString askToSave(QWidget* parent, const QString& purpose, const QString& title, const QString& filter,
                  const QString& suggestedName) {
  QFileDialog dialog(parent, title, {}, filter);
  dialog.setAcceptMode(QFileDialog::AcceptSave);
  const auto follow = [&](const QString& chosen) {
    dialog.setDefaultSuffix(chosen.section("*.", 1, 1).section(')', 0, 0).trimmed());
  };
  QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, follow);
  follow(filter);
  return ask(dialog, purpose, QString(suggestedName).replace(QRegularExpression(R"([/\\:*?"<>|.])"), "-"));
}

std::filesystem::path pathOf(const QString& path) {
  return path.toStdU16String();
}

void saveBytes(const QString& path, const QByteArray& bytes) {
  writeFile(pathOf(path), {bytes.begin(), bytes.end()});
}

std::string loadBytes(const QString& path, std::size_t mostBytes) {
  if (QFile resource(path); path.startsWith(":/") && resource.open(QIODevice::ReadOnly))
    return resource.readAll().toStdString();
  return readFile(pathOf(path), mostBytes);
}

bool attempt(QWidget* parent, const QString& title, const std::function<void()>& work) {
  try {
    work();
    return true;
  } catch (const BadInput& bad) {
    complain(parent, title, Words()(bad.problems()));
    return false;
  }
}

}  // namespace roundhouse::ui
