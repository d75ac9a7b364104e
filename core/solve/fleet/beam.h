#pragma once

#include "core/solve/fleet/router.h"

namespace roundhouse::fleet {

struct BeamOptions {
  std::size_t width = 1;  ///< The labels that it follows at a time.
  /// What a plan costs each day beyond its costs to go, since its tasks and parts must share their visits.
  double dailyWaste = 0;
  double ceiling = kNoLimit;
};

struct BeamPlan : UnitPlan {
  double dailyWaste = 0;  ///< As it has turned out.
};

/// A cheap plan for one unit at the prices of the router's room; nothing if none was found that scores below the
/// ceiling.
std::optional<BeamPlan> routeByBeam(Router& router, const BeamOptions& options);

}  // namespace roundhouse::fleet
