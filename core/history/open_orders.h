#pragma once

#include "core/history/unit_meters.h"

namespace roundhouse {

/// The unit's one-off jobs and open orders that no order and no record among its rows has closed. The lines of one
/// order are one piece of work, under its number.
std::vector<OpenWork> openWorkOf(const Events& events, std::size_t unit, const UnitRows& rows);

}  // namespace roundhouse
