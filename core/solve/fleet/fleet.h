#pragma once

#include "core/solve/control.h"

namespace roundhouse {

struct FleetSolution : Solution {
  /// The units whose pins, or whose parts' own limits, could not be kept and were set aside.
  std::vector<std::size_t> eased;
};

/// The evaluator must be the study's. The objective is the ledger's line `work`. Throws BadInput past a limit.
FleetSolution solveFleet(const Evaluator& evaluator, const WhatIf& whatIf, const Control& control);
/// Whether the pin's job still exists.
bool canBeDone(const Project& project, const Decision& pin);

}  // namespace roundhouse
