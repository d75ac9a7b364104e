#pragma once

#include "core/plan/depot/shelves.h"
#include "core/plan/depot/workdays.h"
#include "core/plan/setting.h"

namespace roundhouse::fleet {

/// The rest of a visit that was recorded as begun.
struct Stay {
  std::string unit;
  int lastDay = 0;
};

/// What the units of a timetable share, and where each of them stands. It refers to the project and the study, which
/// must outlive it.
struct Depot {
  Depot(const Project& source, const FleetStudy& options);

  const Project& project;
  const FleetStudy& study;
  Workdays workdays;
  int start;  ///< A day number.
  std::vector<Stay> stays;
  std::vector<Shelf> shelves;

  int dayOf(const std::string& date) const;
  /// The working day that stands for this day: itself, the last before it, or the depot's first.
  int slotFor(int day) const { return std::max(0, workdays.lastSlotBy(day)); }
  /// The usage from the first day to this one.
  double usageBy(const FleetUnit& unit, double day) const;
  const std::string& conditionsOf(const FleetUnit& unit) const;
  std::vector<FittedPart> partsOf(const FleetUnit& unit) const;
  /// What holds for every unit. It has no horizon and no stops.
  Setting sharedSetting() const;
  /// With stops at these visits, and no work before the first.
  Setting settingOf(const FleetUnit& unit, const std::vector<Visit>& visits) const;
  /// The last day of a visit of these hours.
  int lastDayOf(int day, double hours) const;
};

}  // namespace roundhouse::fleet
