#pragma once

#include "core/solve/fleet/unit_problem.h"

namespace roundhouse::fleet {

/// The least that a unit's activities can cost if the depot always has room and no visit takes any time.
class ActivityBound {
 public:
  explicit ActivityBound(const UnitProblem& problem);

  /// From these states of the activities on, with their run-down at the end. Infinite if they cannot all be kept.
  double from(std::span<const int> states);

  /// Given `apart`, the least from the start: that, and what the parts lose by waiting for the first visit.
  double withPartsWaiting(double apart);

  /// The same for each activity by itself, added up.
  double separately(std::span<const int> states) const;

 private:
  void findCostsToGo();
  double afterFirst(const WorkPackage& package, int slot);

  const UnitProblem& problem_;
  std::vector<std::vector<double>> toGo_;  // By activity and state.
  std::vector<WorkPackage> packages_;
  std::size_t arcs_ = 0;  // Tried in all its searches.
};

/// No plan of the unit that keeps its limits costs less.
double leastCostOf(const UnitProblem& problem);

}  // namespace roundhouse::fleet
