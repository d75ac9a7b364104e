#pragma once

#include <QWidget>
#include <map>

#include "ui/data/learn_dialog.h"
#include "ui/document/workspace.h"

class QMenu;
class QTabWidget;

namespace roundhouse::ui {

class EstimatesView;
class FitView;
class HistoryView;
class Sheet;
class TrendView;

/// Brings the depot's tables in: laws are fitted to some, and the others change the project.
class DataPage : public QWidget {
  Q_OBJECT

 public:
  explicit DataPage(Workspace& workspace, QWidget* parent = nullptr);

  QList<QAction*> commands() const { return commands_; }
  /// The dialog starts from this kind. Returns whether its outcome is now on this page.
  bool import(const TableSource& source, const TableKind& kind);
  /// Each as the kind that fits it best. Fleet lists, work orders and readings are taken in together, after the others.
  void importFiles(const QStringList& paths);
  void askAndImport(const TableKind* kind = nullptr);
  /// What the tab Lifetimes shows, for paper; nothing unless it is in view.
  std::vector<Findings> fitsInView() const;
  /// A unit, a task, a piece of open work or a vehicle type.
  void visit(const Place& place);

 Q_SIGNALS:
  /// Of a table whose kind was left open, and whose outcome is on this page.
  void imported(bool fleetList);
  void learned(const QString& summary);

 private:
  void importAll(const std::vector<TableSource>& sources);
  void learn(std::vector<LearnDialog::File> files, std::vector<Correction> corrections = {});
  void showChanges(const QString& summary, const Table& changes);
  void saveTemplate(const TableKind& kind);

  Workspace& workspace_;
  QList<QAction*> commands_;
  QTabWidget* tabs_;
  HistoryView* history_;
  FitView* fits_;
  TrendView* trend_;
  EstimatesView* estimates_;
  std::map<Area, Sheet*> sheets_;
  QWidget* outcome_;
  Note* summary_;
  TableView* changes_;
};

}  // namespace roundhouse::ui
