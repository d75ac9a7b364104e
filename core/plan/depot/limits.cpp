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

// Being late saves the task's share of those days, and at best a visit. What is not done at all may save its whole
// cost.
Costs checkObligation(const Depot& depot, const Obligation& own, UnitEvaluation& plan) {
  const std::string& id = own.task->id;
  const TaskClock& clock = own.clock;
  // Nothing could have been done before the depot opens.
  const int first = depot.workdays.dayOf(0);
  Costs costs;
  const auto charge = [&](int day, int due, int limit) {
    if (day > std::max(due, first)) costs.lateness += dailyPriceOfLateness(depot, own) * (day - std::max(due, first));
    if (day > std::max(limit, first)) costs.lateness += depot.fullStopCost();
  };
  const TaskClock::State last = own.follow(plan.visits, [&](TaskClock::State state, CostedVisit& visit) {
    const int due = clock.due(state);
    const int limit = own.task->tolerance ? clock.limit(state) : due;
    const int safe = clock.safe(state);
    std::tie(visit.due, visit.limit, visit.safe) =
        std::tuple(std::min(visit.due, due), std::min(visit.limit, limit), std::min(visit.safe, safe));
    if (own.task == depot.stop) visit.stop = clock.gridPoint(state).value_or(visit.stop);
    charge(visit.day, due, limit);
    if (visit.day > safe) plan.delays.push_back({own.task, visit.day, safe, limit});
    if (visit.day > limit)
      plan.violations.push_back(
          {.kind = Fault::LateTask, .at = 1.0 * visit.day, .limit = 1.0 * limit, .visit = visit.id, .task = id});
  });
  const int days = depot.study.days;
  const int limit = clock.limit(last);
  if (const int safe = clock.safe(last); safe < days) plan.delays.push_back({own.task, days, safe, limit});
  if (limit < days) {
    plan.violations.push_back({.kind = Fault::MissedTask, .at = 1.0 * limit, .task = id});
    charge(days, clock.due(last), limit);
    if (clock.isOnce()) costs.lateness += ownCostOf(depot.project, *own.task);
  }
  costs.lifeUsed = ownCostOf(depot.project, *own.task) * clock.runDown(last, days);
  return costs;
}

double priceNights(const Depot& depot, UnitEvaluation& plan) {
  double total = 0;
  int lastSlot = -kNoDay;
  for (CostedVisit& visit : plan.visits) {
    const int slot = depot.slotFor(visit.day);
    const int nights = depot.workdays.slotsFor(visit.hours) - (slot == lastSlot + 1 ? 0 : 1);
    visit.downtimeCost += nights * depot.study.overnightCost;
    total += nights * depot.study.overnightCost;
    lastSlot = depot.slotFor(visit.lastDay);
  }
  return total;
}

/// Each working day on which the unit waits is a shift of downtime.
double priceStandstills(const Depot& depot, UnitEvaluation& plan) {
  double total = 0;
  for (const Spell& standstill : plan.running->standstills()) {
    double days = 0;
    for (int slot = depot.workdays.firstSlotFrom(standstill.from); depot.workdays.dayOf(slot) < standstill.back; ++slot)
      days += plan.running->isOut(depot.workdays.dayOf(slot)) ? 0 : 1;
    const double cost = depot.project.fullCost(0, days * depot.study.shiftHours);
    if (const auto ends = std::ranges::find(plan.visits, standstill.back, &CostedVisit::day); ends != plan.visits.end())
      ends->downtimeCost += cost;
    total += cost;
  }
  return total;
}

void checkPresence(UnitEvaluation& plan) {
  int busyUntil = -1;
  for (const CostedVisit& visit : plan.visits) {
    if (visit.day <= busyUntil || plan.running->isOut(visit.day))
      plan.violations.push_back(
          {.kind = Fault::Away, .at = 1.0 * visit.day, .limit = 1.0 * busyUntil, .visit = visit.id});
    busyUntil = visit.lastDay;
  }
}

}  // namespace

double dailyPriceOfLateness(const Depot& depot, const Obligation& own) {
  constexpr double kTimesItsSaving = 2;
  return kTimesItsSaving * (ownCostOf(depot.project, *own.task) + depot.fullStopCost()) /
         std::max(1.0, own.clock.usualInterval());
}

Costs checkDays(const Depot& depot, const Vehicle& unit, UnitEvaluation& plan) {
  checkPresence(plan);
  for (CostedVisit& visit : plan.visits) visit.due = visit.limit = visit.safe = kNoDay;
  Costs costs{.downtime = priceStandstills(depot, plan) + priceNights(depot, plan)};
  for (const Obligation& own : unit.obligations) {
    // A statutory task is not made any less late by the standstill that its lapse has caused.
    costs += plan.running == unit.running || own.task->statutory
                 ? checkObligation(depot, own, plan)
                 : checkObligation(depot, {own.task, own.clock.withRunning(*plan.running), own.doneBy}, plan);
  }
  for (CostedVisit& visit : plan.visits) {
    if (visit.due == kNoDay) visit.due = visit.limit = visit.safe = visit.day;
  }
  return costs;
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
