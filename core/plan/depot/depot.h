#pragma once

#include "core/plan/depot/capacity.h"
#include "core/plan/depot/disruptions.h"
#include "core/plan/depot/shelves.h"
#include "core/plan/depot/vehicle.h"
#include "core/plan/setting.h"

namespace roundhouse::fleet {

/// The rest of a visit that was recorded as begun.
struct Stay {
  std::string unit;
  int lastDay = 0;
  Work left;  ///< From the plan's first day on.
};

/// A part of a task that asks for the same people and equipment throughout.
struct TaskStep {
  double hours = 0;
  double labour = 0;
  std::vector<std::string> skills;
  std::vector<std::string> needs;
};

/// What the units of one type have.
struct Build {
  const VehicleType* type = nullptr;  ///< Null for the units without a type, and for those that are out for good.
  std::vector<const Component*> components;
};

/// A task that the depot has made, of one unit's open work or of the study's own stops.
struct MadeTask : Task {
  std::string work;  ///< The id of the open work; empty for the stops.
};

/// What the units of a timetable share, and where each of them stands. It refers to the project and the study, which
/// must outlive it.
struct Depot {
  Depot(const Project& source, const Study& timetable);
  Depot(const Depot&) = delete;
  Depot& operator=(const Depot&) = delete;
  ~Depot() = default;

  const Project& project;
  const FleetStudy& study;
  Workdays workdays;
  int start;  ///< A day number.
  /// The study's, where any reliability is held. Otherwise it is only shown, from visit to visit.
  Measure measure;
  int ordersUntil = INT_MIN;   ///< The work orders are complete for the day numbers before this.
  Spell lastYear;              ///< See Events::yearBefore.
  std::vector<Vehicle> units;  ///< In the fleet's order.
  Capacity capacity;
  std::vector<Build> builds;
  std::map<std::string, MadeTask, std::less<>> madeTasks;
  std::vector<Stay> stays;
  Load takenByStays;
  std::vector<Shelf> shelves;
  Disruptions disruptions;
  /// The study's own stops as a task; null if it has none. Where it has, no unit comes in for its parts alone.
  const Task* stop = nullptr;

  int dayOf(const std::string& date) const;
  /// The working day that stands for this day: itself, the last before it, or the depot's first.
  int slotFor(int day) const { return std::max(0, workdays.lastSlotBy(day)); }
  /// The last day of a visit of these hours.
  int lastDayOf(int day, double hours) const;

  /// Of bringing a unit in at all, with its downtime.
  double fullStopCost() const { return project.fullCost(study.stopCost, study.stopHours); }
  /// One of the project's, or of `madeTasks`.
  const Task& task(std::string_view id) const;
  /// Null for any task that is not made of open work.
  const MadeTask* openWork(std::string_view task) const;
  const Build& buildOf(const Vehicle& unit) const { return builds[unit.build]; }
  const std::string& conditionsOf(const FleetUnit& unit) const;
  /// On the first day, in the order of its build.
  std::vector<FittedPart> partsOf(const Vehicle& unit) const;
  /// Its own, unless these visits leave it standing on other days.
  std::shared_ptr<const Running> runningWith(const Vehicle& unit, std::span<const Visit> visits) const;

  /// What holds for every unit. It has no horizon and no stops.
  Setting sharedSetting() const;
  /// With stops at these visits, and no work before the first.
  Setting settingOf(const Vehicle& unit, const Running& running, const std::vector<Visit>& visits) const;

  /// The replacements that come with these tasks, each once.
  Actions renewalsOf(const Vehicle& unit, const std::vector<std::string>& tasks) const;
  /// One for each included task that asks for more than the task itself does, and then the rest.
  std::vector<TaskStep> stepsOf(const Task& task) const;
  /// What a visit with these tasks asks for before any jobs.
  Demand demandOf(const Vehicle& unit, const std::vector<std::string>& tasks) const;
  /// The same with its jobs, which the study's crews share.
  Demand demandOf(const Vehicle& unit, const Visit& visit) const;

 private:
  void addStay(const LogEntry& entry);
};

}  // namespace roundhouse::fleet
