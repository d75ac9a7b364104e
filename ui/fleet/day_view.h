#pragma once

#include <QWidget>

#include "ui/document/workspace.h"
#include "ui/fleet/day_gantt.h"
#include "ui/fleet/fleet_gantt.h"

namespace roundhouse::ui {

class Dropdown;
class GanttView;
class Note;

/// One working day by bay or by person. Dragging a visit pins its hour, and its bay or its person.
class DayView : public QWidget {
  Q_OBJECT

 public:
  explicit DayView(Workspace& workspace, QWidget* parent = nullptr);

  void showResult(std::shared_ptr<const Result> result, const Words& words);
  /// While it is out of view, it goes to the visit's day.
  void select(std::optional<VisitRef> visit);
  GanttView& gantt() { return *gantt_; }

 Q_SIGNALS:
  void chosen(std::optional<roundhouse::ui::VisitRef> visit);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  /// To the first working day from this day number on.
  void goTo(int date);
  void step(int direction);
  void draw();
  void markSelection();
  DayRows rows() const;
  const DayGantt::Handle* handle() const;
  void move(int minutes, int row);
  void changeDetail(const QString& text, const std::function<void(VisitDetail&)>& change);

  Workspace& workspace_;
  std::shared_ptr<const Result> result_;
  Words words_;
  int date_ = 0;
  BoardDay day_;
  DayGantt shown_;
  std::optional<VisitRef> selected_;
  double draggedTo_ = 0;
  GanttView* gantt_;
  Dropdown* rows_;
  Note* title_;
  QAction *earlier_, *later_, *release_;
};

}  // namespace roundhouse::ui
