#pragma once

#include "core/solve/fleet/unit_planner.h"

namespace roundhouse::fleet {

/// Each unit's visits on the days that they get, with their work.
std::vector<UnitCandidate> bookVisits(const Depot& depot, std::vector<UnitPlanner> units, Deadline& deadline);

}  // namespace roundhouse::fleet
