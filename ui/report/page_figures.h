// Pictures on the pages of a report, painted by the same code as on screen.
#pragma once

#include "core/schema/chart.h"
#include "ui/plots/gantt.h"
#include "ui/report/pages.h"

namespace roundhouse::ui {

/// Rows run over pages under a repeated axis, and a long axis is cut into `stretches`. The curve, if there is one,
/// follows each stretch on the same axis.
void addGantt(Pages& pages, const QString& title, Gantt gantt, int stretches = 1, const Chart* curve = nullptr);
void addChart(Pages& pages, const Chart& chart, double height = 270);

}  // namespace roundhouse::ui
