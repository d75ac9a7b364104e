#include "core/edit/visit_edits.h"

#include <utility>

#include "core/plan/depot/bookings.h"
#include "core/plan/edits.h"
#include "core/report/depot/delays.h"
#include "core/report/depot/timetable.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

using namespace fleet;

/// With what the planner has changed in it, beside the solver's visits.
StoredVisit asEdited(const Depot& depot, const Vehicle& unit, const Visit& visit,
                     const std::vector<CostedVisit>& solved) {
  StoredVisit stored = toStore(depot, unit, visit, Hold::Pinned);
  stored.unit.clear();
  const auto theirs = std::ranges::find(solved, visit.id, &CostedVisit::id);
  if (theirs == solved.end()) return stored;
  const StoredVisit before = toStore(depot, unit, *theirs, Hold::Kept);
  if (std::tie(theirs->day, theirs->tasks, before.actions) == std::tie(visit.day, visit.tasks, stored.actions))
    stored.hold = Hold::Kept;
  for (const Action& job : theirs->actions) {
    if (std::ranges::count(visit.actions, job.component, &Action::component) == 0)
      stored.actions.push_back({.component = job.component, .kind = job.kind, .forbidden = true});
  }
  return stored;
}

}  // namespace

Result tryVisits(const std::shared_ptr<const Result>& shown, std::size_t unit, const std::vector<Visit>& visits) {
  const Evaluator& evaluator = *shown->evaluator;
  // A pin goes with its visit, though it is not stored on the new day yet.
  UnitPlan plan = withVisits(evaluator, unit, visits, shown->study().whatIf);
  for (std::size_t k = 0; k < visits.size(); ++k) plan.visits[k].pinned = visits[k].pinned;
  Result trial{
      .project = shown->project,
      .studyId = shown->studyId,
      .claim = say("On this day the unit keeps every limit"),
      .evaluator = shown->evaluator,
      .evaluation = std::make_shared<const Evaluation>(evaluator.revise(*shown->evaluation, {{unit, std::move(plan)}})),
      .depot = shown->depot,
      .unedited = shown->unedited ? shown->unedited : shown,
      .whenDue = shown->whenDue,
      .appraisal = shown->appraisal};
  trial.ledger = trial.evaluation->ledger;
  trial.figures = depotFigures(trial);
  trial.reasons = troublesOf(trial, unit);
  if (!trial.reasons.empty()) trial.status = Status::Infeasible;
  return trial;
}

int dayForVisit(const Result& shown, const std::vector<Visit>& visits, std::size_t visit, int day) {
  const Workdays& workdays = shown.depot->workdays;
  const int first = visit == 0 ? 0 : workdays.lastSlotBy(visits[visit - 1].day) + 1;
  const int last =
      workdays.lastSlotBy((visit + 1 < visits.size() ? visits[visit + 1].day : shown.depot->study.days) - 1);
  // A closed day counts as the next working day in the direction of the move.
  const int slot = day > visits[visit].day ? workdays.lastSlotBy(day - 1) + 1 : workdays.lastSlotBy(day);
  return workdays.dayOf(std::clamp(slot, first, last));
}

std::optional<std::vector<Visit>> withVisitOn(const Result& shown, std::size_t unit, int day) {
  const Depot& depot = *shown.depot;
  const UnitPlan plan = shown.evaluation->unit(unit).plan();
  day = depot.workdays.dayOf(depot.slotFor(std::min(day, depot.study.days - 1)));
  if (day >= depot.study.days || std::ranges::count(plan.visits, day, &Visit::day) > 0) return std::nullopt;
  Visit visit{.stop = depot.units[unit].running->odometerOn(day), .day = day};
  if (depot.stop && std::ranges::count(shown.evaluation->unit(unit).violations, depot.stop->id, &Violation::task) > 0)
    visit.tasks = {depot.stop->id};
  std::vector<Visit> visits = plan.visits;
  visits.insert(std::ranges::upper_bound(visits, day, {}, &Visit::day), std::move(visit));
  return visits;
}

