#pragma once

#include <QDialog>

#include "core/io/import/imports.h"
#include "ui/document/worker.h"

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
};

/// Reads a table with the real parser, off the GUI thread, and again whenever the planner changes a guess.
class ImportDialog : public QDialog {
 public:
  /// With no kind, the one that fits the table best.
  ImportDialog(std::shared_ptr<const Project> project, std::string study, TableSource source, const TableKind* kind,
               QWidget* parent);

  /// After the dialog was accepted.
  std::shared_ptr<const Import> import() const { return import_; }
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
  QProgressBar* progress_;
  QDialogButtonBox* buttons_;
  Worker worker_;
};

}  // namespace roundhouse::ui
