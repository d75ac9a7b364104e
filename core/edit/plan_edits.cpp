#include "core/edit/plan_edits.h"

#include "core/edit/visit_edits.h"
#include "core/plan/edits.h"
#include "core/report/depot/timetable.h"

namespace roundhouse {
namespace {

std::vector<double> workableStops(const Result& shown) {
  std::vector<double> stops;
  for (const Interval& interval : shown.schedule.value().intervals) stops.push_back(interval.stop.at);
  // A unit's plan begins on the first day, but its work with its first visit.
  if (shown.fleet && stops.size() > shown.fleet->evaluation->unit(shown.unit).visits.size()) stops.erase(stops.begin());
  return stops;
}

/// A round step, of which the horizon has between 100 and 1,000.
double grainOf(const Result& shown) {
  return std::pow(10, std::floor(std::log10(shown.schedule.value().setting.horizon / 100)));
}

std::string unitOf(const Result& shown) {
  return shown.fleet ? shown.project->fleet[shown.unit].id : std::string();
}

/// Each visit of a unit, as a usage of its schedule and as the stop that pins name.
std::vector<std::pair<double, double>> visitPoints(const Result& shown) {
  std::vector<std::pair<double, double>> points;
  for (const double at : workableStops(shown))
    points.emplace_back(at, shown.fleet->evaluation->unit(shown.unit).visits[points.size()].stop);
  return points;
}

Decision stored(const Result& shown, const Action& action) {
  Decision decision = Decision::of(action, action.at);
  if (!shown.fleet) return decision;
  decision.unit = unitOf(shown);
  for (const auto& [at, stop] : visitPoints(shown)) {
    if (at == action.at) decision.at = stop;
  }
  return decision;
}

/// A rule would put a job back where it was moved from, so pinning the moved job also forbids the rule's own.
void forbidOrigin(std::vector<Decision>& pins, const Result& shown, const Actions& own, const Action& moved) {
  const Result& solved = shown.unedited ? *shown.unedited : shown;
  if (shown.evaluator->setting().fixedStops || !solved.schedule ||
      actionIndex(solved.schedule->actions, moved.component, moved.at) >= 0)
    return;
  Actions left = solved.schedule->actions;
  std::erase_if(left, [&](const Action& action) {
    return action.component != moved.component || action.kind != moved.kind ||
           actionIndex(own, action.component, action.at) >= 0;
  });
  if (left.empty()) return;
  const Action origin =
      std::ranges::min(left, {}, [&](const Action& action) { return std::abs(action.at - moved.at); });
  const Decision ban{.at = origin.at, .component = origin.component, .kind = origin.kind, .forbidden = true};
  if (std::ranges::count(pins, ban) == 0) pins.push_back(ban);
}

void storeActions(Project& project, const Result& shown, const Actions& plan) {
  if (!shown.fleet) {
    std::vector<Decision>& own = findById(project.studies, shown.studyId)->whatIf.plan.emplace();
    for (const Action& action : plan) own.push_back(stored(shown, action));
    return;
  }
  Problems ignored;
  storeVisits(project, *shown.fleet, shown.unit,
              withWork(*shown.evaluator, shown.unit, shown.evaluation->unit(0).plan(), plan, ignored).visits);
}

}  // namespace

double snapToStop(const Result& shown, double at, double reach) {
  const std::vector<double> stops = workableStops(shown);
  if (stops.empty()) return 0;
  const double nearest = std::ranges::min(stops, {}, [&](double stop) { return std::abs(stop - at); });
  if (shown.evaluator->setting().fixedStops || std::abs(nearest - at) <= reach) return nearest;
  const double grain = grainOf(shown);
  return std::clamp(std::round(at / grain), 0.0, std::ceil(shown.schedule->setting.horizon / grain) - 1) * grain;
}

double nextStop(const Result& shown, double at, int direction) {
  std::vector<double> points = workableStops(shown);
  if (!shown.evaluator->setting().fixedStops)
    points.push_back(snapToStop(shown, at + 2 * direction * grainOf(shown), 0));
  std::erase_if(points, [&](double point) { return (point - at) * direction <= 0; });
  return points.empty() ? at : std::ranges::min(points, {}, [&](double point) { return std::abs(point - at); });
}

std::vector<Decision> pinsOf(const Result& shown) {
  if (!shown.fleet) return shown.study().whatIf.pins;
  std::vector<Decision> pins;
  for (const auto& [at, stop] : visitPoints(shown)) {
    for (const Decision& pin : shown.study().whatIf.pins) {
      if (pin.unit == unitOf(shown) && samePoint(pin.at.value_or(0), stop)) pins.emplace_back(pin).at = at;
    }
  }
  return pins;
}

bool isPinned(const std::vector<Decision>& pins, const Action& action) {
  return std::ranges::any_of(pins, [&](const Decision& pin) {
    return !pin.forbidden && samePoint(pin.at.value_or(0), action.at) && pin.covers(action);
  });
}

void storePlan(Project& project, const Result& shown, const Actions& plan) {
  if (workableStops(shown).empty())
    throw BadInput(error("missing", {}, say("The unit has no visit; add one in the timetable first")));
  storeActions(project, shown, plan);
  const Actions& before = shown.schedule.value().actions;
  const auto lacking = [](const Actions& whole, const Actions& other) {
    Actions found;
    for (const Action& action : whole) {
      const int index = actionIndex(other, action.component, action.at);
      if (index < 0 || !Decision::of(other[index]).covers(action)) found.push_back(action);
    }
    return found;
  };
  std::vector<Decision>& pins = findById(project.studies, shown.studyId)->whatIf.pins;
  const auto lift = [&](const Action& action) {
    return std::erase_if(pins, [spot = stored(shown, action)](const Decision& pin) { return sameSpot(pin, spot); }) > 0;
  };
  bool wasPinned = false;
  for (const Action& gone : lacking(before, plan)) wasPinned = lift(gone) || wasPinned;
  for (const Action& come : lacking(plan, before)) {
    lift(come);
    if (!wasPinned) continue;
    pins.push_back(stored(shown, come));
    forbidOrigin(pins, shown, plan, come);
  }
}

void storePin(Project& project, const Result& shown, const Action& action, std::optional<bool> forbidden) {
  WhatIf& whatIf = findById(project.studies, shown.studyId)->whatIf;
  const Actions& plan = shown.schedule.value().actions;
  const bool own = shown.fleet ? findById(whatIf.units, unitOf(shown)) != nullptr : whatIf.plan.has_value();
  if (const int index = actionIndex(plan, action.component, action.at); own && forbidden == true && index >= 0)
    storeActions(project, shown, withoutAction(plan, index));
  Decision pin = stored(shown, action);
  std::erase_if(whatIf.pins, [&](const Decision& other) { return sameSpot(pin, other); });
  if (!forbidden) return;
  pin.forbidden = *forbidden;
  if (pin.forbidden) pin.spare.clear();
  whatIf.pins.push_back(std::move(pin));
  if (!*forbidden) forbidOrigin(whatIf.pins, shown, plan, action);
}

}  // namespace roundhouse
