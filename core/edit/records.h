// Enters what has happened to a unit in the log. Every `Result` here must be the project's current timetable.
#pragma once

#include "core/report/result.h"

namespace roundhouse {

LogEntry entryFor(const fleet::Depot& depot, const fleet::Vehicle& unit, const CostedVisit& visit);
/// Without any check. They are in order, and the plan moves on to the day of the last. `timetable` may be null.
void enterInLog(Project& project, Study* timetable, std::vector<LogEntry> entries);
/// Stores the timetable's visits of the weeks from this day number on, so that planning again keeps to them.
void keepNearVisits(Study& study, const Result& timetable, int day);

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
