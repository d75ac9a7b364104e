#pragma once

#include "core/history/timeline.h"

// What keeps a unit off the road until it is seen to.
namespace roundhouse {

/// Of a unit's failed parts, those that must be mended before its diagram works again.
std::vector<std::string> vitalAmong(const Project& project, const FleetUnit& unit,
                                    const std::vector<std::string>& failed);

/// The days on which such a part was left failed, or open work grounded the unit. Of the timeline's happenings only the
/// days are read.
std::vector<Spell> standstillsOf(const Project& project, const FleetUnit& unit, const UnitTimeline& own);

}  // namespace roundhouse
