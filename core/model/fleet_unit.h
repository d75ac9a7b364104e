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
  bool learned = false;  ///< It follows from the history, and changes with that.
  Record extra;

  static const Schema& schema();
  bool operator==(const LastDone&) const = default;
};

/// One vehicle of the fleet.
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
  std::vector<std::string> learned;  ///< The components whose ages follow from a fitting in the history.
  std::vector<std::string> guessed;  ///< Those whose ages are estimates.
  std::optional<int> visitsMade;     ///< The visits of timetables that are over, by which those to come are numbered.
  Record extra;

  /// Notes that the planner has given this age.
  void markAsStated(const std::string& component) {
    std::erase(learned, component);
    std::erase(guessed, component);
  }

  /// A part whose age is not known is as old as the unit.
  double ageOf(const std::string& component, bool byMeter2 = false) const {
    const auto known = ages.find(component);
    if (known != ages.end()) return known->second;
    return byMeter2 ? meter2.value_or(0) : odometer;
  }
  static const Schema& schema();
  bool operator==(const FleetUnit&) const = default;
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
  Record extra;
  static const Schema& schema();
  bool operator==(const LogEntry&) const = default;
};

}  // namespace roundhouse
