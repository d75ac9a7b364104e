#pragma once

#include "core/solve/fleet/fleet.h"
#include "core/solve/fleet/unit_planner.h"

// What a timetable takes over from the one that was planned before a change.

namespace roundhouse::fleet {

/// The earlier timetable's visits of the next weeks, as holds that keep them. Those that are held or issued already,
/// and the units whose record of work has changed, are left out.
std::vector<StoredVisit> visitsToKeep(const Depot& depot, const EarlierTimetable& earlier, const WhatIf& whatIf);

/// Gives each unit its earlier plan, if all of that can still be done and obeys the planner's pins.
void reuseEarlierPlans(const Depot& depot, const EarlierTimetable& earlier, const Planners& planners,
                       std::vector<Route>& reused);

}  // namespace roundhouse::fleet
