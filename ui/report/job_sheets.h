#pragma once

#include "core/report/result.h"
#include "ui/report/pages.h"

namespace roundhouse::ui {

/// A sheet for each visit within the timetable's scope, with boxes to tick, room for findings and lines to sign. They
/// are made to be cut apart: four go on a page, or two where the work is long.
void addJobSheets(Pages& pages, const Result& result);

}  // namespace roundhouse::ui
