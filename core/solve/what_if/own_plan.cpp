#include "core/solve/what_if/own_plan.h"

#include <array>
#include <utility>

#include "core/solve/breaks/break_figures.h"
#include "core/solve/fleet/own_visits.h"
#include "core/solve/schedule_report.h"

namespace roundhouse {
namespace {

/// Rules act just as a reliability reaches its threshold, so rounding must not count as passing it.
constexpr double kThresholdSlack = 1e-6;

/// As `grouping` counts: the actions, the failures to expect if each is patched, and the downtime of both.
std::vector<Figure> figuresWithFailures(const Project& project, const Schedule& schedule) {
  const Conditions* conditions = findById(project.conditions, schedule.setting.conditions);
  double cost = schedule.evaluation.cost;
  double hours = schedule.evaluation.hours;
  double stops = 0;
  for (const Interval& interval : schedule.evaluation.intervals) {
    if (interval.jobs > 0) ++stops;
    for (const FittedPart& part : interval.parts) {
      const Work failure = part.component->failure.value_or(Work{});
      const double failures = part.failed ? 0 : part.remaining(conditions).hazard(interval.end - interval.stop.at);
      cost += failures * failure.cost;
      hours += failures * failure.hours;
    }
  }
  const double running = schedule.setting.horizon * project.hoursPerUsage;
  return {{"cost", say("Jobs, failures and downtime"), asMoney(project.fullCost(cost, hours))},
          {"availability", say("Availability"), asProbability(running / (running + hours)), false},
          {"stops_used", say("Stops"), {stops, Unit::Count}},
          {"downtime", say("Downtime"), asHours(hours)},
          {"jobs", say("Jobs"), {static_cast<double>(schedule.plan.size()), Unit::Count}}};
}

Problems partsPastTheirThresholds(const Project& project, const Schedule& schedule) {
  const ReliabilityMeasure measure(project, schedule.setting);
  Problems breaches;
  for (std::size_t i = 0; i < project.components.size(); ++i) {
    const double threshold = schedule.setting.target.value_or(project.components[i].minReliability.value_or(0));
    std::pair lowest(1.0, 0.0);
    for (const Interval& interval : schedule.evaluation.intervals)
      lowest =
          std::min(lowest, {measure.after(interval.parts[i], interval.end - interval.stop.at).works, interval.end});
    if (lowest.first >= threshold - kThresholdSlack) continue;
    breaches.push_back(warning("own_limit", {Area::Component, project.components[i].id},
                               say("by %1 it falls to %2, below its threshold of %3", asUsage(lowest.second),
                                   asProbability(lowest.first), asProbability(threshold))));
  }
  return breaches;
}

bool isBreach(const Problem& problem) {
  return std::ranges::count(
             std::array<std::string_view, 5>{"below_target", "own_limit", "over_hours", "out_of_stock", "not_allowed"},
             problem.code) > 0;
}

Result asOwn(const Result& solved, const Result& base, Actions plan) {
  Result result = withPlan(base, std::move(plan));
  result.unedited = std::make_shared<const Result>(solved.schedule ? withPlan(solved, solved.schedule->plan) : solved);
  return result;
}

}  // namespace

bool hasFixedStops(const Result& result) {
  const Method& method = result.study().method;
  return std::holds_alternative<StopsStudy>(method) || std::holds_alternative<BreakStudy>(method) || result.fleet;
}

Result withPlan(const Result& result, Actions plan) {
  const Schedule& old = result.schedule.value();
  const Project& project = result.planned();
  Result own{.project = result.project,
             .studyId = result.studyId,
             .claim = say("Your own plan keeps every limit; it is set against the solver's"),
             .warnings = result.warnings,
             .shown = result.shown,
             .unedited = result.unedited,
             .fleet = result.fleet,
             .unit = result.unit,
             .assumptions = result.assumptions};
  std::erase_if(own.warnings, isBreach);
  Schedule schedule{old.program, old.setting, std::move(plan), {}, old.fitted};
  append(own.warnings, dropImpossible(schedule.plan, old.fitted, old.setting.horizon));
  std::vector<Stop>& stops = schedule.setting.stops;
  const bool readiness = old.setting.upper.has_value();
  if (readiness) stops.resize(1);
  for (const Action& action : schedule.plan) {
    if (readiness && action.at > stops.back().at) stops.push_back({action.at, stops.front().stopClass});
  }
  schedule.evaluation = evaluate(project, *old.program, schedule.setting, schedule.plan, old.fitted);
  if (!old.setting.sinceAction && (old.setting.crews > 1 || old.setting.onMission || readiness))
    assignCrews(schedule.evaluation, old.setting.crews, schedule.plan);
  own.reasons = std::exchange(schedule.evaluation.breaches, {});
  if (old.setting.sinceAction) own.reasons = partsPastTheirThresholds(project, schedule);
  // Late breaks are part of that method's answer.
  std::erase_if(own.reasons, [&](const Problem& breach) {
    return readiness &&
           (breach.code == "over_hours" || (breach.code == "below_target" &&
                                            schedule.evaluation.lowest.works >= *old.setting.target - kThresholdSlack));
  });
  for (Problem& reason : own.reasons) reason.severity = Severity::Error;
  if (!own.reasons.empty()) own.status = Status::Infeasible;
  reportSchedule(std::move(schedule), own);
  if (old.setting.sinceAction) own.figures = figuresWithFailures(project, *own.schedule);
  if (old.setting.onMission) own.figures = breakFigures(project, *own.schedule);
  if (readiness) own.figures = readinessFigures(project, *own.schedule, old.setting.target.value());
  return own;
}

std::shared_ptr<const Result> withEdits(std::shared_ptr<const Result> solved, std::shared_ptr<const Project> project) {
  const WhatIf& whatIf = findById(project->studies, solved->studyId)->whatIf;
  if (solved->depot && !whatIf.units.empty())
    return std::make_shared<const Result>(withOwnVisits(std::move(solved), std::move(project)));
  if (!whatIf.plan || (!solved->schedule && !solved->blank)) return solved;
  Actions plan;
  for (const Decision& action : *whatIf.plan) plan.push_back(action.action(action.at.value_or(0)));
  // The parts refer to the project that was solved, so that one stays the one that is shown.
  const Result base{.project = std::move(project),
                    .studyId = solved->studyId,
                    .warnings = solved->warnings,
                    .schedule = solved->schedule ? solved->schedule : solved->blank,
                    .shown = solved->shown ? solved->shown : solved->project,
                    .assumptions = solved->assumptions};
  Result result = asOwn(*solved, base, std::move(plan));
  result.details = solved->details;
  std::erase_if(result.details, [](const auto& entry) { return entry.first != "allocation"; });
  return std::make_shared<const Result>(std::move(result));
}

void layPinsOver(Result& result) {
  const std::vector<Decision>& pins = result.study().whatIf.pins;
  if (result.depot || pins.empty()) return;
  if (!result.schedule) {
    if (!result.reasons.empty()) result.reasons.push_back(warning("remedy", {}, say("Release some of the pins")));
    return;
  }
  const Schedule& schedule = *result.schedule;
  Actions plan = schedule.plan;
  for (const Decision& pin : pins) {
    const double at = pin.at.value_or(0);
    const auto here = [&](const Action& action) {
      return samePoint(action.at, at) && action.component == pin.component;
    };
    if (hasFixedStops(result) &&
        std::ranges::none_of(schedule.setting.stops, [&](const Stop& stop) { return samePoint(stop.at, at); })) {
      result.warnings.push_back(warning("idle_pin", {Area::Component, pin.component},
                                        say("its pin at %1 lies at no stop, and has no effect", asUsage(at))));
      continue;
    }
    std::erase_if(plan, [&](const Action& action) { return here(action) && pin.covers(action) == pin.forbidden; });
    if (!pin.forbidden && std::ranges::none_of(plan, here)) plan.push_back(pin.action(at));
  }
  if (plan == schedule.plan) return;
  result = asOwn(result, result, std::move(plan));
  result.claim = say("The method's plan with your pins laid over it; it does not plan around them");
}

}  // namespace roundhouse
