#pragma once

#include "core/solve/fleet/unit_problem.h"

namespace roundhouse::fleet {

/// The least that a unit's duties can cost if the depot always has room and no visit takes any time.
class DutyBound {
 public:
  explicit DutyBound(const UnitProblem& problem);

  /// From these states of the duties on, with their run-down at the end. Infinite if they cannot all be kept.
  double from(std::span<const int> states);

  /// Given `apart`, the least from the start: that, and what the parts lose by waiting for the first visit.
  double withPartsWaiting(double apart);

 private:
  double afterFirst(const Bundle& bundle, int slot);
  double separately(std::span<const int> states) const;

  const UnitProblem& problem_;
  std::vector<Bundle> bundles_;
  std::size_t arcs_ = 0;  // Tried in all its searches.
};

/// No plan of the unit that keeps its limits costs less.
double leastCostOf(const UnitProblem& problem);

}  // namespace roundhouse::fleet
