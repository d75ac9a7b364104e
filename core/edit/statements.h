#pragma once

#include "core/history/unit_state.h"

// What fleet lists and the planner say of units, as events.
namespace roundhouse {

/// Takes in what a list says of units that the fleet has. Rows without a day are of `asOf`, or else of the timetable's
/// first. Odometers become readings, but give way to an export's own on a day that is only assumed.
void takeList(Project& project, std::vector<Statement> rows, std::optional<int> asOf = {});

/// Puts another list in place of the fleet's, and of all that was stated since.
void replaceFleet(Project& project, std::vector<FleetUnit> units);
/// As takeList, for the ends of a log, which has readings but no days. Units that the fleet lacks are added.
void takeAges(Project& project, const std::vector<FleetUnit>& units);

/// Takes the planner's word on when tasks were last done. While a unit's row says all that there is, it corrects that.
void takeDone(Project& project, const std::map<std::size_t, std::map<std::string, LastDone>>& byUnit);

/// Stores a unit that was shown as `lastKnownState` and then edited; with the index past the end, a new one. Throws
/// BadInput, also for a figure that a later event would overrule.
void storeUnit(Project& project, std::size_t index, const Value& value);

}  // namespace roundhouse
