#pragma once

#include "core/solve/control.h"
#include "core/solve/stops/instance.h"

namespace roundhouse::stops {

/// An interval that no plan gets through.
struct Obstacle {
  std::size_t stage = 0;
  std::optional<std::size_t> track;  ///< Set if this track cannot keep its own limits there.
  std::optional<Chance> best;        ///< The most that the system can reach there; nothing if no work fits at all.
};

/// The first interval that fails even with every part at its best. It is found without a search.
std::optional<Obstacle> plainObstacle(const Instance& instance);

/// For an instance that has no plan: the first interval that fails, and the best that it can reach with all before it
/// held. If time runs out, the answer is the plain obstacle, or nothing.
std::optional<Obstacle> firstObstacle(const Instance& instance, Deadline& deadline);

}  // namespace roundhouse::stops
