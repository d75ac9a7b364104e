// The depot's timetable: days, tasks and jobs for every unit, for the least cost within all limits.
//
// Only the depot's capacity and its shelves tie the units together. So each unit is first planned as if it had the
// depot to itself (unit_planner.cpp), which gives its ideal plan and a bound (unit_bound.cpp); the bounds add up to the
// fleet's. The units then share the depot out (timetable_search.cpp), and a small depot is settled exactly (proof.cpp).

#include "core/solve/fleet/fleet.h"

#include <atomic>
#include <thread>
#include <unordered_map>

#include "core/numeric/parallel.h"
#include "core/solve/fleet/earlier.h"
#include "core/solve/fleet/proof.h"

namespace roundhouse {
namespace {

using namespace fleet;

constexpr int kMostRounds = 100;
/// A unit's cost to go knows nothing of a target, so under one its plans take more tries.
constexpr int kRoundsWithTarget = 250;
/// Where it keeps to an earlier timetable, which has had its rounds; and for today's practice.
constexpr int kFewRounds = 2;
/// Of the time, for the units' plans in an empty depot.
constexpr double kShareForRelaxation = 0.7;
/// And for making room for late work, before any job that merely pays takes it.
constexpr double kShareForCatchingUp = 0.15;
/// The rounds end by this share of it, which leaves time for a bound on a plan that is late.
constexpr double kShareForRounds = 0.97;
/// A cost within this share of its bound is proven.
constexpr double kProofTolerance = 1e-9;

/// The issued visits of the next weeks stand; on the day of their issue, all of them do.
std::vector<Holds> holdsOf(const Depot& depot, const std::vector<StoredVisit>& visits,
                           const std::vector<Decision>& jobs) {
  const FleetStudy& study = depot.study;
  std::vector<Holds> holds(depot.units.size());
  auto held = byUnit(depot, visits);
  auto issued = byUnit(depot, study.issued);
  int issuedUntil = -1;
  for (std::size_t u = 0; u < holds.size(); ++u) {
    std::erase_if(issued[u], [&](const StoredVisit* own) {
      return own->hold != Hold::Kept || study.keepDays == 0 || study.solver != FleetSolver::Optimal ||
             (depot.dayOf(own->date) >= study.keepDays && own->since < study.start);
    });
    for (const StoredVisit* own : issued[u]) issuedUntil = std::max(issuedUntil, depot.dayOf(own->date));
    holds[u] = {std::move(held[u]), std::move(issued[u])};
  }
  for (Holds& own : holds)
    own.issuedUntil = own.issued.empty() ? std::min(issuedUntil, study.keepDays - 1) : issuedUntil;
  for (const Decision& pin : jobs) {
    if (canBeDone(depot, pin)) holds[findById(depot.units, pin.unit)->index].pins.push_back(&pin);
  }
  return holds;
}

Planners plannersOf(const Evaluator& evaluator, const Penalties& penalties, const std::vector<Holds>& holds) {
  Planners planners(holds.size());
  parallelFor(planners.size(),
              [&](std::size_t u) { planners[u] = std::make_unique<UnitPlanner>(evaluator, u, penalties, holds[u]); });
  return planners;
}

Plan planOf(const std::vector<Route>& routes) {
  Plan plan;
  plan.units.reserve(routes.size());
  for (const Route& route : routes) plan.units.push_back(route.plan.plan());
  return plan;
}

class FleetSolve {
 public:
  FleetSolve(const FleetRequest& request, const Control& control)
      : request_(request),
        depot_(*request.evaluator.depot()),
        study_(depot_.study),
        deadline_(control, study_.timeLimit),
        penalties_(depot_),
        holds_(request.whatIf.visits) {
    if (request.earlier)
      std::ranges::move(visitsToKeep(depot_, *request.earlier, request.whatIf), std::back_inserter(holds_));
    solution_.keptVisits = holds_.size() > request.whatIf.visits.size();
    planners_ = plannersOf(request.evaluator, penalties_, holdsOf(depot_, holds_, request.whatIf.pins));
  }

  FleetSolution run() {
    if (study_.solver == FleetSolver::WhenDue) {
      take(followPractice(planners_));
    } else {
      optimise();
    }
    if (cutShort_) solution_.ending = deadline_.stop().stop_requested() ? Ending::Stopped : Ending::TimeLimit;
    return std::move(solution_);
  }

