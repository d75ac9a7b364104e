#pragma once

#include "core/solve/fleet/fleet.h"
#include "core/solve/fleet/unit_planner.h"

// What the units' tasks show when each is done by itself, as late as it may be.

namespace roundhouse::fleet {

/// About what coming in before the limits costs.
double costOfMargins(const Planners& planners);
/// The first day by which the work that must have been begun is more than the depot can do; nothing if there is none.
std::optional<Overload> findOverload(const Depot& depot, const Planners& planners);

}  // namespace roundhouse::fleet
