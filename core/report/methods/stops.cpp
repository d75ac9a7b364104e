// Plans at fixed stops: found by search, or by the calendar.

#include "core/solve/stops/stops.h"

#include "core/report/methods/methods.h"
#include "core/report/methods/stops_advice.h"
#include "core/report/plan_report.h"
#include "core/solve/calendar.h"
#include "core/system/allocation.h"
#include "core/system/analysis.h"

namespace roundhouse {
namespace {

void warnOfMissingPrices(const StopsStudy& study, Result& result) {
  std::vector<std::string> unchangeable;
  std::vector<std::string> unpriced;
  for (const Component& component : result.project->components) {
    if (Life(component.life.value()).isFixed()) continue;
    if (jobsFor(component).empty()) unchangeable.push_back(component.label());
    if (component.replace && !component.failure) unpriced.push_back(component.label());
  }
  const Place place = result.study().place();
  if (!unchangeable.empty())
    result.warnings.push_back(warning(
        "no_cost", place, say("without a cost of replacement, these are never changed: %1", nameList(unchangeable))));
  if (!unpriced.empty() && study.minimise == Minimise::TotalCost) {
    result.warnings.push_back(warning(
        "no_failure_cost", place,
        say("give these a cost of failure; without one a failure is no dearer than a planned change, and none pays: %1",
            nameList(unpriced))));
  }
}

void warnOfShortcuts(const StopsSolution& solution, Result& result) {
  const Place place = result.study().place();
  if (solution.servicesRationed) {
    result.warnings.push_back(warning("services_rationed", place.inside("max_services"),
                                      say("there are too many sequences of services to try them all, so nothing is "
                                          "proven; set a low limit on services to get a bound")));
  }
  if (solution.ruleInexact)
    result.warnings.push_back(
        warning("inexact", place,
                say("some stops had too many sets of changes to compare them all; the best found was taken")));
}

void explainFailure(const StopsSolution& solution, Result& result) {
  const Setting& setting = result.evaluator->setting();
  const Place place = result.study().place();
  if (const std::optional<std::size_t> stuck = solution.ruleStuckAt) {
    result.reasons = {
        error("no_plan", place,
              say("this rule cannot hold %1 from %2 to %3", asProbability(setting.target.value()),
                  asUsage(setting.stops[*stuck].at), asUsage(setting.endOf(*stuck)))),
        warning("remedy", {},
                say("Use the solver \"%1\", which can do work ahead of time", labelOf(StopsSolver::Optimal)))};
  } else if (const std::optional<stops::Obstacle>& obstacle = solution.obstacle) {
    result.reasons = explain(*obstacle, *result.evaluator, place);
    Record where{{"from", setting.stops[obstacle->stage].at}, {"to", setting.endOf(obstacle->stage)}};
    if (obstacle->best && setting.target) where.emplace_back("best_reliability", obstacle->best->works);
    result.details.emplace_back("failing_interval", std::move(where));
  } else {
    result.reasons = {
        error("no_plan", place,
              result.ending == Ending::Finished ? say("no plan fits the hours of the stops")
                                                : say("no plan was found in the time allowed, though one may exist")),
        warning("remedy", {}, say("Allow more hours at the stops, or a longer time limit"))};
  }
}

void claim(const StopsStudy& study, const StopsSolution& solution, Result& result) {
  const bool total = study.minimise == Minimise::TotalCost;
  const double objective = total ? result.ledger.value().total() : result.ledger.value().work;
  if (solution.bound) result.setBound(objective, solution.status == Status::Optimal ? objective : *solution.bound);
  if (solution.status == Status::Optimal) {
    result.prove(!total
                     ? say("no plan holds the target with less planned work; failures were not counted in choosing it")
                 : study.target ? say("no plan at these stops holds the target for a lower total")
                                : say("no plan at these stops has a lower total"));
  } else if (solution.leftAsReplaced && study.solver == StopsSolver::Optimal) {
    result.claim =
        result.schedule.value().setting.onFailure == OnFailure::Replace
            ? say("The least total if no part waited for another; where they do it is not claimed to be the best")
            : say("The least total if failed parts were replaced; with them left in place it is not claimed to be the "
                  "best");
  }
  if (!solution.freeTotal) return;
  const double premium = std::max(0.0, objective - *solution.freeTotal);
  result.figures.insert(result.figures.begin() + 1, {"target_cost", say("Of which for the target"), asMoney(premium)});
  result.details.emplace_back("total_without_target", objective - premium);
}

Table allocationOf(const Schedule& schedule, const std::vector<double>& requirements) {
  Table table = allocationTable(*schedule.project, requirements);
  table.columns.push_back({"lowest", say("Lowest in the plan"), Unit::Probability});
  const ReliabilityMeasure measure(*schedule.project, schedule.setting);
  for (std::size_t i = 0; i < requirements.size(); ++i) {
    double lowest = 1;
    for (const Interval& interval : schedule.intervals)
      lowest = std::min(
          {lowest, measure.after(interval.parts[i], 0).works, measure.after(interval.parts[i], interval.run()).works});
    table.rows[i].emplace_back(lowest);
  }
  return table;
}

}  // namespace

void answer(const StopsStudy& study, const Control& control, Result& result) {
  const Evaluator& evaluator =
      judgeBy({result.project, settingOf(study, result.study().whatIf.pins), control.stop}, result);
  warnOfMissingPrices(study, result);
  StopsSolution solution = solveStops(study, evaluator, control);
  warnOfShortcuts(solution, result);
  presentSolution(solution, result);
  result.schedule ? claim(study, solution, result) : explainFailure(solution, result);
  if (!study.target) return;
  result.details.emplace_back("allocation", byComponent(*result.project, solution.requirements));
  // The least total owes nothing to the shares of the target, which would read as limits that it breaks.
  const bool leastTotal = study.minimise == Minimise::TotalCost && study.solver == StopsSolver::Optimal;
  if (result.schedule && !leastTotal) result.tables.push_back(allocationOf(*result.schedule, solution.requirements));
}

void answer(const CalendarStudy& study, const Control& control, Result& result) {
  judgeBy({result.project, settingOf(study), control.stop}, result);
  Solution solution{calendarPlan(*result.project, study.groups, study.horizon)};
  presentSolution(solution, result);
}

}  // namespace roundhouse
