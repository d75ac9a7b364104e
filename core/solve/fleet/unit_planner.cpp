#include "core/solve/fleet/unit_planner.h"

#include "core/plan/edits.h"
#include "core/solve/fleet/unit_bound.h"
#include "core/solve/fleet/when_due.h"

namespace roundhouse::fleet {
namespace {

using Breach = Violation::Kind;

/// For a search of jobs on days that the room has forced on a unit.
constexpr long kTicksForRefit = 400;
/// What such a search counts as, in labels.
constexpr long kEffortOfRefit = 5000;
/// And so do the evaluation of a plan, and so many states of the activities' paths.
constexpr long kEffortOfJudging = 50;
constexpr long kStatesToALabel = 50;
/// A good plan wastes about this much of what a greedy one does.
constexpr double kShareOfGreedyWaste = 0.6;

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

UnitPlanner::UnitPlanner(const Evaluator& evaluator, std::size_t unit, const Penalties& penalties, const Holds& holds,
                         const Deadline& deadline)
    : evaluator_(evaluator),
      depot_(*evaluator.depot()),
      index_(unit),
      penalties_(penalties),
      fixings_(depot_, depot_.units[unit], holds),
      refitter_(evaluator, unit, fixings_) {
  const bool bySearch = choosesJobsBySearch(depot_, depot_.units[unit]);
  const auto tabulate = [&](UnitProblem::Aim aim, const Deadline* until) {
    problem_ = std::make_unique<const UnitProblem>(evaluator, unit, fixings_, penalties, aim, until);
  };
  try {
    fromTables_ = !bySearch && depot_.study.solver == FleetSolver::Optimal && !deadline.expired();
    if (fromTables_) tabulate({depot_.study.minimise, true}, &deadline);
  } catch (const Cancelled&) {
    fromTables_ = false;
  }
  if (!fromTables_) tabulate({.choosesJobs = !bySearch}, nullptr);
}

double UnitPlanner::urgency() const {
  double risk = 0;
  for (const Activity& activity : problem_->activities) {
    if (activity.windows[0].limit <= depot_.workdays.dayOf(0)) risk = std::max(risk, activity.risk);
  }
  for (const Position& position : problem_->positions) {
    if (position.failed || position.limit(0) <= depot_.workdays.dayOf(0)) risk = std::max(risk, position.risk);
  }
  return risk * problem_->risk;
}

double UnitPlanner::latenessOf(const UnitEvaluation& plan) const {
  const int end = depot_.study.days;
  const int missed = Penalties::whenMissed(depot_);
  const double forTasks =
      problem_->weighDelays(plan, [this](std::size_t activity) { return problem_->activities[activity].weights; });
  const auto riskOfPart = [&](const std::string& id) {
    const auto position =
        std::ranges::find_if(problem_->positions, [&](const Position& own) { return own.component->id == id; });
    return position == problem_->positions.end() ? 1 : position->risk;
  };
  double penalty = 0;
  for (const Violation& fault : plan.violations) {
    // The run in which a part or the unit falls short.
    const int until =
        fault.isOfWork() ? static_cast<int>(std::min<double>(end, std::round(plan.running->dayAt(fault.at)))) : 0;
    const auto later = std::ranges::lower_bound(plan.visits, until, {}, &CostedVisit::day);
    const int since = later == plan.visits.begin() ? 0 : std::prev(later)->day;
    switch (fault.kind) {
      case Breach::LateTask:
      case Breach::MissedTask: break;
      case Breach::OwnLimit:
        penalty += penalties_.lateness(riskOfPart(fault.component), since - 1, -1,
                                       nextWorkOn(plan, fault.component, until, missed));
        break;
      case Breach::BelowTarget:
        penalty +=
            penalties_.lateness(std::min(kHighestRisk, (1 - fault.value) / (1 - fault.limit)), since - 1, -1, until);
        break;
      default: penalty += fault.isBreach() ? penalties_.late : 0;
    }
  }
  for (const Position& position : problem_->positions) {
    if (position.failed && problem_->visitsForParts)
      penalty += penalties_.lateness(position.risk, 0, 0, nextWorkOn(plan, position.component->id, 0, missed));
  }
  return forTasks + problem_->risk * penalty;
}

bool UnitPlanner::usesMargins(const Route& route) const {
  return problem_->weighDelays(route.plan, [](std::size_t /*activity*/) { return DelayWeights{.margin = 1}; }) > 0;
}

double UnitPlanner::changesOf(const UnitEvaluation& plan) const {
  double penalty = penalties_.of(Change::Breaks) * static_cast<double>(fixings_.visits.size());
  for (const CostedVisit& visit : plan.visits) {
    const FixedVisit* fixed = fixings_.at(depot_.slotFor(visit.day));
    const auto doesTask = [&](const std::string& id) { return problem_->vehicle.obligation(id)->isDoneAt(visit); };
    const auto doesJob = [&](const Action& job) {
      return job.kind != ActionKind::Replace || visit.worksOn(job.component);
    };
    const auto isMoreTask = [&](const std::string& id) {
      return !depot_.openWork(id) && std::ranges::count(fixed->tasks, id) == 0;
    };
    const auto isMoreJob = [&](const Action& job) {
      return job.kind == ActionKind::Replace && !fixed->replaces(job.component);
    };
    const bool hasAll =
        fixed && std::ranges::all_of(fixed->tasks, doesTask) && std::ranges::all_of(fixed->actions, doesJob);
    const bool hasMore =
        fixed && (std::ranges::any_of(visit.tasks, isMoreTask) || std::ranges::any_of(visit.actions, isMoreJob));
    penalty += penalties_.of(fixings_.changeOf(visit.day, fixed, hasAll, hasMore)) -
               (fixed ? penalties_.of(Change::Breaks) : 0);
  }
  return std::abs(penalty) < penalties_.negligible ? 0 : penalty;
}

Route UnitPlanner::judge(UnitPlan plan) const {
  Route route{evaluator_.check(index_, std::move(plan), depot_.study.minimise)};
  route.cost = route.plan.ledger.total();
  route.penalty = latenessOf(route.plan) + changesOf(route.plan);
  for (int shelf = 0; shelf < std::ssize(depot_.shelves); ++shelf) {
    const auto drawsOnIt = [&](const Action& action) { return depot_.shelves[shelf].isDrawnOnBy(action); };
    for (const CostedVisit& visit : route.plan.visits) {
      if (visit.day >= depot_.shelves[shelf].refilledOn) break;
      route.draws.insert(
          route.draws.end(),
          std::ranges::count_if(visit.actions, drawsOnIt) + std::ranges::count_if(visit.renewals, drawsOnIt),
          {shelf, visit.day});
    }
  }
  return route;
}

bool UnitPlanner::honoursPins(const UnitPlan& plan) const {
  for (const FixedVisit& fixed : fixings_.visits) {
    const auto visit = std::ranges::find(plan.visits, depot_.workdays.dayOf(fixed.slot), &Visit::day);
    if (!fixed.pinned) continue;
    const auto isDone = [&](const std::string& task) { return std::ranges::count(visit->tasks, task) > 0; };
    if (visit == plan.visits.end() || !visit->pinned || !std::ranges::all_of(fixed.tasks, isDone)) return false;
  }
  return std::ranges::all_of(plan.visits, [this](const Visit& visit) {
    const auto isObeyed = [&](const Decision* pin) {
      return pin->forbidden !=
             std::ranges::any_of(visit.actions, [&](const Action& action) { return pin->covers(action); });
    };
    return (visit.pinned || problem_->isOpen(depot_.slotFor(visit.day))) &&
           std::ranges::all_of(fixings_.pinsFor(visit.day), isObeyed);
  });
}

void UnitPlanner::prepare(const ResidualCapacity& empty, const Deadline& deadline, long ticks) {
  if (choosesJobsBySearch(depot_, problem_->vehicle)) return prepareJobs(empty, deadline, ticks);
  if (!fromTables_) return;
  Router greedy(*problem_, empty);
  dailyWaste_ = kShareOfGreedyWaste * routeByBeam(greedy, {}).value().dailyWaste;
  Router router(*problem_, empty);
  ideal_ = planFromTables(router, {empty, deadline, effort_, deadline.expired() ? 1 : kFullWidth});

  if (!deadline.expired()) bound_ = boundFrom(*problem_);
}

std::optional<double> UnitPlanner::boundBeside(const Route& own, const Deadline& deadline) const try {
  // A unit that stands for longer is worn less than its tables say.
  if (own.plan.running != problem_->vehicle.running) return std::nullopt;
  int relaxedUntil = -kNoDay;
  for (const Violation& fault : own.plan.violations) {
    if (fault.kind == Breach::MissedTask) relaxedUntil = depot_.study.days;
    if (fault.kind == Breach::LateTask) relaxedUntil = std::max(relaxedUntil, static_cast<int>(fault.at));
    if (fault.kind == Breach::OwnLimit)
      relaxedUntil = std::max(
          relaxedUntil, nextWorkOn(own.plan, fault.component,
                                   static_cast<int>(std::round(own.plan.running->dayAt(fault.at))), depot_.study.days));
  }
  const bool keepsMargins = !usesMargins(own);
  if (relaxedUntil < 0 && keepsMargins && fromTables_) return bound_;
  if (!problem_->visitsForParts && std::ranges::any_of(own.plan.violations, &Violation::isBreach)) return std::nullopt;
  if (!fromTables_) return bound_;
  return boundFrom(UnitProblem(
      evaluator_, index_, fixings_, penalties_,
      {.minimise = depot_.study.minimise, .relaxedUntil = relaxedUntil, .keepsMargins = keepsMargins}, &deadline));
} catch (const Cancelled&) {
  return std::nullopt;
}

void UnitPlanner::prepareJobs(const ResidualCapacity& empty, const Deadline& deadline, long ticks) {
  Router router(*problem_, empty);
  const UnitPlan days = routeByBeam(router, {deadline.expired() ? 1 : kFullWidth}).value();
  effort_ = router.steps() + kEffortOfRefit;
  Deadline budget(deadline, ticks);
  std::optional<Refitter::Refit> refit = deadline.expired() ? std::nullopt : refitter_.bySearch(days, {}, budget);
  if (!refit || !refit->proven) ideal_ = judge(refitter_.byRule(days));
  if (!refit) return;
  eased_ = refit->eased;
  Route searched = judge(std::move(refit->plan));
  if (!ideal_ || searched.score() < ideal_->score()) ideal_ = std::move(searched);
  if (!refit->proven) return;
  const std::vector<Spell> windows = windowsOf(days);
  const bool noChoiceOfDays =
      windows.size() == days.visits.size() &&
      std::ranges::all_of(windows, [](const Spell& window) { return window.back == window.from + 1; });
  Deadline forBound(deadline, ticks);

  bound_ = noChoiceOfDays ? ideal_->cost : leastCostOf(*problem_) + refitter_.leastWork(windows, forBound);
}

std::vector<Spell> UnitPlanner::windowsOf(const UnitPlan& plan) const {
  if (problem_->activities.size() != 1 ||
      (!problem_->activities[0].task->isOnGrid() && problem_->activities[0].task->earlyDays > 0))
    return {};
  const Activity& stop = problem_->activities[0];
  const Workdays& workdays = depot_.workdays;
  std::vector<Spell> periods;
  int state = 0;
  for (const Visit& visit : plan.visits) {
    const Activity::Window& window = stop.windows[state];
    Spell days{visit.day, visit.day + 1};
    if (!visit.pinned) {
      if (visit.tasks.empty() || visit.day > std::max(window.limit, workdays.dayOf(0))) return {};
      days = {workdays.dayOf(workdays.firstSlotFrom(window.earliest)),
              workdays.dayOf(depot_.slotFor(window.limit)) + 1};
    }
    if (!periods.empty() && days.from < periods.back().back) return {};
    periods.push_back(days);
    if (!visit.tasks.empty()) state = stop.after(state, visit.day);
  }
  return periods;
}

std::optional<Route> UnitPlanner::plan(const Request& request) const {
  if (ideal_ && request.room.priceOf(*ideal_) == 0) return ideal_;
  if (ideal_ && !fromTables_) return planAroundJobs(request);
  Router router(*problem_, request.room);
  return ideal_ ? planFromTables(router, request) : judge(routeWhenDue(router));
}

std::optional<Refitter::Refit> UnitPlanner::refitted(const UnitPlan& days, Refitter::Limits limits,
                                                     const Request& request) const {
  Deadline budget(request.deadline, kTicksForRefit);
  request.labels += kEffortOfRefit;
  return request.deadline.expired() ? std::nullopt : refitter_.bySearch(days, limits, budget);
}

std::optional<BeamPlan> UnitPlanner::routed(Router& router, const Request& request, double ceiling) const {
  std::optional<BeamPlan> found = routeByBeam(router, {request.width, dailyWaste_, ceiling});
  request.labels +=
      router.steps() + kEffortOfJudging + std::ssize(problem_->activities) * depot_.study.days / kStatesToALabel;
  return found;
}

CostedVisit UnitPlanner::coreOf(CostedVisit visit) const {
  std::erase_if(visit.tasks, [this](const std::string& id) {
    return std::ranges::none_of(problem_->vehicle.obligations, [&](const Obligation& own) {
      return own.comesFirst() && std::ranges::count(own.doneBy, id) > 0;
    });
  });
  visit.actions.clear();
  visit.demand = depot_.demandOf(problem_->vehicle, visit.tasks);
  return visit;
}

Route UnitPlanner::shed(const Route& route, const ResidualCapacity& room) const {
  UnitPlan plan{.forbidden = route.plan.forbidden};
  for (const CostedVisit& visit : route.plan.visits) {
    const int slot = depot_.slotFor(visit.day);
    if (visit.pinned || room.fits(visit.demand, slot)) {
      plan.visits.push_back(visit);
    } else if (const CostedVisit core = coreOf(visit); !core.tasks.empty() && room.fits(core.demand, slot)) {
      plan.visits.push_back(core);
    }
  }
  return judge(std::move(plan));
}

void UnitPlanner::offer(Route& best, Route other, const ResidualCapacity& room) const {
  if (other.score() + room.priceOf(other) < best.score() + room.priceOf(best) - penalties_.negligible)
    best = std::move(other);
}

void UnitPlanner::offerRefit(Route& best, const UnitPlan& days, const Request& request) const {
  const ResidualCapacity& room = request.room;
  for (const ResidualCapacity* spares : {&room, static_cast<const ResidualCapacity*>(nullptr)}) {
    if (std::optional<Refitter::Refit> refit = refitted(days, {&room, spares}, request)) {
      offer(best, judge(refit->plan), room);
      const auto isIdle = [&](const Visit& visit) {
        return visit.tasks.empty() && visit.actions.empty() && !visit.pinned;
      };
      if (std::erase_if(refit->plan.visits, isIdle) > 0) offer(best, judge(std::move(refit->plan)), room);
    }
    // The unit's requirements come before the shelves.
    if (best.plan.holds() || depot_.shelves.empty()) return;
  }
}

std::optional<Route> UnitPlanner::planFromTables(Router& router, const Request& request) const {
  const ResidualCapacity& room = request.room;
  // The tables' scores are the true ones only where they know all the jobs, and nothing is late.
  const bool choosesWell =
      !problem_->hasOtherJobs && (depot_.study.minimise == Minimise::TotalCost || !problem_->holdsReliability);
  const Route* rival = request.toBeat;
  const bool comparable = choosesWell && rival && std::ranges::none_of(rival->plan.violations, &Violation::isBreach);
  const std::optional<UnitPlan> found =
      routed(router, request, comparable ? rival->score() + room.priceOf(*rival) : kNoLimit);
  if (!found) return std::nullopt;
  Route best = judge(*found);
  const bool pinsUnmet = !honoursPins(*found);
  // The tables know no pinned service, so any plan with it is the better.
  if (pinsUnmet) best.penalty += penalties_.late;
  // The beam is short-sighted about a target that builds up from visit to visit, so its ideal plan gets a second look.
  const bool mayBeShortSighted = depot_.measure != Measure::PerInterval && (!ideal_ || !best.plan.holds());
  const bool doubtful = router.wasPressedByReliability() && (!choosesWell || mayBeShortSighted);
  if (problem_->hasOtherJobs || doubtful || pinsUnmet || !room.supplies(best)) offerRefit(best, *found, request);
  return best;
}

Route UnitPlanner::moved(const Route& work, const Request& request) const {
  const auto isStop = [this](const Visit& visit) { return std::ranges::count(visit.tasks, depot_.stop->id) > 0; };
  std::vector<const CostedVisit*> stops;
  std::vector<Demand> jobs;
  for (const CostedVisit& visit : work.plan.visits) {
    if (!isStop(visit)) continue;
    const Demand bare = depot_.demandOf(problem_->vehicle, visit.tasks);
    stops.push_back(&visit);
    jobs.push_back({visit.demand.hours - bare.hours, visit.demand.labour - bare.labour});
  }
  Router router(*problem_, request.room, jobs);
  UnitPlan plan = routed(router, request).value();
  std::size_t made = 0;
  for (Visit& visit : plan.visits) {
    const auto same = std::ranges::find(work.plan.visits, visit.day, &CostedVisit::day);
    if (isStop(visit) && made < stops.size()) visit.actions = stops[made++]->actions;
    if (!isStop(visit) && visit.pinned && same != work.plan.visits.end()) visit.actions = same->actions;
  }
  // A repair is for a part that has failed, and a service for one that has not; a missed stop may have been for either.
  if (plan.actions().size() < work.plan.plan().actions().size()) {
    Problems ignored;
    const std::vector<double> usages = evaluator_.usagesAt(index_, plan);
    for (std::size_t k = 0; k < usages.size(); ++k) {
      for (Action& action : plan.visits[k].actions) action.at = usages[k];
    }
    plan = withWork(evaluator_, index_, plan, plan.actions(), ignored);
    plan.edited = false;
  }
  return judge(std::move(plan));
}

Route UnitPlanner::planAroundJobs(const Request& request) const {
  const ResidualCapacity& room = request.room;
  Route best = moved(*ideal(), request);
  const auto isAsGood = [&](double allowance) {
    return best.score() <= ideal()->score() + allowance && room.supplies(best);
  };
  if (isAsGood(penalties_.negligible)) return best;
  const UnitPlan days = best.plan.plan();
  offerRefit(best, days, request);
  if (isAsGood(penalties_.kept / 2) || request.deadline.expired()) return best;
  // The work that these days need may fit on days close by; and less work may fit on time.
  if (const auto refit = refitted(days, {}, request)) offer(best, moved(judge(refit->plan), request), room);
  Router router(*problem_, room);
  offerRefit(best, routed(router, request).value(), request);
  return best;
}

}  // namespace roundhouse::fleet
