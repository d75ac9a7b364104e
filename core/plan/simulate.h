#pragma once

#include <functional>
#include <stop_token>

#include "core/plan/evaluate.h"

namespace roundhouse {

/// One system and the plan that it lives by.
struct Course {
  Setting setting;
  Actions plan;
  std::vector<FittedPart> fitted;
  double fixedHours = 0;  ///< Planned downtime besides that of the jobs.
};

/// A mean, and its 95% confidence interval.
struct Estimate {
  double mean = 0;
  double low = 0;
  double high = 0;
  bool operator==(const Estimate&) const = default;
};

/// Sums over all the courses, for one run.
struct Simulated {
  double usage = 0;
  Estimate cost, downtime, partFailures, systemFailures, replacements;
  Estimate untroubled;  ///< The share of the courses that have no system failure.
  std::vector<double> failuresOfPart;
  bool operator==(const Simulated&) const = default;
};

struct SimulationRun {
  OnFailure onFailure = OnFailure::Leave;
  int runs = 2;
  int seed = 1;
  unsigned threads = 0;  ///< 0 for all cores. The result does not depend on it.
  std::stop_token stop;
  std::function<void(double share)> progress;
};

/// Lives through `count` courses many times over. Throws Cancelled, and BadInput where failures come without end.
Simulated simulate(const Project& project, const Program& program, std::size_t count,
                   const std::function<Course(std::size_t)>& courseAt, const SimulationRun& how);

}  // namespace roundhouse
