#pragma once

#include "core/report/result.h"
#include "ui/report/pages.h"

// The first two weeks of a timetable's scope, by the hour.

namespace roundhouse::ui {

/// Each day with visits by bay, and on a page of its own with the people if the depot names any.
void addDayPages(Pages& pages, const Result& result);
/// A page for each person who has work.
void addPeopleLists(Pages& pages, const Result& result);

}  // namespace roundhouse::ui
