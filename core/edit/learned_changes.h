#pragma once

#include "core/history/intake.h"
#include "core/history/timeline.h"
#include "core/report/result.h"

// What learning has changed, in words.

namespace roundhouse {

/// A row for each correction, timetable, issued visit, part, task, type and unit that has changed. The timeline is that
/// of the project as it is now, and `units` are its states on the timeline's day.
Table changesOf(const Project& before, const Timeline& timeline, const std::vector<FleetUnit>& units);

/// The orders that have come since the last export and name nothing, the dearest first.
Table unnamedOrders(const Project& before, const Timeline& timeline);
/// What a fleet list has changed in each unit.
Table changesByList(const Project& before, const Project& after, const std::vector<FleetUnit>& listed);
Message summaryOf(const IntakeCounts& counts, std::size_t corrections, int asOf);

}  // namespace roundhouse
