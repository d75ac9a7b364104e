#pragma once

#include <QWidget>

#include "core/report/result.h"

namespace roundhouse::ui {

/// Asks for the period and the units of a timetable to export. `shown` are the units that the window has in view, if
/// not all. Nothing if cancelled.
std::optional<Scope> askForScope(const Result& timetable, const std::vector<std::string>& shown, QWidget* parent);

}  // namespace roundhouse::ui
