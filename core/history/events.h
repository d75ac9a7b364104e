#pragma once

#include <unordered_map>

#include "core/history/corrections.h"
#include "core/history/usage.h"
#include "core/history/vocabulary.h"

namespace roundhouse {

/// Finds the fleet's units by the ids that other systems have for them.
class UnitIndex {
 public:
  explicit UnitIndex(const std::vector<FleetUnit>& fleet);
  /// -1 if there is none.
  int find(const std::string& id) const;

 private:
  std::unordered_map<std::string, int> bySpelling_, byKey_;
};

/// All that has been said of one unit, from whatever source, beside its row in the fleet list.
struct UnitEvents {
  std::vector<const UnitHistory*> exported;
  std::vector<const LogEntry*> records;
  std::vector<const Statement*> statements;
  std::vector<const OpenWork*> openWork;
  int listedOn = 0;  ///< The day of its row.

  /// Whether it is read by its second meter alone, as a sweeper is by its hours.
  bool hasOnlyMeter2() const;
  /// Whether its row says all that there is of its meters, ages and tasks.
  bool empty() const { return exported.empty() && records.empty() && statements.empty(); }
};

/// A project's facts by unit. It is quick to make, whatever the size of the history. It refers to the project, which
/// must outlive it and keep its history and the places of its units, components and tasks.
struct Events {
  /// Rows of the fleet list that have no day are of `start`; by default that of the first timetable.
  explicit Events(const Project& source, std::optional<int> start = {});

  const Project& project;
  std::optional<int> firstDay;  ///< Of the timetable.
  Vocabulary vocabulary;
  Corrections corrections;
  std::vector<UnitEvents> units;  ///< In the fleet's order.
  std::vector<const UnitHistory*> strangers;
  std::optional<int> lastDay;      ///< See lastDayOf.
  std::optional<int> logStart;     ///< The day of the first work order.
  std::optional<int> watchedFrom;  ///< The day from which no work order can be missing.
  int ordersUntil = INT_MIN;       ///< The orders are complete for the days before this.
  double fleetPace = 0;
  /// For the orders that fit a part which has run before, by its serial number, the usage that it brings along.
  std::unordered_map<const WorkOrder*, double> carriedUsage;

  /// The last year before this day for which the orders are complete, or as much of it as there is.
  Spell yearBefore(int day) const;
  /// Whether an exported row counts on this day: it is not later, and its date is no slip.
  bool counts(int rowDay, int day) const;
};

/// The last day of the history, passing over a few rows that lie far beyond the rest; nothing if it has no such day.
std::optional<int> lastDayOf(std::span<const UnitHistory> history);
/// The same with the recorded visits and failures; today if there is nothing.
int lastDayOnRecord(const Project& project);
/// The same, or the last day for which the orders are known to be complete.
int lastDayKnown(const Project& project);

}  // namespace roundhouse
