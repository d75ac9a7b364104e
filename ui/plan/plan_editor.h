#pragma once

#include "ui/plan/gantt_editor.h"

namespace roundhouse::ui {

/// Edits the jobs of a schedule, on the chart that `planGantt` makes of it.
class PlanEditor : public GanttEditor {
  Q_OBJECT

 public:
  PlanEditor(Workspace& workspace, GanttView& gantt);
  /// Call it once the chart shows this result. The selection stays on the same job.
  void follow(std::shared_ptr<const Result> result);

  /// Takes note of a selection that was set on the chart without a signal.
  void takeSelection();

 Q_SIGNALS:
  void previewed(const std::shared_ptr<const roundhouse::Result>& result);

 private:
  bool hasResult() const override { return result_ && result_->schedule; }
  Selection selection() const override;
  void dragTo(double at) override;
  void drop(bool keep) override;
  void nudge(int direction) override;
  void add() override;
  void remove() override;
  void pin(bool on) override;
  void forbid(bool on) override;
  void extendMenu(QMenu& menu) override;

  const Actions& plan() const { return result_->schedule.value().actions; }
  /// -1 if no job is selected.
  int currentIndex() const;
  /// The selected job, or the one that the selected cross forbids.
  std::optional<Action> current() const;
  double pointUnderCursor(double at) const;
  void select(const Result& shown, const std::string& component, double at);
  void store(const QString& text, const Actions& changed, const Action& toSelect);

  struct Drag {
    std::shared_ptr<const Result> from;
    Actions others;
    Action action;
    double origin = 0;
    std::shared_ptr<const Result> unedited;
  };

  std::shared_ptr<const Result> result_;
  std::optional<Drag> drag_;
  std::optional<Action> selected_;
};

}  // namespace roundhouse::ui
