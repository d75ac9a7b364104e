// Puts a `stops` study into tables, and solves it by search (cheapest.cpp) or by one of the rules (rules.cpp).

#include "core/solve/stops/stops.h"

#include "core/solve/stops/cheapest.h"
#include "core/solve/stops/rules.h"
#include "core/system/allocation.h"

namespace roundhouse {
namespace {

/// Of the time limit, for the plan without a target that shows what the target costs.
constexpr double kFreeShare = 0.25;

stops::Instance instanceOf(const StopsStudy& study, const Evaluator& evaluator, const Setting& setting,
                           const std::stop_token& stop) {
  return stops::Instance::of(
      {evaluator.project(), setting, evaluator.partsOf(0), evaluator.programOf(0),
       study.minimise == Minimise::TotalCost ? evaluator.economics() : std::span<const Economics>(), study.maxServices},
      stop);
}

class StopsSolve {
 public:
  StopsSolve(const StopsStudy& study, const Evaluator& evaluator, const Control& control)
      : study_(study),
        evaluator_(evaluator),
        deadline_(control, study.timeLimit),
        instance_(instanceOf(study, evaluator, evaluator.setting(), control.stop)) {
    if (study.target) solution_.requirements = allocate(evaluator.project(), *evaluator.programOf(0), *study.target);
    solution_.leftAsReplaced =
        study.minimise == Minimise::TotalCost && std::ranges::any_of(evaluator.economics(), &Economics::isSimulated);
  }

  StopsSolution run() {
    stops::Incumbent found;
    if (!stops::plainObstacle(instance_)) found = study_.solver == StopsSolver::Optimal ? search() : followRule();
    if (found.exists()) {
      solution_.plan = Plan::of(instance_.actionsOf(found.path, evaluator_.project(), evaluator_.setting()));
      solution_.objective = instance_.baseCost() + found.cost;
    } else {
      solution_.status = Status::Infeasible;
      if (!solution_.ruleStuckAt) solution_.obstacle = stops::firstObstacle(instance_, deadline_);
      if (!solution_.ruleStuckAt && !solution_.obstacle && deadline_.stop().stop_requested()) throw Cancelled();
    }
    return std::move(solution_);
  }

 private:
  stops::Incumbent betterRule() const {
    if (!study_.target) return {};
    return std::ranges::min(stops::followAllocation(instance_, solution_.requirements).solution,
                            stops::followStopByStop(instance_, solution_.requirements, deadline_.stop()).solution, {},
                            &stops::Incumbent::cost);
  }

  std::optional<double> leastTotalWithoutTarget() const {
    Setting free = evaluator_.setting();
    free.target.reset();
    const Control quiet{.stop = deadline_.stop()};
    Deadline brief(quiet, kFreeShare * deadline_.secondsLeft());
    stops::Instance instance = instanceOf(study_, evaluator_, free, {});
    const stops::Incumbent found = stops::findCheapest(instance, {}, brief).solution;
    if (!found.exists()) return std::nullopt;
    return evaluator_.evaluate(Plan::of(instance.actionsOf(found.path, evaluator_.project(), free))).ledger.total();
  }

  stops::Incumbent search() {
    if (study_.minimise == Minimise::TotalCost && study_.target && !deadline_.expired())
      solution_.freeTotal = leastTotalWithoutTarget();
    stops::Cheapest best = stops::findCheapest(instance_, betterRule(), deadline_);
    solution_.servicesRationed = !instance_.complete;
    solution_.ending = !best.proven()       ? deadline_.interruption()
                       : instance_.complete ? Ending::Finished
                                            : Ending::SizeLimit;
    if (best.solution.exists() && instance_.complete && !solution_.leftAsReplaced) {
      solution_.bound = instance_.baseCost() + best.bound;
      if (best.proven()) solution_.status = Status::Optimal;
    }
    return std::move(best.solution);
  }

  stops::Incumbent followRule() {
    stops::RuleOutcome outcome = study_.solver == StopsSolver::AllocationRule
                                     ? stops::followAllocation(instance_, solution_.requirements)
                                     : stops::followStopByStop(instance_, solution_.requirements, deadline_.stop());
    solution_.ruleInexact = !outcome.exact;
    if (!outcome.solution.exists()) solution_.ruleStuckAt = outcome.reached;
    return std::move(outcome.solution);
  }

  const StopsStudy& study_;
  const Evaluator& evaluator_;
  Deadline deadline_;
  stops::Instance instance_;
  StopsSolution solution_;
};

}  // namespace

Setting settingOf(const StopsStudy& study, const std::vector<Decision>& pins) {
  Setting setting{.horizon = study.horizon,
                  .measure = study.measure,
                  .mission = study.mission,
                  .conditions = study.conditions,
                  .target = study.target,
                  .stopCost = study.stopCost,
                  .crews = study.crews,
                  .fixedStops = true,
                  .onFailure = study.onFailure};
  for (const double at : study.stops()) {
    const StopClass* stopClass = study.classAt(at);
    setting.stops.push_back({at, stopClass ? std::optional(*stopClass) : std::nullopt});
  }
  setting.pin(pins);
  return setting;
}

StopsSolution solveStops(const StopsStudy& study, const Evaluator& evaluator, const Control& control) {
  return StopsSolve(study, evaluator, control).run();
}

}  // namespace roundhouse
