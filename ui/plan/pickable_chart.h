#pragma once

#include <QWidget>
#include <vector>

#include "core/schema/chart.h"
#include "ui/document/workspace.h"

namespace roundhouse::ui {

class ChartView;

/// A chart whose points, where they can be picked, set the chosen study's options.
ChartView* pickableChart(Workspace& workspace, QWidget* parent);

}  // namespace roundhouse::ui
