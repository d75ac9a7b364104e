// Liao's two rules, which look one interval ahead and use genuine replacements.
#pragma once

#include "core/solve/control.h"
#include "core/solve/stops/instance.h"

namespace roundhouse::stops {

struct RuleOutcome {
  Incumbent solution;
  std::size_t reached = 0;  ///< How many intervals the rule got through.
  bool exact = true;        ///< False if a stop had too many sets of jobs to compare them all.
};

/// While the coming interval would end below target, replaces the part that would fall furthest below its requirement.
RuleOutcome followAllocation(const Instance& instance, const std::vector<double>& requirements);

/// At each stop the fewest changes that reach the target, and among those the least sum of shortfalls.
RuleOutcome followStopByStop(const Instance& instance, const std::vector<double>& requirements,
                             const std::stop_token& stop);

}  // namespace roundhouse::stops
