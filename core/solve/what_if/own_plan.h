// The results of plans that the planner has changed.
#pragma once

#include "core/solve/result.h"

namespace roundhouse {

/// The solver's result with the edits that `project` holds for its study; itself if there are none.
/// Apart from those edits, `project` must give the study the same inputs.
std::shared_ptr<const Result> withEdits(std::shared_ptr<const Result> solved, std::shared_ptr<const Project> project);

/// What another plan comes to in this result's setting. The result must have a schedule. Actions that cannot be done
/// are left out with a warning, and the limits that it breaks are its reasons.
Result withPlan(const Result& result, Actions plan);

/// Adds the pinned actions and takes out the forbidden ones, where the method has not done so itself.
void layPinsOver(Result& result);

/// Whether work can only be done at the stops that the study gives.
bool hasFixedStops(const Result& result);

}  // namespace roundhouse
