#pragma once

#include "core/solve/fleet/penalties.h"

namespace roundhouse::fleet {

/// What a unit is charged for the things that it shares with the others.
struct Prices {
  /// Nothing has a price, and nothing can be overbooked.
  Prices(const Depot& depot, const Penalties& penalties)
      : capacity(depot.capacity.emptyLoad()),
        shelves(depot.shelves.size()),
        conflicts(capacity),
        pinnedOverbooking(penalties.overbooked),
        shortage(penalties.shortage) {}

  Load capacity;                ///< For an hour or a unit.
  std::vector<double> shelves;  ///< For a spare.
  /// On top, for taking a usual visit's worth or a spare that is not left.
  double overbooking = kNoLimit;
  Load conflicts;  ///< The rounds for which each day has stayed overbooked. The surcharge is once more for each.
  /// For each hour of labour, times the share of the day's that others take. It spreads the next weeks' work, so that
  /// one bad day holds up fewer visits.
  double crowding = 0;
  int crowdingUntil = 0;  ///< A slot.
  /// The most that the surcharge comes to where the unit has no choice.
  double pinnedOverbooking;
  double shortage;
};

/// About what one visit takes of the resource in a day. It makes hours and units comparable.
inline double usualAmountOf(const Depot& depot, int resource) {
  return depot.capacity.resources()[resource].countsUnits() ? 1 : depot.study.shiftHours / 2;
}

}  // namespace roundhouse::fleet
