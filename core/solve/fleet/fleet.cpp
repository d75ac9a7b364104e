// The depot's timetable: days, tasks and jobs for every unit, for the least cost within all limits.
//
// Only the depot's capacity and its shelves tie the units together. So each unit is first planned as if it had the
// depot to itself (unit_planner.cpp), which gives its ideal plan and a bound (unit_bound.cpp). A Lagrangian relaxation
// then puts prices on the capacity, and gives a bound that counts it (lagrangian.cpp). From those prices the units
// share the depot out (timetable_search.cpp), and a small depot is settled exactly (proof.cpp). Last, visits give
// way where a day cannot be laid out by the hour (workable_days.cpp).

#include "core/solve/fleet/fleet.h"

#include "core/history/early_changes.h"
#include "core/numeric/parallel.h"
#include "core/solve/fleet/appraisal.h"
#include "core/solve/fleet/earlier.h"
#include "core/solve/fleet/lagrangian.h"
#include "core/solve/fleet/proof.h"
#include "core/solve/fleet/timetable_search.h"
#include "core/solve/fleet/when_due.h"
#include "core/solve/fleet/workable_days.h"

namespace roundhouse {
namespace {

using namespace fleet;

/// The work that the search allows itself for each second of its time limit. Two ordinary cores need less than half.
struct WorkInSecond {
  double labels = 2.5e5;
  double pathStates = 1.2e7;  ///< In the steps of the Lagrangian.
  double ticks = 2e4;         ///< In the searches of jobs.
  /// Where it keeps to visits that were planned before, it does this share.
  double whenReplanning = 0.1;
  /// Of the effort of a proof, for a timetable that will be lived and so soon planned again.
  double onProofToWorkBy = 0.1;
};
constexpr WorkInSecond kWork;
constexpr long kFewestTicks = 400;
constexpr double kMostAscentSteps = 200;
/// Where the depot has room, a bound this near the cost needs no Lagrangian.
constexpr double kNarrowGap = 0.02;
/// Of the time, for the units' tables and their plans in an empty depot.
constexpr double kShareForTables = 0.7;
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
        free_(depot_, penalties_),
        holds_(request.whatIf.visits),
        planners_(depot_.units.size()) {
    if (request.earlier) solution_.appraisal.kept = visitsToKeep(depot_, *request.earlier, request.whatIf);
    std::ranges::copy(solution_.appraisal.kept, std::back_inserter(holds_));
  }

  FleetSolution run() {
    TimetableSearch search(depot_, penalties_, planners_, planEachAlone(), deadline_);
    if (study_.onTime > 0) solution_.appraisal.costOfMargins = costOfMargins(planners_);
    if (study_.solver == FleetSolver::WhenDue) {
      search.enforceLimits();
    } else {
      optimise(search);
    }
    take(search.plans());
    appraise(search);
    if (cutShort_) solution_.ending = deadline_.stop().stop_requested() ? Ending::Stopped : Ending::TimeLimit;
    return std::move(solution_);
  }

 private:
  void take(const std::vector<Route>& plans) {
    solution_.plan = planOf(plans);
    solution_.objective = 0;
    for (const Route& plan : plans) *solution_.objective += plan.cost;
  }

  /// Makes the planners. Returns each unit's earlier plan, or else that in an empty depot.
  std::vector<Route> planEachAlone() {
    const std::vector<Holds> holds = holdsOf(depot_, holds_, request_.whatIf.pins);
    const ResidualCapacity empty(depot_, free_);
    const Control brief{.stop = deadline_.stop()};
    const Deadline deadline(brief, kShareForTables * deadline_.limit());
    const long ticks =
        std::max(kFewestTicks, std::lround(kWork.ticks * deadline_.limit() / static_cast<double>(holds.size())));
    std::vector<Route> plans(planners_.size());
    parallelFor(planners_.size(), [&](std::size_t u) {
      planners_[u] = std::make_unique<UnitPlanner>(request_.evaluator, u, penalties_, holds[u], deadline);
      planners_[u]->prepare(empty, deadline, ticks);
      long labels = 0;
      plans[u] = planners_[u]->ideal() ? *planners_[u]->ideal() : planners_[u]->plan({empty, deadline, labels}).value();
    });
    cutShort_ = study_.solver == FleetSolver::Optimal && deadline.expired();
    for (std::size_t u = 0; u < planners_.size(); ++u) {
      if (planners_[u]->wasEased()) solution_.eased.push_back(u);
    }
    if (request_.earlier) reuseEarlierPlans(depot_, *request_.earlier, planners_, plans);
    return plans;
  }

  /// Parts that are left failed were planned as if they were replaced.
  bool hasTrueCosts() const {
    return study_.minimise != Minimise::TotalCost ||
           std::ranges::none_of(request_.evaluator.economics(), &Economics::isSimulated);
  }

  /// Nothing unless every unit has one.
  std::optional<double> sumOfBounds(const std::function<std::optional<double>(std::size_t)>& boundOf) const {
    if (!hasTrueCosts()) return std::nullopt;
    std::vector<std::optional<double>> bounds(planners_.size());
    parallelFor(bounds.size(), [&](std::size_t u) { bounds[u] = boundOf(u); });
    double sum = 0;
    for (const std::optional<double>& own : bounds) {
      if (!own) return std::nullopt;
      sum += *own;
    }
    return sum;
  }

