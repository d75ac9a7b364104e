#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// The code of a reason that only the solver knows: it could not keep a unit's pins.
inline constexpr std::string_view kPinsSetAside = "pins_set_aside";

/// Sets the figures, tables and charts of the result's timetable within the scope, and all that does not fit in it.
/// Throws BadInput if the result has no timetable, or the scope names a unit that is not in it.
void reportDepot(Result& result, const Scope& scope = {});

}  // namespace roundhouse
