#pragma once

#include "core/plan/depot/capacity.h"
#include "core/plan/depot/shelves.h"
#include "core/plan/setting.h"

namespace roundhouse::fleet {

/// The rest of a visit that was recorded as begun.
struct Stay {
  std::string unit;
  int lastDay = 0;
};

/// What the units of one type have.
struct Build {
  const VehicleType* type = nullptr;  ///< Null for the units without a type, and for those that are out for good.
  std::vector<const Component*> components;
  std::vector<const Task*> tasks;  ///< None where visits come from the study's own stops.
};

/// What the units of a timetable share, and where each of them stands. It refers to the project and the study, which
/// must outlive it.
struct Depot {
  Depot(const Project& source, const FleetStudy& options);

  const Project& project;
  const FleetStudy& study;
  Workdays workdays;
  int start;  ///< A day number.
              /// The study's, where any reliability is held. Otherwise it is only shown, from visit to visit.
  Measure measure;
  Capacity capacity;
  std::vector<Build> builds;
  std::vector<Stay> stays;
  Load takenByStays;
  std::vector<Shelf> shelves;

  int dayOf(const std::string& date) const;
  /// The working day that stands for this day: itself, the last before it, or the depot's first.
  int slotFor(int day) const { return std::max(0, workdays.lastSlotBy(day)); }
  /// The last day of a visit of these hours.
  int lastDayOf(int day, double hours) const;

  std::size_t buildIndexOf(const FleetUnit& unit) const;
  const Build& buildOf(const FleetUnit& unit) const { return builds[buildIndexOf(unit)]; }
  Running runningOf(const FleetUnit& unit) const { return {unit, workdays}; }
  const std::string& conditionsOf(const FleetUnit& unit) const;
  /// On the first day, in the order of its build.
  std::vector<FittedPart> partsOf(const FleetUnit& unit) const;

  /// What holds for every unit. It has no horizon and no stops.
  Setting sharedSetting() const;
  /// With stops at these visits, and no work before the first.
  Setting settingOf(const FleetUnit& unit, const std::vector<Visit>& visits) const;
  /// The replacements that come with these tasks, each once.
  Actions renewalsOf(const FleetUnit& unit, const std::vector<std::string>& tasks) const;
  /// What a visit with these tasks asks for before any jobs.
  Demand demandOf(const FleetUnit& unit, const std::vector<std::string>& tasks) const;
  /// The same with its jobs, which the study's crews share.
  Demand demandOf(const FleetUnit& unit, const Visit& visit) const;

 private:
  void addStay(const LogEntry& entry);
};

}  // namespace roundhouse::fleet
