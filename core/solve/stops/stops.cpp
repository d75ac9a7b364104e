#include "core/solve/methods.h"
#include "core/solve/schedule_report.h"
#include "core/solve/stops/cheapest.h"
#include "core/solve/stops/diagnosis.h"
#include "core/solve/stops/rules.h"
#include "core/system/allocation.h"
#include "core/system/analysis.h"

namespace roundhouse {
namespace {

using namespace stops;

Setting settingOf(const StopsStudy& study, const std::vector<Decision>& pins) {
  Setting setting{.horizon = study.horizon,
                  .measure = study.measure,
                  .mission = study.mission,
                  .conditions = study.conditions,
                  .target = study.target,
                  .stopCost = study.stopCost,
                  .crews = study.crews};
  for (const double at : study.stops()) {
    const StopClass* stopClass = study.classAt(at);
    setting.stops.push_back({at, stopClass ? std::optional(*stopClass) : std::nullopt});
  }
  setting.pin(pins);
  return setting;
}

class StopsRun {
 public:
  StopsRun(const StopsStudy& study, const Control& control, Result& result)
      : study_(study),
        result_(result),
        project_(*result.project),
        place_(result.study().place()),
        deadline_(control, study.timeLimit),
        setting_(settingOf(study, result.study().whatIf.pins)),
        program_(prepareToPlan(setting_, control, result)),
        measure_(project_, setting_),
        fitted_(FittedPart::allFittedIn(project_)),
        requirements_(allocate(project_, *program_, study.target)),
        instance_(Instance::of(fitted_, measure_, program_, setting_, study.maxServices, control.stop)) {}

  void run() {
    warnOfUnchangeable();
    Solution solution;
    if (!plainObstacle(instance_)) solution = study_.solver == StopsSolver::Optimal ? search() : followRule();
    if (solution.exists()) {
      Schedule schedule =
          Schedule::of(project_, program_, setting_, instance_.planOf(solution.path, project_, setting_));
      if (study_.crews > 1) assignCrews(schedule.evaluation, study_.crews, schedule.plan);
      reportSchedule(std::move(schedule), result_);
    } else {
      explainFailure();
    }
    reportAllocation();
  }

 private:
  void warnOfUnchangeable() {
    std::vector<std::string> names;
    for (const Component& component : project_.components) {
      if (jobsFor(component).empty() && !Life(component.life.value()).isFixed()) names.push_back(component.label());
    }
    if (!names.empty()) {
      result_.warnings.push_back(warning(
          "no_cost", place_, say("without a cost of replacement, these are never changed: %1", nameList(names))));
    }
  }

  Solution search() {
    const Solution known =
        std::ranges::min(followAllocation(instance_, requirements_).solution,
                         followStopByStop(instance_, requirements_, deadline_.stop()).solution, {}, &Solution::cost);
    Cheapest best = findCheapest(instance_, known, deadline_);
    if (!best.proven()) result_.ending = deadline_.interruption();
    if (!instance_.complete) {
      if (best.proven()) result_.ending = Ending::SizeLimit;
      result_.warnings.push_back(
          warning("services_rationed", place_.inside("max_services"),
                  say("there are too many sequences of services to try them all, so nothing is proven; "
                      "set a low limit on services to get a bound")));
    } else if (best.solution.exists()) {
      result_.setBound(best.solution.cost, best.bound);
      if (best.proven()) result_.status = Status::Optimal;
    }
    return std::move(best.solution);
  }

  Solution followRule() {
    RuleOutcome outcome = study_.solver == StopsSolver::AllocationRule
                              ? followAllocation(instance_, requirements_)
                              : followStopByStop(instance_, requirements_, deadline_.stop());
    if (!outcome.exact) {
      result_.warnings.push_back(
          warning("inexact", place_,
                  say("some stops had too many sets of changes to compare them all; the best found was taken")));
    }
    if (!outcome.solution.exists()) {
      result_.reasons = {
          error("no_plan", place_,
                say("this rule cannot hold %1 from %2 to %3", asProbability(study_.target),
                    asUsage(setting_.stops[outcome.reached].at), asUsage(setting_.endOf(outcome.reached)))),
          warning("remedy", {},
                  say("Use the solver \"%1\", which can do work ahead of time", labelOf(StopsSolver::Optimal)))};
    }
    return std::move(outcome.solution);
  }

  void explainFailure() {
    result_.status = Status::Infeasible;
    result_.blank = Schedule::of(project_, program_, setting_, {});
    if (!result_.reasons.empty()) return;
    if (const std::optional<Obstacle> obstacle = firstObstacle(instance_, deadline_)) {
      result_.reasons = explain(*obstacle, instance_, fitted_, measure_, setting_, place_);
      Record where{{"from", setting_.stops[obstacle->stage].at}, {"to", setting_.endOf(obstacle->stage)}};
      if (obstacle->best) where.emplace_back("best_reliability", obstacle->best->works);
      result_.details.emplace_back("failing_interval", std::move(where));
    } else if (deadline_.stop().stop_requested()) {
      throw Cancelled();
    } else {
      result_.reasons = {error("no_plan", place_,
                               result_.ending == Ending::Finished
                                   ? say("no plan fits the hours of the stops")
                                   : say("no plan was found in the time allowed, though one may exist")),
                         warning("remedy", {}, say("Allow more hours at the stops, or a longer time limit"))};
    }
  }

  void reportAllocation() {
    result_.details.emplace_back("allocation", byComponent(project_, requirements_));
    if (!result_.schedule) return;
    Table& table = result_.tables.emplace_back(allocationTable(project_, requirements_));
    table.columns.push_back({"lowest", say("Lowest in the plan"), Unit::Probability});
    for (std::size_t i = 0; i < requirements_.size(); ++i) {
      double lowest = 1;
      for (const Interval& interval : result_.schedule->evaluation.intervals) {
        lowest = std::min(lowest, measure_.after(interval.parts[i], interval.end - interval.stop.at).works);
      }
      table.rows[i].emplace_back(lowest);
    }
  }

  const StopsStudy& study_;
  Result& result_;
  const Project& project_;
  Place place_;
  Deadline deadline_;
  Setting setting_;
  std::shared_ptr<const Program> program_;
  ReliabilityMeasure measure_;
  std::vector<FittedPart> fitted_;
  std::vector<double> requirements_;
  Instance instance_;
};

}  // namespace

void solve(const StopsStudy& study, const Control& control, Result& result) {
  StopsRun(study, control, result).run();
}

}  // namespace roundhouse
