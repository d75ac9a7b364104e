#pragma once

#include "ui/report/report.h"

namespace roundhouse::ui {

/// A timetable's summary on one page, its budget, how sure the lives are, and what it takes for granted.
void layOutForManager(Pages& pages, const Report& report);

}  // namespace roundhouse::ui
