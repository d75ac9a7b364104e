#pragma once

#include "core/model/component.h"

namespace roundhouse {

/// A job that is to be done once, on one unit or as a campaign on several.
struct OpenWork {
  std::string id;
  std::string text;
  std::string unit;
  std::vector<std::string> units;
  double cost = 0;
  double hours = 0;
  std::optional<double> labour;
  std::string from;  ///< It cannot be done before.
  std::string due;
  bool grounds = false;             ///< The unit may not run until it is done.
  std::vector<std::string> renews;  ///< Components.
  std::string retests;              ///< The task that it is, after a failed test. It is derived, and never stored.
  std::string skill;
  bool outside = false;
  Record extra;

  const std::string& label() const { return text.empty() ? id : text; }
  std::vector<std::string> allUnits() const;
  static const Schema& schema();
  bool operator==(const OpenWork&) const = default;
};

}  // namespace roundhouse
