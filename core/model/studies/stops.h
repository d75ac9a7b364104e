#pragma once

#include "core/model/on_failure.h"
#include "core/model/studies/shared_options.h"

namespace roundhouse {

inline constexpr int kMostStops = 1000;

enum class StopsSolver : std::uint8_t { Optimal, StopByStop, AllocationRule };
const std::vector<Choice>& choicesOf(StopsSolver /*type*/);

struct StopClass {
  std::string name;
  double every = 0;
  std::optional<double> hours;
  std::optional<std::vector<std::string>> components;
  Record extra;

  bool allows(const std::string& component) const;
  static const Schema& schema();
  bool operator==(const StopClass&) const = default;
};

struct StopsStudy {
  std::optional<double> target;
  double horizon = 1000;
  std::optional<double> every;
  std::vector<double> at;
  Measure measure = Measure::SinceNew;
  std::optional<Mission> mission;
  StopsSolver solver = StopsSolver::Optimal;
  double stopCost = 0;
  std::vector<StopClass> classes;
  int crews = 1;
  std::optional<int> maxServices;
  std::string conditions;
  std::optional<double> timeLimit;
  Minimise minimise = Minimise::PlannedCost;
  std::optional<OnFailure> onFailure;
  Record extra;

  /// Where the stops lie, from 0 to before the horizon: at `at`, else at `every`, else wherever a class falls due.
  std::vector<double> stops() const;
  /// The class with the longest spacing among those that fall due here; null if none does.
  const StopClass* classAt(double usage) const;

  void check(const Place& place, Problems& problems) const;
  static const Schema& schema();
  bool operator==(const StopsStudy&) const = default;
};

struct CalendarGroup {
  double every = 0;
  std::vector<std::string> components;
  Record extra;
  static const Schema& schema();
  bool operator==(const CalendarGroup&) const = default;
};

struct CalendarStudy {
  double horizon = 1000;
  std::vector<CalendarGroup> groups;
  Measure measure = Measure::SinceNew;
  std::optional<Mission> mission;
  double stopCost = 0;
  std::string conditions;
  std::optional<OnFailure> onFailure;
  Record extra;

  void check(const Place& place, Problems& problems) const;
  static const Schema& schema();
  bool operator==(const CalendarStudy&) const = default;
};

/// step, 2 step and so on, short of the horizon.
std::vector<double> multiplesBefore(double horizon, double step);

}  // namespace roundhouse
