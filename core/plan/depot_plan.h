#pragma once

#include "core/life/chance.h"
#include "core/model/plan.h"

namespace roundhouse {

/// A unit's time in a bay. Days count from the plan's first.
struct Visit {
  double stop = 0;  ///< The odometer reading that it is for.
  int due = 0;
  int day = 0;
  int lastDay = 0;
  Plan actions;
  double cost = 0;
  double hours = 0;  ///< The stop's own, and the jobs'.
  Chance onArrival;
  bool overbooked = false;
};

struct UnitPlan {
  std::vector<Visit> visits;
  double cost = 0;
  Chance lowest;
  bool holds = false;   ///< Whether it keeps the target and its parts' own limits.
  bool proven = false;  ///< Whether nothing is cheaper on these days.
};

struct DepotPlan {
  int start = 0;  ///< A day number.
  int days = 0;
  std::vector<UnitPlan> units;  ///< In the fleet's order.
  std::vector<int> load;        ///< The units in the depot on each day; 0 when it is closed.
};

}  // namespace roundhouse
