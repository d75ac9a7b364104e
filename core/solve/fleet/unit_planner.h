#pragma once

#include "core/plan/depot_plan.h"
#include "core/plan/evaluate.h"
#include "core/solve/control.h"
#include "core/solve/fleet/bays.h"

namespace roundhouse::fleet {

/// What all units share.
struct Depot {
  const Project& project;
  const FleetStudy& study;
  std::shared_ptr<const Program> program;
  std::vector<double> requirements;
  Workdays workdays;
};

/// What a unit's plan is judged by, with visits on these days and no work before the first.
Setting unitSetting(const FleetStudy& study, const FleetUnit& unit, const std::vector<int>& days);

/// The work of one unit, for given visit days.
class UnitPlanner {
 public:
  /// Throws BadInput if the unit has too many stops.
  UnitPlanner(const Depot& depot, const FleetUnit& unit);

  /// They do not overlap. The first ends before the unit would fall below the target, where it can.
  const std::vector<Window>& windows() const { return windows_; }
  /// The last day, up to `day`, to which the unit holds the target with no work; -1 if it does not today.
  int lastSafeDay(int day) const;

  /// The cheapest work for visits that begin in these slots and, if lengths are given, last no longer. Where the
  /// target is out of reach it comes as close as it can.
  UnitPlan plan(const std::vector<int>& starts, const std::vector<int>& lengths, const Control& control) const;
  /// The same work on other days.
  UnitPlan moved(const UnitPlan& plan, const std::vector<int>& starts) const;

 private:
  Setting settingAt(const std::vector<int>& starts) const;
  UnitPlan judge(const std::vector<int>& starts, const Plan& plan) const;

  const Depot& depot_;
  const FleetUnit& unit_;
  std::vector<Part> fitted_;
  std::vector<Window> windows_;
};

}  // namespace roundhouse::fleet
