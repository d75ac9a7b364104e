#pragma once

#include "core/solve/control.h"
#include "core/solve/stops/cost_to_go.h"

namespace roundhouse::stops {

struct Pass {
  Incumbent found;          ///< Only if it is cheaper than the cost to beat.
  double bound = 0;         ///< No plan is cheaper than the least of this, the plan found and the cost to beat.
  std::size_t reached = 0;  ///< How many intervals some label got through.
  bool exhaustive() const { return bound == kNever; }
};

/// One pass of label setting from the first stop to the last, keeping at most `width` labels at each. If none had to
/// be given up, the pass is exact. Labels are ranked by `ranking`, or else by their bounds.
Pass searchLabels(const Instance& instance, const CostToGo& costToGo, const CostToGo* ranking, std::size_t width,
                  double toBeat, Deadline& deadline);

/// The widest pass that stays within about 1 GB.
std::size_t widestPass(const Instance& instance);

}  // namespace roundhouse::stops
