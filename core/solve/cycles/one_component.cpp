// Inspection, service and replacement intervals for a single component.
#include "core/life/delay_time.h"
#include "core/numeric/calculus.h"
#include "core/solve/cycles/cycle.h"
#include "core/solve/methods.h"

namespace roundhouse {
namespace {

struct RateCurve {
  Chart::Series series;
  Minimum best;
};

/// The least of a cost rate: on a grid that is even in the logarithm, and then between the best point's neighbours.
RateCurve leastOf(const Function& rate, double low, double high) {
  RateCurve curve{{say("Cost rate")}};
  std::vector<double>& x = curve.series.x;
  for (const double logarithm : evenlySpaced(std::log(low), std::log(high), 200))
    x.push_back(std::clamp(std::exp(logarithm), low, high));
  std::tie(x.front(), x.back()) = std::pair(low, high);
  for (const double interval : x) curve.series.y.push_back(rate(interval));
  const auto i = static_cast<std::size_t>(std::ranges::min_element(curve.series.y) - curve.series.y.begin());
  curve.best = std::ranges::min(Minimum{x[i], curve.series.y[i]},
                                minimumBetween(rate, x[i > 0 ? i - 1 : 0], x[std::min(i + 1, x.size() - 1)]), {},
                                &Minimum::value);
  return curve;
}

Quantity asRate(double rate) {
  return {rate, Unit::MoneyPerUsage};
}

void compareWithToday(double current, double rate, double best, Result& result) {
  result.figures.push_back({"current_cost_rate", say("Every %1, as today", asUsage(current)), asRate(rate)});
  result.figures.push_back({"saving", say("Saving"), {rate > 0 ? 1 - best / rate : 0, Unit::Share}, false});
}

/// Figures, chart and table of a cost rate over an interval. `untended` is the rate with no prevention at all.
void reportRates(const Function& rate, const RateCurve& curve, bool pays, double untended,
                 std::optional<double> current, const Message& label, Result& result) {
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
              {curve.series},
              {{say("Run to failure"), untended}}};
  if (pays) chart.marks.push_back({say("Best"), curve.best.x, best});
  double highest = std::max(2 * best, std::min(1.15 * untended, 4 * best));
  if (current) {
    chart.marks.push_back({say("Today"), *current, rate(*current)});
    compareWithToday(*current, rate(*current), best, result);
    highest = std::max(highest, 1.15 * rate(*current));
  }
  if (highest > 0) std::tie(chart.y.low, chart.y.high) = std::pair(0, highest);
  Table table{"curve",
              chart.title,
              {{"interval", label, Unit::Usage},
               {"cost_rate", say("Cost rate"), Unit::MoneyPerUsage},
               {"excess", say("Above the best"), Unit::Share}}};
  const double span = curve.series.x.back();
  for (const double share : {0.25, 0.5, 0.75, 0.9, 1.0, 1.1, 1.25, 1.5, 2.0, 3.0}) {
    const double interval = share * (pays ? curve.best.x : span / 6);
    table.rows.push_back({interval, rate(interval), best > 0 ? rate(interval) / best - 1 : 0});
  }
  result.charts = {std::move(chart)};
  result.tables = {std::move(table)};
}

Function inspectionRate(const Project& project, const Component& component) {
  const Defects& defects = component.defects.value();
  return [&defects, delay = Life(defects.delay), failure = fullCostOf(project, component.failure)](double interval) {
    const double failures = defects.rate * failuresPerRate(delay, defects.detection, interval, 0, interval);
    return (defects.inspectionCost + defects.repairCost * (defects.rate * interval - failures) + failure * failures) /
           interval;
  };
}

RateCurve inspectionCurve(const Project& project, const Component& component, const std::vector<double>& range) {
  const Life delay(component.defects.value().delay);
  const double typical = delay.ageAtFailed(0.5);
  if (range.empty() && !(typical > 0 && std::isfinite(typical))) {
    throw BadInput(unfinished("missing", Place{Area::Component, component.id}.inside("defects.delay"),
                              say("this delay has no median, so the study needs a range of intervals")));
  }
  return leastOf(inspectionRate(project, component), range.empty() ? typical / 300 : range[0],
                 range.empty() ? typical * 5 : range[1]);
}

}  // namespace

