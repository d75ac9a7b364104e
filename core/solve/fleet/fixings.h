#pragma once

#include "core/plan/depot/bookings.h"
#include "core/solve/fleet/penalties.h"

namespace roundhouse::fleet {

/// A visit that is fixed in advance, with the work that it still has to do. If it is pinned it is made even where there
/// is no room. Otherwise it is only kept if it can be.
struct FixedVisit : Visit {
  int slot = 0;
  bool issued = false;

  bool replaces(const std::string& component) const {
    return std::ranges::any_of(
        actions, [&](const Action& job) { return job.kind == ActionKind::Replace && job.component == component; });
  }
};

/// A job that the planner has pinned or forbidden on some days, both included.
struct JobRule {
  int from = 0;
  int to = 0;
  Decision decision;
};

/// What one unit is to be planned around.
struct Holds {
  std::vector<const StoredVisit*> visits;
  std::vector<const StoredVisit*> issued;
  std::vector<const Decision*> pins;
  int issuedUntil = -1;  ///< The last day for which the workshop has its sheets.
};

/// On which days one unit must, should and must not come in, and with which jobs.
struct Fixings {
  Fixings(const Depot& depot, const Vehicle& unit, const Holds& holds);

  std::vector<FixedVisit> visits;  ///< In order, one to a slot.
  std::vector<Visit> forbidden;
  std::vector<int> forbiddenSlots;
  std::vector<JobRule> jobRules;
  int issuedUntil;

  const FixedVisit* at(int slot) const;
  /// What a visit on this day comes to, beside the fixed one there if any: whether it has all of that one's work, and
  /// whether it has more, open work aside.
  Change changeOf(int day, const FixedVisit* fixed, bool hasAll, bool hasMore) const {
    if (!fixed) return day <= issuedUntil ? Change::Amends : Change::None;
    return !hasAll ? Change::Breaks : fixed->issued && hasMore ? Change::Amends : Change::None;
  }
  /// The pins and bans on the jobs of a visit on this day.
  std::vector<const Decision*> pinsFor(int day) const;
};

/// Whether the unit may come in for its parts alone.
inline bool visitsForParts(const Depot& depot, const Vehicle& unit) {
  return !depot.stop || !unit.vitalFailures.empty();
}

/// At set stops, and for the least planned work, the tables have nothing to choose jobs by.
inline bool choosesJobsBySearch(const Depot& depot, const Vehicle& unit) {
  return !visitsForParts(depot, unit) && depot.study.minimise == Minimise::PlannedCost &&
         depot.study.solver == FleetSolver::Optimal;
}

}  // namespace roundhouse::fleet
