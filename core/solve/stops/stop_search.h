#pragma once

#include "core/solve/stops/label_search.h"

namespace roundhouse::stops {

/// Chooses the stops to open, where nothing else ties the tracks together: the target and the hours are not looked at.
/// `costToGo` must price nothing but the stops. At most `width` labels are kept at each stop; if none had to be given
/// up, the pass is exact.
Pass searchStops(const Instance& instance, const CostToGo& costToGo, std::size_t width, double toBeat,
                 Deadline& deadline);

}  // namespace roundhouse::stops
