#include "ui/results/timetable_editor.h"

#include <QMenu>

#include "core/report/depot/timetable.h"
#include "ui/common/widgets.h"
#include "ui/plots/board_view.h"
#include "ui/plots/gantt_view.h"
#include "ui/results/unit_dialog.h"

namespace roundhouse::ui {

TimetableEditor::TimetableEditor(Workspace& workspace, FleetView& view, WeekView& week, DayView& day,
                                 const Happenings& happenings)
    : GanttEditor(workspace, view.gantt()), view_(view), week_(week), day_(day), happenings_(happenings) {
  BoardView* board = &week.board();
  addSurface(*board);
  addSurface(day.gantt());
  connect(&day.gantt(), &GanttView::activated, this, &TimetableEditor::openUnit);
  connect(&day.gantt(), &GanttView::menuRequested, this, &TimetableEditor::showMenu);
  connect(this, &GanttEditor::editableChanged, &day.gantt(), &GanttView::setMovable);
  connect(&gantt_, &GanttView::activated, this, &TimetableEditor::openUnit);
  connect(board, &BoardView::activated, this, &TimetableEditor::openUnit);
  connect(board, &BoardView::dragEnded, this, &TimetableEditor::endDrag);
  connect(board, &BoardView::nudged, this, &TimetableEditor::nudgeSelected);
  connect(board, &BoardView::menuRequested, this, &TimetableEditor::showMenu);
  connect(&week, &WeekView::draggedTo, this, [this](int day) { dragTo(day); });
  connect(this, &GanttEditor::editableChanged, board, &BoardView::setMovable);
}

bool TimetableEditor::isDragging() const {
  return gantt_.isDragging() || week_.board().isDragging() || day_.gantt().isDragging();
}

const Visit* TimetableEditor::visit() const {
  const std::optional<VisitRef> ref = view_.current();
  if (!ref || ref->index < 0) return nullptr;
  const UnitEvaluation& plan = result().evaluation->unit(ref->unit);
  return ref->forbidden ? &plan.forbidden[ref->index] : &plan.visits[ref->index];
}

GanttEditor::Selection TimetableEditor::selection() const {
  const Visit* own = visit();
  if (!own)
    return {.remark = day_.isVisible() ? tx("Drag a visit to another hour, bay or person.")
                                       : tx("Drag a visit to another day, or double-click it to open its unit.")};
  const Words words = workspace_.document().words();
  if (view_.current()->forbidden) return {.forbidden = true, .remark = words(describeForbidden(result(), *own))};
  Message jobs = workOf(*result().depot, *own);
  if (jobs.empty()) jobs = say("No work yet; a right click offers the tasks");
  return {.mark = true,
          .pinned = own->pinned,
          .remark =
              words(say("%1: %2",
                        describeVisit(result(), view_.current()->unit,
                                      result().evaluation->unit(view_.current()->unit).visits[view_.current()->index]),
                        jobs))};
}

void TimetableEditor::dragTo(double at) {
  if (!visit()) return;
  const VisitRef ref = view_.current().value();
  const std::vector<Visit> visits = result().evaluation->unit(ref.unit).plan().visits;
  if (dragged_.empty()) dragged_ = visits;
  const int day = dayForVisit(result(), visits, ref.index, static_cast<int>(at));
  if (std::exchange(dragged_[ref.index].day, day) == day) return;
  const Result trial = tryVisits(view_.result(), ref.unit, dragged_);
  view_.showTrial(trial);
  week_.showTrial(trial);
  Q_EMIT previewed(trial);
  Q_EMIT remarked(workspace_.document().words()(
      describeVisit(result(), ref.unit, trial.evaluation->unit(ref.unit).visits[ref.index])));
}

void TimetableEditor::drop(bool keep) {
  const std::vector<Visit> visits = std::exchange(dragged_, {});
  if (!keep || visits.empty() || !visit()) return;
  const VisitRef ref = view_.current().value();
  if (visits[ref.index].day != visit()->day) store(tx("Move a visit"), ref.unit, visits, visits[ref.index].day);
}

void TimetableEditor::nudge(int direction) {
  const VisitRef ref = view_.current().value();
  std::vector<Visit> visits = result().evaluation->unit(ref.unit).plan().visits;
  const int day = dayForVisit(result(), visits, ref.index, visits[ref.index].day + direction);
  if (std::exchange(visits[ref.index].day, day) != day) store(tx("Move a visit"), ref.unit, visits, day);
}

void TimetableEditor::add() {
  const std::optional<VisitRef> ref = view_.current();
  if (!ref) return complain(&gantt_, tx("The change was not made."), tx("Select a unit, or one of its visits, first."));
  // Beside a selected visit, the new one comes a week after it.
  const int day = visit() && !ref->forbidden ? result().evaluation->unit(ref->unit).visits[ref->index].lastDay + 7
                                             : static_cast<int>(gantt_.currentAt());
  if (const auto visits = withVisitOn(result(), ref->unit, day)) store(tx("Add a visit"), ref->unit, *visits, day);
}

void TimetableEditor::remove() {
  const VisitRef ref = view_.current().value();
  if (ref.forbidden) return forbid(false);
  std::vector<Visit> visits = result().evaluation->unit(ref.unit).plan().visits;
  visits.erase(visits.begin() + ref.index);
  store(tx("Delete a visit"), ref.unit, visits, visit()->due);
}

void TimetableEditor::pin(bool on) {
  hold(on ? tx("Pin a visit") : tx("Release a visit"), on ? std::optional(Hold::Pinned) : std::nullopt);
}

void TimetableEditor::forbid(bool on) {
  hold(on ? tx("Forbid a visit") : tx("Allow a visit"), on ? std::optional(Hold::Cancelled) : std::nullopt);
}

void TimetableEditor::extendMenu(QMenu& menu) {
  if (!view_.current()) return;

  if (visit() && !view_.current()->forbidden) offerTasks(menu, *view_.current());
  menu.addAction(tx("Open the unit"), this, &TimetableEditor::openUnit);
  happenings_.extendMenu(menu);
}

void TimetableEditor::offerTasks(QMenu& menu, VisitRef ref) {
  const std::shared_ptr<const Result> shown = view_.result();
  const std::vector<fleet::Obligation>& owed = shown->depot->units[ref.unit].obligations;
  for (const fleet::Obligation& obligation : owed) {
    const Task* task = obligation.task;
    const bool done = std::ranges::count(visit()->tasks, task->id) > 0;
    QAction* action = menu.addAction(noMnemonic(workspace_.document().words()(labelOf(*shown->depot, task->id))), this,
                                     [this, shown, ref, task, done] {
                                       if (shown != view_.result()) return;
                                       std::vector<Visit> visits = shown->evaluation->unit(ref.unit).plan().visits;
                                       std::vector<std::string>& own = visits[ref.index].tasks;
                                       if (done) std::erase(own, task->id);
                                       if (!done) own = withTask(shown->depot->project, own, *task);
                                       store(tx("Change a visit's tasks"), ref.unit, visits, visits[ref.index].day);
                                     });
    action->setObjectName("task_" + qt(task->id));
    action->setCheckable(true);
    action->setChecked(done);
  }
  if (!owed.empty()) menu.addSeparator();
}

void TimetableEditor::store(const QString& text, std::size_t unit, const std::vector<Visit>& visits, int dayToSelect) {
  const std::shared_ptr<const Result> shown = view_.result();
  commit(text, [&](Project& project) { storeVisits(project, *shown, unit, visits); });
  view_.select(shown->project->fleet[unit].id, shown->depot->start + dayToSelect);
}

void TimetableEditor::hold(const QString& text, std::optional<Hold> how) {
  commit(text, [&, shown = view_.result()](Project& project) {
    storeHold(project, *shown, view_.current().value().unit, *visit(), how);
  });
}

void TimetableEditor::openUnit() {
  if (const std::optional<VisitRef> ref = view_.current(); ref && mayEdit())
    openUnitPage(workspace_, result().project->fleet[ref->unit].id, &gantt_);
}

}  // namespace roundhouse::ui
