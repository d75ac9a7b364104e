#pragma once

#include "core/solve/fleet/unit_planner.h"

namespace roundhouse::fleet {

/// Shares the shelves out, and changes the plans of the units that must do without. Those that cannot hold the target
/// otherwise come first, and get their spares even if that overdraws a shelf; then those that save most by them.
void shareOut(std::span<const Shelf> shelves, const Workdays& workdays, std::vector<UnitPlanner>& units,
              std::vector<UnitCandidate>& plans, const std::function<Allowance()>& allowance);

}  // namespace roundhouse::fleet
