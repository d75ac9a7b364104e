#pragma once

#include "core/plan/depot_plan.h"
#include "core/plan/evaluate.h"
#include "core/solve/fleet/bays.h"

namespace roundhouse::fleet {

/// What all units share, and how any unit's visits are judged. It refers to the project, which must outlive it.
struct Depot {
  Depot(const Project& source, const Study& whole, std::shared_ptr<const Program> compiled);

  const Project& project;
  const FleetStudy& study;
  const WhatIf& whatIf;
  std::shared_ptr<const Program> program;
  Workdays workdays;
  int start;

  int dayOf(const std::string& date) const;
  /// The usage from the first day to this one.
  double usageBy(const FleetUnit& unit, double day) const;
  const std::string& conditionsOf(const FleetUnit& unit) const;
  std::vector<FittedPart> partsOf(const FleetUnit& unit) const;
  /// With stops at these visits, and no work before the first.
  Setting settingOf(const FleetUnit& unit, const std::vector<Visit>& visits) const;

  /// Fills in what the visits come to. They must be in order, and begin on different working days.
  UnitPlan judge(const FleetUnit& unit, std::vector<Visit> visits) const;
  /// The last day, up to `day`, to which the unit holds the target with no work; -1 if it does not today.
  int lastSafeDay(const FleetUnit& unit, int day) const;

  std::vector<Stay> stays() const;
  /// Adds the visits' working days to a load by day, or with -1 takes them off.
  void occupy(std::vector<int>& load, const std::vector<Visit>& visits, int units = 1) const;
  DepotPlan planOf(std::vector<UnitPlan> units) const;
};

/// The actions of all the visits.
Actions actionsOf(const std::vector<Visit>& visits);

}  // namespace roundhouse::fleet
