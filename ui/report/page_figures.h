// Pictures on the pages of a report, painted by the same code as on screen.
#pragma once

#include "core/schema/chart.h"
#include "ui/plots/gantt.h"
#include "ui/report/pages.h"

namespace roundhouse::ui {

/// Rows run over pages under a repeated axis, and a long axis is cut into `stretches`. The curve, if there is one,
/// follows each stretch on the same axis.
void addGantt(Pages& pages, const QString& title, Gantt gantt, int stretches = 1, const Chart* curve = nullptr);
/// Large figures in rows, each with its remark under it.
void addFigures(Pages& pages, const std::vector<Figure>& figures, const std::function<QString(const Figure&)>& remark);
/// Under their title, low on the page only if much of it is free.
void addFindings(Pages& pages, const Findings& findings);
/// A chart that is empty, or is one bar, is left out.
void addChart(Pages& pages, const Chart& chart, double height = 270);

}  // namespace roundhouse::ui
