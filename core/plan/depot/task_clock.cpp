#include "core/plan/depot/task_clock.h"

#include <cmath>

#include "core/schema/date.h"

namespace roundhouse::fleet {
namespace {

constexpr double kDayRounding = 1e-9;
/// A point of a grid may be served from this share of the interval on.
constexpr double kEarliestOnGrid = 0.5;
/// As a share of the interval.
constexpr double kWidestMargin = 0.5;
/// Of its margin on a meter, what a planned visit must still have.
constexpr double kTenableShare = 0.5;

double calendarLength(const Task& task) {
  return std::min<double>(task.everyDays.value_or(kNoDay),
                          task.everyMonths ? *task.everyMonths * kDaysInMonth : kNoDay);
}

/// The last day of so many of the task's intervals in days or months, as day numbers.
int calendarEnd(const Task& task, int from, int intervals = 1) {
  const int last = std::min(task.everyDays ? from + intervals * *task.everyDays : kNoDay,
                            task.everyMonths ? endOfMonths(from, intervals * *task.everyMonths) : kNoDay);
  return task.dueAt == DueAt::WeekEnd    ? last + kDaysInWeek - 1 - weekdayOf(last)
         : task.dueAt == DueAt::MonthEnd ? lastOfMonth(last)
                                         : last;
}

/// The day from which a task counts if it is done on `day`, or within its tolerance was due before. Months count that
/// day itself, and days do not.
int countsFrom(const Task& task, int day, int calendarDue, int due, int limit) {
  if (task.keepsDateDays && task.goesByCalendar() && day <= calendarDue && day >= calendarDue - *task.keepsDateDays)
    return calendarDue + (task.everyMonths ? 1 : 0);
  return due < day && day <= limit ? due : day;
}

int wholeDays(double days) {
  return static_cast<int>(std::floor(std::clamp<double>(days + kDayRounding, -kNoDay, kNoDay)));
}

}  // namespace

TaskClock::TaskClock(const Task& task, const UnitState& unit, std::span<const TaskDone> done, const Running& running,
                     const Workdays& workdays, std::span<const double> waived)
    : task_(&task), running_(&running), workdays_(&workdays) {
  const TaskDone last = originOf(unit, done);
  if (task.every) gridFrom_ = countMeter(*task.every, unit.odometer, unit.dailyUsage, last.odometer, unit.listed.usage);
  if (task.everyMeter2)
    countMeter(*task.everyMeter2, unit.meter2.value_or(0), unit.dailyMeter2.value_or(0), last.meter2,
               unit.listed.meter2);
  if (task.goesByCalendar()) countCalendar(unit, last.day);
  if (guessed_ && task.statutory) {
    const int sinceListed = unit.listed.day + kDaysToCatchUp - 1 - workdays.start();
    firstLimit_ = sinceListed >= workdays.dayOf(0) ? std::min(sinceListed, kDaysToCatchUp - 1) : kDaysToCatchUp - 1;
  }
  for (const double reading : task.isOnGrid() && task.every ? waived : std::span<const double>()) {
    const double point = (reading - gridFrom_) / *task.every - 1;
    if (point > -kDayRounding && point < kNoDay && std::abs(point - std::round(point)) < kDayRounding)
      waived_.push_back(static_cast<int>(std::lround(point)));
  }
  std::ranges::sort(waived_);
}

TaskClock::TaskClock(const Task& task, int first, int last, const Running& running, const Workdays& workdays)
    : task_(&task), running_(&running), workdays_(&workdays), once_(Spell{first, last + 1}) {}

TaskClock TaskClock::withRunning(const Running& running) const {
  TaskClock other = *this;
  other.running_ = &running;
  return other;
}

/// Lives the past by the same rules as the plan.
TaskDone TaskClock::originOf(const UnitState& unit, std::span<const TaskDone> done) const {
  TaskDone origin;
  for (const TaskDone& next : done) origin = originAfter(*task_, origin, next, unit);
  return origin;
}

/// Returns the reading that it counts from. With no record, it was on time until the unit came into the fleet list.
double TaskClock::countMeter(double every, double now, double daily, std::optional<double> last, double listed) {
  guessed_ = guessed_ || (!last && listed >= every);
  double from = !last               ? std::floor(std::min(now, listed) / every) * every
                : task_->isOnGrid() ? std::round(*last / every) * every
                                    : *last;
  // Of the points of a grid that have been missed, only the last is still owed.
  if (task_->isOnGrid()) from += every * std::max(0.0, std::floor((now - from) / every) - 1);
  // No task is done more than once a day.
  meters_.push_back({(now - from) / every, std::min(1.0, daily / every)});
  return from;
}

void TaskClock::countCalendar(const UnitState& unit, std::optional<int> last) {
  const int start = workdays_->start();
  const auto skipTo = [this](int from, int day, int spare) {
    int passed = std::max(0, wholeDays((day - from) / calendarLength(*task_)) - 1 - spare);
    while (calendarEnd(*task_, from, passed + 1 + spare) <= day) ++passed;
    return passed > 0 ? calendarEnd(*task_, from, passed) + (task_->everyMonths ? 1 : 0) : from;
  };
  const int listed = std::min(unit.listed.day, start);
  const std::optional<int> entered = fromIsoDate(unit.inService);
  int from = last.value_or(entered ? skipTo(*entered, listed, 0) : listed);
  // A unit that is younger than the interval has needed none yet.
  guessed_ = guessed_ || (!last && (!entered || calendarEnd(*task_, *entered) < start));
  if (task_->isOnGrid()) from = skipTo(from, start, 1);
  from_ = from - start;
}

int TaskClock::pointOf(State state) const {
  for (const int point : waived_) state += point <= state ? 1 : 0;
  return state;
}

double TaskClock::usedOnFirstDay(const MeterInterval& interval, State state) const {
  if (task_->isOnGrid() || state == 0) return interval.usedAtStart - pointOf(state);
  // Where it has kept its date, it may have been done well before the day that it counts from.
  return -running_->daysRun(state - 1 - (task_->keepsDateDays ? *task_->keepsDateDays + 1 : 0)) * interval.pace;
}

int TaskClock::lastDayWithin(State state, double share, double deviations) const {
  if (once_) return state == 0 ? running_->deferred(once_->back - 1) : kNoDay;
  if (firstLimit_ && state == 0) return running_->deferred(*firstLimit_);
  int last = kNoDay;
  for (const MeterInterval& interval : meters_) {
    const double left = share - usedOnFirstDay(interval, state);
    double days = interval.pace > 0 ? left / interval.pace + kDayRounding : left < 0 ? -1 : kNoDay;
    if (deviations != 0)
      days -= deviations *
              std::sqrt(margin_.pastVariance + std::clamp<double>(days, 0, kDaysSettledAhead) * margin_.dailyVariance);
    last = std::min(last, running_->lastDayWithin(days));
  }
  if (task_->goesByCalendar()) {
    const int start = workdays_->start();
    const int end = task_->isOnGrid() ? calendarEnd(*task_, start + from_, pointOf(state) + 1)
                                      : calendarEnd(*task_, start + (state == 0 ? from_ : state - 1));
    last = std::min(last, end - start + wholeDays((share - 1) * calendarLength(*task_)));
  }
  return running_->deferred(last);
}

int TaskClock::tenable(State state) const {
  Margin least = margin_;
  least.slips = task_->statutory ? std::min(margin_.slips, kFewestStatutorySlips) : 0;
  least.deviations *= task_->statutory ? 1 : kTenableShare;
  return lastDayWith(state, least);
}

int TaskClock::lastDayWith(State state, const Margin& margin) const {
  const int limit = this->limit(state);
  const int first = workdays_->dayOf(0);
  if ((margin.slips == 0 && margin.deviations == 0) || limit <= first ||
      limit >= workdays_->dayOf(workdays_->size() - 1))
    return limit;
  const int onMeters = meters_.empty() ? limit : limitIf(state, margin.deviations);
  const int slot = workdays_->lastSlotBy(margin.addsUp ? onMeters : limit) - margin.slips;
  const int wanted = margin.slips == 0 ? onMeters : std::min(onMeters, workdays_->dayOf(std::max(slot, 0)));
  const int opens = workdays_->dayOf(workdays_->firstSlotFrom(std::min(earliest(state), limit)));
  const int least = std::max(opens, once_ ? first : limit - wholeDays(kWidestMargin * usualInterval()));
  return std::min(limit, running_->deferred(std::max(wanted, least)));
}

int TaskClock::calendarDue(State state) const {
  if (!task_->goesByCalendar() || (firstLimit_ && state == 0)) return kNoDay;
  const int start = workdays_->start();
  return calendarEnd(*task_, start + (state == 0 ? from_ : state - 1)) - start;
}

int TaskClock::keepsDateFrom(State state) const {
  if (countsTimes()) return earliest(state);
  return std::min(task_->tolerance ? due(state) + 1 : kNoDay,
                  task_->keepsDateDays ? calendarDue(state) - *task_->keepsDateDays : kNoDay);
}

double TaskClock::usualInterval() const {
  double days = once_ ? std::max(kDaysToCatchUp, once_->back - once_->from) : calendarLength(*task_);
  for (const MeterInterval& interval : meters_) days = interval.pace > 0 ? std::min(days, 1 / interval.pace) : days;
  return days;
}

int TaskClock::earliest(State state) const {
  if (once_) return state == 0 ? once_->from : kNoDay;
  if (!task_->recurs()) return kNoDay;
  const int due = this->due(state);
  if (task_->earlyDays) {
    // However short its window, that has a working day.
    const int slot = workdays_->lastSlotBy(due);
    return due >= workdays_->dayOf(workdays_->size() - 1)
               ? due
               : std::min(due - *task_->earlyDays, slot < 0 ? 0 : workdays_->dayOf(slot));
  }
  return task_->isOnGrid() ? std::min(lastDayWithin(state, kEarliestOnGrid) + 1, due) : 0;
}

TaskClock::State TaskClock::after(State state, int day) const {
  if (once_) return day >= once_->from ? 1 : state;
  if (!task_->isOnGrid()) {
    if (!task_->tolerance && !task_->keepsDateDays) return 1 + day;
    return 1 + std::max(0, countsFrom(*task_, day, calendarDue(state), due(state), limit(state)));
  }
  if (!task_->recurs()) return state;
  // A visit that is late by a whole interval serves the points that it has passed too, and those before the next can
  // be.
  if (day >= std::min(earliest(state), lastDayWithin(state, kEarliestOnGrid) + 1))
    state += std::max(1, static_cast<int>(std::min<double>(used(state, day), kNoDay)));
  while (due(state) < workdays_->dayOf(std::min(workdays_->firstSlotFrom(day + 1), workdays_->size() - 1))) ++state;
  return state;
}

double TaskClock::used(State state, int day) const {
  if (once_) return 0;
  if (firstLimit_ && state == 0) return 1;
  std::optional<double> most;
  for (const MeterInterval& interval : meters_)
    most = std::max(most, std::optional(usedOnFirstDay(interval, state) + running_->daysRun(day) * interval.pace));
  if (task_->goesByCalendar()) {
    const double length = calendarLength(*task_);
    most = std::max(most, std::optional(task_->isOnGrid() || state == 0 ? (day - from_) / length - pointOf(state)
                                                                        : (day - state + 1) / length));
  }
  return most.value_or(0);
}

TaskClock::State TaskClock::lastState(int days) const {
  if (!countsTimes()) return days + (task_->keepsDateDays ? *task_->keepsDateDays + 1 : 0);
  State state = 0;
  for (State next = 0; (next = after(state, days - 1)) > state;) state = next;
  return state;
}

std::optional<double> TaskClock::gridPoint(State state) const {
  return task_->isOnGrid() && task_->every ? std::optional(gridFrom_ + (pointOf(state) + 1) * *task_->every)
                                           : std::nullopt;
}

PastLimits limitsSeenFrom(const Task& task, const TaskDone& origin, const TaskDone& now, const FleetUnit& unit) {
  const double tolerance = task.tolerance.value_or(0);
  PastLimits limits;
  if (task.goesByCalendar()) {
    limits.due = limits.calendarDue = calendarEnd(task, origin.day.value());
    limits.limit = limits.due + wholeDays(tolerance * calendarLength(task));
  }
  const auto count = [&](std::optional<double> every, std::optional<double> from, std::optional<double> reading,
                         double daily) {
    if (!every || !from || !reading || daily <= 0) return;
    const double used = *reading - (task.isOnGrid() ? std::round(*from / *every) * *every : *from);
    limits.due = std::min(limits.due, now.day.value() + wholeDays((*every - used) / daily));
    limits.limit = std::min(limits.limit, now.day.value() + wholeDays((*every * (1 + tolerance) - used) / daily));
  };
  count(task.every, origin.odometer, now.odometer, unit.dailyUsage);
  count(task.everyMeter2, origin.meter2, now.meter2, unit.dailyMeter2.value_or(0));
  return limits;
}

TaskDone originAfter(const Task& task, const TaskDone& origin, TaskDone next, const FleetUnit& unit) {
  if (origin.day && next.day && task.isOnGrid() && task.goesByCalendar()) {
    const int points = static_cast<int>(std::lround((*next.day - *origin.day) / calendarLength(task)));
    next.day = points > 0 ? calendarEnd(task, *origin.day, points) + (task.everyMonths ? 1 : 0) : origin.day;
  } else if (origin.day && next.day && next.isShown && !task.isOnGrid() && (task.tolerance || task.keepsDateDays)) {
    const PastLimits limits = limitsSeenFrom(task, origin, next, unit);
    const int from = countsFrom(task, *next.day, limits.calendarDue, limits.due, limits.limit);
    const int overrun = std::max(0, *next.day - from);
    next = {next.task, from, next.odometer.value_or(0) - overrun * unit.dailyUsage,
            next.meter2.value_or(0) - overrun * unit.dailyMeter2.value_or(0)};
  }
  return {next.task, std::max(origin.day, next.day), std::max(origin.odometer, next.odometer),
          std::max(origin.meter2, next.meter2)};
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
