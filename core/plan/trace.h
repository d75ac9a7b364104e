#pragma once

#include "core/plan/schedule.h"

namespace roundhouse {

/// Reliability along a schedule. A stop has two points, before and after its work.
struct Trace {
  std::vector<double> usage;
  std::vector<Chance> system;
  std::vector<std::vector<Chance>> parts;
};

/// Along some of the schedule's intervals, as densely as `points` would lie along all of them.
Trace trace(const Schedule& schedule, std::span<const Interval> intervals, int points);
/// Each part's reliability on arriving at this usage.
std::vector<Chance> partsAt(const Schedule& schedule, double usage);

}  // namespace roundhouse
