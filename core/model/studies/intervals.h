#pragma once

#include "core/model/studies/shared_options.h"

namespace roundhouse {

struct InspectionStudy {
  std::string component;
  std::vector<double> range;
  std::optional<double> current;
  Record extra;

  void check(const Place& place, Problems& problems) const;
  static const Schema& schema();
  bool operator==(const InspectionStudy&) const = default;
};

struct IntervalsStudy {
  std::string component;
  int maxIntervals = 20;
  std::optional<double> current;
  bool addInspection = false;
  std::string conditions;
  Record extra;

  void check(const Place& place, Problems& problems) const;
  static const Schema& schema();
  bool operator==(const IntervalsStudy&) const = default;
};

struct AgeReplacementStudy {
  std::string component;
  std::optional<double> current;
  std::string conditions;
  Record extra;

  void check(const Place& place, Problems& problems) const;
  static const Schema& schema();
  bool operator==(const AgeReplacementStudy&) const = default;
};

enum class Objective : std::uint8_t { Availability, Cost };
const std::vector<Choice>& choicesOf(Objective /*type*/);

enum class GroupingSolver : std::uint8_t { Margins, Free };
const std::vector<Choice>& choicesOf(GroupingSolver /*type*/);

struct GroupingStudy {
  double horizon = 1000;
  Objective objective = Objective::Availability;
  std::map<std::string, double> margins;
  std::string conditions;
  int seed = 1;
  int trials = 40'000;
  std::optional<double> timeLimit;
  GroupingSolver solver = GroupingSolver::Margins;
  Record extra;

  void check(const Place& /*place*/, Problems& /*problems*/) const {}
  static const Schema& schema();
  bool operator==(const GroupingStudy&) const = default;
};

struct ClimateMap {
  double coldest = 15;
  double hottest = 34;
  double driest = 40;
  double dampest = 78;
  int steps = 20;
  Record extra;
  static const Schema& schema();
  bool operator==(const ClimateMap&) const = default;
};

struct Region {
  std::string name;
  double temperatureC = 25;
  double humidityPercent = 50;
  int devices = 1;
  Record extra;
  static const Schema& schema();
  bool operator==(const Region&) const = default;
};

struct OverhaulStudy {
  std::string component;
  double horizon = 1000;
  std::vector<double> thresholdRange{0.8, 0.99};
  int maxIntervals = 5;
  std::string conditions;
  std::optional<ClimateMap> climateMap;
  std::vector<Region> regions;
  std::optional<double> timeLimit;
  Record extra;

  void check(const Place& place, Problems& problems) const;
  static const Schema& schema();
  bool operator==(const OverhaulStudy&) const = default;
};

}  // namespace roundhouse
