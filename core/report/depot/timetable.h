#pragma once

#include <set>

#include "core/report/result.h"

// Readings of a result that has a timetable.

namespace roundhouse {

struct Arrival {
  const fleet::Vehicle* unit;
  const CostedVisit* visit;
};

/// Days of a plan, counted from its first; both are included.
struct Days {
  int first = 0;
  int last = 0;
  bool holds(int day) const { return first <= day && day <= last; }
};

Days daysIn(const Result& result, const Scope& scope);
/// Whether the result is of all the days of its plan, and so has a whole ledger. It need have no timetable.
bool coversAllDays(const Result& result);
/// The indices of the scope's units. Throws BadInput for one that the fleet does not have.
std::vector<std::size_t> unitsIn(const Result& result, const Scope& scope);
/// The visits that begin within the scope: by day, and the most urgent first.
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
/// "A service", "Air leak (4712)", "Stop at 125,000 km".
Message labelOf(const fleet::Depot& depot, const std::string& task, std::optional<double> stop = {});
/// The visit's tasks and then its jobs; empty if it has neither.
Message workOf(const fleet::Depot& depot, const Visit& visit);
/// The same, but never empty.
Message describeWork(const Result& result, const Visit& visit);
/// One of the plan's days for a day number: its first or its last, if the date lies outside it.
int nearestDay(const fleet::Depot& depot, int date);
/// A part that is known to have failed.
struct FailedPart {
  const Component* component;
  std::optional<int> mendedOn;  ///< Nothing if the plan leaves it.
};
std::vector<FailedPart> failedPartsOf(const Result& result, std::size_t unit);
/// "Pump has failed; it is mended on 5 Jan 2027".
Message describe(const Result& result, const FailedPart& part);

/// What other systems know a visit by.
inline std::string referenceOf(const FleetUnit& unit, const std::string& visit) {
  return unit.id + "/" + visit;
}

/// "Bays", "Labour", "Wheel lathe".
Message nameOf(const fleet::Depot& depot, int resource);
/// The Monday of the week of one of the plan's days, as a day number.
int mondayOf(const fleet::Depot& depot, int day);

/// One unit's visits as a schedule of its own.
Result unitResult(const std::shared_ptr<const Result>& fleet, std::size_t unit);

}  // namespace roundhouse
