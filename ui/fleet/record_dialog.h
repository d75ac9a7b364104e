#pragma once

#include "ui/document/workspace.h"

namespace roundhouse::ui {

enum class Event : std::uint8_t { Visit, Failure };

/// Asks what happened, and records it as one undo step. With a timetable that is up to date, it offers what was
/// planned, and with no unit the one that comes in next.
void askAndRecord(Workspace& workspace, Event event, const std::string& unit, QWidget* parent);

}  // namespace roundhouse::ui
