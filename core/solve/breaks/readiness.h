#pragma once

#include "core/solve/control.h"

namespace roundhouse {

struct ReadinessSolution : Solution {
  /// The break at which the plan ends short of the horizon.
  struct Obstacle {
    double at = 0;
    std::optional<double> bestReliability;  ///< That any work reaches; nothing if the breaks had become too many.
  };
  std::optional<Obstacle> obstacle;
};

Setting settingOf(const ReadinessStudy& study);
/// The evaluator must have the study's setting. The objective is the ledger's line `work`.
ReadinessSolution solveReadiness(const ReadinessStudy& study, const Evaluator& evaluator,
                                 const std::vector<Decision>& pins, const Control& control);

}  // namespace roundhouse
