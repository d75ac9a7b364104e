#pragma once

#include "core/schema/chart.h"
#include "core/solve/result.h"

namespace roundhouse {

/// The result must have a schedule. `detail` scales the number of points.
Trace traceOf(const Result& result, double detail = 1);

/// Whether the two results' plans can be set side by side: the same measure over the same horizon.
bool comparable(const Result& result, const Result& other);

/// The system's reliability along the plan, with its target, and along a baseline's plan if it is comparable.
Chart reliabilityChart(const Result& result, const Trace& trace, const Result* baseline);

/// A unit's reliability by date, with these visits. The result must have a timetable.
Chart unitChart(const Result& result, std::size_t unit, const UnitPlan& plan);

}  // namespace roundhouse
