#pragma once

#include <QDialog>

#include "core/io/import/imports.h"
#include "ui/common/words.h"
#include "ui/document/worker.h"

class QCheckBox;
class QDialogButtonBox;
class QListWidget;
class QProgressBar;

namespace roundhouse::ui {

class Note;
class ReadingForm;
class TableView;

/// A file, or else text from the clipboard.
struct TableSource {
  QString path;
  QString text;

  QString name() const;
  /// Throws BadInput.
  std::string bytes() const;
};

/// Lists problems with their icons, but without the name of their file unless `withFiles`.
void listProblems(QListWidget& list, const Problems& problems, const Words& words, bool withFiles);

/// Reads a table with the real parser, off the GUI thread, and again whenever the planner changes a guess.
class ImportDialog : public QDialog {
 public:
  /// With no kind, the one that fits the table best; with no options, those last used for a table with its headers.
  ImportDialog(std::shared_ptr<const Project> project, std::string study, TableSource source, const TableKind* kind,
               QWidget* parent, const std::optional<ReadOptions>& options = {});

  /// After the dialog was accepted.
  std::shared_ptr<const Import> import() const { return import_; }
  const TableKind& kind() const { return *kind_; }
  const ReadOptions& options() const;
  void accept() override;

 private:
  void read();
  void showImport();
  QString mappingKey() const;

  std::shared_ptr<const Project> project_;
  std::string study_;
  TableSource source_;
  const TableKind* kind_;
  std::shared_ptr<const Import> import_;
  bool recalled_ = false;
  ReadingForm* form_;
  TableView* raw_;
  TableView* preview_;
  QListWidget* problems_;
  Note* status_;
  QCheckBox* skip_;
  QProgressBar* progress_;
  QDialogButtonBox* buttons_;
  Worker worker_;
};

}  // namespace roundhouse::ui
