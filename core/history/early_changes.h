#pragma once

#include <map>

#include "core/history/unit_state.h"

namespace roundhouse {

/// At what age the depot changes a part that has not failed. It refers to the project.
class EarlyChanges {
 public:
  explicit EarlyChanges(const Project& project) : project_(project) {}

  void add(const UnitState& unit);
  /// By the project's components; nothing for those that it leaves to fail.
  std::vector<std::optional<double>> usualAges() const;

 private:
  struct Span {
    double age = 0;
    bool planned = false;  ///< Otherwise the part has failed, or still runs.
  };

  const Project& project_;
  std::map<std::string, std::vector<Span>> spans_;  // By stock id.
};

}  // namespace roundhouse
