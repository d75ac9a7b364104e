#pragma once

#include "ui/report/report.h"

namespace roundhouse::ui {

/// A timetable's summary on one page, its budget and the review; and in an appendix, how sure the lives are and what
/// it takes for granted.
void layOutForManager(Pages& pages, const Report& report);
/// Each time that a statutory task was done, with the gap before it. Throws BadInput if there is no history.
void layOutForAuditor(Pages& pages, const Report& report);

}  // namespace roundhouse::ui