void solve(const InspectionStudy& study, const Control& /*control*/, Result& result) {
  const Project& project = *result.project;
  const Component& component = componentFor(project, study.component, {.replacement = false, .defects = true});
  const RateCurve curve = inspectionCurve(project, component, study.range);
  const double untended = component.defects.value().rate * fullCostOf(project, component.failure);
  reportRates(inspectionRate(project, component), curve, true, untended, study.current, say("Inspect every"), result);
  result.details.emplace_back("run_to_failure", curve.best.value >= untended);
  if (curve.best.value >= untended) {
    result.claim = say("Run to failure: even the best interval in the range costs more than not inspecting");
  } else if (curve.best.x <= curve.series.x.front() * (1 + 1e-6) ||
             curve.best.x >= curve.series.x.back() * (1 - 1e-6)) {
    result.warnings.push_back(
        warning("at_edge", result.study().place().inside("range"),
                say("the best interval lies at an end of the range; a wider one may hold a better")));
  }
  result.assumptions = {
      say("Defects arise at random, and each becomes a failure after its delay unless an inspection finds it first. A "
          "failure costs its downtime too.")};
}

void solve(const AgeReplacementStudy& study, const Control& /*control*/, Result& result) {
  const Project& project = *result.project;
  const Component& component = componentFor(project, study.component, {});
  const Remaining life = FittedPart{&component}.after(Job{}).remaining(findById(project.conditions, study.conditions));
  const double planned = fullCostOf(project, component.replace);
  const double failed = fullCostOf(project, component.failure);
  const double end = life.usageAtHazard(12);
  if (!std::isfinite(end))
    throw BadInput(
        unfinished("never_due", {Area::Component, component.id}, say("it may never fail, so it has no best age")));
  const double median = life.usageAtHazard(0.7);
  const Function rate = [&](double age) {
    const Chance chance = life.chance(age);
    const double run = integrate([&](double usage) { return life.chance(usage).works; },
                                 {0, std::min(age, median) / 30, std::min(age, median), age});
    return (planned * chance.works + failed * chance.fails) / run;
  };
  RateCurve curve = leastOf(rate, median / 1e4, end);
  const double untended = failed * life.pace / life.life.mean();
  const bool pays = curve.best.value < untended * (1 - 1e-7);
  reportRates(rate, curve, pays, untended, study.current, say("Replace at"), result);
  result.details.emplace_back("run_to_failure", !pays);
  result.charts.front().x.high =
      std::max({std::min(end, 3 * median), pays ? 1.2 * curve.best.x : 0, 1.1 * study.current.value_or(0)});
  result.assumptions = {
      say("The part is replaced by a new one at the age, or on failure. Both cost their downtime too.")};
}

void solve(const IntervalsStudy& study, const Control& /*control*/, Result& result) {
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
  reportLonePlan(component, study.conditions, now * 1.02, component.minReliability.value(), std::move(plan), result);
  result.status = Status::Optimal;
  result.chartLeads = true;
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
  const double failure = fullCostOf(project, component.failure);
  if (study.current) {
    // Today's cycle has even intervals, and whichever number of them is cheapest.
    Cycle cycle(FittedPart{&component}, conditions, component.minReliability.value(), most);
    double cost = fullCostOf(project, component.replace);
    double rate = std::numeric_limits<double>::infinity();
    for (int n = 1; n <= most; ++n, cycle.act(*study.current)) {
      cost += failure * cycle.hazardAfter(*study.current) +
              (n > 1 ? project.fullCost(component.service->cost, component.service->hours) : 0);
      rate = std::min(rate, cost / (n * *study.current));
    }
    compareWithToday(*study.current, rate, best, result);
    chart.levels.push_back({say("Today"), rate});
  }
  const Remaining fresh = FittedPart{&component}.remaining(conditions);
  if (const double untended = (failure + fullCostOf(project, component.replace)) * fresh.pace / fresh.life.mean();
      untended < best) {
    result.warnings.push_back(warning(
        "run_to_failure", result.study().place(),
        say("if the lowest reliability may be given up, run to failure: a new part after each failure costs only %1",
            asRate(untended))));
  }
  result.charts = {std::move(chart)};
  result.assumptions = {
      say("The cycle starts with a new part. Failures between actions are patched without changing its age, and all "
          "work costs its downtime too.")};
  if (added > 0)
    result.assumptions.push_back(
        say("Each interval is lengthened by the best inspection interval, %1, and the failures expected in it are left "
            "as they were.",
            asUsage(added)));
}

}  // namespace roundhouse
