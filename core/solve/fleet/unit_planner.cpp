#include "core/solve/fleet/unit_planner.h"

#include <utility>

#include "core/solve/stops/cheapest.h"
#include "core/solve/stops/rules.h"

namespace roundhouse::fleet {

Setting unitSetting(const FleetStudy& study, const FleetUnit& unit, const std::vector<int>& days) {
  Setting setting{.horizon = unit.dailyUsage * study.days,
                  .measure = study.measure,
                  .mission = study.mission,
                  .conditions = study.conditions,
                  .target = study.target,
                  .crews = study.crews};
  if (days.empty() || days.front() > 0)
    setting.stops.push_back({0, StopClass{.components = std::vector<std::string>()}});
  for (const int day : days) setting.stops.push_back({day * unit.dailyUsage});
  return setting;
}

UnitPlanner::UnitPlanner(const Depot& depot, const FleetUnit& unit) : depot_(depot), unit_(unit) {
  const FleetStudy& study = depot.study;
  for (const Component& component : depot.project.components) {
    const double own = unit.ageOf(component.id);
    fitted_.push_back({.component = &component, .age = own, .watchedFrom = own});
  }
  const double first = std::floor(unit.odometer / study.every) + 1;
  const double count = std::ceil((unit.odometer + unit.dailyUsage * study.days) / study.every) - first;
  if (count > kMostStops) {
    throw BadInput(error(
        "limit", {},
        say("Unit %1 has %2 stops ahead, and the limit is %3", unit.id, Quantity{count, Unit::Count}, kMostStops)));
  }
  for (int k = 0; k < count; ++k) {
    const double stop = (first + k) * study.every;
    const int due =
        static_cast<int>(std::clamp<double>(std::floor((stop - unit.odometer) / unit.dailyUsage), 0, study.days - 1));
    const int latest = std::max(0, depot.workdays.lastSlotBy(due));
    if (depot.workdays.dayOf(latest) >= study.days) break;
    // Stops that fall to the same working day are one visit.
    if (!windows_.empty() && windows_.back().latest == latest) continue;
    const int earliest =
        std::max(depot.workdays.lastSlotBy(due - study.earlyDays - 1), windows_.empty() ? -1 : windows_.back().latest) +
        1;
    windows_.push_back({stop, due, std::min(earliest, latest), latest});
  }
  if (windows_.empty()) return;
  Window& opening = windows_.front();
  opening.latest = std::clamp(depot.workdays.lastSlotBy(lastSafeDay(opening.due)), opening.earliest, opening.latest);
}

int UnitPlanner::lastSafeDay(int day) const {
  const auto safe = [this](int days) {
    Setting setting = settingAt({});
    setting.horizon = days * unit_.dailyUsage;
    return evaluate(depot_.project, *depot_.program, setting, {}, fitted_).breaches.empty();
  };
  if (safe(day)) return day;
  int low = -1;
  while (day - low > 1) {
    const int middle = (low + day) / 2;
    (safe(middle) ? low : day) = middle;
  }
  return low;
}

Setting UnitPlanner::settingAt(const std::vector<int>& starts) const {
  std::vector<int> days = starts;
  for (int& day : days) day = depot_.workdays.dayOf(day);
  return unitSetting(depot_.study, unit_, days);
}

UnitPlan UnitPlanner::plan(const std::vector<int>& starts, const std::vector<int>& lengths,
                           const Control& control) const {
  using namespace stops;
  if (starts.empty()) return judge(starts, {});
  Setting setting = settingAt(starts);
  for (std::size_t k = 0; k < lengths.size(); ++k) {
    Stop& stop = setting.stops[setting.stops.size() - lengths.size() + k];
    stop = Stop::withWindow(stop.at, std::max(0.0, lengths[k] * depot_.study.shiftHours - depot_.study.stopHours));
  }
  Instance instance = Instance::of(fitted_, Gauge(depot_.project, setting), depot_.program, setting, {});
  for (std::size_t k = 0; k < instance.stages.size(); ++k) {
    if (std::ranges::any_of(instance.tracks, [k](const auto& track) { return track->layers[k].chance.empty(); }))
      return judge(starts, {});
    std::vector<Chance> slots = instance.bestCase(k);
    double& mostFails = instance.stages[k].mostFails;
    mostFails = std::max(mostFails, instance.program->run(slots).fails * (1 + 1e-12));
  }
  Watch watch(control, {});
  const Cheapest best = findCheapest(instance, followAllocation(instance, depot_.requirements).solution, watch);
  UnitPlan found =
      judge(starts, best.solution.exists() ? instance.planOf(best.solution.path, depot_.project, setting) : Plan());
  found.proven = best.proven() && instance.complete && lengths.empty();
  return found;
}

UnitPlan UnitPlanner::moved(const UnitPlan& plan, const std::vector<int>& starts) const {
  Plan actions;
  for (std::size_t k = 0; k < starts.size(); ++k) {
    for (const Action& action : plan.visits[k].actions)
      actions.emplace_back(action).at = depot_.workdays.dayOf(starts[k]) * unit_.dailyUsage;
  }
  return judge(starts, actions);
}

UnitPlan UnitPlanner::judge(const std::vector<int>& starts, const Plan& plan) const {
  const Evaluation evaluation = evaluate(depot_.project, *depot_.program, settingAt(starts), plan, fitted_);
  UnitPlan judged{.cost = evaluation.cost,
                  .lowest = evaluation.lowest,
                  .holds = evaluation.breaches.empty(),
                  .proven = starts.empty()};
  auto action = plan.begin();
  for (std::size_t k = 0; k < starts.size(); ++k) {
    const std::size_t index = evaluation.intervals.size() - starts.size() + k;
    const Interval& interval = evaluation.intervals[index];
    const double hours = depot_.study.stopHours + interval.hours;
    const auto first = std::exchange(action, action + static_cast<std::ptrdiff_t>(interval.jobs));
    judged.visits.push_back(
        {.stop = windows_[k].stop,
         .due = windows_[k].due,
         .day = depot_.workdays.dayOf(starts[k]),
         .lastDay = depot_.workdays.dayOf(starts[k] + depot_.workdays.slotsFor(hours) - 1),
         .actions = {first, action},
         .cost = interval.cost,
         .hours = hours,
         .onArrival =
             index > 0
                 ? evaluation.intervals[index - 1].atEnd
                 : evaluate(depot_.project, *depot_.program, settingAt({}), {}, fitted_).intervals.front().atStart});
  }
  return judged;
}

}  // namespace roundhouse::fleet
