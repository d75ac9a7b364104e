#pragma once

#include <climits>

#include "core/model/project.h"
#include "core/plan/depot/workdays.h"

namespace roundhouse::fleet {

/// A day that no plan reaches.
inline constexpr int kNoDay = 1'000'000;

/// On which days a unit runs, and what its meters read. Days count from the plan's first.
class Running {
 public:
  Running(const FleetUnit& unit, const Workdays& workdays);

  /// Whether it is out of service, and so gets no work either.
  bool isOut(int day) const {
    return std::ranges::any_of(gaps_, [day](const Gap& gap) { return gap.from <= day && day < gap.back; });
  }
  /// On how many days it runs from the first to this one; negative before the first.
  int daysRun(int day) const {
    int run = day;
    for (const Gap& gap : gaps_) run -= std::clamp(day, gap.from, gap.back) - gap.from;
    return run;
  }

  /// The last day by which it has run no more than this.
  int lastDayWithin(double daysRun) const;
  /// Work that falls due while it is out is due on the first working day after.
  int deferred(int day) const;
  /// The reverse of `usageBy`, with parts of days.
  double dayAt(double usage) const;

  /// The usage from the first day to this one. It rises on every day, if only by a trace, so that the visits of a unit
  /// that stands still are different stops all the same.
  double usageBy(int day) const;
  /// What a day in service adds to that.
  double usagePace() const;
  /// What the second meter gains for each unit of that usage.
  double meter2Pace() const { return dailyMeter2_ / usagePace(); }
  /// The days that it has run between its readings and the first day.
  int daysSinceRead() const { return daysSinceRead_; }
  double odometerOn(int day) const { return odometer_ + (daysSinceRead_ + daysRun(day)) * daily_; }
  double meter2On(int day) const { return meter2_ + (daysSinceRead_ + daysRun(day)) * dailyMeter2_; }

 private:
  struct Gap {
    int from = 0;
    int back = 0;
    int workable = 0;  ///< The first working day from `back` on.
  };

  std::vector<Gap> gaps_;  // In order, and apart.
  double odometer_, daily_, meter2_, dailyMeter2_;
  int daysSinceRead_ = 0;
};

/// The days on which the unit is out of service, as day numbers: from the first of each pair to before the second.
std::vector<std::pair<int, int>> absencesOf(const FleetUnit& unit);

}  // namespace roundhouse::fleet
