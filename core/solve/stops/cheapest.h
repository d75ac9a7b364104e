#pragma once

#include "core/solve/control.h"
#include "core/solve/stops/instance.h"

namespace roundhouse::stops {

struct Cheapest {
  Solution solution;
  double bound = 0;  ///< Infinite if no plan exists.
  bool proven() const { return bound >= solution.cost; }
};

/// The cheapest path, or the best found and a bound when the deadline runs out. It is never dearer than `known`.
Cheapest findCheapest(const Instance& instance, Solution known, Deadline& deadline);

}  // namespace roundhouse::stops
