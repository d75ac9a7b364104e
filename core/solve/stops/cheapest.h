#pragma once

#include "core/solve/control.h"
#include "core/solve/stops/instance.h"

namespace roundhouse::stops {

struct Cheapest {
  Incumbent solution;
  double bound = 0;  ///< Infinite if no plan exists.
  bool proven() const { return bound >= solution.cost; }
};

/// The cheapest path, or the best found and a bound when time runs out. It is never dearer than `known`.
/// The instance gets its compensations if the search needs them.
Cheapest findCheapest(Instance& instance, Incumbent known, Deadline& deadline);

}  // namespace roundhouse::stops
