// What the planner sets for a look around a result.
#pragma once

#include "ui/document/workspace.h"

namespace roundhouse::ui {

/// Adds and deletes scenarios, and chooses the one that the inspector edits.
QWidget* makeScenarioBar(Workspace& workspace);
QWidget* makeSimulationForm(Workspace& workspace);
/// Chooses the days to look back on.
QWidget* makeReviewBar(Workspace& workspace);

}  // namespace roundhouse::ui
