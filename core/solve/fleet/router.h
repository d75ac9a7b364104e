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
struct Arc {
  int slot = -1;
  ActivitySet chosen;
  Fits fits;
};

/// A unit's plan up to and including some visit: where its activities and parts stand, and what it has come to.
struct Label {
  int day = 0;                ///< Of that visit.
  int freeSlot = 0;           ///< The first in which another can begin.
  bool wasIn = false;         ///< It has had a visit.
  std::size_t stops = 0;      ///< How many of its visits were stops.
  std::size_t nextFixed = 0;  ///< Among the fixed visits.
  int safeUntil = kNoDay;     ///< The last day to which it holds its reliability. It is only known up to `deadline`.
  int deadline = kNoDay;      ///< The first safe day of any activity that is not past it.
  double cost = 0;
  double penalty = 0;
  double price = 0;         ///< Of what it takes from the depot.
  std::vector<int> states;  ///< Of the activities, then of the positions.

  double score() const { return cost + penalty + price; }
};

/// A day around which the next visit is looked for.
struct Anchor {
  enum class Reason : std::uint8_t {
    Overdue,
    Due,
    Part,  ///< A part reaches its highest age, or the unit its target.
    Gain,  ///< Nothing is due, but a job pays.
    Fixed,
  };
  int slot = 0;
  Reason reason = Reason::Due;
};

/// The moves that all searches of one unit's plan are made of. It refers to its arguments, and is for one thread.
class Router {
 public:
  /// `setWork` is what the jobs add to each of its stops in turn, where the jobs are chosen elsewhere.
  Router(const UnitProblem& problem, const ResidualCapacity& room, std::span<const Demand> setWork = {});

  const UnitProblem& problem() const { return problem_; }
  const ResidualCapacity& room() const { return room_; }
  int dayOf(int slot) const { return problem_.depot.workdays.dayOf(slot); }
  /// The first day on which it could come in again; the plan's length if there is none.
  int nextDayOf(const Label& label) const { return label.freeSlot > problem_.lastSlot ? days_ : dayOf(label.freeSlot); }
  const Activity::Window& windowOf(const Label& label, std::size_t activity) const {
    return problem_.activities[activity].windows[label.states[activity]];
  }
  Position::State stateOf(const Label& label, std::size_t position) const {
    return label.states[problem_.activities.size() + position];
  }
  int safeDayOf(const Label& label, std::size_t activity) const { return windowOf(label, activity).safe; }
  /// A part that has failed is past its limit.
  int partLimitOf(const Label& label, std::size_t position) const {
    const Position& own = problem_.positions[position];
    if (!own.hasLimits) return kNoDay;
    const Position::State state = stateOf(label, position);
    return own.failed && state == 0 ? problem_.running.deferred(-1) : own.limit(state);
  }
  /// Null if there is no further one.
  const FixedVisit* nextPinned(const Label& label) const;
  /// The activities that the fixed visit in this slot asks for, if there is one.
  ActivitySet activitiesAskedAt(int slot) const;

  /// Whether it asks for this part to be changed.
  bool isAskedAt(int slot, int position) const;

  Label root();
  /// The days by which something must or should be done, each once.
  std::vector<Anchor> anchorsOf(const Label& label) const;
  /// That of its spare then; infinite if the pins or the shelves do not let it be fitted.
  double priceOf(int slot, Fit fit) const;
  /// The replacements that are pinned for a visit then.
  Fits pinnedFits(int slot) const;
  Demand demandOf(const Label& from, const WorkPackage& package, const Fits& fits) const;
  /// What the depot asks for the visit; infinite unless the day is open, it can be booked, and no pin or ban is broken.
  double priceOf(const Label& from, int slot, const WorkPackage& package, const Fits& fits, const Demand& demand) const;
  int earliestSlotOf(const Label& from, const WorkPackage& package) const;
  /// It leaves the price to the caller.
  void extend(const Label& from, int slot, const WorkPackage& package, const Fits& fits, double hours, Label& to);
  /// Is called with a visit's slot and the label after it, which is only valid until the next.
  using Take = std::function<void(int slot, const Label&)>;
  /// Returns whether it could be made then.
  bool placeAt(const Label& from, int slot, const WorkPackage& package, const Fits& fits, const Demand& demand,
               const Take& take);
  /// Makes the visit on the last day up to the anchor on which it can be booked. Overdue work, and work that finds no
  /// such day, gets the first day after.
  void place(const Label& from, Anchor anchor, const WorkPackage& package, const Fits& fits, const Demand& demand,
             const Take& take);
  /// Its penalty by this day, if it does not come in before.
  double penaltyBy(const Label& label, int until) const;
  /// What the plan comes to with no more visits. It must have made its pinned ones.
  Label finish(Label label) const;
  /// The system's reliability on this day, if it does not come in before.
  Chance chanceAt(const Label& label, int day);
  bool isSafe(const Label& label, int day);
  /// Whether its reliability has ever been what made a label come in.
  bool wasPressedByReliability() const { return pressed_; }

  /// How many labels it has made, where a day that was only looked at counts as part of one. This measure of work is
  /// the same on any machine.
  long steps() const {
    constexpr long kLooksToALabel = 8;
    return steps_ + looks_ / kLooksToALabel;
  }
  void countLook() { ++looks_; }
  UnitPlan planOf(const std::vector<Arc>& arcs) const;

 private:
  /// What a visit in this slot does to the fixed visit there, or to the issued days if there is none.
  Change changeAt(int slot, const WorkPackage& package, const Fits& fits) const;
  /// The first safe day of all that the work relieves.
  int firstLimitOf(const Label& from, const WorkPackage& package, const Fits& fits) const;
  /// Whether something will be late that need not be, since the unit is still in when it falls due.
  bool blocksSomething(const Label& from, const Label& to) const;

  void findDeadlines(Label& label);

  const UnitProblem& problem_;
  const ResidualCapacity& room_;
  std::span<const Demand> setWork_;
  int days_;
  std::vector<ActivitySet> asked_;  // By fixed visit.
  ActivitySet once_;
  std::vector<Chance> slots_;
  Label scratch_;
  bool pressed_ = false;
  long steps_ = 0;
  long looks_ = 0;
};

}  // namespace roundhouse::fleet
