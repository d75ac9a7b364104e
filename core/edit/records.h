// Enters what has happened to a unit in the log. Every `Result` here must be the project's current timetable.
#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// The unit's next visit, as done on its day and with its jobs. Throws BadInput if it has none.
LogEntry visitAsPlanned(const Result& timetable, std::size_t unit);

/// How many other visits the timetable has before this entry's day.
std::size_t visitsBefore(const Result& timetable, const LogEntry& entry);

/// Logs the entry. If its day is after the plan's first, it becomes that; the visits before it count as done if
/// `earlierDone`, and are owed if not. The planner's edits become pins, and the visits of the next weeks are kept.
/// Throws BadInput, and may then leave the project half changed.
void record(Project& project, const Result& timetable, LogEntry entry, bool earlierDone);

/// The same without a solved timetable, which the project need not even have. The visits before that day are owed.
void record(Project& project, const std::string& studyId, LogEntry entry);

}  // namespace roundhouse
