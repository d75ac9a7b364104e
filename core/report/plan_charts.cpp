#include "core/report/plan_charts.h"

#include "core/report/comparison.h"
#include "core/report/depot/timetable.h"

namespace roundhouse {
namespace {

Chart::Series seriesOf(const Result& result, const Trace& trace) {
  Chart::Series series{verbatim(result.study().label()), trace.usage};
  for (const Chance& chance : trace.system) series.y.push_back(chance.works);
  return series;
}

}  // namespace

Trace traceOf(const Result& result, double detail) {
  const Schedule& schedule = result.schedule.value();
  const std::size_t size = schedule.system->structure().program.steps().size() / 20 + schedule.fitted.size() + 1;
  return trace(schedule, schedule.intervals,
               std::clamp(static_cast<int>(detail * 40'000 / static_cast<double>(size)), 40, 600));
}

Chart reliabilityChart(const Result& result, const Trace& trace, const Result* baseline) {
  const Setting& setting = result.schedule.value().setting;
  Chart chart{say("System reliability"),
              {.label = say("Usage"), .unit = Unit::Usage, .low = 0, .high = setting.horizon},
              {.label = setting.measure == Measure::Mission ? say("Mission reliability") : say("Reliability"),
               .unit = Unit::Probability},
              {seriesOf(result, trace)}};
  if (result.fleet) chart.series[0].name = verbatim(result.project->fleet[result.unit].id);
  if (result.unedited) chart.series[0].name = say("Your plan");
  if (baseline && baseline->schedule && comparable(result, *baseline))
    chart.series.push_back(seriesOf(*baseline, traceOf(*baseline)));
  if (setting.target) chart.levels.push_back({say("Target %1", asProbability(*setting.target)), *setting.target});
  if (setting.upper)
    chart.levels = {{say("Lower %1", asProbability(setting.target.value())), *setting.target},
                    {say("Upper %1", asProbability(*setting.upper)), *setting.upper}};
  return chart;
}

Chart unitChart(const Result& result, std::size_t unit, const UnitEvaluation& plan) {
  const fleet::Depot& depot = *result.depot;
  const FleetUnit& own = depot.project.fleet[unit];
  const Result alone{.project = result.project,
                     .studyId = result.studyId,
                     .evaluator = result.evaluator,
                     .schedule = result.evaluator->scheduleOf(unit, plan.plan())};
  Chart chart = reliabilityChart(alone, traceOf(alone), nullptr);
  chart.x = {.label = say("Date"), .unit = Unit::Date, .low = depot.start, .high = depot.start + depot.study.days};
  chart.series[0].name = verbatim(own.id);

  for (double& x : chart.series[0].x) x = depot.start + std::min<double>(plan.running->dayAt(x), depot.study.days);
  return chart;
}

}  // namespace roundhouse
