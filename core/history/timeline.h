#pragma once

#include <unordered_map>

#include "core/history/meter.h"
#include "core/model/project.h"

namespace roundhouse {

/// Finds the fleet's units by the ids that other systems have for them.
class UnitIndex {
 public:
  explicit UnitIndex(const std::vector<FleetUnit>& fleet);
  /// -1 if there is none. It remembers each spelling.
  int find(const std::string& id);

 private:
  std::unordered_map<std::string, int> bySpelling_, byKey_;
};

/// When something happened to a unit.
struct Moment {
  int day = 0;
  double usage = 0;  ///< Its total.
  double meter2 = 0;

  double on(const Component& component) const { return component.byMeter2 ? meter2 : usage; }
};

/// A job on a component, its failure, or a task.
struct Happening {
  int item = 0;  ///< The index of the component or the task.
  Moment when;
  bool failure = false;
  std::optional<Decision> job;       ///< For a component; nothing if it has failed and was left so.
  const WorkOrder* order = nullptr;  ///< Null if it was only recorded.
  bool alone = false;                ///< The order names nothing else, so its cost and hours are this one's.
  bool recorded = false;             ///< It is in the project's log.
};

struct UnitTimeline {
  Meter meter;
  Meter meter2;
  std::optional<int> newOn;        ///< The day on which it entered service, if the log has all of its life.
  std::optional<int> statedOn;     ///< The day of the odometer and the ages that the fleet list has.
  std::optional<int> lastHeardOf;  ///< The last day with a reading, an order or a record.

  std::vector<Happening> jobs;   ///< By component, and then in order.
  std::vector<Happening> tasks;  ///< In order.

  /// Usage is 0 throughout if nothing says how it runs.
  Moment momentOn(int day) const;
  std::span<const Happening> jobsOn(int component) const;
};

/// All that the work orders, the readings and the recorded visits and failures say of each unit, up to a day.
/// Odometers, ages, tasks last done and lives are all read from this. It refers to the project, which must outlive it
/// and keep its history and the places of its units, components and tasks.
struct Timeline {
  Timeline(const Project& source, int lastDay);

  const Project& project;
  int asOf;
  std::optional<int> logStart;      ///< The day of the first work order.
  std::vector<UnitTimeline> units;  ///< In the fleet's order.
  Problems leftOut;                 ///< What the history holds, but does not count.
  Problems remarks;
};

/// The last day of the history, passing over a few that lie far ahead of the rest and of today; nothing if it is empty.
std::optional<int> lastDayOf(const History& history);
/// The same with the recorded visits and failures; today if there is nothing.
int lastDayOnRecord(const Project& project);
/// The day of a unit's odometer and ages, if it or a timetable has one.
std::optional<int> dayOfReadings(const Project& project, const FleetUnit& unit);

}  // namespace roundhouse
