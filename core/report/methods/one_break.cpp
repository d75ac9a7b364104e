// The best work for one break.

#include "core/solve/breaks/one_break.h"

#include "core/report/methods/front.h"
#include "core/report/methods/methods.h"
#include "core/report/plan_report.h"
#include "core/report/plan_tables.h"

namespace roundhouse {
namespace {

void describeBreak(Result& result) {
  const double idle = result.evaluator->scheduleOf(0, {}).lowest.works;
  std::vector<Figure> figures = figuresOf(result, {"cost", "jobs", "work_hours", key::kTotalCost, "expected_failures"});
  figures.insert(figures.begin() + 1,
                 {{"reliability", say("Mission reliability"), asProbability(result.evaluation->lowest.works), false},
                  {"reliability_before", say("With no work"), asProbability(idle), false}});
  result.figures = std::move(figures);
}

/// For each job, what else could be done to the same part with the rest unchanged.
Table alternativesIn(const Result& result) {
  const Schedule& schedule = result.schedule.value();
  Table table{
      "alternatives",
      schedule.setting.target ? say("Other spares that would meet the target") : say("Other spares within the budget"),
      {{"component", say("Component")},
       {"planned", say("Planned")},
       {"instead", say("Instead")},
       {"cost", say("Cost of the break"), Unit::Money},
       {"reliability", say("Mission reliability"), Unit::Probability}}};
  for (std::size_t j = 0; j < schedule.actions.size(); ++j) {
    const FittedPart& part = schedule.fitted[schedule.outcomes[j].component];
    const Component& component = *part.component;
    for (const Job& other : jobsFor(component)) {
      if (other == schedule.outcomes[j].job || !part.takes(other)) continue;
      const Action instead = other.on(component, 0);
      const Schedule tried = result.evaluator->scheduleOf(0, UnitPlan::of(withAction(schedule.actions, instead)));
      if (!tried.violations.empty()) continue;
      table.rows.push_back({Term{component.id, verbatim(component.label())}, describe(schedule.actions[j]),
                            describe(instead), plannedLedger(tried).work, tried.lowest.works});
    }
  }
  return table;
}

void explainShortfall(const BreakStudy& study, const BreakSolution::Shortfall& shortfall, Result& result) {
  const Place place = result.study().place();
  if (!shortfall.bestReliability) {
    result.reasons = {error("no_plan", place, say("the pinned jobs do not fit the budget or the window"))};
    return;
  }
  const Quantity target = asProbability(study.target.value());
  const Quantity best = asProbability(*shortfall.bestReliability);
  result.reasons = {
      error("no_plan", place,
            result.ending == Ending::Finished
                ? say("no work within the limits reaches %1; the best that does fit gives %2", target, best)
                : say("no work that reaches %1 was found in the time allowed; the best found gives %2", target, best))};
  result.details.emplace_back("best_reliability", best.value);
  const auto remedy = [&](Message message) { result.reasons.push_back(warning("remedy", {}, std::move(message))); };
  if (shortfall.shortestWindow) {
    remedy(say("Lengthen the window to %1, the shortest in which these crews can reach the target",
               asHours(*shortfall.shortestWindow)));
    result.details.emplace_back("shortest_window", *shortfall.shortestWindow);
  }
  if (shortfall.leastBudget) remedy(say("Raise the budget to %1", asMoney(*shortfall.leastBudget)));
  if (!shortfall.utmost) return;
  remedy(meets(*shortfall.utmost, target.value)
             ? say("Raise both the budget and the window")
             : say("Even with no limit on hours or money the best is %1: lower the target, or shorten the mission",
                   asProbability(shortfall.utmost->works)));
}

}  // namespace

void answer(const BreakStudy& study, const Control& control, Result& result) {
  const Evaluator& evaluator =
      judgeBy({result.project, settingOf(study, result.study().whatIf.pins), control.stop}, result);
  result.describe = describeBreak;
  BreakSolution solution = solveBreak(study, evaluator, control);
  presentSolution(solution, result);
  TradeOff chosen;
  if (result.schedule) {
    chosen = {result.ledger.value().work, result.evaluation->lowest.works};
    dropTable(result, "stops");
    result.tables.push_back(alternativesIn(result));
    const bool proven = solution.status == Status::Optimal;
    if (proven)
      result.prove(study.target ? say("no cheaper work reaches the target")
                                : say("no work within the limits is more reliable"));
    if (solution.bound && study.target) result.setBound(chosen.cost, proven ? chosen.cost : *solution.bound);
    if (solution.bound && !study.target) result.setReliabilityBound(chosen.reliability, proven ? 0 : *solution.bound);
  } else {
    explainShortfall(study, solution.shortfall.value(), result);
  }
  if (!control.extras) return;
  const std::vector<TradeOff> front = breakFront(study, evaluator, control.stop);
  if (front.empty()) return;
  reportFront(
      front, chosen, {say("Cost"), Unit::Money},
      [](TradeOff point) { return Record{{"target", {}}, {"budget", point.cost}}; }, result);
  if (study.target)
    result.charts.front().levels.push_back({say("Target %1", asProbability(*study.target)), *study.target});
  result.chartLeads = true;
}

}  // namespace roundhouse
