#pragma once

#include "core/history/timeline.h"
#include "core/life/fitted_part.h"

// A unit's odometer, ages and tasks last done, and how what happens to it changes them.

namespace roundhouse {

/// Without the last digits that sums of tenths leave, since the planner sees every digit of a unit's figures.
double withoutNoise(double reading);

/// The part in one of a unit's positions, on the day of its readings.
FittedPart partIn(const FleetUnit& unit, const Component& component);
/// The reverse. The unit's meters must already be those of the part's day.
void storePart(FleetUnit& unit, const FittedPart& part);

/// Notes from when the task, and each that it includes, counts after it was done at this moment. Within its tolerance
/// that is the day on which it was due. A later record stands.
void markDone(FleetUnit& unit, const Task& task, const std::vector<Task>& tasks, const Moment& when);

/// The unit as its timeline has it on this day: its meters, its ages and its tasks last done.
///
/// An age that the planner has given runs on, unless the history has a newer part in that position. One that is not
/// known is estimated from the part's law, and marked as a guess. The daily usage is left as it is.
FleetUnit unitOn(const Timeline& timeline, std::size_t unit, int day);

}  // namespace roundhouse
