#include "core/edit/visit_edits.h"

#include <utility>

#include "core/plan/edits.h"
#include "core/report/depot/delays.h"
#include "core/report/depot/timetable.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

using namespace fleet;

/// All the visits of a unit that stands still are for the same reading, so only the date tells them apart.
bool holdsVisit(const HeldVisit& held, const FleetUnit& unit, const Visit& visit, int start) {
  const bool sameStop = unit.dailyUsage > 0 && samePoint(held.stop, visit.stop) && held.added == visit.added;
  return held.unit == unit.id && (sameStop || held.date == isoDate(start + visit.day));
}

void pinDifferences(std::vector<Decision>& pins, const std::string& unit, const Visit& visit, const Actions& solved) {
  const auto pin = [&](const Action& action, bool forbidden) {
    const Decision own{
        unit,     visit.stop, action.component, action.kind, forbidden ? std::string() : Decision::of(action).spare,
        forbidden};
    std::erase_if(pins, [&](const Decision& other) { return sameSpot(own, other); });
    pins.push_back(own);
  };
  for (const Action& action : solved) {
    if (std::ranges::count(visit.actions, action.component, &Action::component) == 0) pin(action, true);
  }
  for (const Action& action : visit.actions) {
    if (std::ranges::none_of(solved, [&](const Action& other) { return Decision::of(action).covers(other); }))
      pin(action, false);
  }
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
      .whenDue = shown->whenDue};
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
  const FleetUnit& own = depot.project.fleet[unit];
  Visit visit{.stop = depot.runningOf(own).odometerOn(day), .added = depot.study.every.has_value()};
  if (depot.study.every && !plan.skipped.empty())
    visit = std::ranges::min(plan.skipped, {}, [&](const Visit& stop) { return std::abs(stop.due - day); });
  visit.day = day;
  visit.pinned = false;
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
  const std::string& id = shown.project->fleet[unit].id;
  const int start = shown.depot->start;
  OwnUnit own{id};
  for (const Visit& visit : visits) {
    OwnVisit& stored =
        own.visits.emplace_back(OwnVisit{visit.stop, isoDate(start + visit.day), visit.added, {}, visit.tasks});
    for (const Action& action : visit.actions) stored.actions.push_back(Decision::of(action));
  }
  OwnUnit* known = findById(whatIf.units, id);
  (known ? *known : whatIf.units.emplace_back()) = std::move(own);
  std::erase_if(whatIf.visits, [&](const HeldVisit& held) {
    if (held.unit != id || held.hold == Hold::Kept) return false;
    return held.hold == Hold::Pinned || std::ranges::any_of(visits, [&](const Visit& visit) {
             return !visit.added && samePoint(visit.stop, held.stop);
           });
  });
  for (const Visit& visit : visits) {
    if (visit.pinned)
      whatIf.visits.push_back({id, visit.stop, isoDate(start + visit.day), Hold::Pinned, visit.added, visit.tasks});
  }
  sortHolds(whatIf.visits);
}

void pinOwnVisits(Project& project, const Result& shown) {
  WhatIf& whatIf = findById(project.studies, shown.studyId)->whatIf;
  for (const OwnUnit& own : std::exchange(whatIf.units, {})) {
    const int u = indexById(shown.project->fleet, own.id);
    if (u < 0 || !shown.unedited) continue;
    const auto hold = [&](const Visit& visit, Hold how) {
      std::erase_if(whatIf.visits, [&](const HeldVisit& held) {
        return holdsVisit(held, shown.project->fleet[u], visit, shown.depot->start);
      });
      whatIf.visits.push_back(
          {own.id, visit.stop, isoDate(shown.depot->start + visit.day), how, visit.added, visit.tasks});
    };
    const std::vector<CostedVisit>& solved = shown.unedited->evaluation->unit(u).visits;
    for (const Visit& visit : shown.evaluation->unit(u).visits) {
      const auto theirs =
          std::ranges::find_if(solved, [&](const Visit& other) { return samePoint(other.stop, visit.stop); });
      if (theirs == solved.end() || theirs->day != visit.day || theirs->tasks != visit.tasks) hold(visit, Hold::Pinned);
      pinDifferences(whatIf.pins, own.id, visit, theirs == solved.end() ? Actions() : theirs->actions);
    }
    for (const Visit& stop : shown.evaluation->unit(u).skipped) hold(stop, Hold::Cancelled);
    for (const Visit& theirs : solved) {
      const auto isIt = [&](const Visit& visit) {
        return samePoint(visit.stop, theirs.stop) || visit.day == theirs.day;
      };
      if (!shown.depot->study.every && std::ranges::none_of(shown.evaluation->unit(u).visits, isIt))
        hold(theirs, Hold::Cancelled);
    }
  }
  sortHolds(whatIf.visits);
}

void storeHold(Project& project, const Result& shown, std::size_t unit, const Visit& visit, std::optional<Hold> hold) {
  const UnitPlan plan = shown.evaluation->unit(unit).plan();
  if (plan.edited && hold == Hold::Cancelled) {
    std::vector<Visit> rest = plan.visits;
    std::erase_if(rest, [&](const Visit& other) { return other.day == visit.day; });
    storeVisits(project, shown, unit, rest);
  }
  std::vector<HeldVisit>& holds = findById(project.studies, shown.studyId)->whatIf.visits;
  const std::string& id = shown.project->fleet[unit].id;
  std::erase_if(holds, [&](const HeldVisit& held) {
    return holdsVisit(held, shown.project->fleet[unit], visit, shown.depot->start);
  });
  if (!hold || (visit.added && hold == Hold::Cancelled)) return;
  holds.push_back(
      {id, visit.stop,
       isoDate(shown.depot->start + (hold == Hold::Cancelled && shown.depot->study.every ? visit.due : visit.day)),
       *hold, visit.added, visit.tasks});
  sortHolds(holds);
}

}  // namespace roundhouse
