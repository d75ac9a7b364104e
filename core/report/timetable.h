#pragma once

#include <set>

#include "core/report/result.h"

// Readings of a result that has a timetable.

namespace roundhouse {

struct Arrival {
  const FleetUnit* unit;
  const CostedVisit* visit;
};

/// Days of a plan, counted from its first; both are included.
struct Days {
  int first = 0;
  int last = 0;
  bool holds(int day) const { return first <= day && day <= last; }
};

Days daysIn(const Result& result, const Scope& scope);
/// The indices of the scope's units. Throws BadInput for one that the fleet does not have.
std::vector<std::size_t> unitsIn(const Result& result, const Scope& scope);
/// The visits that begin within the scope, by day.
std::vector<Arrival> arrivalsIn(const Result& result, const Scope& scope);
/// The ledger of the scope's units. For a part of the plan's days it has the three lines of cash, and no positions.
Ledger ledgerWithin(const Result& result, const Scope& scope);
/// The headline figures, within the result's scope. It must have its ledger.
std::vector<Figure> depotFigures(const Result& result);
/// What units are ranked by risk on: the reliability at the next visit, or the lowest if there is none.
double reliabilityByNextVisit(const UnitEvaluation& unit);
/// The units and the visits that break a limit, as the chart marks them and the filter finds them.
class TroubleIndex {
 public:
  explicit TroubleIndex(const Evaluation& evaluation);
  bool has(std::size_t unit) const;
  bool has(std::size_t unit, const Visit& visit) const { return troubles_.contains({unit, visit.id}); }

 private:
  std::set<std::pair<std::size_t, std::string>> troubles_;
};
/// "Inverter 1.1, Pump: Replace (refurbished)".
Message workOf(const Project& project, const Actions& actions);
/// One unit's visits as a schedule of its own.
Result unitResult(const std::shared_ptr<const Result>& fleet, std::size_t unit);

}  // namespace roundhouse
