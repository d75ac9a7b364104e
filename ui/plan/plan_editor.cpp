#include "ui/plan/plan_editor.h"

#include <QMenu>

#include "core/edit/plan_edits.h"
#include "core/report/own_plan.h"
#include "core/report/plan_tables.h"
#include "core/report/why.h"
#include "ui/common/widgets.h"
#include "ui/plan/plan_gantt.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::ui {

PlanEditor::PlanEditor(Workspace& workspace, GanttView& gantt) : GanttEditor(workspace, gantt) {
  connect(&gantt, &GanttView::currentChanged, this, [this] { selected_ = current(); });
  connect(&gantt, &GanttView::activated, this, [this] {
    if (mayEdit() && !current()) add();
  });
}

void PlanEditor::follow(std::shared_ptr<const Result> result) {
  result_ = std::move(result);
  if (selected_ && hasResult() && gantt_.currentRow() >= 0) select(*result_, selected_->component, selected_->at);
  refresh();
}

void PlanEditor::takeSelection() {
  selected_ = current();
  refresh();
}

void PlanEditor::select(const Result& shown, const std::string& component, double at) {
  const int row = shown.schedule.value().partCalled(component);
  if (row < 0) return;
  const std::vector<Gantt::Mark>& marks = gantt_.gantt().rows[row].marks;
  const auto mark = std::ranges::find_if(marks, [&](const Gantt::Mark& own) { return samePoint(own.at, at); });
  gantt_.setCurrent(row, mark == marks.end() ? std::nullopt : std::optional(mark->id));
}

int PlanEditor::currentIndex() const {
  const int mark = gantt_.currentRow() >= 0 ? gantt_.currentMark().value_or(-1) : -1;
  return hasResult() && mark >= 0 && mark < std::ssize(plan()) ? mark : -1;
}

std::optional<Action> PlanEditor::current() const {
  if (const int index = currentIndex(); index >= 0) return plan()[index];
  if (!hasResult() || gantt_.currentRow() < 0) return std::nullopt;
  const std::vector<Decision> pins = pinsOf(*result_);
  const int pin = banOfMark(gantt_.currentMark().value_or(0));
  if (pin < 0 || pin >= std::ssize(pins)) return std::nullopt;
  return pins[pin].action(pins[pin].at.value_or(0));
}

GanttEditor::Selection PlanEditor::selection() const {
  const std::optional<Action> action = current();
  if (!action) return {.remark = tx("Try a what-if: drag a job to another stop, or double-click a row to add one.")};
  const Words words = workspace_.document().words();
  const int index = currentIndex();
  if (index < 0)
    return {.forbidden = true, .remark = words(say("Forbidden at %1: %2", asUsage(action->at), describe(*action)))};
  return {.mark = true, .pinned = isPinned(pinsOf(*result_), *action), .remark = words(whyThere(*result_, index))};
}

double PlanEditor::pointUnderCursor(double at) const {
  const TimeScale scale = gantt_.scale();
  return snapToStop(drag_ ? *drag_->from : *result_, at, scale.at(6) - scale.at(0));
}

void PlanEditor::dragTo(double at) {
  if (const int index = currentIndex(); !drag_ && index >= 0)
    drag_ = {result_, withoutAction(plan(), index), plan()[index], plan()[index].at};
  if (!drag_ || pointUnderCursor(at) == drag_->action.at) return;
  drag_->action.at = pointUnderCursor(at);
  Result trial = withPlan(*drag_->from, withAction(drag_->others, drag_->action));
  if (!drag_->unedited)
    drag_->unedited =
        trial.unedited ? trial.unedited
                       : std::make_shared<const Result>(withPlan(*drag_->from, drag_->from->schedule.value().actions));
  trial.unedited = drag_->unedited;
  const auto shown = std::make_shared<const Result>(std::move(trial));
  Q_EMIT previewed(shown);
  select(*shown, drag_->action.component, drag_->action.at);
  Q_EMIT remarked(workspace_.document().words()(
      say("%1 at %2. Escape puts it back.", describe(drag_->action), asUsage(drag_->action.at))));
}

void PlanEditor::drop(bool keep) {
  const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
  if (drag && keep && drag->action.at != drag->origin)
    store(tx("Move a job"), withAction(drag->others, drag->action), drag->action);
}

void PlanEditor::nudge(int direction) {
  Action action = current().value();
  const double origin = action.at;
  // It steps over the stops at which the part has a job already.
  for (double before = -1; before != action.at && actionIndex(plan(), action.component, action.at) >= 0;)
    before = std::exchange(action.at, nextStop(*result_, action.at, direction));
  if (action.at != origin && actionIndex(plan(), action.component, action.at) < 0)
    store(tx("Move a job"), withAction(withoutAction(plan(), currentIndex()), action), action);
}

void PlanEditor::add() {
  if (gantt_.currentRow() < 0) return;
  const Component& component = result_->schedule.value().componentOf(gantt_.currentRow());
  const std::vector<Job> jobs = jobsFor(component);
  double at = pointUnderCursor(gantt_.currentAt());
  for (const int direction : {1, -1}) {
    for (double before = -1; before != at && actionIndex(plan(), component.id, at) >= 0;)
      before = std::exchange(at, nextStop(*result_, at, direction));
  }
  if (jobs.empty()) {
    complain(&gantt_, tx("The change was not made."),
             tx("%1 has no cost of replacement or of a service yet.", component.label()));
  } else if (actionIndex(plan(), component.id, at) < 0) {
    store(tx("Add a job"), withAction(plan(), jobs.front().on(component, at)), jobs.front().on(component, at));
  }
}

void PlanEditor::remove() {
  if (currentIndex() < 0) return forbid(false);
  store(tx("Delete a job"), withoutAction(plan(), currentIndex()), current().value());
}

void PlanEditor::pin(bool on) {
  commit(on ? tx("Pin a job") : tx("Release a job"), [&, shown = result_](Project& project) {
    storePin(project, *shown, current().value(), on ? std::optional(false) : std::nullopt);
  });
}

void PlanEditor::forbid(bool on) {
  commit(on ? tx("Forbid a job") : tx("Allow a job"), [&, shown = result_](Project& project) {
    storePin(project, *shown, current().value(), on ? std::optional(true) : std::nullopt);
  });
}

void PlanEditor::extendMenu(QMenu& menu) {
  const Component& component = result_->schedule.value().componentOf(gantt_.currentRow());
  const double at = current() ? current()->at : pointUnderCursor(gantt_.currentAt());
  const Words words = workspace_.document().words();
  for (const Job& job : jobsFor(component, result_->schedule->fitted[gantt_.currentRow()].failed)) {
    const Action action = job.on(component, at);
    QAction* entry =
        menu.addAction(noMnemonic(words(say("%1 at %2, for %3", describe(action), asUsage(at), asMoney(job.cost)))),
                       this, [this, action] {
                         if (mayEdit()) store(tx("Choose a job"), withAction(plan(), action), action);
                       });
    entry->setCheckable(true);
    entry->setChecked(currentIndex() >= 0 && Decision::of(action).covers(plan()[currentIndex()]));
  }
}

void PlanEditor::store(const QString& text, const Actions& changed, const Action& toSelect) {
  selected_ = toSelect;
  commit(text, [&, shown = result_](Project& project) { storePlan(project, *shown, changed); });
}

}  // namespace roundhouse::ui
