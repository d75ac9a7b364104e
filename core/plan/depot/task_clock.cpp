#include "core/plan/depot/task_clock.h"

#include <cmath>

#include "core/schema/date.h"

namespace roundhouse::fleet {
namespace {

constexpr double kDayRounding = 1e-9;
/// A point of a grid may be served from this share of the interval on.
constexpr double kEarliestOnGrid = 0.5;

/// The latest of the records of the task and of those that include it, each completed from the unit's daily usage.
struct Last {
  std::optional<double> day, odometer, meter2;
};

Last lastDoneOf(const Project& project, const Task& task, const FleetUnit& unit, const Running& running, int start) {
  Last last;
  for (const auto& [id, done] : unit.done) {
    if (!covers(id, task.id, project.tasks)) continue;
    std::optional<double> day;
    if (!done.date.empty()) {
      day = fromIsoDate(done.date).value() - start;
    } else if (done.odometer && unit.dailyUsage > 0) {
      day = std::round((*done.odometer - running.odometerOn(0)) / unit.dailyUsage);
    } else if (done.meter2 && unit.dailyMeter2 > 0) {
      day = std::round((*done.meter2 - running.meter2On(0)) / *unit.dailyMeter2);
    }
    const auto reading = [&](std::optional<double> known, double now, double daily) {
      return known || !day ? known : std::max(0.0, now + *day * daily);
    };
    last = {std::max(last.day, day),
            std::max(last.odometer, reading(done.odometer, running.odometerOn(0), unit.dailyUsage)),
            std::max(last.meter2, reading(done.meter2, running.meter2On(0), unit.dailyMeter2.value_or(0)))};
  }
  return last;
}

}  // namespace

TaskClock::TaskClock(const Project& project, const Task& task, const FleetUnit& unit, const Workdays& workdays)
    : running_(unit, workdays), tolerance_(task.tolerance.value_or(0)), onGrid_(task.fixedGrid) {
  const Last last = lastDoneOf(project, task, unit, running_, workdays.start());
  if (task.every) countMeter(*task.every, running_.odometerOn(0), unit.dailyUsage, last.odometer);
  if (task.everyMeter2) countMeter(*task.everyMeter2, running_.meter2On(0), unit.dailyMeter2.value_or(0), last.meter2);
  if (task.everyDays) countDays(*task.everyDays, unit, workdays.start(), last.day);
  for (Interval& interval : intervals_) {
    // Of the points of a grid that have been missed, only the last is still owed.
    if (onGrid_ && interval.usedAtStart >= 2) interval.usedAtStart -= std::floor(interval.usedAtStart) - 1;
  }
}

void TaskClock::countDays(int every, const FleetUnit& unit, int start, std::optional<double> last) {
  // With no record, it has been done on time since the unit entered service.
  const int age = unit.inService.empty() ? 0 : start - fromIsoDate(unit.inService).value();
  guessed_ = guessed_ || (!last && (unit.inService.empty() || age >= every));
  const double since = last ? -*last : std::min(age, age % every);
  intervals_.push_back({since / every, 1.0 / every, true});
}

void TaskClock::countMeter(double every, double now, double daily, std::optional<double> last) {
  guessed_ = guessed_ || (!last && now >= every);
  const double from = !last ? std::floor(now / every) * every : onGrid_ ? std::round(*last / every) * every : *last;
  // No task is done more than once a day.
  intervals_.push_back({(now - from) / every, std::min(1.0, daily / every)});
}

double TaskClock::usedOnFirstDay(const Interval& interval, State state) const {
  if (onGrid_ || state == 0) return interval.usedAtStart - state;
  return -daysOn(interval, state - 1) * interval.pace;
}

int TaskClock::lastDayWithin(State state, double share) const {
  int last = kNoDay;
  for (const Interval& interval : intervals_) {
    const double left = share - usedOnFirstDay(interval, state);
    const double days = interval.pace > 0 ? left / interval.pace + kDayRounding : left < 0 ? -1 : kNoDay;
    last = std::min(last, interval.byDate ? static_cast<int>(std::floor(std::clamp<double>(days, -kNoDay, kNoDay)))
                                          : running_.lastDayWithin(days));
  }
  return running_.deferred(last);
}

int TaskClock::earliest(State state) const {
  return onGrid_ ? std::min(lastDayWithin(state, kEarliestOnGrid) + 1, due(state)) : 0;
}

TaskClock::State TaskClock::after(State state, int day) const {
  if (!onGrid_) return 1 + (tolerance_ > 0 && day <= limit(state) ? std::clamp(due(state), 0, day) : day);
  // A visit that is late by a whole interval serves the points that it has passed too.
  if (day >= earliest(state)) state += std::max(1, static_cast<int>(std::min<double>(used(state, day), kNoDay)));
  while (day >= due(state)) ++state;
  return state;
}

double TaskClock::used(State state, int day) const {
  std::optional<double> most;
  for (const Interval& interval : intervals_)
    most = std::max(most, std::optional(usedOnFirstDay(interval, state) + daysOn(interval, day) * interval.pace));
  return most.value_or(0);
}

double ownCostOf(const Project& project, const Task& task) {
  double included = 0;
  for (const std::string& id : task.includes) {
    const Task& inner = *findById(project.tasks, id);
    included = std::max(included, project.fullCost(inner.cost, inner.hours));
  }
  return std::max(0.0, project.fullCost(task.cost, task.hours) - included);
}

}  // namespace roundhouse::fleet