std::vector<std::string> withTask(const Project& project, std::vector<std::string> tasks, const Task& task) {
  std::erase_if(tasks, [&](const std::string& id) {
    return covers(task.id, id, project.tasks) || covers(id, task.id, project.tasks);
  });
  tasks.push_back(task.id);
  return tasks;
}

void storeVisits(Project& project, const Result& shown, std::size_t unit, const std::vector<Visit>& visits) {
  WhatIf& whatIf = findById(project.studies, shown.studyId)->whatIf;
  const Depot& depot = *shown.depot;
  const Vehicle& vehicle = depot.units[unit];
  const std::vector<CostedVisit>& solved = (shown.unedited ? *shown.unedited : shown).evaluation->unit(unit).visits;
  OwnUnit own{vehicle.id};
  for (const Visit& visit : visits) own.visits.push_back(asEdited(depot, vehicle, visit, solved));
  for (const Visit& theirs : solved) {
    const auto isIt = [&](const Visit& visit) {
      return visit.id == theirs.id || visit.day == theirs.day || samePoint(visit.stop, theirs.stop);
    };
    if (std::ranges::none_of(visits, isIt))
      own.visits.push_back({.stop = theirs.stop, .date = isoDate(depot.start + theirs.day), .hold = Hold::Cancelled});
  }
  OwnUnit* known = findById(whatIf.units, vehicle.id);
  (known ? *known : whatIf.units.emplace_back()) = std::move(own);

  std::erase_if(whatIf.visits, [&](const StoredVisit& held) {
    if (held.unit != vehicle.id || held.hold == Hold::Kept) return false;
    return held.hold == Hold::Pinned || std::ranges::count(visits, depot.dayOf(held.date), &Visit::day) > 0;
  });
  for (const Visit& visit : visits) {
    if (visit.pinned) whatIf.visits.emplace_back(toStore(depot, vehicle, visit, Hold::Pinned)).actions.clear();
  }
  sortHolds(whatIf.visits);
}

VisitDetail detailOf(const Result& shown, std::size_t unit, const Visit& visit) {
  const VisitDetail blank{shown.depot->units[unit].id, visit.id, isoDate(shown.depot->start + visit.day)};
  const VisitDetail* known = shown.study().whatIf.detailOf(blank.unit, blank.visit);
  VisitDetail detail = known && known->date == blank.date ? *known : blank;
  if (known) detail.note = known->note;
  return detail;
}

void storeDetail(WhatIf& whatIf, VisitDetail detail) {
  if (!detail.from.empty()) {
    const std::optional<int> minute = minuteIn(detail.from);
    if (!minute) throw BadInput(error("bad_time", {}, say("\"%1\" is not a time such as %2", detail.from, "10:30")));
    detail.from = clockText(*minute);
  }
  std::erase_if(whatIf.details,
                [&](const VisitDetail& own) { return own.unit == detail.unit && own.visit == detail.visit; });
  if (detail.hasPins() || !detail.note.empty()) whatIf.details.push_back(std::move(detail));
}

void storeHold(Project& project, const Result& shown, std::size_t unit, const Visit& visit, std::optional<Hold> hold) {
  const UnitPlan plan = shown.evaluation->unit(unit).plan();
  if (plan.edited && hold == Hold::Cancelled) {
    std::vector<Visit> rest = plan.visits;
    std::erase_if(rest, [&](const Visit& other) { return other.day == visit.day; });
    storeVisits(project, shown, unit, rest);
  }
  std::vector<StoredVisit>& holds = findById(project.studies, shown.studyId)->whatIf.visits;
  const Depot& depot = *shown.depot;
  std::erase_if(holds, [&](const StoredVisit& held) {
    return held.unit == depot.units[unit].id &&
           (depot.dayOf(held.date) == visit.day || (!held.id.empty() && held.id == visit.id));
  });
  if (!hold) return;
  holds.emplace_back(toStore(depot, depot.units[unit], visit, *hold)).actions.clear();
  sortHolds(holds);
}

}  // namespace roundhouse
