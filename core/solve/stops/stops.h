#pragma once

#include "core/solve/stops/diagnosis.h"

namespace roundhouse {

struct StopsSolution : Solution {
  std::vector<double> requirements;  ///< Each component's share of the target, if there is one.
  /// The least total found with no target, where the study has one and makes the total least.
  std::optional<double> freeTotal;
  bool servicesRationed = false;  ///< There were too many sequences of services to try them all.
  bool ruleInexact = false;       ///< A stop had too many sets of changes to compare them all.
  /// Parts that are left failed were planned as if they were replaced, so nothing is proven or bounded.
  bool leftAsReplaced = false;

  // Why there is no plan, as far as that is known.
  std::optional<std::size_t> ruleStuckAt;  ///< The interval that the study's rule cannot get through.
  std::optional<stops::Obstacle> obstacle;
};

Setting settingOf(const StopsStudy& study, const std::vector<Decision>& pins);
/// The evaluator must have the study's setting. The objective is the ledger's total, or its line `work`.
/// Throws Cancelled, and BadInput for a problem past the limits.
StopsSolution solveStops(const StopsStudy& study, const Evaluator& evaluator, const Control& control);

}  // namespace roundhouse
