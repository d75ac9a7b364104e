// A timetable's pages, within the result's scope. Every `Result` here must have a timetable.
#pragma once

#include "core/report/result.h"
#include "ui/report/pages.h"

namespace roundhouse::ui {

/// "From 4 Jan 2027 to 3 Jan 2030, for all units."
Message describeScope(const Result& result);

/// What does not fit. This result need have no timetable.
Problems reasonsWithinScope(const Result& result);
/// The Gantt chart, a year across.
void addTimetable(Pages& pages, const std::shared_ptr<const Result>& result);

}  // namespace roundhouse::ui
