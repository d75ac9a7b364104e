#pragma once

#include <QTabWidget>
#include <vector>

#include "core/schema/chart.h"
#include "ui/document/workspace.h"

namespace roundhouse::ui {

class ChartView;

using Tabs = std::vector<std::pair<QWidget*, QString>>;

/// Leaves the tabs that are the same alone. With `keepChoice`, the tab of the same title stays in front.
void setTabs(QTabWidget& tabs, const Tabs& wanted, bool keepChoice);

/// A chart whose points, where they can be picked, set the chosen study's options.
ChartView* pickableChart(Workspace& workspace, QWidget* parent);

}  // namespace roundhouse::ui
