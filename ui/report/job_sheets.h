#pragma once

#include "core/report/depot/timetable.h"
#include "core/report/result.h"
#include "ui/report/pages.h"

namespace roundhouse::ui {

/// A sheet for each of these visits, with boxes to tick, room for findings and lines to sign. They
/// are made to be cut apart: four go on a page, or two where the work is long.
void addJobSheets(Pages& pages, const Result& result, std::vector<Arrival> arrivals);

}  // namespace roundhouse::ui
