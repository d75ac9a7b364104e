#pragma once

#include "core/plan/depot/task_clock.h"
#include "core/plan/plan.h"

namespace roundhouse::fleet {

/// Work that a unit owes, again and again or once.
struct Obligation {
  const Task* task = nullptr;  ///< One of the project's, or one that the depot has made of open work or of its stops.
  TaskClock clock;
  std::vector<std::string_view> doneBy;  ///< The ids of the task and of those that include it.
  bool grounds = false;                  ///< The unit stands still from the first day until it is done.

  /// Whether it goes before all other work.
  bool comesFirst() const { return task->statutory || grounds; }
  bool isDoneAt(const Visit& visit) const {
    return std::ranges::find_first_of(visit.tasks, doneBy) != visit.tasks.end();
  }
  /// Calls `each(state, visit)` for each of the visits that does it, and returns its state after the last.
  template <class Visits, class Each>
  TaskClock::State follow(Visits& visits, Each each) const {
    TaskClock::State state = 0;
    for (auto& visit : visits) {
      if (!isDoneAt(visit)) continue;
      each(state, visit);
      state = clock.after(state, visit.day);
    }
    return state;
  }
};

/// A unit as a timetable has it: its state on the first day, and what it owes. Its clocks refer to its running.
struct Vehicle : UnitState {
  std::size_t index = 0;
  std::size_t build = 0;  ///< Among the depot's.
  /// If whatever stops it on the first day is seen to as soon as the depot opens.
  std::shared_ptr<const Running> running;
  std::vector<Obligation> obligations;
  std::vector<std::string> vitalFailures;  ///< The failed parts that it cannot run without.
  int freeFrom = 0;                        ///< The day after a visit that was recorded as begun.

  /// Null if it owes no such work.
  const Obligation* obligation(std::string_view task) const;
  /// The days on which these visits leave it standing: until such a part is mended and work that grounds it is done,
  /// and whenever a statutory task has lapsed.
  std::vector<Spell> standstillsWith(std::span<const Visit> visits,
                                     const std::function<bool(const Visit&, const std::string&)>& mends,
                                     int days) const;
};

}  // namespace roundhouse::fleet
