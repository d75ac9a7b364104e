#pragma once

#include <algorithm>

#include "core/model/studies/fleet.h"

namespace roundhouse::fleet {

/// The days on which the depot works, numbered without gaps. Such a number is a slot.
class Workdays {
 public:
  /// No visit is taken to last longer.
  static constexpr int kLongestVisit = 1000;

  explicit Workdays(const FleetStudy& study);

  /// The day number of the plan's first day.
  int start() const { return start_; }
  /// How long a bay works on an ordinary day.
  double dayHours() const { return dayHours_; }
  int size() const { return static_cast<int>(days_.size()); }
  int dayOf(int slot) const { return days_[slot]; }
  /// -1 if the depot has not opened by then.
  int lastSlotBy(int day) const { return day < 0 ? -1 : lastSlots_[std::min<std::size_t>(day, lastSlots_.size() - 1)]; }
  /// `size()` if there is none.
  int firstSlotFrom(int day) const { return lastSlotBy(day - 1) + 1; }
  int slotsFor(double hours) const {
    constexpr double kRounding = 1e-12;
    if (hours <= dayHours_) return 1;
    const double shifts = std::min<double>(hours / dayHours_ - kRounding, kLongestVisit);
    const int whole = static_cast<int>(shifts);
    return whole < shifts ? whole + 1 : whole;
  }

 private:
  int start_;
  std::vector<int> days_;
  std::vector<int> lastSlots_;  // By day.
  double dayHours_;
};

}  // namespace roundhouse::fleet
