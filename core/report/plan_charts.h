#pragma once

#include "core/plan/trace.h"
#include "core/report/result.h"
#include "core/schema/chart.h"

namespace roundhouse {

/// The result must have a schedule. `detail` scales the number of points.
Trace traceOf(const Result& result, double detail = 1);

/// The system's reliability along the plan, with its target, and along a baseline's plan if it is comparable.
Chart reliabilityChart(const Result& result, const Trace& trace, const Result* baseline);

/// A unit's reliability by date, with these visits. The result must have a timetable.
Chart unitChart(const Result& result, std::size_t unit, const UnitEvaluation& plan);

}  // namespace roundhouse
