#pragma once

#include "ui/report/report.h"

namespace roundhouse::ui {

/// A timetable's period by weekday and bay, on one page where it can be read so; what is late; the parts to have ready;
/// and the job sheets.
void layOutForWorkshop(Pages& pages, const Report& report);

}  // namespace roundhouse::ui
