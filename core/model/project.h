#pragma once

#include "core/model/analysis_options.h"
#include "core/model/block.h"
#include "core/model/common_cause.h"
#include "core/model/component.h"
#include "core/model/conditions.h"
#include "core/model/fleet_unit.h"
#include "core/model/history.h"
#include "core/model/kept_fit.h"
#include "core/model/open_work.h"
#include "core/model/part.h"
#include "core/model/scenario.h"
#include "core/model/simulation_options.h"
#include "core/model/study.h"
#include "core/model/task.h"

namespace roundhouse {

inline constexpr double kDaysInYear = 365;

/// A name for the set of functions that a kind of mission needs.
struct Role {
  std::string id;
  std::vector<std::string> functions;
  Record extra;
  static const Schema& schema();
  bool operator==(const Role&) const = default;
};

/// What the first timetable to be issued for some days of a month expected them to cost, without downtime.
struct IssuedBudget {
  std::string from;
  std::string to;  ///< Included.
  double amount = 0;
  Record extra;

  static const Schema& schema();
  bool operator==(const IssuedBudget&) const = default;
};

struct Project {
  std::string name;
  std::string usageUnit;
  double hoursPerUsage = 1;
  std::string currency;
  double downtimeCostPerHour = 0;
  std::optional<double> usagePerYear;
  std::string note;
  std::vector<Part> parts;
  std::vector<Component> components;
  std::vector<Conditions> conditions;
  std::vector<Role> roles;
  std::vector<Study> studies;
  std::vector<FleetUnit> fleet;
  std::vector<Diagram> diagrams;  ///< None: all components in series.
  std::vector<Scenario> scenarios;
  std::optional<SimulationOptions> simulation;
  std::vector<LogEntry> log;
  std::vector<Task> tasks;
  std::vector<VehicleType> types;
  std::vector<std::string> ignoreWords;
  History history;
  std::vector<Mapping> mappings;
  std::vector<CommonCause> commonCauses;
  std::optional<AnalysisOptions> analysis;
  std::vector<Correction> corrections;
  std::vector<Statement> statements;
  std::vector<OpenWork> openWork;
  std::vector<Synonym> vocabulary;
  std::string ordersUntil;            ///< The work orders are complete for the days before this.
  std::string depotId;                ///< Tells its visits from another depot's in a calendar.
  std::vector<IssuedBudget> budgets;  ///< In order.
  std::optional<double> capitalBudget;
  std::optional<int> repairers;  ///< Of the parts that are mended while running.
  std::vector<KeptFit> fits;
  Record extra;

  const Diagram* diagram(std::string_view diagramName) const;
  Diagram* diagram(std::string_view diagramName);
  /// The top of the system: the diagram of that name, or else all components in series.
  Block systemBlock() const;
  /// The same for a unit of this type, or with null of none.
  Block blockOf(const VehicleType* type) const;
  /// The components of such a unit, in the project's order.
  std::vector<const Component*> componentsOf(const VehicleType* type) const;
  /// Its tasks, with those that they include, in the project's order.
  std::vector<const Task*> tasksOf(const VehicleType* type) const;
  /// Whether any task or component goes by the units' second meter.
  bool usesMeter2() const;
  /// Whether usage is the passing of days.
  bool countsDays() const;
  /// The cost with the hours priced as downtime.
  double fullCost(double cost, double hours) const { return cost + hours * downtimeCostPerHour; }

  /// Every key but `diagrams`, which is recursive, and `history`, which is large. They have codecs of their own.
  static const Schema& schema();
  bool operator==(const Project&) const = default;
};

/// The item with this id, or null.
template <class Items>
auto* findById(Items& items, std::string_view id) {
  const auto found = std::ranges::find_if(items, [&](const auto& item) { return item.id == id; });
  return found == items.end() ? nullptr : &*found;
}

/// The position of the item with this id, or -1.
template <class Items>
int indexById(const Items& items, std::string_view id) {
  const auto* found = findById(items, id);
  return found ? static_cast<int>(found - items.data()) : -1;
}

/// The timetable with this id, or else the first; null if there is none.
template <class P>
auto* timetableOf(P& project, std::string_view preferred = {}) {
  decltype(project.studies.data()) found = nullptr;
  for (auto& study : project.studies) {
    if (std::holds_alternative<FleetStudy>(study.method) && (!found || study.id == preferred)) found = &study;
  }
  return found;
}

/// The bathtub that all of a group's members have; null if they differ or have none.
const Bathtub* sharedBathtub(const Project& project, const Standby& group);

/// An object with one number for each component.
Value byComponent(const Project& project, const std::vector<double>& numbers);

/// Without its history, which io/history_file.h writes and reads.
Value encodeProject(const Project& project);
/// Throws BadInput for whatever makes the value no project. Lesser faults are left to `validate`.
Project decodeProject(const Value& value);

}  // namespace roundhouse
