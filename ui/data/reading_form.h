#pragma once

#include <QVariantMap>
#include <QWidget>

#include "core/io/import/imports.h"

class QVBoxLayout;
class QLineEdit;

namespace roundhouse::ui {

class Dropdown;

/// What the reader guessed about a table, each with a way to say otherwise.
class ReadingForm : public QWidget {
  Q_OBJECT

 public:
  explicit ReadingForm(QWidget* parent = nullptr);

  const ReadOptions& options() const { return options_; }
  /// Emits nothing.
  void setOptions(const ReadOptions& options);
  void setSkipsBadRows(bool skips);
  void showReading(const TableKind& kind, const std::vector<Meaning>& meanings, const Records& records,
                   const std::string& usageUnit);

  /// The choices that hold for any table with the same headers.
  QVariantMap remembered() const;
  void recall(const QVariantMap& choices);

 Q_SIGNALS:
  void changed();
  void kindChosen(const roundhouse::TableKind* kind);

 private:
  Dropdown* addChoice(QVBoxLayout& form, const QString& name, const QString& label,
                      const std::function<void(const std::string&)>& take);
  QLineEdit* addLine(const QString& name, const QString& label, const std::function<void(const QString&)>& take);
  static void mark(QWidget* field, bool shown, bool asked);
  void showColumns(const std::vector<Meaning>& meanings, const Records& records);

  ReadOptions options_;
  QVBoxLayout *guesses_, *columns_;
  Dropdown *kind_, *sheet_, *encoding_, *separator_, *header_, *decimal_, *dates_, *unit_, *orders_;
  QLineEdit *asOf_, *failures_, *survivors_, *done_, *notDone_, *ignored_;
  std::vector<std::pair<std::string, Dropdown*>> pickers_;
  bool allColumns_ = false;
  QWidget* more_;
};

}  // namespace roundhouse::ui
