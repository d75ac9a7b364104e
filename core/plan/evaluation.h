#pragma once

#include "core/plan/depot/capacity.h"
#include "core/plan/ledger.h"
#include "core/plan/plan.h"

namespace roundhouse {

/// A visit with what it comes to.
struct CostedVisit : Visit {
  int lastDay = 0;
  double cost = 0;
  double downtimeCost = 0;  ///< With that of the days for which the unit has stood waiting for it.
  double hours = 0;         ///< The stop's own, the tasks' and the jobs'.
  Chance onArrival;
  fleet::Demand demand;  ///< In a timetable, as are the renewals.
  Actions renewals;      ///< Those that come with its tasks.

  int limit = 0;  ///< The first of its tasks', with their tolerances. Its own day if it has none, as is `safe`.
  int safe = 0;   ///< The last day that leaves them all their margins.

  bool worksOn(const std::string& component) const {
    return std::ranges::count(actions, component, &Action::component) +
               std::ranges::count(renewals, component, &Action::component) >
           0;
  }
};

/// A task that is still owed after the last day that leaves its margin.
struct Delay {
  const Task* task = nullptr;
  int until = 0;  ///< The day on which it is done, or else the plan's length.
  int safe = 0;
  int limit = 0;
};

struct UnitEvaluation {
  std::vector<CostedVisit> visits;
  std::vector<Visit> forbidden;
  bool edited = false;
  Ledger ledger;
  Chance lowest;
  Violations violations;  ///< Its own, without those over what the units share.
  std::vector<Delay> delays;
  std::shared_ptr<const fleet::Running>
      running;  ///< In a timetable: with the days on which this plan leaves it standing.

  UnitPlan plan() const { return {{visits.begin(), visits.end()}, forbidden, edited}; }
  /// Whether its work keeps the target and its parts' own limits.
  bool holds() const { return std::ranges::none_of(violations, &Violation::isOfWork); }
};

/// What a plan comes to, and what is wrong with it.
struct Evaluation {
  /// Shared, since an edit to one unit leaves the others as they are.
  std::vector<std::shared_ptr<const UnitEvaluation>> units;
  Ledger ledger;
  Chance lowest;
  Violations violations;  ///< By unit; then those over the depot's capacity, and then over the shelves.
  fleet::Load taken;      ///< Of a timetable.

  const UnitEvaluation& unit(std::size_t index) const { return *units[index]; }
  Plan plan() const;
  bool keepsEveryLimit() const { return std::ranges::none_of(violations, &Violation::isBreach); }
};

}  // namespace roundhouse
