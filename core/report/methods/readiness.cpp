// Keeping a system ready for a mission.

#include "core/solve/breaks/readiness.h"

#include <map>

#include "core/numeric/parallel.h"
#include "core/plan/trace.h"
#include "core/report/methods/methods.h"
#include "core/report/plan_report.h"
#include "core/report/plan_tables.h"
#include "core/solve/calendar.h"

namespace roundhouse {
namespace {

constexpr int kPointsForReadyShare = 500;
constexpr std::size_t kMostVariants = 24;
constexpr double kSecondsForVariant = 1;

/// The share of all time, work included, in which a mission could start with at least the lower threshold.
double shareReady(const Schedule& schedule) {
  const double lower = schedule.setting.target.value() - schedule.setting.slack;
  const bool dips = std::ranges::count(schedule.violations, Violation::Kind::Dip, &Violation::kind) > 0;
  double ready = 0;
  for (const Interval& interval : schedule.intervals) {
    if (!dips && interval.atEnd.works >= lower) {
      ready += interval.run();
      continue;
    }
    const Trace curve = trace(schedule, {&interval, 1}, kPointsForReadyShare);
    for (std::size_t i = 1; i < curve.usage.size(); ++i) {
      const auto [low, high] = std::minmax({curve.system[i - 1].works - lower, curve.system[i].works - lower});
      ready += (curve.usage[i] - curve.usage[i - 1]) * (low >= 0 ? 1 : high <= 0 ? 0 : high / (high - low));
    }
  }
  const double hoursPerUsage = schedule.project->hoursPerUsage;
  return ready * hoursPerUsage / (schedule.setting.horizon * hoursPerUsage + schedule.hours());
}

void describeReadiness(Result& result) {
  const Schedule& schedule = result.schedule.value();
  const auto late = std::ranges::count(schedule.violations, Violation::Kind::LateBreak, &Violation::kind);
  std::vector<Figure> figures =
      figuresOf(result, {key::kTotalCost, "cost", "stops_used", "min_reliability", "expected_failures"});
  figures.insert(figures.begin() + 2, {{"ready_share", say("Time ready"), {shareReady(schedule), Unit::Share}, false},
                                       {"late_breaks", say("Late breaks"), {static_cast<double>(late), Unit::Count}},
                                       {"work_hours", say("Downtime"), asHours(schedule.hours())}});
  findByKey(figures, "stops_used")->label = say("Breaks");
  findByKey(result.tables, "stops")->title = say("Breaks");
  result.figures = std::move(figures);
}

std::vector<std::pair<Message, ReadinessStudy>> variantsOf(const Project& project, const ReadinessStudy& study) {
  std::vector<std::pair<Message, ReadinessStudy>> variants;
  const auto inConditions = [&](const std::string& id, Message name) {
    ReadinessStudy other = study;
    other.conditions = other.mission.conditions = id;
    if (other != study) variants.emplace_back(std::move(name), std::move(other));
  };
  inConditions("", say("As rated"));
  for (const Conditions& conditions : project.conditions)
    inConditions(conditions.id, say("Conditions %1", conditions.id));
  for (const Role& role : project.roles) {
    ReadinessStudy other = study;
    std::tie(other.mission.role, other.mission.functions) = std::pair(role.id, std::vector<std::string>());
    if (other != study) variants.emplace_back(say("Role %1", role.id), std::move(other));
  }
  variants.resize(std::min(variants.size(), kMostVariants - 1));
  return variants;
}

/// The same study in each of the project's conditions and roles, and each calendar judged by this study's mission.
Table sideBySide(const ReadinessStudy& study, const Result& result, const Control& control) {
  const Project& project = *result.project;
  const auto variants = variantsOf(project, study);
  Table table{"side_by_side", say("Side by side"), {{"case", say("Case")}}};
  for (const Figure& figure : result.figures) table.columns.push_back({figure.key, figure.label, figure.quantity.unit});
  const auto rowOf = [&](const Message& name, std::shared_ptr<const Evaluator> evaluator, Plan plan) {
    Result other{.project = result.project,
                 .studyId = result.studyId,
                 .evaluator = std::move(evaluator),
                 .describe = result.describe};
    presentPlan(other.evaluator->evaluate(std::move(plan)), other);
    std::vector<Cell> row{name};
    for (const Figure& figure : other.figures) row.emplace_back(figure.quantity.value);
    return row;
  };
  table.rows.resize(1 + variants.size(), rowOf(say("This study"), result.evaluator, result.evaluation->plan()));
  parallelFor(variants.size(), [&](std::size_t i) {
    const auto& [name, variant] = variants[i];
    const auto evaluator = std::make_shared<const Evaluator>(result.evaluator->withSetting(settingOf(variant)));
    const ReadinessSolution found = solveReadiness(variant, *evaluator, {}, {control.stop, kSecondsForVariant});
    table.rows[1 + i] =
        rowOf(found.obstacle ? say("%1 (cannot be kept ready)", name) : name, evaluator, found.plan.value());
  });
  for (const Study& other : project.studies) {
    const auto* calendar = std::get_if<CalendarStudy>(&other.method);
    const auto few = [&](const CalendarGroup& group) {
      return study.horizon / group.every <= kMostStops && std::ranges::all_of(group.components, [&](const auto& id) {
               return findById(project.components, id)->replace.has_value();
             });
    };
    if (calendar && std::ranges::all_of(calendar->groups, few))
      table.rows.push_back(
          rowOf(verbatim(other.label()), result.evaluator, calendarPlan(project, calendar->groups, study.horizon)));
  }
  return table;
}

void reportSpares(const Project& project, const ReadinessStudy& study, Result& result) {
  constexpr std::size_t kMostBars = 15;
  const Schedule& schedule = result.schedule.value();
  const double period = study.period.value_or(study.horizon / 8);
  const std::size_t periods = multiplesBefore(study.horizon, period).size() + 1;
  std::map<std::pair<std::size_t, std::string>, std::vector<double>> needs;
  Table table{"spares",
              say("Spares for planned work"),
              {{"from", say("From"), Unit::Usage},
               {"to", say("To"), Unit::Usage},
               {"component", say("Component")},
               {"spare", say("Spare")},
               {"count", say("Needed"), Unit::Count}}};
  for (std::size_t i = 0; i < schedule.actions.size(); ++i) {
    const Action& action = schedule.actions[i];
    if (action.kind != ActionKind::Replace) continue;
    ++needs.try_emplace({schedule.outcomes[i].component, action.spare}, periods)
          .first->second[std::min(periods - 1, static_cast<std::size_t>(action.at / period))];
  }

  for (std::size_t p = 0; p < periods; ++p) {
    const double end = std::min(study.horizon, static_cast<double>(p + 1) * period);

    for (const auto& [spare, counts] : needs) {
      const Component& component = project.components[spare.first];
      if (counts[p] > 0)
        table.rows.push_back({static_cast<double>(p) * period, end, Term{component.id, verbatim(component.label())},
                              spareTerm(spare.second), counts[p]});
    }
  }
  std::multimap<double, Message, std::greater<>> totals;
  for (const auto& [spare, counts] : needs) {
    const std::string& name = project.components[spare.first].label();
    totals.emplace(std::reduce(counts.begin(), counts.end()),
                   spare.second == kGenuine ? verbatim(name) : say("%1 (%2)", name, spare.second));
  }
  Chart chart{.title = say("The spares most needed"),
              .y = {say("Spares"), Unit::Count},
              .series = {{.name = say("Spares"), .style = Chart::Style::Bars}},
              .table = table.key};
  for (auto own = totals.begin(); own != totals.end() && chart.categories.size() < kMostBars; ++own) {
    chart.categories.push_back(own->second);
    chart.series[0].y.push_back(own->first);
  }
  result.tables.push_back(std::move(table));
  if (!needs.empty()) result.charts.push_back(std::move(chart));
}

}  // namespace

void answer(const ReadinessStudy& study, const Control& control, Result& result) {
  const Evaluator& evaluator = judgeBy({result.project, settingOf(study), control.stop}, result);
  result.describe = describeReadiness;
  ReadinessSolution solution = solveReadiness(study, evaluator, result.study().whatIf.pins, control);
  presentSolution(solution, result);
  result.claim = say("Each break is the cheapest for itself; a plan that looks ahead can cost less");
  if (const auto& obstacle = solution.obstacle) {
    const Place place = result.study().place();
    result.reasons = {
        obstacle->bestReliability
            ? error("no_plan", place,
                    say("no work at %1 lifts the mission's reliability to %2; the best is %3", asUsage(obstacle->at),
                        asProbability(study.upper), asProbability(*obstacle->bestReliability)))
            : error("limit", place,
                    say("by %1 it has needed more than the limit of %2 breaks", asUsage(obstacle->at), kMostStops)),
        warning("remedy", {}, say("Lower the thresholds, shorten the mission, or stock more spares"))};
  }
  result.assumptions.push_back(say(
      "A break that no choice of work fits into its window takes the cheapest work regardless, and counts as late."));
  reportSpares(*result.project, study, result);
  if (control.extras) result.tables.push_back(sideBySide(study, result, control));
}

}  // namespace roundhouse
