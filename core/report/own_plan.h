#pragma once

#include "core/report/result.h"

// The results of plans that the planner has changed.

namespace roundhouse {

/// The solver's result with the edits that `project` holds for its study; itself if there are none.
/// Apart from those edits, `project` must give the study the same inputs.
std::shared_ptr<const Result> withEdits(std::shared_ptr<const Result> solved, std::shared_ptr<const Project> project);
/// What other work would come to for the result's machine or unit. It must have a schedule. Actions that cannot be done
/// are left out with a warning, and the limits that it breaks are its reasons.
Result withPlan(const Result& result, Actions actions);
/// Adds the pinned actions and takes out the forbidden ones, where the method has not done so itself.
void layPinsOver(Result& result);

}  // namespace roundhouse
