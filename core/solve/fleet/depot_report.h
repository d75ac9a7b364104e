#pragma once

#include "core/solve/result.h"

namespace roundhouse {

/// Adds the figures, tables and charts of the result's timetable.
void reportDepot(const FleetStudy& study, Result& result);

/// What units are ranked by risk on: the reliability at the next visit, or the lowest if there is none.
double reliabilityByNextVisit(const UnitPlan& unit);

/// "Inverter 1.1, Pump: Replace (refurbished)".
Message workOf(const Project& project, const Visit& visit);

/// One unit of a fleet's result, as a schedule of its own.
Result unitResult(const Result& fleet, std::size_t unit);

}  // namespace roundhouse
