#pragma once

#include "core/plan/depot/running.h"

namespace roundhouse::fleet {

/// When one task of one unit falls due. Days count from the plan's first.
class TaskClock {
 public:
  /// All that the future depends on; it starts at 0. On a fixed grid it is the number of points that have been served.
  /// Otherwise it is the day from which the task counts, plus 1.
  using State = int;

  TaskClock(const Project& project, const Task& task, const FleetUnit& unit, const Workdays& workdays);

  /// The last day within all its intervals; kNoDay if there is none.
  int due(State state) const { return lastDayWithin(state, 1); }
  /// The same with its tolerance. After this it is late.
  int limit(State state) const { return lastDayWithin(state, 1 + tolerance_); }
  /// Done before this day, it serves no point of its grid.
  int earliest(State state) const;
  State after(State state, int day) const;
  /// The largest share used of any of its intervals.
  double used(State state, int day) const;
  /// Whether nothing says when it was last done.
  bool isGuessed() const { return guessed_; }

 private:
  struct Interval {
    double usedAtStart = 0;
    double pace = 0;  ///< The share that a day adds.
    bool byDate = false;
  };

  void countMeter(double every, double now, double daily, std::optional<double> last);
  void countDays(int every, const FleetUnit& unit, int start, std::optional<double> last);
  int daysOn(const Interval& interval, int day) const { return interval.byDate ? day : running_.daysRun(day); }
  double usedOnFirstDay(const Interval& interval, State state) const;
  int lastDayWithin(State state, double share) const;

  Running running_;
  std::vector<Interval> intervals_;
  double tolerance_;
  bool onGrid_;
  bool guessed_ = false;
};

/// What a task's run-down is worth: its full cost, less that of the dearest task that it includes.
double ownCostOf(const Project& project, const Task& task);

}  // namespace roundhouse::fleet
