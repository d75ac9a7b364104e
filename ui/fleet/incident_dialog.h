#pragma once

#include "core/edit/incidents.h"
#include "ui/document/workspace.h"

class QWidget;

namespace roundhouse::ui {

/// Asks about the selected unit or visit, if there is one, shows the consequences, and enters it as one undo step.
void askAboutIncident(Workspace& workspace, Incident::Kind kind, QWidget* parent);
/// The units whose issued visits are past and not confirmed, and have not been moved to another day.
QStringList unitsToConfirm(const Result& timetable);

}  // namespace roundhouse::ui
