#pragma once

#include "core/model/on_failure.h"

namespace roundhouse {

struct SimulationOptions {
  std::optional<OnFailure> onFailure;
  std::optional<int> runs;
  int seed = 1;
  std::optional<double> otherDelays;
  Record extra;
  static const Schema& schema();
  bool operator==(const SimulationOptions&) const = default;
};

}  // namespace roundhouse
