#pragma once

#include "core/solve/control.h"

namespace roundhouse {

/// A timetable that was planned for the same study before a change.
struct EarlierTimetable {
  const fleet::Depot& depot;
  const Evaluation& evaluation;
};

struct FleetSolution : Solution {
  /// The units whose pins, or whose parts' own limits, could not be kept and were set aside.
  std::vector<std::size_t> eased;
  /// Today's practice, where the plan is there to beat it.
  std::optional<Plan> whenDue;

  bool keptVisits = false;  ///< The next weeks of an earlier timetable were to be kept.
};

struct FleetRequest {
  const Evaluator& evaluator;  ///< The study's.
  const WhatIf& whatIf;
  std::optional<EarlierTimetable> earlier;
  /// Is given the first good plan, if the search goes on from there.
  std::function<void(FleetSolution)> preview;
};

/// The objective is the ledger's total, or its line `work`. Where work is late, the bound is on the timetables in which
/// no unit is late for longer. Throws BadInput past a limit.
FleetSolution solveFleet(const FleetRequest& request, const Control& control);

/// Whether the pin's job exists on its unit.
bool canBeDone(const fleet::Depot& depot, const Decision& pin);

}  // namespace roundhouse
