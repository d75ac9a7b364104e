#pragma once

#include "core/solve/fleet/router.h"

namespace roundhouse::fleet {

/// A cheap plan for one unit within the router's room; nothing if none was found that scores below the ceiling. With an
/// expired deadline it follows one label only.
std::optional<UnitPlan> routeByBeam(Router& router, const Deadline& deadline, double ceiling = kNoLimit);

}  // namespace roundhouse::fleet
