#pragma once

#include "core/plan/depot/depot.h"
#include "core/plan/evaluation.h"

// The evaluator's checks of a timetable.

namespace roundhouse::fleet {

/// Adds the unit's late visits, its gaps that are too long, and the stops that it leaves out.
void checkDays(const Depot& depot, UnitEvaluation& unit);
/// Sets the load on the bays, and adds the visits that find no bay or no spare.
void checkSharedLimits(const Depot& depot, Evaluation& evaluation);

}  // namespace roundhouse::fleet
