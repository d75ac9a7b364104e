// A timetable's pages, within the result's scope. Every `Result` here must have a timetable.
#pragma once

#include "core/report/result.h"
#include "ui/report/pages.h"

namespace roundhouse::ui {

/// "From 4 Jan 2027 to 3 Jan 2030, for all units."
Message describeScope(const Result& result);

/// The Gantt chart, a year across, and the list of visits.
void addTimetable(Pages& pages, const std::shared_ptr<const Result>& result);

/// A sheet for each visit, with boxes to tick and lines to sign. None is split between pages unless it is longer than
/// one.
void addJobSheets(Pages& pages, const Result& result);

}  // namespace roundhouse::ui
