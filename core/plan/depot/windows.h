// When a unit's stops fall due, and on which days their visits may begin.
#pragma once

#include "core/plan/depot/depot.h"

namespace roundhouse::fleet {

/// The slots in which a visit may begin.
struct Window {
  double stop = 0;
  int due = 0;  ///< A day.
  int earliest = 0;
  int latest = 0;
  bool added = false;
  bool pinned = false;
  double following = 0;     ///< The stop after the last that it serves.
  std::optional<int> kept;  ///< The slot that it had, and should keep.
};

inline double multipleAfter(double usage, double every) {
  constexpr double kRounding = 1e-12;
  return (std::floor(usage / every + kRounding) + 1) * every;
}

/// The odometer reading of the first stop that the unit owes by distance.
double nextStopOf(const FleetStudy& study, const FleetUnit& unit);

/// One for each stop within the plan, whatever is pinned; none if the study has no stops. They do not overlap.
/// Throws BadInput if there are too many.
std::vector<Window> dueWindows(const Depot& depot, const FleetUnit& unit);

/// The window of a stored visit: that of its stop, or the nearest where stops move with the dates. The end if none.
std::vector<Window>::iterator windowFor(std::vector<Window>& windows, const FleetStudy& study, double stop, int day);

/// Pins, keeps, adds and cancels visits as the planner has asked. Returns the stops that are cancelled.
std::vector<Visit> applyHolds(const Depot& depot, const std::vector<const HeldVisit*>& holds,
                              std::vector<Window>& windows);

}  // namespace roundhouse::fleet