  bool isProven(const TimetableSearch& search) const {
    return solution_.bound && search.keepsEveryLimit() &&
           search.cost() <= *solution_.bound + kProofTolerance * std::abs(*solution_.bound) + penalties_.negligible;
  }

  bool usesMargins(const TimetableSearch& search) const {
    return std::ranges::any_of(depot_.units, [&](const Vehicle& unit) {
      return planners_[unit.index]->usesMargins(search.plans()[unit.index]);
    });
  }

  void tryToProve(TimetableSearch& search, double share) {
    const bool isSound = search.keepsEveryLimit() && !usesMargins(search);
    if (!solution_.bound || (isSound && isProven(search))) return;
    std::optional<Proof> proof = prove(depot_, planners_, isSound ? search.cost() : kNoLimit, share, deadline_);
    if (!proof) return;
    solution_.bound = std::max(*solution_.bound, proof->bound);
    std::vector<Route> plans;
    plans.reserve(proof->plans.size());
    for (UnitPlan& plan : proof->plans) plans.push_back(planners_[plans.size()]->judge(std::move(plan)));
    if (!plans.empty()) search.offer(std::move(plans));
  }

  void findPractice() {
    EarlyChanges habits(depot_.project);
    for (const Vehicle& unit : depot_.units) habits.add(unit);
    const std::vector<std::optional<double>> ages = habits.usualAges();
    solution_.appraisal.changesEarly = std::ranges::any_of(ages, &std::optional<double>::has_value);
    solution_.practice = followPractice(request_.evaluator, penalties_, ages);
  }

  /// The search does not go on from it, so that it ends alike with and without.
  void preview(const std::vector<Route>& plans) {
    TimetableSearch quick(depot_, penalties_, planners_, plans, deadline_);
    quick.enforceLimits();
    take(quick.plans());
    FleetSolution first = solution_;
    if (!quick.keepsEveryLimit() || usesMargins(quick)) first.bound.reset();
    deadline_.report(first.objective, first.bound);
    request_.preview(std::move(first));
  }

  void appraise(const TimetableSearch& search) {
    Appraisal& appraisal = solution_.appraisal;
    appraisal.prices = search.prices();
    for (std::size_t u = 0; u < planners_.size(); ++u) {
      if (const Route* ideal = planners_[u]->ideal()) appraisal.costOfLimits += search.plans()[u].cost - ideal->cost;
    }

    if (!search.keepsEveryLimit()) appraisal.overload = findOverload(depot_, planners_);
  }

  void optimise(TimetableSearch& search) {
    if (study_.minimise == Minimise::TotalCost) findPractice();
    solution_.bound = sumOfBounds([this](std::size_t u) { return planners_[u]->bound(); });
    const bool isReplanning =
        !solution_.appraisal.kept.empty() ||
        std::ranges::any_of(planners_, [](const auto& planner) { return planner->fixings().issuedUntil >= 0; });
    if (request_.preview && !isReplanning && search.isCrowded()) preview(search.plans());
    const double share = isReplanning ? kWork.whenReplanning : 1;
    std::optional<Lagrangian> dual;
    const bool isLoose = search.cost() - solution_.bound.value_or(search.cost()) > kNarrowGap * std::abs(search.cost());
    if (std::ranges::all_of(planners_, &UnitPlanner::choosesJobsFromTables) && (search.isCrowded() || isLoose)) {
      dual.emplace(depot_, planners_);
      const double steps =
          share * std::min(kMostAscentSteps, kWork.pathStates * deadline_.limit() / static_cast<double>(dual->size()));
      dual->ascend(static_cast<int>(steps), costOfDayEarly(planners_), deadline_);
    }
    search.negotiate(dual ? dual->prices() : free_.capacity, std::lround(share * kWork.labels * deadline_.limit()),
                     [this] { deadline_.tick(); });
    tryToProve(search, share * (study_.isToWorkBy() ? kWork.onProofToWorkBy : 1));
    if (study_.isToWorkBy()) makeDaysWorkable(depot_, search, deadline_);
    const auto standsLonger = [&](const Vehicle& unit) {
      return search.plans()[unit.index].plan.running != unit.running;
    };
    if (!search.keepsEveryLimit() || usesMargins(search) || std::ranges::any_of(depot_.units, standsLonger))
      solution_.bound =
          sumOfBounds([&](std::size_t u) { return planners_[u]->boundBeside(search.plans()[u], deadline_); });
    if (dual && solution_.bound && !search.isCrowded() && !isProven(search))
      solution_.bound = std::max(solution_.bound, dual->boundBeside(search.plans()));
    cutShort_ = (cutShort_ || deadline_.expired()) && !isProven(search);
    if (isProven(search)) solution_.status = Status::Optimal;
  }

  const FleetRequest& request_;
  const Depot& depot_;
  const FleetStudy& study_;
  Deadline deadline_;
  Penalties penalties_;
  Prices free_;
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
