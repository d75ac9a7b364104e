// Inspection, service and replacement intervals for a single component.
#include <numbers>

#include "core/life/economics.h"
#include "core/report/methods/methods.h"
#include "core/report/methods/own_cost.h"
#include "core/report/plan_report.h"
#include "core/solve/cycles/cost_rates.h"
#include "core/solve/cycles/cycle.h"

namespace roundhouse {
namespace {

constexpr double kLeastSavingShown = 1e-7;
/// The chart of a cycle runs a little past its end, so that the replacement shows.
constexpr double kBeyondCycle = 1.02;

Quantity asRate(double rate) {
  return {rate, Unit::MoneyPerUsage};
}

void compareWithToday(double current, double rate, double best, Result& result) {
  result.figures.push_back({"current_cost_rate", say("Every %1, as today", asUsage(current)), asRate(rate)});
  result.figures.push_back({"saving", say("Saving"), {rate > 0 ? 1 - best / rate : 0, Unit::Share}, false});
}

/// Figures, chart and table of a cost rate over an interval. `untended` is the rate with no prevention at all.
void reportRates(const RateCurve& curve, bool pays, double untended, std::optional<double> current,
                 const Message& label, Result& result) {
  const Function& rate = curve.rate;
  const double best = pays ? curve.best.value : untended;
  result.figures = {{"cost_rate", say("Cost rate"), asRate(best)},
                    {"run_to_failure_cost_rate", say("Running to failure"), asRate(untended)}};
  if (pays) result.figures.insert(result.figures.begin(), {"interval", label, asUsage(curve.best.x)});
  if (!pays) result.details.emplace_back("interval", Value());
  result.claim = pays ? say("The least cost on the curve, found numerically")
                      : say("Run to failure: prevention does not pay for this part");
  Chart chart{say("Cost against the interval"),
              {label, Unit::Usage},
              {say("Cost rate"), Unit::MoneyPerUsage},
              {{say("Cost rate"), curve.intervals, curve.rates}},
              {{say("Run to failure"), untended}}};
  if (pays) chart.marks.push_back({say("Best"), curve.best.x, best});
  double highest = std::max(2 * best, std::min(1.15 * untended, 4 * best));
  if (current) {
    chart.marks.push_back({say("As today"), *current, rate(*current)});
    compareWithToday(*current, rate(*current), best, result);
    highest = std::max(highest, 1.15 * rate(*current));
  }
  if (highest > 0) std::tie(chart.y.low, chart.y.high) = std::pair(0, highest);
  Table table{"curve",
              chart.title,
              {{"interval", label, Unit::Usage},
               {"cost_rate", say("Cost rate"), Unit::MoneyPerUsage},
               {"excess", say("Above the best"), Unit::Share}}};
  const double span = curve.intervals.back();
  for (const double share : {0.25, 0.5, 0.75, 0.9, 1.0, 1.1, 1.25, 1.5, 2.0, 3.0}) {
    const double interval = share * (pays ? curve.best.x : span / 6);
    table.rows.push_back({interval, rate(interval), best > 0 ? rate(interval) / best - 1 : 0});
  }
  result.charts = {std::move(chart)};
  result.tables = {std::move(table)};
}

}  // namespace

void answer(const InspectionStudy& study, const Control& /*control*/, Result& result) {
  const Project& project = *result.project;
  const Component& component = componentFor(project, study.component, {.replacement = false, .defects = true});
  const RateCurve curve = inspectionCurve(project, component, study.range);
  const double untended = component.defects.value().rate * fullCostOf(project, component.failure);
  reportRates(curve, true, untended, study.current, say("Inspect every"), result);
  result.details.emplace_back("run_to_failure", curve.best.value >= untended);
  if (curve.best.value >= untended) {
    result.claim = say("Run to failure: even the best interval in the range costs more than not inspecting");
  } else if (curve.best.x <= curve.intervals.front() * (1 + 1e-6) ||
             curve.best.x >= curve.intervals.back() * (1 - 1e-6)) {
    result.warnings.push_back(
        warning("at_edge", result.study().place().inside("range"),
                say("the best interval lies at an end of the range; a wider one may hold a better")));
  }
  result.assumptions = {
      say("Defects arise at random, and each becomes a failure after its delay unless an inspection finds it first. A "
          "failure costs its downtime too.")};
}

void answer(const AgeReplacementStudy& study, const Control& /*control*/, Result& result) {
  const Project& project = *result.project;
  const Component& component = componentFor(project, study.component, {});
  const Conditions* conditions = findById(project.conditions, study.conditions);
  const RateCurve curve = ageReplacementCurve(project, component, conditions);
  const double untended = runToFailureRate(project, component, conditions);
  const bool pays = curve.best.value < untended * (1 - kLeastSavingShown);
  const double median = FittedPart::newIn(component).remaining(conditions).usageAtHazard(std::numbers::ln2);
  reportRates(curve, pays, untended, study.current, say("Replace at"), result);
  result.details.emplace_back("run_to_failure", !pays);
  result.charts.front().x.high = std::max(
      {std::min(curve.intervals.back(), 3 * median), pays ? 1.2 * curve.best.x : 0, 1.1 * study.current.value_or(0)});
  result.assumptions = {
      say("The part is replaced by a new one at the age, or on failure. Both cost their downtime too.")};
}

void answer(const IntervalsStudy& study, const Control& /*control*/, Result& result) {
  const Project& project = *result.project;
  const Component& component =
      componentFor(project, study.component, {.threshold = true, .defects = study.addInspection});
  const Conditions* conditions = findById(project.conditions, study.conditions);
  const int most = longestCycle(component, study.maxIntervals, result.warnings);
  const double added = study.addInspection ? inspectionCurve(project, component, {}).best.x : 0;
  const CycleRates found = cycleRates(project, component, conditions, most, added);
  const int count = found.best();
  const double best = found.rates[count - 1];
  Actions plan;
  double now = 0;
  for (int n = 1; n <= count; ++n)
    plan.push_back(
        Job{n < count ? ActionKind::Service : ActionKind::Replace}.on(component, now += found.lengths[n - 1]));
  const Evaluator& evaluator =
      judgeBy(loneEvaluator(project, component, study.conditions, now * kBeyondCycle, component.minReliability.value()),
              result);
  result.describe = [patched = evaluator.assuming(OnFailure::Patch)](Result& shown) {
    describeOwnCost(patched, say("Jobs, failures and downtime"), {}, shown);
  };
  Solution solution{Plan::of(std::move(plan))};
  presentSolution(solution, result);
  result.prove(say("no other number of intervals up to %1 costs less at this lowest reliability", most));
  result.chartLeads = true;
  const Figure total = *result.figure(key::kTotalCost);
  dropTable(result, "own_cost");
  result.figures = {{"count", say("Intervals in a cycle"), {1.0 * count, Unit::Count}},
                    {"cost_rate", say("Cost rate"), asRate(best)},
                    {"cycle", say("Replace after"), asUsage(now)}};
  result.details.emplace_back("intervals", Value::listOf(std::span(found.lengths).first(count)));

  Chart chart{
      say("Cost against the cycle"),
      {say("Intervals in a cycle"), Unit::Count},
      {say("Cost rate"), Unit::MoneyPerUsage},
      {{say("Cost rate"),
        evenlySpaced(1, static_cast<double>(found.rates.size()), static_cast<int>(found.rates.size())), found.rates}},
      {},
      {{say("Best"), 1.0 * count, best}}};
  if (study.current) {
    const double rate = evenCycleRate(project, component, conditions, most, *study.current);
    compareWithToday(*study.current, rate, best, result);
    chart.levels.push_back({say("As today"), rate});
  }
  result.figures.push_back(total);
  const double untended = runToFailureRate(project, component, conditions);
  result.details.emplace_back("run_to_failure_cost_rate", untended);
  // A failure that costs less than a replacement is only a patch, and buys no new part.
  if (untended < best && component.failure.value().cost >= component.replace.value().cost) {
    result.warnings.push_back(warning(
        "run_to_failure", result.study().place(),
        say("if the lowest reliability may be given up, run to failure: a new part after each failure costs only %1",
            asRate(untended))));
  }
  result.charts.insert(result.charts.begin(), std::move(chart));
  result.assumptions.push_back(
      say("The cycle starts with a new part. Failures between actions are patched without changing its age, and all "
          "work costs its downtime too."));
  if (added > 0)
    result.assumptions.push_back(
        say("Each interval is lengthened by the best inspection interval, %1, and the failures expected in it are left "
            "as they were.",
            asUsage(added)));
}

}  // namespace roundhouse
