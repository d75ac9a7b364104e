// A task that never loses by waiting is done fewest times, by any day, if it is always done on its last. So its shares
// (shares.h) on those days are work that no timetable on time can avoid or put off.
#include "core/solve/fleet/appraisal.h"

#include "core/solve/fleet/shares.h"

namespace roundhouse::fleet {
namespace {

/// Calls `each(slot)` for each time that it is done, and returns its last state.
template <class Each>
int doAtTheLast(const UnitProblem& problem, const Activity& activity, int Activity::Window::* last, Each each) {
  for (int state = 0;;) {
    const int day = activity.windows[state].*last;
    const int slot = problem.depot.slotFor(day);
    if (day >= problem.depot.study.days || slot > problem.lastSlot) return state;
    const int next = activity.after(state, problem.depot.workdays.dayOf(slot));
    if (next <= state) return state;
    each(slot);
    state = next;
  }
}

}  // namespace

double costOfMargins(const Planners& planners) {
  double cost = 0;
  for (const auto& planner : planners) {
    for (const Activity& activity : planner->problem().activities) {
      const auto costBy = [&](int Activity::Window::* last) {
        double own = 0;
        const int state = doAtTheLast(planner->problem(), activity, last, [&](int /*slot*/) { own += activity.price; });
        return own + activity.windows[state].atEnd;
      };
      cost += costBy(&Activity::Window::safe) - costBy(&Activity::Window::limit);
    }
  }
  return std::max(0.0, cost);
}

std::optional<Overload> findOverload(const Depot& depot, const Planners& planners) {
  Load needed = depot.capacity.emptyLoad();
  int longest = 1;
  for (const auto& planner : planners) {
    const UnitProblem& problem = planner->problem();
    const Shares shares(problem);
    longest = std::max(longest, shares.longestVisit);
    for (std::size_t a = 0; a < problem.activities.size(); ++a) {
      const Activity& activity = problem.activities[a];
      // What is overdue is late whatever is done.
      if (!activity.clock->isMonotone() || activity.windows[0].limit < activity.firstDay) continue;
      doAtTheLast(problem, activity, &Activity::Window::limit, [&](int slot) {
        for (const auto& [resource, amount] : shares.activities[a].onAnyDay) needed.at(slot, resource) += amount;
        if (a != problem.pacemaker) return;
        for (const auto* amounts : {&shares.stop.onFirstDay, &shares.stop.onAnyDay}) {
          for (const auto& [resource, amount] : *amounts) needed.at(slot, resource) += amount;
        }
      });
    }
  }
  std::vector<Overload> soFar(depot.capacity.resources().size());
  for (int slot = 1 - longest; slot < depot.workdays.firstSlotFrom(depot.study.days); ++slot) {
    for (int resource = 0; resource < std::ssize(soFar); ++resource) {
      Overload& own = soFar[resource];
      // A visit that is begun by then may run on.
      own.available += depot.capacity.most(slot + longest - 1, resource);
      if (slot < 0) continue;
      own = {resource, depot.workdays.dayOf(slot), own.needed + needed.at(slot, resource), own.available};
      if (own.needed > own.available + kCapacityTolerance) return own;
    }
  }
  return std::nullopt;
}

}  // namespace roundhouse::fleet
