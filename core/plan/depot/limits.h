#pragma once

#include "core/plan/depot/depot.h"
#include "core/plan/evaluation.h"

// The evaluator's checks of a timetable.

namespace roundhouse::fleet {

/// Adds what is wrong with the unit's days, and gives visits with tasks their due days. Returns the run-down of its
/// tasks, and the downtime of its standstills.
Costs checkDays(const Depot& depot, const Vehicle& unit, UnitEvaluation& plan);

/// Adds what the unit's visits take to the load, or with -1 takes it off.
void book(const Depot& depot, const UnitEvaluation& plan, double sign, Load& load);

/// Adds the visits that find no room in the evaluation's load, or no spare.
void checkSharedLimits(const Depot& depot, Evaluation& evaluation);

}  // namespace roundhouse::fleet
