#pragma once

#include "core/history/timeline.h"
#include "core/life/fitted_part.h"

// Where a unit stands on a day. Nothing else works that out, and nothing stores it.
namespace roundhouse {

/// One time that a task was done, as far as that is known.
struct TaskDone {
  int task = 0;  ///< Its index.
  std::optional<int> day;
  std::optional<double> odometer;
  std::optional<double> meter2;
  bool isShown = false;  ///< By an order or a record, and not only stated.
};

/// What some work orders came to.
struct Outlay {
  double cost = 0;
  double labour = 0;
  double squares = 0;  ///< Of the orders' costs.
};

/// The same by the kind of work.
struct Outlays {
  Outlay planned, breakdowns, other;

  double cost() const { return planned.cost + breakdowns.cost + other.cost; }
  void add(const PastOrder& past);
  Outlays& operator+=(const Outlays& more);
};

/// A unit's row of the fleet list with the figures of the day `readOn`, and what its obligations follow from.
struct UnitState : FleetUnit {
  Moment listed;  ///< Where it stood when it came into the fleet list.
  std::optional<Season> season;
  std::optional<int> silentSince;   ///< If it is taken to have left for that. It is then out of service.
  std::vector<TaskDone> tasksDone;  ///< In order. `done` has the last of each.
  std::vector<Happening> jobsDone;
  std::vector<PastVisit> visitsMade;
  /// When `nextStop` was stated, or else its first odometer.
  Moment stopsCountFrom;
  std::vector<OpenWork> openWork;
  Outlays lastYear;         ///< See Events::yearBefore.
  double weeklySpread = 0;  ///< See Meter::weeklySpread.
  int daysUnread = 0;       ///< Since its meters were last known.
};

UnitState stateOn(const Events& events, std::size_t unit, int day);
/// The same from its timeline up to that day.
UnitState stateOn(const Events& events, std::size_t unit, const UnitTimeline& own, int day);
std::vector<UnitState> fleetOn(const Events& events, int day);
/// On the last day on which anything was said of it. If its row says all, that is the row.
FleetUnit lastKnownState(const Events& events, std::size_t unit);

/// The part in one of a unit's positions, on the day of its figures.
FittedPart partIn(const FleetUnit& unit, const Component& component);

/// Of one unit: as typed, or the fleet's mean, or what a usage in days implies.
template <class Units>
std::optional<double> yearlyUsageOf(const Project& project, const Units& units) {
  if (project.usagePerYear) return project.usagePerYear;
  double daily = 0;
  for (const FleetUnit& unit : units) daily += unit.dailyUsage / static_cast<double>(units.size());
  return daily > 0              ? std::optional(kDaysInYear * daily)
         : project.countsDays() ? std::optional(kDaysInYear)
                                : std::nullopt;
}
std::optional<double> yearlyUsageOf(const Project& project);

}  // namespace roundhouse
