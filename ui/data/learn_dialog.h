#pragma once

#include <QDialog>

#include "core/io/import/history_tables.h"
#include "ui/data/import_dialog.h"
#include "ui/document/workspace.h"

class QTabWidget;
class QVBoxLayout;

namespace roundhouse::ui {

class DateField;
class NamingTable;

/// Takes fleet lists, work orders and readings into the history. It shows how each was read, asks what the orders'
/// phrases are, and says what will change before anything does. All the work is off the GUI thread.
class LearnDialog : public QDialog {
 public:
  struct File {
    TableSource source;
    const TableKind* kind = nullptr;  ///< Null for the one that fits best.
    ReadOptions options;
  };

  /// With no files, it learns again from what the project has.
  LearnDialog(Workspace& workspace, std::vector<File> files, std::vector<Correction> corrections, QWidget* parent);

  /// After the dialog was accepted.
  const Learned& learned() const { return *learned_; }
  const std::vector<File>& files() const { return files_; }
  void accept() override;

 private:
  void read();
  void learn();
  void showFiles();
  void showLearned();
  void showNotes(const Problems& more);
  void showBusy();
  void refuse(const QString& why);
  void settleFile(std::size_t index);

  std::shared_ptr<const Project> project_;
  std::vector<File> files_;
  std::vector<Correction> corrections_;
  std::shared_ptr<const TablesRead> read_;
  std::shared_ptr<const Learned> learned_;
  std::optional<int> asOf_;  // As typed.
  QVBoxLayout* fileRows_;
  QWidget* fileList_ = nullptr;
  DateField* day_;
  QTabWidget* tabs_;
  NamingTable* namings_;
  QWidget* namingPane_;
  TableView *changes_, *unnamed_, *lives_;
  QListWidget* notes_;
  Note* status_;
  QDialogButtonBox* buttons_;
  Worker worker_;
};

/// The filter for a file dialog.
QString tableFilter();

}  // namespace roundhouse::ui
