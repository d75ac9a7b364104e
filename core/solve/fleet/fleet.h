#pragma once

#include "core/solve/control.h"

namespace roundhouse {

/// A timetable that was planned for the same study before a change.
struct EarlierTimetable {
  const fleet::Depot& depot;
  const Evaluation& evaluation;
};

/// The proof that not all work can be on time.
struct Overload {
  int resource = 0;
  int day = 0;
  double needed = 0;  ///< By the work that falls due up to then.
  double available = 0;
};

/// What the search has learned about the depot, beside its timetable.
struct Appraisal {
  double costOfLimits = 0;  ///< Against each unit's plan in an empty depot.
  double costOfMargins = 0;
  bool changesEarly = false;  ///< Today's practice changes some parts before they fail, as the history shows.
  fleet::Load prices;
  std::optional<Overload> overload;
  /// The visits of an earlier timetable that were to be kept.
  std::vector<StoredVisit> kept;
};

struct FleetSolution : Solution {
  /// The units whose pins, or whose parts' own limits, could not be kept and were set aside.
  std::vector<std::size_t> eased;
  /// Today's practice, where the plan is there to beat it.
  std::optional<Plan> practice;

  Appraisal appraisal;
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
