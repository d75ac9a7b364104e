#pragma once

#include "core/schema/schema.h"

namespace roundhouse {

/// The life records of one component or group, column by column. fit/kept_lives.h converts both ways.
struct KeptLives {
  std::string name;
  std::vector<double> time;
  std::vector<double> failedBy;  ///< 0 for a part that still runs.
  std::vector<double> entry;     ///< Empty if all were watched from new. So it is with the others.
  std::vector<double> count;
  std::vector<double> mode;  ///< From 1, among `modes`.
  std::vector<std::string> modes;
  Record extra;

  static const Schema& schema();
  bool operator==(const KeptLives&) const = default;
};

/// Life records, and how they are fitted. The laws are found anew whenever it is opened.
struct KeptFit {
  std::string id;
  std::vector<KeptLives> groups;
  std::optional<double> shape;
  double confidence = 0.95;
  bool failureFree = false;
  Record extra;

  static const Schema& schema();
  bool operator==(const KeptFit&) const = default;
};

}  // namespace roundhouse
