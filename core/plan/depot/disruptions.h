#pragma once

namespace roundhouse::fleet {

struct Depot;

/// What gets in a timetable's way, as far as the depot's records show it. With an `on_time` of 0 nothing does.
struct Disruptions {
  double staysAway = 0;  ///< The chance that a unit does not come on a day on which it is expected.
  double slip = 0;       ///< That a visit is not begun on its day, for that reason or for want of people.
  int visitsSeen = 0;    ///< The issued visits that this was learned from.
  double absence = 0;    ///< The share of the crew that is away unannounced.
  // People's hours on an average working day.
  double breakdownHours = 0;
  double otherHours = 0;  ///< For work that is neither a task nor a part.
  double plannedHours = 0;

  double unplannedHours() const { return breakdownHours + otherHours; }
};

/// The mean labour of one breakdown or other job that comes unannounced.
inline constexpr double kHoursOfUnplannedJob = 3;

/// Sets the depot's disruptions, gives each obligation its margin, and keeps some of the crew's hours in reserve.
void allowForChance(Depot& depot);

}  // namespace roundhouse::fleet
