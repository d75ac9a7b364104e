#pragma once

#include <bitset>

#include "core/plan/depot/task_clock.h"
#include "core/solve/control.h"
#include "core/solve/fleet/fixings.h"
#include "core/solve/fleet/penalties.h"
#include "core/solve/fleet/position.h"
#include "core/solve/fleet/residual_capacity.h"

namespace roundhouse::fleet {

/// A unit may have this many tasks and pieces of open work.
inline constexpr std::size_t kMostActivities = 512;
using ActivitySet = std::bitset<kMostActivities>;

/// One of a unit's obligations, in tables.
struct Activity {
  struct Window {
    int earliest = 0;
    int due = kNoDay;
    int safe = kNoDay;  ///< Plans aim at this day, and bounds are on those that keep it.
    int limit = kNoDay;
    double atEnd = 0;  ///< Its run-down, if it is not done again.
  };

  /// Done from this day up to its limit, it gets to this state.
  struct KeptDate {
    int from = 0;
    int state = 0;  ///< -1 if that depends on the day.
  };

  const Task* task = nullptr;
  const TaskClock* clock = nullptr;
  std::vector<Window> windows;      ///< By state.
  std::vector<KeptDate> keptDates;  ///< The same; empty if it always counts from its visit.
  std::vector<std::size_t> covers;  ///< Itself, and the activities that it includes.
  double price = 0;                 ///< Its share of the cost of any visit that does it.
  double priceOfTolerance = 0;      ///< For each day.
  int firstDay = 0;
  int waivedUntil = -kNoDay;  ///< Up to this day it needs no margin.
  double risk = 1;
  DelayWeights weights;

  double costOfTolerance(const Window& window, int day) const {
    return priceOfTolerance * std::max(0, day - std::max(window.due, firstDay));
  }
  int after(int state, int day) const {
    return std::min(clock->after(state, day), static_cast<int>(windows.size()) - 1);
  }
};

/// Tasks that are done in one visit, none of which includes another.
struct WorkPackage {
  ActivitySet chosen;
  ActivitySet covered;
  double cost = 0;  ///< With that of bringing the unit in, as is the demand.
  int nights = 0;   ///< Those that its tasks take each by itself. The cost has them.
  Demand demand;
  std::vector<int> renewed;  ///< Positions.
};

/// One unit's choice of days, tasks and jobs, in tables. It refers to the evaluator, the fixings and the penalties.
struct UnitProblem {
  /// What the tables count, and which limits they hold.
  struct Aim {
    Minimise minimise = Minimise::PlannedCost;
    bool holdsReliability = false;
    bool choosesJobs = true;     ///< If not, it has no positions.
    int relaxedUntil = -kNoDay;  ///< Nothing is late up to this day.
    bool keepsMargins = true;
  };

  /// Throws Cancelled if the deadline, where there is one, passes first.
  UnitProblem(const Evaluator& judge, std::size_t index, const Fixings& own, const Penalties& charges, Aim aim,
              const Deadline* deadline);
  UnitProblem(const UnitProblem&) = delete;
  UnitProblem& operator=(const UnitProblem&) = delete;
  ~UnitProblem() = default;

  const Evaluator& evaluator;
  const Depot& depot;
  std::size_t unit;
  const Fixings& fixings;
  const Penalties& penalties;
  const Vehicle& vehicle;
  const Running& running;
  bool visitsForParts;  ///< Otherwise jobs are only done at its stops, which are its first activity.
  int firstSlot = 0;
  int lastSlot = 0;
  double stopCost = 0;
  double nightCost = 0;
  double risk = 1;  ///< 1 + the chance that it fails within the next weeks. It multiplies the risk of each item.

  std::vector<Activity> activities;  ///< A task comes before those that it includes.
  std::vector<WorkPackage> singles;  ///< Each activity by itself.
  WorkPackage nothing;
  std::size_t pacemaker = 0;  ///< Its most frequent activity, whose price has the cost of a stop.
  int usualGap = kNoDay;      ///< The days between the visits for that.

  std::vector<Position> positions;  ///< Without those that no plan would work on.
  double settledCost = 0;           ///< Of those others.
  double leastPartCost = 0;         ///< No plan spends less on all its parts.
  bool hasOtherJobs = false;        ///< It has services, repairs or renewing tasks, which `toGo` knows nothing of.
  bool holdsReliability = false;    ///< Then it has a position for every fitted part.
  int hopelessFrom = kNoDay;        ///< From this day no work can hold its reliability.

  /// Whether a visit could begin then, if the depot were empty.
  bool isOpen(int slot) const;
  /// The last such slot up to this day; before `firstSlot` if there is none.
  int lastOpenBy(int day) const;
  /// The same, or a later slot with a pinned visit, which is made whether or not it is open.
  int lastPossibleBy(int day) const;
  /// The first from this slot on; after `lastSlot` if there is none.
  int firstOpenFrom(int slot) const;
  /// Whether work that stands so may be planned in this slot: its window has opened, or has no open day.
  bool isRipe(const Activity::Window& window, int slot) const;
  /// What the plan's delays come to, with these weights for each activity.
  double weighDelays(const UnitEvaluation& plan, const std::function<DelayWeights(std::size_t)>& weightsOf) const;
  /// Those on which a part may be changed.
  std::vector<int> daysForJobs() const;
  /// Splits some measure of the activities, such as their costs, so that each has what it adds to those that it
  /// includes. The shares of all that one covers add up to no more than its whole.
  std::vector<double> sharesOf(std::span<const double> wholes) const;
  /// With one more activity, which it does not cover yet.
  WorkPackage with(WorkPackage package, std::size_t activity) const;
  /// All that can be made, the empty one first; none if there are more than `most`.
  std::vector<WorkPackage> everyPackage(std::size_t most) const;

 private:
  void addObligations(Aim aim);
  Activity activityOf(const Obligation& own, Aim aim) const;
  void waiveMargins(Activity& activity, const Obligation& own) const;
  void bringFirstStopForward();
  void relaxLimits(int day);
  void addPositions(Aim aim, const Deadline* deadline);

  void findHopelessDay();
};

}  // namespace roundhouse::fleet
