#pragma once

#include "core/model/component.h"

// How long a part that is mended while running is out, in hours.

namespace roundhouse {

/// With the wait for a spare, but not for a repairer.
double meanOutageOf(const Component& component);

/// The work itself.
class RepairTime {
 public:
  explicit RepairTime(const Component& component);

  double mean() const { return mean_; }
  /// The chance that it takes longer.
  double beyond(double hours) const;
  /// The reverse.
  double hoursAt(double chance) const;

 private:
  RepairTimes law_;
  double mean_;
  double sigma_;
  double mu_;
};

}  // namespace roundhouse
