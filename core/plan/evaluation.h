#pragma once

#include "core/plan/ledger.h"
#include "core/plan/plan.h"

namespace roundhouse {

/// A visit with what it comes to.
struct CostedVisit : Visit {
  int lastDay = 0;
  double cost = 0;
  double downtimeCost = 0;
  double hours = 0;  ///< The stop's own, and the jobs'.
  Chance onArrival;
};

struct UnitEvaluation {
  std::vector<CostedVisit> visits;
  std::vector<Visit> skipped;
  bool edited = false;
  Ledger ledger;
  Chance lowest;
  Violations violations;  ///< Its own, without those over what the units share.

  UnitPlan plan() const { return {{visits.begin(), visits.end()}, skipped, edited}; }
  /// Whether its work keeps the target and its parts' own limits.
  bool holds() const { return std::ranges::none_of(violations, &Violation::isOfWork); }
};

/// What a plan comes to, and what is wrong with it.
struct Evaluation {
  /// Shared, since an edit to one unit leaves the others as they are.
  std::vector<std::shared_ptr<const UnitEvaluation>> units;
  Ledger ledger;
  Chance lowest;
  Violations violations;  ///< By unit; then those over the bays, and then over the shelves.
  std::vector<int> load;  ///< Of a timetable: the units in the depot on each day; 0 when it is closed.

  const UnitEvaluation& unit(std::size_t index) const { return *units[index]; }
  Plan plan() const;
  bool keepsEveryLimit() const { return std::ranges::none_of(violations, &Violation::isBreach); }
};

}  // namespace roundhouse
