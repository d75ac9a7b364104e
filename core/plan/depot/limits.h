#pragma once

#include "core/plan/depot/depot.h"
#include "core/plan/evaluation.h"

// The evaluator's checks of a timetable.

namespace roundhouse::fleet {

/// What the ledger charges for each day by which the obligation is done after it falls due.
double dailyPriceOfLateness(const Depot& depot, const Obligation& own);

/// Adds what is wrong with the unit's days, and gives visits with tasks their due days. Returns the run-down of its
/// tasks, their lateness, and the downtime of its nights and standstills.
Costs checkDays(const Depot& depot, const Vehicle& unit, UnitEvaluation& plan);

/// Adds what the unit's visits take to the load, or with -1 takes it off.
void book(const Depot& depot, const UnitEvaluation& plan, double sign, Load& load);

/// Adds the visits that find no room in the evaluation's load, or no spare.
void checkSharedLimits(const Depot& depot, Evaluation& evaluation);

}  // namespace roundhouse::fleet
