#pragma once

#include "core/model/what_if.h"

namespace roundhouse {

/// What a unit's part carries besides its age, from the work and the failures that were recorded.
struct PartState {
  std::string id;  ///< Of the component.
  double lifeFactor = 1;
  double hazardFactor = 1;
  int services = 0;
  double ageAfterAction = 0;
  bool failed = false;
  Record extra;
  static const Schema& schema();
  bool operator==(const PartState&) const = default;
};

/// When a task was last done. What is left out is reckoned from the rest.
struct LastDone {
  std::string date;
  std::optional<double> odometer;
  std::optional<double> meter2;

  Record extra;

  static const Schema& schema();
  bool operator==(const LastDone&) const = default;
};

/// One vehicle of the fleet, with its figures as they were first stated. Nothing that happens later changes them: see
/// history/unit_state.h for where it stands on a day.
struct FleetUnit {
  std::string id;
  double odometer = 0;
  double dailyUsage = 0;
  std::map<std::string, double> ages;
  std::string conditions;
  std::string lastVisit;
  std::optional<double> nextStop;
  std::vector<PartState> parts;
  std::string type;  ///< Empty: it has every component and every task.
  std::map<std::string, LastDone> done;
  std::string inService;
  std::string readOn;  ///< The day of its readings and ages; empty for the plan's first.
  bool outOfService = false;
  std::string outFrom;
  std::string outUntil;
  std::optional<double> meter2;
  std::optional<double> dailyMeter2;
  std::vector<std::string> guessed;  ///< The components whose ages are estimates.
  std::string registration;          ///< Another name for it in exports.
  std::optional<double> purchasePrice;
  std::optional<double> resaleValue;
  Record extra;

  /// A part whose age is not known is as old as the unit.
  double ageOf(const std::string& component, bool byMeter2 = false) const {
    const auto known = ages.find(component);
    if (known != ages.end()) return known->second;
    return byMeter2 ? meter2.value_or(0) : odometer;
  }
  static const Schema& schema();
  bool operator==(const FleetUnit&) const = default;
};

enum class Source : std::uint8_t {
  List,   ///< Its ages are the usage since the fitting, and give way to a later fitting that is on record.
  Typed,  ///< Its ages are the effective ones.
};
const std::vector<Choice>& choicesOf(Source /*type*/);

/// What a later fleet list, or the planner, has said of a unit on a day. What it leaves out runs on.
struct Statement {
  std::string unit;
  std::string date;
  Source source = Source::List;
  std::optional<double> odometer;
  std::optional<double> dailyUsage;
  std::optional<double> meter2;
  std::optional<double> dailyMeter2;
  std::map<std::string, double> ages;
  std::vector<PartState> parts;
  std::map<std::string, LastDone> done;
  std::string lastVisit;
  std::optional<double> nextStop;
  bool afterWork = false;  ///< It allows for that day's work. Otherwise it is of the morning.
  Record extra;

  /// The figures of a row of the fleet list. A usage of 0 is taken as not given.
  static Statement of(const FleetUnit& unit, Source source);
  bool hasFigures() const {
    return *this != Statement{.unit = unit, .date = date, .source = source, .afterWork = afterWork};
  }
  static const Schema& schema();
  bool operator==(const Statement&) const = default;
};

/// A visit that was made, or a failure that happened.
struct LogEntry {
  std::string unit;
  std::string date;
  std::string until;  ///< The last day that it holds a bay; empty if it holds none.
  std::optional<double> odometer;
  std::optional<double> stop;  ///< The one that it served.
  std::string failed;          ///< A component.
  std::vector<Decision> actions;
  std::vector<std::string> tasks;
  std::vector<std::string> openWork;
  Record extra;
  static const Schema& schema();
  bool operator==(const LogEntry&) const = default;
};

}  // namespace roundhouse
