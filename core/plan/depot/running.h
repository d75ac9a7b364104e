#pragma once

#include "core/history/unit_state.h"
#include "core/plan/depot/workdays.h"

namespace roundhouse::fleet {

/// On which days a unit runs, and what its meters read. Days count from the plan's first. Usage goes in whole days at
/// the unit's mean, of which a day of its busy season may have several.
class Running {
 public:
  /// The state is that of the first day. In its standstills it does not run, but can be worked on.
  Running(const UnitState& unit, const Workdays& workdays, std::vector<Spell> standstills = {});

  const std::vector<Spell>& standstills() const { return standstills_; }
  /// Whether it is out of service, and so gets no work either.
  bool isOut(int day) const {
    return std::ranges::any_of(absences_, [day](const Absence& absence) { return absence.holds(day); });
  }
  /// How many days' usage it runs from the first day to this one; negative before the first.
  int daysRun(int day) const {
    if (run_.empty() || day <= 0) return day;
    const int last = static_cast<int>(run_.size()) - 1;
    return day <= last ? run_[day] : run_.back() + (endsIdle_ ? 0 : day - last);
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
  double odometerOn(int day) const { return odometer_ + daysRun(day) * daily_; }

 private:
  struct Absence : Spell {
    int workable = 0;  ///< The first working day from `back` on.
  };

  std::vector<Absence> absences_;
  std::vector<Spell> standstills_;
  std::vector<int> run_;  // By day; empty if it runs alike on all.
  bool endsIdle_ = false;
  double odometer_, daily_, dailyMeter2_;
};

}  // namespace roundhouse::fleet
