#pragma once

#include "core/solve/result.h"

namespace roundhouse {

/// Adds the figures, tables and charts of the result's timetable.
void reportDepot(const FleetStudy& study, Result& result);

/// "Inverter 1.1, Pump (refurbished)".
Message workOf(const Project& project, const Visit& visit);

/// One unit of a fleet's result, as a schedule of its own.
Result unitResult(const Result& fleet, std::size_t unit);

}  // namespace roundhouse
