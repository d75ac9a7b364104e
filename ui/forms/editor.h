#pragma once

#include <QWidget>

#include "core/model/project.h"
#include "ui/common/words.h"

namespace roundhouse::ui {

/// What editors need to know of the project around their field.
struct FormContext {
  std::function<const Project&()> project;
  std::function<const Study*()> study = [] { return nullptr; };  ///< The chosen one, where that matters.
  Words words() const { return {project().usageUnit, project().currency}; }
};

/// A new value on its way up to the document.
struct Change {
  Value value;
  QString label;     ///< Of the field that was edited.
  int gesture = 0;   ///< See Document::edit.
  std::string path;  ///< The keys from the value down to that field, as in "replace.hours".
};

/// Shows and edits the value of one field. It never changes its own value: it offers one, and is shown the outcome.
class Editor : public QWidget {
 public:
  /// Returns why the change was refused; empty if it was taken.
  using Commit = std::function<QString(const Change&)>;

  virtual void showValue(const Value& value) = 0;
  /// Moves the focus to the field at this path within the value, such as "life.shape".
  virtual void focusOn(const QString& path) {
    Q_UNUSED(path)
    setFocus();
  }
  /// Whether it takes the form's whole width and shows its own label.
  virtual bool isWide() const { return false; }

  Commit commit;
  /// Shows a refusal, or clears it.
  std::function<void(const QString&)> complain;

 protected:
  void offer(const Change& change) const { complain(commit(change)); }
};

/// The editor that suits the field's kind. Numbers get a slider too if `withSlider`.
Editor* makeEditor(const Field& field, const FormContext& context, bool withSlider);

/// A field's value as editable text, and back. `fromText` throws BadInput.
QString toText(const Value& value, const Field& field, const Words& words);
Value fromText(const QString& text, const Field& field, const Words& words);

/// The keys and labels that a choice or a reference may take.
std::vector<std::pair<std::string, QString>> optionsOf(const Field& field, const Project& project);

}  // namespace roundhouse::ui
