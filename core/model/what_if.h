// What the planner has changed in a study's plan, and what the solver must work around.
#pragma once

#include "core/model/action.h"
#include "core/schema/codec.h"

namespace roundhouse {

/// An action as the project stores it: in the planner's own plan, as a pin, or in the log.
struct Decision {
  std::string unit;
  std::optional<double> at;  ///< In a fleet, the odometer reading that the visit is for.
  std::string component;
  ActionKind kind = ActionKind::Replace;
  std::string spare;  ///< Empty for the genuine part; if forbidden, for every spare.
  bool forbidden = false;
  Record extra;

  static Decision of(const Action& action, std::optional<double> at = {});
  Action action(double usage) const;
  /// Whether this pins or forbids that action, wherever it lies.
  bool covers(const Action& other) const;
  static const Schema& schema();
  bool operator==(const Decision&) const = default;
};

struct OwnVisit {
  double stop = 0;
  std::string date;
  bool added = false;  ///< It serves none of the unit's stops.
  std::vector<Decision> actions;
  std::vector<std::string> tasks;
  Record extra;
  static const Schema& schema();
  bool operator==(const OwnVisit&) const = default;
};

/// All the visits of a unit whose plan the planner has changed.
struct OwnUnit {
  std::string id;
  std::vector<OwnVisit> visits;
  Record extra;
  static const Schema& schema();
  bool operator==(const OwnUnit&) const = default;
};

enum class Hold : std::uint8_t {
  Pinned,
  Kept,       ///< It stays on its day unless the target or the bays need it elsewhere.
  Cancelled,  ///< A stop is not made; where visits come from tasks, the unit does not come in on that day.
};
const std::vector<Choice>& choicesOf(Hold /*type*/);

struct HeldVisit {
  std::string unit;
  double stop = 0;
  std::string date;
  Hold hold = Hold::Pinned;
  bool added = false;
  std::vector<std::string> tasks;     ///< Those that it must do.
  std::vector<std::string> replaces;  ///< The components that a kept visit goes on replacing, if it can.
  Record extra;
  static const Schema& schema();
  bool operator==(const HeldVisit&) const = default;
};

/// Holds are kept in one order, so that the same holds compare equal and a solver's result can be used again.
void sortHolds(std::vector<HeldVisit>& holds);

struct WhatIf {
  // The edits, which take the place of what the solver finds.
  std::optional<std::vector<Decision>> plan;
  std::vector<OwnUnit> units;
  // What the solver plans around.
  std::vector<Decision> pins;
  std::vector<HeldVisit> visits;
  Record extra;

  bool hasEdits() const { return plan || !units.empty(); }
  bool hasPins() const { return !pins.empty() || !visits.empty(); }
  WhatIf withoutEdits() const { return {{}, {}, pins, visits, extra}; }
  static const Schema& schema();
  bool operator==(const WhatIf&) const = default;
};

}  // namespace roundhouse
