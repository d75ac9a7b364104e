#pragma once

#include <algorithm>
#include <climits>
#include <memory>

#include "core/model/action.h"
#include "core/system/program.h"

namespace roundhouse {

/// A unit's time in a bay. Days count from the plan's first.
struct Visit {
  double stop = 0;  ///< The odometer reading that it is for.
  int due = 0;
  int day = 0;
  bool added = false;  ///< It serves none of the unit's stops.
  bool pinned = false;
  Actions actions;
  // What it comes to.
  int lastDay = 0;
  double cost = 0;
  double hours = 0;  ///< The stop's own, and the jobs'.
  Chance onArrival;

  bool isLate() const { return !added && day > due; }
};

struct UnitPlan {
  std::vector<Visit> visits;
  std::vector<Visit> skipped;  ///< The stops that no visit serves; `pinned` if they are forbidden.
  double cost = 0;
  Chance lowest;
  bool holds = false;   ///< Whether it keeps the target and its parts' own limits.
  bool proven = false;  ///< Whether nothing is cheaper on these days.
  bool edited = false;
};

/// The rest of a visit that was recorded as begun.
struct Stay {
  std::string unit;
  int lastDay = 0;
};

struct DepotPlan {
  std::shared_ptr<const Program> program;
  int start = 0;  ///< A day number.
  int days = 0;
  int bays = 1;
  std::vector<UnitPlan> units;  ///< In the fleet's order.
  std::vector<Stay> stays;
  std::vector<int> load;  ///< The units in the depot on each day; 0 when it is closed.

  bool overbooked(const Visit& visit) const {
    return *std::max_element(load.begin() + visit.day, load.begin() + visit.lastDay + 1) > bays;
  }
};

/// A period and some units. The default is the whole timetable.
struct Scope {
  int from = INT_MIN;  ///< Day numbers, both included.
  int to = INT_MAX;
  std::vector<std::string> units;  ///< Empty for all.
  bool operator==(const Scope&) const = default;
};

}  // namespace roundhouse
