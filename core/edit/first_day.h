#pragma once

#include "core/model/project.h"

namespace roundhouse {

/// Makes this the first day of each timetable that begins before. Whatever was of "the first day" keeps the day that
/// it had, so nothing is taken to have been done meanwhile. Throws BadInput.
void moveFirstDay(Project& project, int day);

/// Makes today the first day of a working depot: one that has a history, or has issued visits. Throws BadInput.
void followTheCalendar(Project& project);

/// Moves a made-up depot by whole weeks, so that its timetable begins in the week of this day, or from a Friday on in
/// the next. Its holidays stay.
void dateToWeekOf(Project& example, int day);
/// Turns what the planner has changed in a timetable into pins and bans, so that the rest can be planned again.
void pinEdits(Study& study);

/// What tells the depot from others. Until it is stored, it changes with the fleet list.
std::string depotIdOf(const Project& project);

}  // namespace roundhouse
