#pragma once

#include "ui/report/report.h"

namespace roundhouse::ui {

/// A timetable's period by weekday and bay, on one page where it can be read so; what is late; the parts to have ready;
/// the days by the hour; each person's list; and the job sheets.
void layOutForWorkshop(Pages& pages, const Report& report);
/// The issued visits that have moved, and the sheets that differ from those issued.
void layOutChanges(Pages& pages, const Report& report);

}  // namespace roundhouse::ui
