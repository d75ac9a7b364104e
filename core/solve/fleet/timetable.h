// Readings of a result that has a timetable.
#pragma once

#include <climits>

#include "core/solve/fleet/depot.h"
#include "core/solve/result.h"

namespace roundhouse {

/// It refers to the result's project.
inline fleet::Depot depotOf(const Result& result) {
  return {*result.project, result.study(), result.depot->program};
}

struct Arrival {
  const FleetUnit* unit;
  const Visit* visit;
};

/// The indices of the scope's units. Throws BadInput for one that the fleet does not have.
std::vector<std::size_t> unitsIn(const Result& result, const Scope& scope);
/// The visits that begin within the scope, by day.
std::vector<Arrival> arrivalsIn(const Result& result, const Scope& scope);

/// The headline figures of these units, counting the visits that begin within these days.
std::vector<Figure> depotFigures(const std::vector<const UnitPlan*>& units, const std::vector<int>& load,
                                 int firstDay = 0, int lastDay = INT_MAX);

/// What units are ranked by risk on: the reliability at the next visit, or the lowest if there is none.
double reliabilityByNextVisit(const UnitPlan& unit);

/// "Inverter 1.1, Pump: Replace (refurbished)".
Message workOf(const Project& project, const Actions& actions);

/// One unit's visits as a schedule of its own.
Schedule unitSchedule(const fleet::Depot& depot, const FleetUnit& unit, const UnitPlan& plan);
Result unitResult(const std::shared_ptr<const Result>& fleet, std::size_t unit);

}  // namespace roundhouse
