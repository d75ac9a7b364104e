#pragma once

#include "core/solve/fleet/unit_problem.h"

namespace roundhouse::fleet {

/// What one thing adds at least to any visit that has it. Amounts are by resource, for those that have a limit.
struct Share {
  double cost = 0;
  std::vector<std::pair<int, double>> onFirstDay;
  std::vector<std::pair<int, double>> onAnyDay;  ///< Of the visit.
};

/// A visit costs and takes no less than the shares of its stop, the activities that it covers and its parts.
struct Shares {
  explicit Shares(const UnitProblem& problem);

  Share stop;
  std::vector<Share> activities;
  std::vector<Share> parts;  ///< By position. Their costs are in the positions' own tables.
  int longestVisit = 1;      ///< In slots.
};

}  // namespace roundhouse::fleet
