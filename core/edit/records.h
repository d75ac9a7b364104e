// Moves a fleet on by what has happened to it. Every `Result` here must be the project's current timetable.
#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// The unit's next visit, as done on its day and with its jobs. Throws BadInput if it has none.
LogEntry visitAsPlanned(const Result& timetable, std::size_t unit);

/// How many other visits the timetable has before this entry's day.
std::size_t visitsBefore(const Result& timetable, const LogEntry& entry);

/// Logs the entry, and gives its unit's parts their new ages. An entry after the plan's first day makes its day the
/// first, and runs every unit on to it; the visits before it count as done if `earlierDone`, and are owed if not.
/// The planner's edits become pins, and the visits of the next weeks are marked to be kept.
/// Throws BadInput, and may then leave the project half changed.
void record(Project& project, const Result& timetable, LogEntry entry, bool earlierDone);

/// The same without a solved timetable, which the project need not even have. The visits before that day are owed.
void record(Project& project, const std::string& studyId, LogEntry entry);

}  // namespace roundhouse