 private:
  void take(const std::vector<Route>& plans) {
    solution_.plan = planOf(plans);
    solution_.objective = 0;
    for (const Route& plan : plans) *solution_.objective += plan.cost;
  }

  std::vector<Route> followPractice(const Planners& planners) {
    TimetableSearch search(
        depot_, penalties_, planners,
        [](const UnitPlanner& planner, const ResidualCapacity& room, double /*ceiling*/) {
          return planner.planWhenDue(room);
        },
        deadline_);
    search.start(std::vector<std::optional<Route>>(planners.size()));
    catchUp(search, planners, kFewRounds);
    return search.plans();
  }

  /// Only the units that are late push others aside.
  void catchUp(TimetableSearch& search, const Planners& planners, int rounds) {
    const ResidualCapacity empty(depot_);
    std::vector<Route> alone(planners.size());
    std::vector<const Route*> ideals(planners.size());
    for (std::size_t u = 0; u < planners.size(); ++u) {
      if (std::ranges::none_of(search.plans()[u].plan.violations, &Violation::isOnDay) || deadline_.expired()) continue;
      ideals[u] = &(alone[u] = planners[u]->planWhenDue(empty));
      // It is content with any plan that is no later.
      alone[u].cost = search.plans()[u].cost + penalties_.kept / 2;
    }
    search.runEjectionChains(ideals, rounds, deadline_.elapsedShare() + kShareForCatchingUp, [] {});
    cutShort_ = cutShort_ || search.wasCutShort();
  }

  /// The earlier timetable, or else today's practice: that leaves the room for work that must be done.
  std::vector<std::optional<Route>> plansToStartFrom() {
    std::vector<std::optional<Route>> known(planners_.size());
    if (depot_.stop && study_.minimise == Minimise::PlannedCost) return known;
    const bool held = !holds_.empty() || !request_.whatIf.pins.empty() || !study_.issued.empty();
    std::vector<Route> practice =
        held ? followPractice(plannersOf(request_.evaluator, penalties_, std::vector<Holds>(known.size())))
             : followPractice(planners_);
    solution_.whenDue = planOf(practice);
    if (request_.earlier) return plansToReuse(depot_, *request_.earlier, planners_);
    for (std::size_t u = 0; u < known.size(); ++u) {
      const Fixings& fixings = planners_[u]->fixings();
      if (fixings.visits.empty() && fixings.forbidden.empty() && planners_[u]->honoursPins(solution_.whenDue->units[u]))
        known[u] = held ? planners_[u]->judge(practice[u].plan.plan()) : std::move(practice[u]);
    }
    return known;
  }

  /// Each unit has a share of the time that is left, so what one does not need goes to the others.
  std::vector<const Route*> solveRelaxation() {
    const ResidualCapacity empty(depot_);
    const double threads = std::max(1U, std::thread::hardware_concurrency());
    const Control brief{.stop = deadline_.stop()};
    const Deadline deadline(brief, kShareForRelaxation * std::max(deadline_.secondsLeft(), 1e-9));
    std::atomic<std::size_t> waiting = planners_.size();
    parallelFor(planners_.size(), [&](std::size_t u) {
      constexpr double kLeastSeconds = 0.02;
      const double share = std::min(1.0, threads / static_cast<double>(waiting--));
      planners_[u]->prepare(empty, deadline, std::max(kLeastSeconds, share * deadline.secondsLeft()));
    });
    std::vector<const Route*> ideals;
    ideals.reserve(planners_.size());
    for (const auto& planner : planners_) {
      if (planner->wasEased()) solution_.eased.push_back(ideals.size());
      ideals.push_back(planner->ideal());
      cutShort_ = cutShort_ || planner->wasCutShort() || !planner->ideal();
    }
    return ideals;
  }

  /// Nothing unless every unit has one.
  std::optional<double> sumOfBounds(const std::function<std::optional<double>(std::size_t)>& boundOf) const {
    const auto isLeft = [](const Economics& economics) { return economics.onFailure() == OnFailure::Leave; };
    // Parts that are left failed were planned as if they were replaced.
    if (study_.minimise == Minimise::TotalCost && std::ranges::any_of(request_.evaluator.economics(), isLeft))
      return std::nullopt;
    double sum = 0;
    for (std::size_t u = 0; u < planners_.size(); ++u) {
      const std::optional<double> own = boundOf(u);
      if (!own) return std::nullopt;
      sum += *own;
    }
    return sum;
  }

