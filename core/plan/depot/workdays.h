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

  int size() const { return static_cast<int>(days_.size()); }
  int dayOf(int slot) const { return days_[slot]; }
  /// -1 if the depot has not opened by then.
  int lastSlotBy(int day) const { return static_cast<int>(std::ranges::upper_bound(days_, day) - days_.begin()) - 1; }
  int slotsFor(double hours) const;

 private:
  std::vector<int> days_;
  double shiftHours_;
};

}  // namespace roundhouse::fleet
