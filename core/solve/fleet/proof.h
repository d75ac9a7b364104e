#pragma once

#include "core/solve/fleet/unit_planner.h"

namespace roundhouse::fleet {

struct Proof {
  double bound = 0;             ///< No timetable that keeps every limit costs less.
  std::vector<UnitPlan> plans;  ///< A timetable of that cost, if one was found. It may overdraw the shelves.
};

/// Settles a small depot. `known` is the cost of a timetable that keeps every limit, or infinite. Nothing if the depot
/// is too large, or has work that the tables do not know. It spends at most this `share` of its full effort.
std::optional<Proof> prove(const Depot& depot, const Planners& planners, double known, double share,
                           const Deadline& deadline);

}  // namespace roundhouse::fleet
