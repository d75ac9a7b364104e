#pragma once

#include "core/solve/stops/instance.h"

namespace roundhouse::stops {

/// The same choice with each small redundant group of the top series as one track, so that its hazard can be priced.
class Merged {
 public:
  explicit Merged(const Instance& original);

  const Instance& instance() const { return instance_; }
  /// The path of the original tracks.
  Path split(const Path& path) const;

 private:
  const Instance& original_;
  Instance instance_;
  std::vector<std::vector<int>> members_;
};

}  // namespace roundhouse::stops
