#pragma once

#include "core/solve/fleet/unit_problem.h"

namespace roundhouse::fleet {

/// A replacement in a visit.
struct Fit {
  int position = 0;
  int fitting = 0;
  bool operator==(const Fit&) const = default;
};
using Fits = std::vector<Fit>;

/// A visit in the terms of the tables.
struct Call {
  int slot = -1;
  DutySet chosen = 0;
  Fits fits;
  int window = -1;  ///< In the diary, if it is for a stop.
};

/// A unit's plan up to and including some visit: where its duties and parts stand, and what it has come to.
struct Label {
  int day = 0;       ///< Of that visit.
  int freeSlot = 0;  ///< The first in which another can begin.
  bool atStart = true;
  std::size_t appointment = 0;  ///< The next in the diary.
  int safeUntil = kNoDay;       ///< The last day to which it holds its reliability. It is only known up to `deadline`.
  int deadline = kNoDay;        ///< The first limit of any duty that is not past it.
  double cost = 0;
  double penalty = 0;
  std::vector<int> states;  ///< Of the duties, then of the positions.

  double score() const { return cost + penalty; }
};

/// A day around which the next visit is looked for.
struct Anchor {
  enum class Reason : std::uint8_t {
    Overdue,
    Duty,
    Part,  ///< A part reaches its highest age, or the unit its target.
    Gain,  ///< Nothing is due, but a job pays.
    Appointment,
  };
  int slot = 0;
  Reason reason = Reason::Duty;
};

/// The moves that all searches of one unit's plan are made of. It refers to its arguments, and is for one thread.
class Router {
 public:
  /// `setWork` is what each of the diary's stops asks of the depot, where the jobs are chosen elsewhere.
  Router(const UnitProblem& problem, const Room& room, std::span<const Demand> setWork = {});

  const UnitProblem& problem() const { return problem_; }
  int dayOf(int slot) const { return problem_.depot.workdays.dayOf(slot); }
  /// The first day on which it could come in again; the plan's length if there is none.
  int nextDayOf(const Label& label) const { return label.freeSlot > problem_.lastSlot ? days_ : dayOf(label.freeSlot); }
  const Duty::Standing& standingOf(const Label& label, std::size_t duty) const {
    return problem_.duties[duty].standings[label.states[duty]];
  }
  Position::State stateOf(const Label& label, std::size_t position) const {
    return label.states[problem_.duties.size() + position];
  }
  int limitOf(const Label& label, std::size_t duty) const {
    const int limit = standingOf(label, duty).limit;
    return longestGap_ && !label.atStart && limit < kNoDay ? std::min(limit, label.day + *longestGap_) : limit;
  }
  /// A part that has failed is past its limit.
  int partLimitOf(const Label& label, std::size_t position) const {
    const Position& own = problem_.positions[position];
    if (!own.hasLimits) return kNoDay;
    const Position::State state = stateOf(label, position);
    return own.failed && state == 0 ? problem_.running.deferred(-1) : own.limit(state);
  }
  /// Null if there is no further one.
  const Appointment* nextPinned(const Label& label) const;
  /// The duties that the appointment in this slot asks for, if there is one.
  DutySet dutiesAskedAt(int slot) const;

  /// Whether it asks for this part to be changed.
  bool isAskedAt(int slot, int position) const;

  Label root();
  /// The days by which something must or should be done, each once.
  std::vector<Anchor> anchorsOf(const Label& label) const;
  /// Whether the pins and the shelves let this be fitted then.
  bool allows(const Label& from, int slot, Fit fit) const;
  /// The replacements that are pinned for a visit then.
  Fits pinnedFits(const Label& from, int slot) const;
  Demand demandOf(const Label& from, int slot, const Bundle& bundle, const Fits& fits) const;
  /// Whether the visit can be made then: the day is open, there is room, and no pin or ban is broken.
  bool admits(const Label& from, int slot, const Bundle& bundle, const Fits& fits, const Demand& demand) const;
  void extend(const Label& from, int slot, const Bundle& bundle, const Fits& fits, double hours, Label& to);
  /// Makes the visit on the last day up to the anchor that has room. Overdue work, and work that finds no such day,
  /// gets the first day after. `take` is called with each call and its label, which is only valid until the next.
  void place(const Label& from, Anchor anchor, const Bundle& bundle, const Fits& fits,
             const std::function<void(const Call&, const Label&)>& take);
  /// Its penalty by this day, if it does not come in before.
  double penaltyBy(const Label& label, int until) const;
  /// What the plan comes to with no more visits. It must have made its pinned ones.
  Label finish(Label label) const;
  /// The system's reliability on this day, if it does not come in before.
  Chance chanceAt(const Label& label, int day);
  bool isSafe(const Label& label, int day);
  /// Whether its reliability has ever been what made a label come in.
  bool wasPressedByReliability() const { return pressed_; }

  Call callOf(const Label& from, int slot, const Bundle& bundle, const Fits& fits) const {
    return {slot, bundle.chosen, fits, windowAt(from, slot)};
  }
  /// With the stops that they leave out.
  UnitPlan planOf(const std::vector<Call>& calls) const;

 private:
  int windowAt(const Label& from, int slot) const;
  std::vector<const Decision*> pinsAt(const Label& from, int slot) const;
  int earliestSlotOf(const Label& from, const Bundle& bundle) const;
  /// The first limit of all that the work relieves.
  int firstLimitOf(const Label& from, const Bundle& bundle, const Fits& fits) const;
  /// Whether something will be late that need not be, since the unit is still in when it falls due.
  bool blocksSomething(const Label& from, const Label& to) const;

  void findDeadlines(Label& label);

  const UnitProblem& problem_;
  const Room& room_;
  std::span<const Demand> setWork_;
  int days_;
  std::optional<int> longestGap_;  // Between the visits for the study's own stops.
  std::vector<Chance> slots_;
  Label scratch_;
  bool pressed_ = false;
};

}  // namespace roundhouse::fleet
