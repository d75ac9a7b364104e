#include "core/report/plan_report.h"

#include <cassert>

#include "core/report/depot/depot_report.h"
#include "core/report/ledger_report.h"
#include "core/report/plan_tables.h"
#include "core/report/troubles.h"

namespace roundhouse {
namespace {

Message meaningOf(const Setting& setting) {
  if (setting.sinceAction) return say("Each part's reliability is counted since it was last worked on.");
  if (setting.onMission) return say("Reliability is the chance of getting this far through the mission.");
  if (setting.measure == Measure::SinceNew) {
    return say("Reliability is counted since each part was new: a part that fails stays failed until it is changed.");
  }
  if (setting.measure == Measure::PerInterval) {
    return say("Reliability is counted from the last stop: every part is taken to work on leaving a stop.");
  }
  return say("Reliability is the chance of finishing a mission of %1 that starts at that point.",
             asUsage(setting.mission.value().length));
}

/// Whether it matters which crew does which job, and when.
bool timesItsCrews(const Setting& setting) {
  return !setting.sinceAction && (setting.crews > 1 || setting.onMission || setting.upper);
}

void presentSchedule(Result& result) {
  Schedule& schedule =
      result.schedule.emplace(result.evaluator->scheduleOf(result.unit, result.evaluation->unit(0).plan()));
  if (timesItsCrews(schedule.setting)) schedule.actions = schedule.withCrews();
  const Ledger& ledger = result.ledger.emplace(result.evaluation->ledger);
  result.figures = {
      totalFigure(result),
      workFigure(ledger),
      failuresFigure(ledger),
      {"min_reliability", say("Lowest reliability"), asProbability(schedule.lowest.works), false},
      {"jobs", say("Jobs"), {static_cast<double>(schedule.actions.size()), Unit::Count}},
      {"stops_used", say("Stops with work"), {static_cast<double>(schedule.stopsWithWork()), Unit::Count}},
      {"work_hours", say("Time in the shop"), asHours(schedule.hours())}};
  result.tables = {jobsTable(schedule), ledgerTable(result, result.unedited.get()), partsTable(result),
                   stopsTable(schedule)};
  result.charts = {costChart(result, result.unedited.get())};
}

}  // namespace

const Evaluator& judgeBy(Evaluator evaluator, Result& result) {
  const Setting& setting = evaluator.setting();
  const Place place = result.study().place();
  result.assumptions = {meaningOf(setting),
                        say("Parts fail independently of each other, and usage stands still during work.")};
  std::ranges::move(ledgerAssumptions(evaluator), std::back_inserter(result.assumptions));
  for (const Component& component : evaluator.project().components) {
    if (component.byMeter2 && !evaluator.depot())
      result.warnings.push_back(warning("no_meter", {Area::Component, component.id},
                                        say("only a timetable has a second meter, so here it ages by the usage")));
  }
  if (evaluator.hasStandby()) {
    result.warnings.push_back(
        warning("standby_as_hot", place,
                say("standby spares are planned as if they ran and aged all the time, which errs on the safe side")));
  }
  if (setting.measure == Measure::Mission || setting.onMission)
    checkMission(evaluator.project(), setting.mission.value(), place.inside("mission"), result.warnings);
  result.evaluator = std::make_shared<const Evaluator>(std::move(evaluator));
  return *result.evaluator;
}

void presentSolution(Solution& solution, Result& result) {
  std::tie(result.status, result.ending) = std::tie(solution.status, solution.ending);
  if (!solution.plan) return;
  presentPlan(result.evaluator->evaluate(std::move(*solution.plan)), result);
  append(result.warnings, shortcomingsOf(result));
  if (!result.depot) {
    for (Problem breach : breachesOf(result))
      result.warnings.emplace_back(std::move(breach)).severity = Severity::Warning;
  }
}

void presentPlan(Evaluation evaluation, Result& result) {
  result.evaluation = std::make_shared<const Evaluation>(std::move(evaluation));
  result.depot = result.fleet ? nullptr : result.evaluator->depot();
  result.depot ? reportDepot(result) : presentSchedule(result);
  if (result.describe) result.describe(result);
}

Result withEvaluation(const Result& result, Evaluation evaluation) {
  Result other{.project = result.project,
               .studyId = result.studyId,
               .warnings = result.warnings,
               .evaluator = result.evaluator,
               .describe = result.describe,
               .unedited = result.unedited,
               .whenDue = result.whenDue,
               .fleet = result.fleet,
               .unit = result.unit,
               .assumptions = result.assumptions};
  std::erase_if(other.warnings, isViolation);
  presentPlan(std::move(evaluation), other);
  append(other.warnings, shortcomingsOf(other));
  if (!other.depot) other.reasons = breachesOf(other);
  if (!other.reasons.empty()) other.status = Status::Infeasible;
  return other;
}

std::vector<Figure> figuresOf(const Result& result, std::initializer_list<std::string_view> keys) {
  std::vector<Figure> figures;
  for (const std::string_view key : keys) {
    assert(result.figure(key));
    figures.push_back(*result.figure(key));
  }
  return figures;
}

void dropTable(Result& result, std::string_view key) {
  std::erase_if(result.tables, [&](const Table& table) { return table.key == key; });
}

}  // namespace roundhouse
