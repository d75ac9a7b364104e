#pragma once

#include "ui/report/report.h"

namespace roundhouse::ui {

/// The full report on any study: its summary, charts, jobs, tables, inputs, assumptions and findings.
void layOutStudy(Pages& pages, const Report& report);

}  // namespace roundhouse::ui
