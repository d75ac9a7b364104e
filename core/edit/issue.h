#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// Stores the visits within the scope as given to the workshop. What was issued for those days before, and
/// is no longer planned, is kept as cancelled. Months without a budget get the timetable's. Throws BadInput if the
/// result has no timetable.
void issue(Project& project, const Result& timetable, const Scope& scope);

/// Whether anything holds the plan in place: a pin, a ban, or an issued visit that is still to come.
bool hasPins(const Study& study);
/// Lifts all of those. The issued visits stay on record as cancelled.
void releasePins(Study& study);

}  // namespace roundhouse
