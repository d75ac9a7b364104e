#pragma once

#include "core/plan/depot/task_clock.h"
#include "core/solve/control.h"
#include "core/solve/fleet/diary.h"
#include "core/solve/fleet/position.h"
#include "core/solve/fleet/room.h"
#include "core/solve/fleet/weights.h"

namespace roundhouse::fleet {

using DutySet = std::uint64_t;

inline bool has(DutySet duties, std::size_t duty) {
  return (duties >> duty & 1U) != 0;
}

/// Recurring work that a unit must get: one of its tasks, or the study's own stops, which are a task on a fixed grid.
struct Duty {
  struct Standing {
    int earliest = 0;
    int due = kNoDay;
    int limit = kNoDay;
    double atEnd = 0;  ///< Its run-down, if it is not done again.
    double toGo = 0;   ///< No less than this is still to be spent on it, that included.
    int window = -1;   ///< Of a stop: its index in the diary.
  };

  const Task* task = nullptr;  ///< Null for the stops, as is the clock.
  std::optional<TaskClock> clock;
  std::vector<Standing> standings;  ///< By state.
  double price = 0;                 ///< Its share of the cost of any visit that does it.
  double risk = 1;

  int after(int state, int day) const { return clock ? clock->after(state, day) : state + 1; }
};

/// Tasks that are done in one visit, none of which includes another.
struct Bundle {
  DutySet chosen = 0;
  DutySet covered = 0;
  double cost = 0;  ///< With that of bringing the unit in, as is the demand.
  Demand demand;
  std::vector<int> renewed;  ///< Positions.
};

/// One unit's choice of days, tasks and jobs, in tables. It refers to the evaluator, the diary and the weights.
struct UnitProblem {
  /// What the tables count, and which limits they hold.
  struct Aim {
    Minimise minimise = Minimise::PlannedCost;
    bool holdsReliability = false;
    bool choosesJobs = true;  ///< If not, it has no positions.
    int amnesty = -kNoDay;    ///< Nothing is late up to this day.
  };

  /// Throws Cancelled if the deadline, where there is one, passes first.
  UnitProblem(const Evaluator& judge, std::size_t index, const Diary& own, const Weights& charges, Aim aim,
              const Deadline* deadline);
  UnitProblem(const UnitProblem&) = delete;
  UnitProblem& operator=(const UnitProblem&) = delete;
  ~UnitProblem() = default;

  const Evaluator& evaluator;
  const Depot& depot;
  std::size_t unit;
  const Diary& diary;
  const Weights& weights;
  Running running;
  int firstSlot = 0;
  int lastSlot = 0;
  double stopCost = 0;
  double risk = 1;  ///< 1 + the chance that it fails within the next weeks. It multiplies the risk of each item.

  std::vector<Duty> duties;     ///< A task comes before those that it includes.
  std::vector<Bundle> singles;  ///< Each duty by itself.
  Bundle nothing;
  int usualGap = kNoDay;  ///< The days between the visits for its most frequent duty.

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
  /// With one more duty, which it does not cover yet.
  Bundle with(Bundle bundle, std::size_t duty) const;
  /// All that can be made, the empty one first; none if there are more than `most`.
  std::vector<Bundle> everyBundle(std::size_t most) const;

 private:
  void addStops();
  void addTasks(Minimise minimise);
  void grantAmnesty(int day);
  void findCostsToGo();
  void addPositions(Aim aim, const Deadline* deadline);
  void findHopelessDay();
};

}  // namespace roundhouse::fleet
