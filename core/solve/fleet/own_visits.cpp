#include "core/solve/fleet/own_visits.h"

#include <utility>

#include "core/schema/date.h"
#include "core/solve/fleet/depot_report.h"
#include "core/solve/fleet/timetable.h"
#include "core/solve/fleet/troubles.h"
#include "core/solve/fleet/windows.h"

namespace roundhouse {
namespace {

using namespace fleet;

/// Gives each visit its stop and its due day, and finds the stops that are left without one.
UnitPlan judgeOwn(const Depot& depot, const FleetUnit& unit, std::vector<Visit> visits) {
  std::vector<Window> owed = dueWindows(depot, unit);
  const auto isHeld = [&](const Visit& visit, Hold hold) {
    return std::ranges::any_of(depot.whatIf.visits, [&](const HeldVisit& held) {
      return held.hold == hold && held.unit == unit.id &&
             (depot.dayOf(held.date) == visit.day || (hold == Hold::Cancelled && samePoint(held.stop, visit.stop)));
    });
  };
  for (Visit& visit : visits) {
    const auto window = visit.added ? owed.end() : windowFor(owed, depot.study, visit.stop, visit.day);
    visit.added = window == owed.end();
    visit.due = visit.added ? visit.day : window->due;
    visit.pinned = isHeld(visit, Hold::Pinned);
    if (!visit.added) owed.erase(window);
  }
  UnitPlan plan = depot.judge(unit, std::move(visits));
  plan.edited = true;
  for (const Window& window : owed) {
    Visit& stop = plan.skipped.emplace_back(Visit{window.stop, window.due, window.due});
    stop.pinned = isHeld(stop, Hold::Cancelled);
  }
  return plan;
}

std::vector<Visit> visitsOf(const Depot& depot, const FleetUnit& unit, const OwnUnit& own, Problems& warnings) {
  std::map<int, Visit> byDay;
  Actions actions;
  for (const OwnVisit& stored : own.visits) {
    const int day = depot.workdays.dayOf(std::max(0, depot.workdays.lastSlotBy(depot.dayOf(stored.date))));
    if (depot.dayOf(stored.date) < 0 || day >= depot.study.days) continue;
    byDay.try_emplace(day, Visit{.stop = stored.stop, .day = day, .added = stored.added});
    for (const Decision& action : stored.actions) actions.push_back(action.action(depot.usageBy(unit, day)));
  }
  append(warnings, dropImpossible(actions, depot.partsOf(unit), depot.usageBy(unit, depot.study.days)));
  std::vector<Visit> visits;
  for (auto& [day, visit] : byDay) {
    std::ranges::copy_if(actions, std::back_inserter(visit.actions),
                         [&, at = depot.usageBy(unit, day)](const Action& action) { return action.at == at; });
    visits.push_back(std::move(visit));
  }
  return visits;
}

/// All the visits of a unit that stands still are for the same reading, so only the date tells them apart.
bool holdsVisit(const HeldVisit& held, const FleetUnit& unit, const Visit& visit, int start) {
  const bool sameStop = unit.dailyUsage > 0 && samePoint(held.stop, visit.stop) && held.added == visit.added;
  return held.unit == unit.id && (sameStop || held.date == isoDate(start + visit.day));
}

void pinDifferences(std::vector<Decision>& pins, const std::string& unit, const Visit& own, const Actions& solved) {
  const auto pin = [&](const Action& action, bool forbidden) {
    std::erase_if(pins, [&](const Decision& other) {
      return other.unit == unit && other.component == action.component && samePoint(other.at.value_or(0), own.stop);
    });
    pins.push_back({unit, own.stop, action.component, action.kind,
                    forbidden ? std::string() : Decision::of(action).spare, forbidden});
  };
  for (const Action& action : solved) {
    if (std::ranges::count(own.actions, action.component, &Action::component) == 0) pin(action, true);
  }
  for (const Action& action : own.actions) {
    if (std::ranges::none_of(solved, [&](const Action& other) { return Decision::of(action).covers(other); }))
      pin(action, false);
  }
}

}  // namespace

Result withOwnVisits(std::shared_ptr<const Result> solved, std::shared_ptr<const Project> project) {
  Result result{.project = std::move(project),
                .studyId = solved->studyId,
                .claim = say("Your own timetable, which keeps every limit"),
                .warnings = solved->warnings,
                .assumptions = solved->assumptions};
  const Depot depot(*result.project, result.study(), solved->depot->program);
  std::vector<UnitPlan> units = solved->depot->units;
  for (const OwnUnit& own : depot.whatIf.units) {
    if (const int u = indexById(depot.project.fleet, own.id); u >= 0)
      units[u] = judgeOwn(depot, depot.project.fleet[u], visitsOf(depot, depot.project.fleet[u], own, result.warnings));
  }
  result.depot = std::make_shared<const DepotPlan>(depot.planOf(std::move(units)));
  result.unedited = std::move(solved);
  reportDepot(result);
  return result;
}

VisitTrial tryVisits(const Result& shown, std::size_t unit, std::vector<Visit> visits) {
  const Depot depot = depotOf(shown);
  const DepotPlan& plan = *shown.depot;
  const FleetUnit& own = depot.project.fleet[unit];
  VisitTrial trial{judgeOwn(depot, own, std::move(visits)), plan.load};
  depot.occupy(trial.load, plan.units[unit].visits, -1);
  depot.occupy(trial.load, trial.plan.visits);
  std::vector<const UnitPlan*> units;
  units.reserve(plan.units.size());
  for (const UnitPlan& other : plan.units) units.push_back(&other);
  units[unit] = &trial.plan;
  trial.figures = depotFigures(units, trial.load);
  trial.troubles = troublesOf(depot, own, trial.plan);
  for (const Visit& visit : trial.plan.visits) {
    const auto busiest = std::max_element(trial.load.begin() + visit.day, trial.load.begin() + visit.lastDay + 1);
    if (*busiest <= plan.bays) continue;
    trial.troubles.push_back(error("no_bay", {},
                                   say("There is no bay on %1: %2 are needed",
                                       asDate(plan.start + static_cast<int>(busiest - trial.load.begin())), *busiest)));
  }
  return trial;
}

int dayForVisit(const Result& shown, const std::vector<Visit>& visits, std::size_t visit, int day) {
  const Workdays workdays = depotOf(shown).workdays;
  const int first = visit == 0 ? 0 : workdays.lastSlotBy(visits[visit - 1].day) + 1;
  const int last = workdays.lastSlotBy((visit + 1 < visits.size() ? visits[visit + 1].day : shown.depot->days) - 1);
  // A closed day counts as the next working day in the direction of the move.
  const int slot = day > visits[visit].day ? workdays.lastSlotBy(day - 1) + 1 : workdays.lastSlotBy(day);
  return workdays.dayOf(std::clamp(slot, first, last));
}

std::optional<std::vector<Visit>> withVisitOn(const Result& shown, std::size_t unit, int day) {
  const Depot depot = depotOf(shown);
  const UnitPlan& plan = shown.depot->units[unit];
  day = depot.workdays.dayOf(std::max(0, depot.workdays.lastSlotBy(std::min(day, depot.study.days - 1))));
  if (day >= depot.study.days || std::ranges::count(plan.visits, day, &Visit::day) > 0) return std::nullopt;
  const FleetUnit& own = depot.project.fleet[unit];
  Visit visit{.stop = own.odometer + day * own.dailyUsage, .added = true};
  if (!plan.skipped.empty())
    visit = std::ranges::min(plan.skipped, {}, [&](const Visit& stop) { return std::abs(stop.due - day); });
  visit.day = day;
  visit.pinned = false;
  std::vector<Visit> visits = plan.visits;
  visits.insert(std::ranges::upper_bound(visits, day, {}, &Visit::day), std::move(visit));
  return visits;
}

void storeVisits(Project& project, const Result& shown, std::size_t unit, const std::vector<Visit>& visits) {
  WhatIf& whatIf = findById(project.studies, shown.studyId)->whatIf;
  const std::string& id = shown.project->fleet[unit].id;
  const int start = shown.depot->start;
  OwnUnit own{id};
  for (const Visit& visit : visits) {
    OwnVisit& stored = own.visits.emplace_back(OwnVisit{visit.stop, isoDate(start + visit.day), visit.added});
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
    if (visit.pinned) whatIf.visits.push_back({id, visit.stop, isoDate(start + visit.day), Hold::Pinned, visit.added});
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
      whatIf.visits.push_back({own.id, visit.stop, isoDate(shown.depot->start + visit.day), how, visit.added});
    };
    const std::vector<Visit>& solved = shown.unedited->depot->units[u].visits;
    for (const Visit& visit : shown.depot->units[u].visits) {
      const auto theirs =
          std::ranges::find_if(solved, [&](const Visit& other) { return samePoint(other.stop, visit.stop); });
      if (theirs == solved.end() || theirs->day != visit.day) hold(visit, Hold::Pinned);
      pinDifferences(whatIf.pins, own.id, visit, theirs == solved.end() ? Actions() : theirs->actions);
    }
    for (const Visit& stop : shown.depot->units[u].skipped) hold(stop, Hold::Cancelled);
  }
  sortHolds(whatIf.visits);
}

void storeHold(Project& project, const Result& shown, std::size_t unit, const Visit& visit, std::optional<Hold> hold) {
  const UnitPlan& plan = shown.depot->units[unit];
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
  holds.push_back({id, visit.stop, isoDate(shown.depot->start + (hold == Hold::Cancelled ? visit.due : visit.day)),
                   *hold, visit.added});
  sortHolds(holds);
}

}  // namespace roundhouse
