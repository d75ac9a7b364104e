#pragma once

#include "core/io/import/meanings.h"

// The columns of a fleet list that say what a unit is, when it is out of service, and when its tasks were last done.

namespace roundhouse {

std::vector<Meaning> unitMeanings(const Project& project);
/// Those that a blank table of this project should have.
std::vector<std::string> unitHeaders(const Project& project);
/// Takes the cells that are filled, and refuses those that make no sense.
void readUnitColumns(Records& records, std::size_t record, const Project& project, FleetUnit& unit);
/// Takes a column such as "MOT expiry" as the day on which that was last done. A legal test that the project lacks is
/// added.
void takeExpiries(const Records& records, std::size_t record, Project& project, FleetUnit& unit);
/// A unit whose status is VOR has work that grounds it, until a list says otherwise.
void takeOffRoad(const Records& records, std::size_t record, const FleetUnit& unit, Project& project);
/// Names the units that their status takes out of service, and the statuses that are not known.
void noteStatuses(Records& records, const std::vector<FleetUnit>& units);
/// Lays what `readUnitColumns` has read over a unit.
void mergeUnitColumns(const Records& records, const FleetUnit& read, FleetUnit& unit);

/// The id and the name, each with each of the words before it and after it.
std::string headersFor(const std::string& id, const std::string& name, std::string_view words);

}  // namespace roundhouse
