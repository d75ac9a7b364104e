// Roundhouse's solvers as a library: load a project, run a study, read the result. All text is UTF-8.
#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <vector>

#include "roundhouse/export.h"

namespace roundhouse::api {

/// Bad input. `what()` names the place and the cause, in English.
class ROUNDHOUSE_EXPORT Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A run was stopped before it had any answer.
class ROUNDHOUSE_EXPORT Stopped : public Error {
 public:
  using Error::Error;
};

struct Action {
  double at = 0;  ///< Usage from the start of the plan.
  std::string component;
  std::string action;  ///< "replace", "service" or "repair".
  std::string spare;   ///< For a replacement: "genuine", or the spare's id.
};

struct Visit {
  std::string unit;
  double stop = 0;    ///< The odometer reading that it is for.
  std::string date;   ///< YYYY-MM-DD.
  std::string until;  ///< Its last day.
  std::vector<Action> actions;
};

/// What a plan costs in all.
struct Ledger {
  struct Component {
    std::string id;
    double expectedFailures = 0;
    double failureCost = 0;
    std::string onFailure;  ///< "replace", "patch" or "leave".
  };
  /// What has been spent by a point.
  struct Point {
    double at = 0;  ///< Usage from the start of the plan; for a fleet, days from its first.
    double work = 0;
    double downtime = 0;
    double failures = 0;
  };

  double work = 0;
  double downtime = 0;
  double failures = 0;
  double lifeUsed = 0;  ///< No cash, and it may be negative.
  double total = 0;     ///< Of those four.
  std::vector<Component> components;
  std::vector<Point> overTime;
};

/// Immutable, cheap to copy, and safe to share between threads. It does not need its project to stay.
class ROUNDHOUSE_EXPORT Result {
 public:
  /// "optimal" only if that is proven; else "feasible" or "infeasible".
  std::string status() const;
  /// A number by its key in the JSON, such as "cost", "min_reliability" or "bound".
  std::optional<double> figure(const std::string& key) const;
  /// In order. Empty for a method without a plan, and for a fleet.
  std::vector<Action> plan() const;
  /// A fleet's visits, by date.
  std::vector<Visit> visits() const;
  /// Nothing for a method without a plan, or where none was found.
  std::optional<Ledger> ledger() const;
  /// Why the requirements are not met, and what would help.
  std::vector<std::string> reasons() const;
  std::vector<std::string> warnings() const;
  /// What `roundhouse-cli run --json` prints.
  std::string json() const;

 private:
  friend class Project;
  struct Data;
  explicit Result(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  std::shared_ptr<const Data> data_;
};

/// Immutable, cheap to copy, and safe to share between threads.
class ROUNDHOUSE_EXPORT Project {
 public:
  /// Reads a .roundhouse file, or its text. Both throw Error.
  static Project load(const std::filesystem::path& file);
  static Project parse(const std::string& text);

  /// The ids of its studies.
  std::vector<std::string> studies() const;
  /// After the time limit in seconds, by default the study's own, or on a stop, the result is the best so far.
  /// Throws Error. A study that no plan satisfies is no error: its status says so.
  Result run(const std::string& study, std::optional<double> timeLimit = {}, std::stop_token stop = {}) const;

 private:
  struct Data;
  explicit Project(std::shared_ptr<const Data> data) : data_(std::move(data)) {}
  std::shared_ptr<const Data> data_;
};

ROUNDHOUSE_EXPORT std::string version();

}  // namespace roundhouse::api
