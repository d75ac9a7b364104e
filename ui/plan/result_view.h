#pragma once

#include <QWidget>

#include "core/edit/visit_edits.h"
#include "ui/document/workspace.h"
#include "ui/plan/tabs.h"

class QStackedWidget;
class QTabWidget;

namespace roundhouse::ui {

class ChartView;
class DiagramScene;
class DiagramView;
class FleetView;
class GanttView;
class Headline;
class Note;
class PlanEditor;
class TimetableEditor;
class ScheduleView;
class TableView;

/// Any method's result: its figures, tabs with its pictures, and under them tabs with its tables.
class ResultView : public QWidget {
 public:
  explicit ResultView(Workspace& workspace, QWidget* parent = nullptr);

  void showResult(std::shared_ptr<const Result> result, const std::shared_ptr<const Result>& baseline,
                  const Words& words);
  /// Replaces the verdict while the result is out of date; empty text brings it back.
  void setNotice(const QString& text);
  /// The buttons that edit the plan or the timetable. The caller must give them a place.
  QWidget* editBar();
  void focusSchedule();

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  GanttView& gantt();
  void connectEditors();
  void showFigures(const Result& shown);
  void showVerdict(const Result& shown);
  void endPreview();
  void followStage();
  Tabs pictures(const std::vector<Chart>& charts);
  Tabs tables(const std::vector<Table>& tables);
  void followGantt();
  void followTable(const TableView& table);
  void showCrews(std::size_t interval);

  Workspace& workspace_;
  std::shared_ptr<const Result> result_;
  std::shared_ptr<const Result> baseline_;
  std::shared_ptr<const Result> rival_;  // What the result is set against, as its own evaluator judges that.
  bool previewing_ = false;
  QString notice_;
  std::function<void()> pending_;  // A result that came during a drag.
  Words words_;
  Headline* headline_;
  Note *verdict_, *remark_;
  QWidget* zoom_;
  QTabWidget* stage_;
  QTabWidget* details_;
  ScheduleView* schedule_;
  FleetView* fleet_;
  GanttView* crews_;
  DiagramScene* design_;
  DiagramView* designView_;
  PlanEditor* planEditor_;
  TimetableEditor* timetableEditor_;
  QStackedWidget* editBar_;
  std::vector<TableView*> tables_;
  TableView* planTable_ = nullptr;  // The one of them that lists the plan's jobs or visits.
  std::vector<ChartView*> charts_;
};

}  // namespace roundhouse::ui
