#pragma once

#include "core/plan/depot/running.h"

namespace roundhouse::fleet {

/// Work that is owed with no day to go by is due within so many days of the plan's first, that one included.
inline constexpr int kDaysToCatchUp = 14;

/// What is kept in hand before an obligation's limit. See disruptions.cpp.
struct Margin {
  int slips = 0;  ///< Working days.
  /// On a meter, so many standard deviations of the usage until the visit.
  double deviations = 0;
  double dailyVariance = 0;  ///< Of a day's usage, in days.
  double pastVariance = 0;   ///< What there is even for a visit today.
  /// Whether the slips come on top of the margin on a meter. Otherwise the wider of the two holds.
  bool addsUp = false;
};

inline constexpr int kFewestStatutorySlips = 2;
/// A visit's day is settled about this long before it, so later news of the unit's usage does not move it.
inline constexpr int kDaysSettledAhead = 5;

/// When one obligation of one unit falls due. Nothing else works that out. Days count from the plan's first. It refers
/// to the task, the running and the workdays, which must outlive it.
class TaskClock {
 public:
  /// All that the future depends on; it starts at 0. On a fixed grid, and for work that is done once, it is the number
  /// of times that it has been done. Otherwise it is the day from which the task counts, plus 1.
  using State = int;

  /// `done` has each time that the task was done, in order. The points of its grid at the readings `waived` are not
  /// owed.
  TaskClock(const Task& task, const UnitState& unit, std::span<const TaskDone> done, const Running& running,
            const Workdays& workdays, std::span<const double> waived = {});
  /// For work that is done once, on one of these days.
  TaskClock(const Task& task, int first, int last, const Running& running, const Workdays& workdays);

  /// The same for a unit that stands still on other days.
  TaskClock withRunning(const Running& running) const;

  void keepInHand(const Margin& margin) { margin_ = margin; }

  /// The last day within all its intervals; kNoDay if there is none.
  int due(State state) const { return lastDayWithin(state, 1); }
  /// The same with its tolerance. After this it is late.
  int limit(State state) const { return lastDayWithin(state, 1 + task_->tolerance.value_or(0)); }
  /// The last day that leaves its margin.
  int safe(State state) const { return lastDayWith(state, margin_); }
  /// Its limit if the unit runs more than is expected, by so many standard deviations.
  int limitIf(State state, double deviations) const {
    return lastDayWithin(state, 1 + task_->tolerance.value_or(0), deviations);
  }
  /// The last day on which a visit that has been planned may stay. That takes less margin, or news would move many.
  int tenable(State state) const;
  /// Done from this day up to its limit, it counts from a day of its own and not from that of the visit.
  int keepsDateFrom(State state) const;
  /// It is not planned before this day; kNoDay if it is never planned by itself.
  int earliest(State state) const;
  State after(State state, int day) const;
  /// The largest share used of any of its intervals.
  double used(State state, int day) const;
  /// The same from the plan's first day to this one. At the start a task is at most fully run down, however overdue.
  double runDown(State state, int day) const { return used(state, day) - std::min(1.0, used(0, 0)); }
  /// No work before this day leads to a higher state.
  State lastState(int days) const;
  /// The odometer reading that it is due at, if it lies on a grid of them.
  std::optional<double> gridPoint(State state) const;

  /// About how many days lie between two times that it is due; for work that is done once, how long it may wait.
  double usualInterval() const;
  /// Whether its state is the number of times that it has been done.
  bool countsTimes() const { return once_ || task_->isOnGrid(); }
  bool isOnce() const { return once_.has_value(); }
  /// Whether nothing says when it was last done.
  bool isGuessed() const { return guessed_; }
  /// Whether doing it later always leaves it due later, whatever was done before.
  bool isMonotone() const { return !task_->keepsDateDays && !task_->earlyDays; }

 private:
  struct MeterInterval {
    double usedAtStart = 0;
    double pace = 0;  ///< The share that a day's usage adds.
  };

  TaskDone originOf(const UnitState& unit, std::span<const TaskDone> done) const;
  double countMeter(double every, double now, double daily, std::optional<double> last, double listed);
  void countCalendar(const UnitState& unit, std::optional<int> last);
  /// The number of the grid's point that is owed.
  int pointOf(State state) const;
  double usedOnFirstDay(const MeterInterval& interval, State state) const;
  int lastDayWith(State state, const Margin& margin) const;
  int lastDayWithin(State state, double share, double deviations = 0) const;
  /// The last day of its days or months; kNoDay if it has none to keep.
  int calendarDue(State state) const;

  const Task* task_;
  const Running* running_;
  const Workdays* workdays_;
  std::vector<MeterInterval> meters_;
  int from_ = 0;                   // The day from which its days or months count.
  std::optional<int> firstLimit_;  // For a statutory task with no record.
  std::optional<Spell> once_;
  double gridFrom_ = 0;
  std::vector<int> waived_;
  bool guessed_ = false;
  Margin margin_;
};

/// Day numbers, or kNoDay.
struct PastLimits {
  int calendarDue = kNoDay;
  int due = kNoDay;
  int limit = kNoDay;
};

/// When a task that counts from `origin` ran out, or would have, by the meters of `now`. Both must have a day.
PastLimits limitsSeenFrom(const Task& task, const TaskDone& origin, const TaskDone& now, const FleetUnit& unit);
/// What it counts from once it has been done again. Of records that disagree, each figure is the highest.
TaskDone originAfter(const Task& task, const TaskDone& origin, TaskDone next, const FleetUnit& unit);

/// What a task's run-down is worth: its full cost, less that of the dearest task that it includes.
double ownCostOf(const Project& project, const Task& task);

}  // namespace roundhouse::fleet
