#pragma once

#include <functional>
#include <optional>
#include <stop_token>

#include "core/plan/schedule.h"

namespace roundhouse {

/// What a part's failures come to, in one run or on average.
struct Unplanned {
  double failures = 0;
  double cost = 0;  ///< With the hours priced.
  double hours = 0;
  bool operator==(const Unplanned&) const = default;
};

/// A mean, and its 95% confidence interval.
struct SimulatedMean {
  double mean = 0;
  double low = 0;
  double high = 0;
  bool operator==(const SimulatedMean&) const = default;
};

/// Sums over all the units, for one run.
struct Simulated {
  int runs = 0;  ///< Fewer than were asked for, if the time ran out.
  double usage = 0;
  SimulatedMean cost, downtime, partFailures, systemFailures, replacements;
  SimulatedMean untroubled;       ///< The share of the units that have no system failure.
  std::vector<Unplanned> ofPart;  ///< By the project's components.
  double hoursWithin = 0;         ///< See Tally.

  /// The time up over all the time, with a unit of usage taking so many hours.
  SimulatedMean availability(double hoursPerUsage) const;
  bool operator==(const Simulated&) const = default;
};

struct SimulationRun {
  int runs = 2;
  int seed = 1;
  std::size_t firstUnit = 0;  ///< Each unit of a fleet has random numbers of its own.
  unsigned threads = 0;       ///< 0 for all cores. The result does not depend on it.
  std::stop_token stop;
  std::function<void(double share)> progress;
  /// The runs end after about this long. They are the first of the same sequence, and at least two.
  std::optional<double> seconds;
};

/// The runs that a fleet of this size gets unless more or fewer are asked for.
int usualRuns(std::size_t units);
/// Lives through the schedules of `count` units many times over. Throws Cancelled, and BadInput where failures come
/// without end.
Simulated simulate(std::size_t count, const std::function<Schedule(std::size_t)>& scheduleOf, const SimulationRun& how);

}  // namespace roundhouse
