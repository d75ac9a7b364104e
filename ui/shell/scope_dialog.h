#pragma once

#include "ui/document/workspace.h"
#include "ui/report/report.h"

namespace roundhouse::ui {

/// Asks for the period and the units of the report's timetable, and narrows it down to those. False if cancelled.
bool askForScope(Report& report, const InView& inView, QWidget* parent);
/// The same, with the kind of document and its sections.
bool askForDocument(Report& report, const InView& inView, QWidget* parent);

}  // namespace roundhouse::ui
