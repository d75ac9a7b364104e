#pragma once

#include "core/solve/fleet/unit_planner.h"

namespace roundhouse::fleet {

/// Plans each unit for its due days, books the visits from the last backwards, and plans again the units whose work no
/// longer holds on the days that they got. Those that this makes dearer, or that found no bay, get first pick next
/// round.
DepotPlan bookVisits(const Depot& depot, std::vector<UnitPlanner> units, Deadline& deadline);

}  // namespace roundhouse::fleet
