#include "core/solve/fleet/unit_planner.h"

#include "core/plan/edits.h"
#include "core/solve/fleet/beam.h"
#include "core/solve/fleet/unit_bound.h"
#include "core/solve/fleet/when_due.h"

namespace roundhouse::fleet {
namespace {

using Breach = Violation::Kind;

/// For a search of jobs on days that the room has forced on a unit.
constexpr double kSecondsForRefit = 0.02;

/// At the study's own stops, and for the least planned work, the tables have nothing to choose jobs by.
bool choosesJobsBySearch(const FleetStudy& study) {
  return study.every && study.minimise == Minimise::PlannedCost && study.solver == FleetSolver::Optimal;
}

std::optional<double> boundFrom(const UnitProblem& problem) {
  const double least = leastCostOf(problem);
  if (least >= kNoLimit) return std::nullopt;
  return least - (hasExactTables(problem.depot) ? 0 : kInterpolationError * std::abs(least));
}

/// The first day from this one on which the plan works on the component; `otherwise` if it never does.
int nextWorkOn(const UnitEvaluation& plan, const std::string& component, int from, int otherwise) {
  for (const CostedVisit& visit : plan.visits) {
    if (visit.day >= from && visit.worksOn(component)) return visit.day;
  }
  return otherwise;
}

}  // namespace

UnitPlanner::UnitPlanner(const Evaluator& evaluator, std::size_t unit, const Weights& weights,
                         const std::vector<const HeldVisit*>& holds, const std::vector<const Decision*>& pins)
    : evaluator_(evaluator),
      depot_(*evaluator.depot()),
      index_(unit),
      weights_(weights),
      diary_(depot_, depot_.project.fleet[unit], holds, pins,
             [&](int due) { return evaluator.lastSafeDay(unit, due); }),
      refitter_(evaluator, unit, diary_),
      plain_(evaluator, unit, diary_, weights, {.choosesJobs = !choosesJobsBySearch(depot_.study)}, nullptr) {}

double UnitPlanner::urgency() const {
  double risk = 0;
  for (const Duty& duty : plain_.duties) {
    if (duty.standings[0].limit <= depot_.workdays.dayOf(0)) risk = std::max(risk, duty.risk);
  }
  for (const Position& position : plain_.positions) {
    if (position.failed || position.limit(0) <= depot_.workdays.dayOf(0)) risk = std::max(risk, position.risk);
  }
  return risk * plain_.risk;
}

double UnitPlanner::penaltyOf(const UnitEvaluation& plan) const {
  const int end = depot_.study.days;
  const auto riskOfTask = [&](const std::string& id) {
    const auto duty =
        std::ranges::find_if(plain_.duties, [&](const Duty& own) { return !own.task || own.task->id == id; });
    return duty == plain_.duties.end() ? 1 : duty->risk;
  };
  const auto riskOfPart = [&](const std::string& id) {
    const auto position =
        std::ranges::find_if(plain_.positions, [&](const Position& own) { return own.component->id == id; });
    return position == plain_.positions.end() ? 1 : position->risk;
  };
  double days = 0;
  for (const Violation& fault : plan.violations) {
    // The run in which a part or the unit falls short.
    const int until =
        fault.isOfWork() ? static_cast<int>(std::min<double>(end, std::round(plain_.running.dayAt(fault.at)))) : 0;
    const auto later = std::ranges::lower_bound(plan.visits, until, {}, &CostedVisit::day);
    const int since = later == plan.visits.begin() ? 0 : std::prev(later)->day;
    switch (fault.kind) {
      case Breach::LateVisit:
      case Breach::LateTask: days += riskOfTask(fault.task) * (fault.at - std::max(0.0, fault.limit)); break;
      case Breach::MissedStop:
      case Breach::MissedTask:
        days += riskOfTask(fault.task) * (end + kDaysLateIfMissed - std::max(0.0, fault.at));
        break;
      case Breach::LongGap: days += fault.value - fault.limit; break;
      case Breach::OwnLimit:
        days += riskOfPart(fault.component) *
                (1 + nextWorkOn(plan, fault.component, until, end + kDaysLateIfMissed) - since);
        break;
      case Breach::BelowTarget:
        days += std::min(kHighestRisk, (1 - fault.value) / (1 - fault.limit)) * (1 + until - since);
        break;
      default: days += fault.isBreach() ? 1 : 0;
    }
  }
  for (const Position& position : plain_.positions) {
    if (position.failed && !depot_.study.every)
      days += position.risk * nextWorkOn(plan, position.component->id, 0, end + kDaysLateIfMissed);
  }
  double penalty = weights_.late * plain_.risk * days;
  for (const Appointment& appointment : diary_.appointments) {
    const auto visit = std::ranges::find(plan.visits, depot_.workdays.dayOf(appointment.slot), &CostedVisit::day);
    const auto stays = [&](const std::string& id) { return visit->worksOn(id); };
    if (visit == plan.visits.end() || !std::ranges::all_of(appointment.replaces, stays)) penalty += weights_.kept;
  }
  return penalty;
}

Itinerary UnitPlanner::judge(UnitPlan plan) const {
  Itinerary itinerary{evaluator_.check(index_, std::move(plan), depot_.study.minimise)};
  itinerary.cost = itinerary.plan.ledger.total();
  itinerary.penalty = penaltyOf(itinerary.plan);
  for (int shelf = 0; shelf < std::ssize(depot_.shelves); ++shelf) {
    const auto drawsOnIt = [&](const Action& action) { return depot_.shelves[shelf].isDrawnOnBy(action); };
    for (const CostedVisit& visit : itinerary.plan.visits) {
      if (visit.day >= depot_.shelves[shelf].refilledOn) break;
      itinerary.draws.insert(
          itinerary.draws.end(),
          std::ranges::count_if(visit.actions, drawsOnIt) + std::ranges::count_if(visit.renewals, drawsOnIt),
          {shelf, visit.day});
    }
  }
  return itinerary;
}

bool UnitPlanner::honoursPins(const UnitPlan& plan) const {
  for (const Appointment& appointment : diary_.appointments) {
    const auto visit = std::ranges::find(plan.visits, depot_.workdays.dayOf(appointment.slot), &Visit::day);
    if (!appointment.pinned) continue;
    const auto isDone = [&](const std::string& task) { return std::ranges::count(visit->tasks, task) > 0; };
    if (visit == plan.visits.end() || !visit->pinned || !std::ranges::all_of(appointment.tasks, isDone)) return false;
  }
  return std::ranges::all_of(plan.visits, [this](const Visit& visit) {
    const auto isObeyed = [&](const Decision* pin) {
      return pin->forbidden !=
             std::ranges::any_of(visit.actions, [&](const Action& action) { return pin->covers(action); });
    };
    return (visit.pinned || plain_.isOpen(depot_.slotFor(visit.day))) &&
           std::ranges::all_of(diary_.pinsFor(visit.day, visit.stop), isObeyed);
  });
}

Itinerary UnitPlanner::planWhenDue(const Room& room) const {
  Router router(plain_, room);
  return judge(routeWhenDue(router));
}

void UnitPlanner::prepare(const Room& empty, const Deadline& deadline, double seconds) {
  if (choosesJobsBySearch(depot_.study)) return prepareJobs(empty, deadline, seconds);
  try {
    priced_ = std::make_unique<const UnitProblem>(evaluator_, index_, diary_, weights_,
                                                  UnitProblem::Aim{depot_.study.minimise, true}, &deadline);
  } catch (const Cancelled&) {
    return;
  }
  ideal_ = planFromTables(empty, deadline, kNoLimit);
  bound_ = boundFrom(*priced_);
}

std::optional<double> UnitPlanner::boundBeside(const Itinerary& own, const Deadline& deadline) const try {
  int amnesty = -kNoDay;
  for (const Violation& fault : own.plan.violations) {
    if (fault.kind == Breach::MissedTask || fault.kind == Breach::MissedStop) amnesty = depot_.study.days;
    if (fault.kind == Breach::LateTask || fault.kind == Breach::LateVisit)
      amnesty = std::max(amnesty, static_cast<int>(fault.at));
    if (fault.kind == Breach::OwnLimit)
      amnesty = std::max(
          amnesty, nextWorkOn(own.plan, fault.component, static_cast<int>(std::round(plain_.running.dayAt(fault.at))),
                              depot_.study.days));
  }
  if (amnesty < 0 && priced_) return bound_;
  if (depot_.study.every) return std::ranges::any_of(own.plan.violations, &Violation::isBreach) ? std::nullopt : bound_;
  if (!priced_) return std::nullopt;
  return boundFrom(UnitProblem(evaluator_, index_, diary_, weights_,
                               {.minimise = depot_.study.minimise, .amnesty = amnesty}, &deadline));
} catch (const Cancelled&) {
  return std::nullopt;
}

Itinerary UnitPlanner::planBare(const Room& room, const Deadline& deadline) const {
  Router router(plain_, room);
  return judge(routeByBeam(router, deadline).value());
}

void UnitPlanner::prepareJobs(const Room& empty, const Deadline& deadline, double seconds) {
  Router router(plain_, empty);
  const UnitPlan days = routeByBeam(router, deadline).value();
  std::optional<Refitter::Refit> refit =
      deadline.expired() ? std::nullopt : refitter_.bySearch(days, {}, deadline.stop(), seconds);
  if (!refit || refit->cutShort) {
    cutShort_ = deadline.expired() || refit;
    ideal_ = judge(refitter_.byRule(days));
  }
  if (!refit) return;
  eased_ = refit->eased;
  Itinerary searched = judge(std::move(refit->plan));
  if (!ideal_ || searched.score() < ideal_->score()) ideal_ = std::move(searched);
  const bool noChoiceOfDays = !depot_.study.everyDays && std::ranges::all_of(diary_.windows, [](const Window& window) {
    return window.earliest == window.latest;
  });
  if (!refit->proven) return;
  bound_ = noChoiceOfDays || (depot_.study.earlyDays == 0 && ideal_->penalty == 0)
               ? ideal_->cost
               : leastCostOf(plain_) + refitter_.leastWork(deadline.stop(), seconds);
}

std::optional<Itinerary> UnitPlanner::plan(const Room& room, const Deadline& deadline, double ceiling) const {
  if (!ideal_) return planWhenDue(room);
  if (room.fits(*ideal_) && room.supplies(*ideal_) && std::ranges::none_of(ideal_->plan.visits, &Visit::pinned))
    return ideal_;
  return priced_ ? planFromTables(room, deadline, ceiling) : planAroundJobs(room, deadline);
}

void UnitPlanner::offer(Itinerary& best, Itinerary other, const Room& room) const {
  const auto scoreOf = [&](const Itinerary& own) {
    const auto overbooks = [&](const CostedVisit& visit) {
      return !room.fits(visit.demand, depot_.slotFor(visit.day));
    };
    return own.score() + (room.supplies(own) ? 0 : weights_.shortage) +
           weights_.shortage * static_cast<double>(std::ranges::count_if(own.plan.visits, overbooks));
  };
  if (room.fits(other) && scoreOf(other) < scoreOf(best) - weights_.negligible) best = std::move(other);
}

void UnitPlanner::offerRefit(Itinerary& best, const UnitPlan& days, const Room& room, const Deadline& deadline) const {
  for (const Room* spares : {&room, static_cast<const Room*>(nullptr)}) {
    if (deadline.expired()) return;
    std::optional<Refitter::Refit> refit =
        refitter_.bySearch(days, {&room, spares}, deadline.stop(), std::min(kSecondsForRefit, deadline.secondsLeft()));
    if (refit) {
      offer(best, judge(refit->plan), room);
      const auto isIdle = [&](const Visit& visit) {
        return !depot_.study.every && visit.tasks.empty() && visit.actions.empty() && !visit.pinned;
      };
      if (std::erase_if(refit->plan.visits, isIdle) > 0) offer(best, judge(std::move(refit->plan)), room);
    }
    // The unit's requirements come before the shelves.
    if (best.plan.holds() || depot_.shelves.empty()) return;
  }
}

std::optional<Itinerary> UnitPlanner::planFromTables(const Room& room, const Deadline& deadline, double ceiling) const {
  Router router(*priced_, room);
  // The tables' scores are the true ones only where they know all the jobs, and nothing is late.
  const bool choosesWell =
      !priced_->hasOtherJobs && (depot_.study.minimise == Minimise::TotalCost || !priced_->holdsReliability);
  const bool comparable = choosesWell && ideal_ && ceiling < ideal_->cost + weights_.kept / 2;
  const std::optional<UnitPlan> found = routeByBeam(router, deadline, comparable ? ceiling : kNoLimit);
  if (!found) return std::nullopt;
  const UnitPlan& routed = *found;
  Itinerary best = judge(routed);
  const bool pinsUnmet = !honoursPins(routed);
  // The tables know no pinned service, so any plan with it is the better.
  if (pinsUnmet) best.penalty += weights_.late;
  // The beam is short-sighted about a target that builds up from visit to visit, so its wish gets a second look.
  const bool doubtful = router.wasPressedByReliability() &&
                        (!choosesWell || (depot_.measure != Measure::PerInterval && (!ideal_ || !best.plan.holds())));
  if (priced_->hasOtherJobs || doubtful || pinsUnmet || !room.supplies(best)) offerRefit(best, routed, room, deadline);
  return best;
}

Itinerary UnitPlanner::moved(const Itinerary& work, const Room& room, const Deadline& deadline) const {
  const auto workFor = [&](double stop, int due, bool added) {
    return std::ranges::find_if(work.plan.visits, [&](const Visit& visit) {
      return std::tie(visit.stop, visit.due, visit.added) == std::tie(stop, due, added);
    });
  };
  std::vector<Demand> demands;
  demands.reserve(diary_.windows.size());
  for (const Window& window : diary_.windows) {
    const auto known = workFor(window.stop, window.due, window.added);
    demands.push_back(known == work.plan.visits.end() ? plain_.nothing.demand : known->demand);
  }
  Router router(plain_, room, demands);
  UnitPlan plan = routeByBeam(router, deadline).value();
  for (Visit& visit : plan.visits) {
    if (const auto known = workFor(visit.stop, visit.due, visit.added); known != work.plan.visits.end())
      visit.actions = known->actions;
  }
  // A repair is for a part that has failed, and a service for one that has not; a missed stop may have been for either.
  if (plan.visits.size() < work.plan.visits.size()) {
    Problems ignored;
    for (Visit& visit : plan.visits) {
      for (Action& action : visit.actions) action.at = evaluator_.usageAt(index_, visit);
    }
    plan = withWork(evaluator_, index_, plan, plan.actions(), ignored);
    plan.edited = false;
  }
  return judge(std::move(plan));
}

Itinerary UnitPlanner::planAroundJobs(const Room& room, const Deadline& deadline) const {
  Itinerary best = moved(*ideal(), room, deadline);
  const auto isAsGood = [&](double allowance) {
    return best.score() <= ideal()->score() + allowance && room.supplies(best);
  };
  if (isAsGood(weights_.negligible)) return best;
  const UnitPlan days = best.plan.plan();
  offerRefit(best, days, room, deadline);
  if (isAsGood(weights_.kept / 2) || deadline.expired()) return best;
  // The work that these days need may fit on days close by; and less work may fit on time.
  if (const auto refit =
          refitter_.bySearch(days, {}, deadline.stop(), std::min(kSecondsForRefit, deadline.secondsLeft())))
    offer(best, moved(judge(refit->plan), room, deadline), room);
  Router router(plain_, room);
  offerRefit(best, routeByBeam(router, deadline).value(), room, deadline);
  return best;
}

}  // namespace roundhouse::fleet
