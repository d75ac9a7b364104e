#include "core/plan/depot/limits.h"

#include "core/plan/depot/task_clock.h"

namespace roundhouse::fleet {
namespace {

using Fault = Violation::Kind;

template <class Use>
void spread(const Depot& depot, const CostedVisit& visit, Use use) {
  depot.capacity.spread(visit.demand, depot.slotFor(visit.day), depot.workdays.slotsFor(visit.hours), use);
}

void checkCapacity(const Depot& depot, Evaluation& evaluation) {
  const Capacity& capacity = depot.capacity;
  const auto isOver = [&](int slot, int resource) {
    return evaluation.taken.at(slot, resource) > capacity.most(slot, resource) + kCapacityTolerance;
  };
  bool any = false;
  for (int slot = 0; slot < depot.workdays.size(); ++slot) {
    for (int resource = 0; resource < std::ssize(capacity.resources()); ++resource) any = any || isOver(slot, resource);
  }
  for (std::size_t u = 0; any && u < evaluation.units.size(); ++u) {
    for (const CostedVisit& visit : evaluation.unit(u).visits) {
      spread(depot, visit, [&](int slot, int resource, double amount) {
        if (amount <= 0 || !isOver(slot, resource)) return;
        evaluation.violations.push_back({.kind = resource == Capacity::kBays ? Fault::NoBay : Fault::NoRoom,
                                         .at = 1.0 * depot.workdays.dayOf(slot),
                                         .value = evaluation.taken.at(slot, resource),
                                         .limit = capacity.most(slot, resource),
                                         .unit = u,
                                         .visit = visit.id,
                                         .resource = resource});
      });
    }
  }
}

/// A shelf goes to the earliest visits.
void checkShelf(const Shelf& shelf, Evaluation& evaluation) {
  Violations draws;
  for (std::size_t u = 0; u < evaluation.units.size(); ++u) {
    for (const CostedVisit& visit : evaluation.unit(u).visits) {
      if (visit.day >= shelf.refilledOn) break;
      for (const Actions* actions : {&visit.actions, &visit.renewals}) {
        for (const Action& action : *actions) {
          if (shelf.isDrawnOnBy(action))
            draws.push_back({.kind = Fault::Shortage,
                             .at = 1.0 * visit.day,
                             .limit = static_cast<double>(shelf.supplyBy(visit.day)),
                             .component = action.component,
                             .spare = shelf.spare,
                             .unit = u,
                             .visit = visit.id});
        }
      }
    }
  }
  std::ranges::stable_sort(draws, {}, &Violation::at);
  double drawn = 0;
  for (Violation& draw : draws) {
    draw.value = ++drawn;
    if (draw.value > draw.limit) evaluation.violations.push_back(std::move(draw));
  }
}

void checkStops(const Depot& depot, UnitEvaluation& unit) {
  // A record on a closed day makes that the first, and the planner has no say in it.
  const bool recorded = !depot.project.log.empty() && depot.project.log.back().date == depot.study.start;
  for (const CostedVisit& visit : unit.visits) {
    if (visit.isLate() && !(recorded && visit.day == depot.workdays.dayOf(0)))
      unit.violations.push_back(
          {.kind = Fault::LateVisit, .at = 1.0 * visit.day, .limit = 1.0 * visit.due, .visit = visit.id});
  }
  for (std::size_t k = 1; k < unit.visits.size() && depot.study.everyDays && unit.skipped.empty(); ++k) {
    const CostedVisit& visit = unit.visits[k];
    if (const int gap = visit.day - unit.visits[k - 1].day; gap > *depot.study.everyDays)
      unit.violations.push_back({.kind = Fault::LongGap,
                                 .at = 1.0 * visit.day,
                                 .value = 1.0 * gap,
                                 .limit = 1.0 * *depot.study.everyDays,
                                 .visit = visit.id});
  }
  for (const Visit& stop : unit.skipped) {
    if (!stop.pinned)
      unit.violations.push_back(
          {.kind = Fault::MissedStop, .at = 1.0 * stop.due, .value = stop.stop, .visit = stop.id});
  }
}

double checkTask(const Depot& depot, const FleetUnit& unit, const Task& task, UnitEvaluation& plan) {
  const Project& project = depot.project;
  const TaskClock clock(project, task, unit, depot.workdays);
  std::vector<std::string_view> doneBy;
  for (const Task& outer : project.tasks) {
    if (covers(outer.id, task.id, project.tasks)) doneBy.emplace_back(outer.id);
  }
  TaskClock::State state = 0;
  for (CostedVisit& visit : plan.visits) {
    if (std::ranges::find_first_of(visit.tasks, doneBy) == visit.tasks.end()) continue;
    const int limit = clock.limit(state);
    visit.due = std::min(visit.due, clock.due(state));
    if (visit.day > limit)
      plan.violations.push_back(
          {.kind = Fault::LateTask, .at = 1.0 * visit.day, .limit = 1.0 * limit, .visit = visit.id, .task = task.id});
    state = clock.after(state, visit.day);
  }
  if (const int limit = clock.limit(state); limit < depot.study.days)
    plan.violations.push_back({.kind = Fault::MissedTask, .at = 1.0 * limit, .task = task.id});
  return ownCostOf(project, task) * (clock.used(state, depot.study.days) - clock.used(0, 0));
}

void checkPresence(const Depot& depot, const FleetUnit& unit, UnitEvaluation& plan) {
  const Running running = depot.runningOf(unit);
  int busyUntil = -1;
  for (const CostedVisit& visit : plan.visits) {
    if (visit.day <= busyUntil || running.isOut(visit.day))
      plan.violations.push_back(
          {.kind = Fault::Away, .at = 1.0 * visit.day, .limit = 1.0 * busyUntil, .visit = visit.id});
    busyUntil = visit.lastDay;
  }
}

}  // namespace

double checkDays(const Depot& depot, const FleetUnit& unit, UnitEvaluation& plan) {
  checkPresence(depot, unit, plan);
  if (depot.study.every) {
    checkStops(depot, plan);
    return 0;
  }
  for (CostedVisit& visit : plan.visits) visit.due = kNoDay;
  double runDown = 0;
  for (const Task* task : depot.buildOf(unit).tasks) runDown += checkTask(depot, unit, *task, plan);
  for (CostedVisit& visit : plan.visits) visit.due = visit.due == kNoDay ? visit.day : visit.due;
  return runDown;
}

void book(const Depot& depot, const UnitEvaluation& plan, double sign, Load& load) {
  for (const CostedVisit& visit : plan.visits)
    spread(depot, visit, [&](int slot, int resource, double amount) { load.at(slot, resource) += sign * amount; });
}

void checkSharedLimits(const Depot& depot, Evaluation& evaluation) {
  checkCapacity(depot, evaluation);
  for (const Shelf& shelf : depot.shelves) checkShelf(shelf, evaluation);
}

}  // namespace roundhouse::fleet
