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

enum class Hold : std::uint8_t {
  Pinned,
  Kept,       ///< It stays on its day unless a limit needs it elsewhere.
  Cancelled,  ///< The unit does not come in on that day, and the stop that it was for is waived.
  Missed,     ///< It was issued, and the unit did not come.
};
const std::vector<Choice>& choicesOf(Hold /*type*/);

/// A visit as the project stores it: edited, pinned, forbidden or issued. plan/depot/bookings.h converts both ways.
struct StoredVisit {
  std::string unit;
  double stop = 0;  ///< The odometer reading that it was planned for.
  std::string date;
  Hold hold = Hold::Pinned;
  bool added = false;  ///< It is none of the stops of a timetable that has its own.
  std::vector<std::string> tasks;
  std::vector<std::string> openWork;
  std::vector<Decision> actions;
  std::string id;
  std::string since;  ///< Work from this day on may be this visit's; empty for the timetable's first day.
  bool late = false;  ///< It was late already when it was stored.
  Record extra;

  static const Schema& schema();
  bool operator==(const StoredVisit&) const = default;
};

/// All the visits of a unit whose plan the planner has changed. Those that differ from the solver's are
/// `Pinned`, with the jobs that were taken out as forbidden ones, and those that were deleted are `Cancelled`.
struct OwnUnit {
  std::string id;
  std::vector<StoredVisit> visits;
  Record extra;

  static const Schema& schema();
  bool operator==(const OwnUnit&) const = default;
};

/// What the planner has said of one visit beside its day and its work.
struct VisitDetail {
  std::string unit;
  std::string visit;       ///< Its id.
  std::string date;        ///< The pins hold while the visit is on this day; the note goes with it to any other.
  std::string from;        ///< A time of day.
  std::optional<int> bay;  ///< From 1.
  std::string person;
  std::string note;
  Record extra;

  bool hasPins() const { return !from.empty() || bay || !person.empty(); }

  static const Schema& schema();
  bool operator==(const VisitDetail&) const = default;
};

/// Holds are kept in one order, so that the same holds compare equal and a solver's result can be used again.
void sortHolds(std::vector<StoredVisit>& holds);

struct WhatIf {
  // The edits, which take the place of what the solver finds.
  std::optional<std::vector<Decision>> plan;
  std::vector<OwnUnit> units;
  // What the solver plans around.
  std::vector<Decision> pins;
  std::vector<StoredVisit> visits;
  Record extra;
  std::vector<VisitDetail> details;  ///< They bear on the hours of a day, and not on the solver.

  const VisitDetail* detailOf(const std::string& unit, const std::string& visit) const;
  bool hasEdits() const { return plan || !units.empty(); }
  bool hasPins() const { return !pins.empty() || !visits.empty(); }
  WhatIf withoutEdits() const { return {{}, {}, pins, visits, extra}; }
  static const Schema& schema();
  bool operator==(const WhatIf&) const = default;
};

}  // namespace roundhouse