  bool isProven(const TimetableSearch& search) const {
    return solution_.bound && search.keepsEveryLimit() &&
           search.cost() <= *solution_.bound + kProofTolerance * std::abs(*solution_.bound) + penalties_.negligible;
  }

  void tryToProve(TimetableSearch& search) {
    if (!solution_.bound || isProven(search)) return;
    std::optional<Proof> proof =
        prove(depot_, planners_, search.keepsEveryLimit() ? search.cost() : kNoLimit, deadline_);
    if (!proof) return;
    solution_.bound = std::max(*solution_.bound, proof->bound);
    std::vector<Route> plans;
    plans.reserve(proof->plans.size());
    for (UnitPlan& plan : proof->plans) plans.push_back(planners_[plans.size()]->judge(std::move(plan)));
    if (!plans.empty()) search.offer(std::move(plans));
    cutShort_ = cutShort_ || (deadline_.expired() && !isProven(search));
  }

  void optimise() {
    std::vector<std::optional<Route>> known = plansToStartFrom();
    const std::vector<const Route*> ideals = solveRelaxation();
    solution_.bound = sumOfBounds([this](std::size_t u) { return planners_[u]->bound(); });
    const TimetableSearch::Oracle oracle = [this](const UnitPlanner& planner, const ResidualCapacity& room,
                                                  double ceiling) { return planner.plan(room, deadline_, ceiling); };
    TimetableSearch search(depot_, penalties_, planners_, oracle, deadline_);
    const bool warm =
        solution_.keptVisits && std::ranges::any_of(known, [](const auto& plan) { return plan.has_value(); });
    search.start(std::move(known));
    if (!request_.earlier && !depot_.stop) {
      search.useOracle([this](const UnitPlanner& planner, const ResidualCapacity& room, double /*ceiling*/) {
        return planner.planBare(room, deadline_);
      });
      catchUp(search, planners_, kMostRounds);
      search.useOracle(oracle);
    }
    search.replanEach(ideals);
    if (request_.preview && !warm && !isProven(search)) {
      take(search.plans());
      FleetSolution first = solution_;
      if (!search.keepsEveryLimit()) first.bound.reset();
      request_.preview(std::move(first));
    }
    const int rounds = study_.target && !depot_.stop ? kRoundsWithTarget : kMostRounds;
    search.runEjectionChains(ideals, warm ? kFewRounds : rounds, kShareForRounds,
                             [&] { deadline_.report(search.cost(), solution_.bound); });
    cutShort_ = cutShort_ || search.wasCutShort() || deadline_.elapsedShare() >= kShareForRounds;
    tryToProve(search);
    take(search.plans());
    const auto standsLonger = [&](const Vehicle& unit) {
      return search.plans()[unit.index].plan.running != unit.running;
    };
    if (!search.keepsEveryLimit() || std::ranges::any_of(depot_.units, standsLonger))
      solution_.bound =
          sumOfBounds([&](std::size_t u) { return planners_[u]->boundBeside(search.plans()[u], deadline_); });
    if (!isProven(search)) return;
    solution_.status = Status::Optimal;
    cutShort_ = false;
  }

  const FleetRequest& request_;
  const Depot& depot_;
  const FleetStudy& study_;
  Deadline deadline_;
  Penalties penalties_;
  std::vector<StoredVisit> holds_;
  Planners planners_;
  FleetSolution solution_;
  bool cutShort_ = false;
};

}  // namespace

bool canBeDone(const fleet::Depot& depot, const Decision& pin) {
  const fleet::Vehicle* unit = findById(depot.units, pin.unit);
  if (!unit) return false;
  const std::vector<const Component*>& components = depot.buildOf(*unit).components;
  const auto component = std::ranges::find(components, pin.component, &Component::id);
  return component != components.end() && (pin.forbidden || jobFor(**component, pin.action(0)));
}

FleetSolution solveFleet(const FleetRequest& request, const Control& control) {
  return FleetSolve(request, control).run();
}

}  // namespace roundhouse
