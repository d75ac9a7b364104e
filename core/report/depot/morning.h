#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// What a planner looks at first, on the day of the timetable that is nearest to `today`, a day number: what is
/// overdue, in the depot and due soon, the spares to order, the tight weeks, and the cost of a year.
Findings morningOf(const Result& result, int today);

/// The cost of a year of the whole timetable; then what that saves against today's practice, if it is known.
std::vector<Figure> yearlyFigures(const Result& result);
/// The share of the visits within the result's scope that are on time. Work that is left out counts as a late visit.
Figure onTimeFigure(const Result& result);

}  // namespace roundhouse
