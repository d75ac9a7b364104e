#pragma once

#include <QWidget>
#include <map>

#include "ui/data/import_dialog.h"
#include "ui/document/workspace.h"

class QMenu;
class QTabWidget;

namespace roundhouse::ui {

class EstimatesView;
class FitView;
class Sheet;

/// Brings the depot's tables in: laws are fitted to some, and the others change the project.
class DataPage : public QWidget {
  Q_OBJECT

 public:
  explicit DataPage(Workspace& workspace, QWidget* parent = nullptr);

  QList<QAction*> commands() const { return commands_; }
  /// With no kind, the dialog starts from the one that fits best.
  void import(const TableSource& source, const TableKind* kind = nullptr);
  void askAndImport(const TableKind* kind = nullptr);
  /// A unit, a task or a vehicle type.
  void visit(const Place& place);

 Q_SIGNALS:
  /// Of a table whose kind was left open, and whose outcome is on this page.
  void imported(bool fleetList);

 private:
  void saveTemplate(const TableKind& kind);

  Workspace& workspace_;
  QList<QAction*> commands_;
  QTabWidget* tabs_;
  FitView* fits_;
  EstimatesView* estimates_;
  std::map<Area, Sheet*> sheets_;
  QWidget* outcome_;
  Note* summary_;
  TableView* changes_;
};

}  // namespace roundhouse::ui
