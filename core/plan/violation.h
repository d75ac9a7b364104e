#pragma once

#include <optional>
#include <string>
#include <vector>

namespace roundhouse {

/// A limit that a plan breaks, or a shortcoming that its study allows.
struct Violation {
  /// `at` is a usage, up to OutOfStock and from LateBreak on; between them it is a day.
  enum class Kind : std::uint8_t {
    BelowTarget,     ///< The system's reliability `value`, against the target.
    BelowThreshold,  ///< A part's reliability since its last action, against its threshold.
    OwnLimit,        ///< A part is past its highest age or its lowest reliability.
    NotAllowed,      ///< A part is worked on at a stop whose class excludes it.
    OverHours,       ///< The work's hours, against the stop's.
    OverBudget,      ///< The planned work up to here, against the budget.
    OutOfStock,      ///< One unit alone uses more of a spare than there are.
    LateTask,        ///< `limit` is the last day that was allowed.
    MissedTask,      ///< It falls due on this day, and is not done within the plan.
    Away,            ///< The unit is out of service, or still in for its last visit.
    NoBay,           ///< The bays needed on a day of this visit, against those that there are.
    NoRoom,          ///< The same for any other resource.
    Shortage,        ///< The visit draws on a shelf that is empty by then.
    LateBreak,       ///< The work's hours, against a window that the study lets it overrun.
    Dip,             ///< Reliability is below the target within a run, though not at its end, where it is held.
  };

  Kind kind = Kind::BelowTarget;
  double at = 0;
  double value = 0;
  double limit = 0;
  std::string component;
  std::string spare;
  std::size_t unit = 0;
  std::string visit;  ///< Its id, where one visit is at fault.
  std::string task;
  int resource = 0;  ///< In the depot's Capacity.

  /// Whether the plan is no answer to its study.
  bool isBreach() const { return kind < Kind::LateBreak; }
  /// Whether it lies in one unit's work, and not in its days or in what the units share.
  bool isOfWork() const { return kind <= Kind::OutOfStock; }
  bool isOnDay() const { return isBreach() && !isOfWork(); }
  bool operator==(const Violation&) const = default;
};

using Violations = std::vector<Violation>;

}  // namespace roundhouse
