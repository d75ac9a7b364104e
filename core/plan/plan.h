#pragma once

#include <string>
#include <vector>

#include "core/model/action.h"

namespace roundhouse {

/// One stay of one unit in the shop, and the work that is done in it.
struct Visit {
  /// What it is for: a lone machine's usage from now, or a unit's odometer. That is the reading of its stop, where the
  /// timetable has its own, and else of the day for which it was first planned.
  double stop = 0;
  // In a timetable. Days count from its first.
  int due = 0;  ///< Of the first of its tasks.
  int day = 0;
  bool pinned = false;

  Actions actions;
  std::vector<std::string> tasks;  ///< Of its unit's obligations, without those that another of them includes.
  /// Unique within the unit. It outlasts a move to another day, a change of its work, a save and planning again.
  std::string id;

  bool operator==(const Visit&) const = default;
};

struct UnitPlan {
  std::vector<Visit> visits;     ///< In order.
  std::vector<Visit> forbidden;  ///< The days on which the planner does not want the unit in.
  bool edited = false;

  /// A lone machine's: a visit for each point at which there is work.
  static UnitPlan of(Actions actions);
  /// Those of all the visits.
  Actions actions() const;

  bool operator==(const UnitPlan&) const = default;
};

/// What is to be done, whoever decided it. One machine is a fleet of one.
struct Plan {
  std::vector<UnitPlan> units;  ///< In the fleet's order.

  static Plan of(Actions actions) { return {{UnitPlan::of(std::move(actions))}}; }
  bool operator==(const Plan&) const = default;
};

/// -1 if the part has no action there.
int actionIndex(const Actions& actions, const std::string& component, double at);
/// With this action in place of any other on the same part at the same stop.
Actions withAction(Actions actions, Action action);
Actions withoutAction(Actions actions, std::size_t index);

}  // namespace roundhouse
