#pragma once

#include "core/edit/visit_edits.h"
#include "ui/fleet/day_view.h"
#include "ui/fleet/fleet_view.h"
#include "ui/fleet/happenings.h"
#include "ui/fleet/week_view.h"
#include "ui/plan/gantt_editor.h"

namespace roundhouse::ui {

/// Edits the visits of a timetable, on its chart, its week board and its day.
class TimetableEditor : public GanttEditor {
  Q_OBJECT

 public:
  TimetableEditor(Workspace& workspace, FleetView& view, WeekView& week, DayView& day, const Happenings& happenings);

  bool isDragging() const override;

 Q_SIGNALS:
  void previewed(const roundhouse::Result& trial);

 private:
  bool hasResult() const override { return view_.result() != nullptr; }
  Selection selection() const override;
  void dragTo(double at) override;
  void drop(bool keep) override;
  void nudge(int direction) override;
  void add() override;
  void remove() override;
  void pin(bool on) override;
  void forbid(bool on) override;
  void extendMenu(QMenu& menu) override;

  const Result& result() const { return *view_.result(); }
  /// The selected visit or skipped stop, or null.
  const Visit* visit() const;
  void offerTasks(QMenu& menu, VisitRef ref);
  void store(const QString& text, std::size_t unit, const std::vector<Visit>& visits, int dayToSelect);
  void hold(const QString& text, std::optional<Hold> how);
  void openUnit();

  FleetView& view_;
  WeekView& week_;
  DayView& day_;
  const Happenings& happenings_;
  std::vector<Visit> dragged_;  // The unit's visits, while one of them is being dragged.
};

}  // namespace roundhouse::ui
