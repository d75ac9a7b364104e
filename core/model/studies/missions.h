#pragma once

#include "core/model/studies/shared_options.h"

namespace roundhouse {

struct BreakStudy {
  Mission mission;
  std::optional<double> target;
  std::optional<double> budget;
  std::optional<double> windowHours;
  int crews = 1;
  std::optional<double> timeLimit;
  Record extra;

  void check(const Place& place, Problems& problems) const;
  static const Schema& schema();
  bool operator==(const BreakStudy&) const = default;
};

struct ReadinessStudy {
  double horizon = 1000;
  double lower = 0.8;
  double upper = 0.9;
  std::optional<double> windowHours;
  int crews = 1;
  std::string conditions;
  Mission mission;
  std::optional<double> period;
  std::optional<double> timeLimit;
  Record extra;

  void check(const Place& place, Problems& problems) const;
  static const Schema& schema();
  bool operator==(const ReadinessStudy&) const = default;
};

}  // namespace roundhouse
