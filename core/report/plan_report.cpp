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

void noteDependence(const Evaluator& evaluator, Result& result) {
  std::vector<StandbyGroup> groups;
  bool anyCause = false;
  for (std::size_t unit = 0; unit < evaluator.unitCount(); ++unit) {
    const Structure& structure = evaluator.systemOf(unit).structure();
    groups.insert(groups.end(), structure.groups.begin(), structure.groups.end());
    anyCause = anyCause || !structure.causes.empty();
  }
  const auto assume = [&](bool applies, Message message) {
    if (applies) result.assumptions.push_back(std::move(message));
  };
  assume(!anyCause, say("Parts fail independently of each other, and usage stands still during work."));
  assume(anyCause, say("Common causes count in the reliability. The failures to expect follow each part's own law, "
                       "which includes them. Usage stands still during work."));
  assume(!groups.empty(), say("Waiting spares age only at their dormant share. A spare that has been called on is put "
                              "right together with the running part."));
  assume(std::ranges::any_of(groups, &StandbyGroup::onMissionClock),
         say("In a plan, each spare starts its own bathtub when it is switched in."));
  const Place place = result.study().place();
  if (std::ranges::any_of(groups, &StandbyGroup::plannedAsRunning))
    result.warnings.push_back(warning("standby_as_hot", place,
                                      say("where a standby group has a failed part or several warm spares, its spares "
                                          "are planned as if they ran all the time, which errs on the safe side")));
  if (!evaluator.isSearchedExactly())
    result.warnings.push_back(warning("safe_side", place,
                                      say("the search takes the standby groups and common causes on the safe side, so "
                                          "a plan with a little less work may also do")));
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
      {"min_reliability",
       schedule.setting.measure == Measure::SinceNew && !schedule.setting.sinceAction && !schedule.setting.onMission
           ? say("Lowest reliability, with no repairs")
           : say("Lowest reliability"),
       asProbability(schedule.lowest.works), false},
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
  result.assumptions = {meaningOf(setting)};
  noteDependence(evaluator, result);
  std::ranges::move(ledgerAssumptions(evaluator), std::back_inserter(result.assumptions));
  for (const Component& component : evaluator.project().components) {
    if (component.byMeter2 && !evaluator.depot())
      result.warnings.push_back(warning("no_meter", {Area::Component, component.id},
                                        say("only a timetable has a second meter, so here it ages by the usage")));
  }

  if (setting.measure == Measure::Mission || setting.onMission)
    checkMission(evaluator.project(), setting.mission.value(), place.inside("mission"), result.warnings);
  result.evaluator = std::make_shared<const Evaluator>(std::move(evaluator));
  return *result.evaluator;
}

void presentSolution(Solution& solution, Result& result) {
  if (!result.evaluator->isSearchedExactly()) {
    solution.bound.reset();
    if (solution.status == Status::Optimal) {
      solution.status = Status::Feasible;
      result.claim = say("The best plan by figures that err on the safe side; not proven for the exact ones");
    }
  }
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
               .appraisal = result.appraisal,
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
