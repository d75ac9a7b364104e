#pragma once

#include "core/solve/stops/track.h"

namespace roundhouse::stops {

/// Fills in the track's compensations, as far as that is quick. `open[k]` says whether stop k has time for any work at
/// all that may be wanted there.
void findCompensations(Track& track, const std::vector<bool>& open);

}  // namespace roundhouse::stops
