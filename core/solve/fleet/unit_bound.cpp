// A bound on one unit's cost: its activities together, and each of its parts alone (position.h).
//
// With the depot's limits dropped, a visit can be put off until the first limit of any activity: that costs nothing,
// leaves every later day open, and lessens the run-down at the end. Where it meets the next visit the two merge, for no
// more than both cost. So only the tasks of each visit are to be chosen, and A* does that. Its heuristic, each activity
// by itself, never overestimates, so the least entry in its queue is a bound even where it is cut short.
//
// Worn parts would all be changed on the first day, for free. But none is changed before the first visit, which either
// has no task and so is one more, or brings its tasks forward. The later it is, the less the activities cost and the
// more the parts do, so a range of days is bounded by its two ends, and the best range is halved again and again.

#include "core/solve/fleet/unit_bound.h"

#include <map>
#include <queue>

namespace roundhouse::fleet {
namespace {

constexpr std::size_t kMostPackagesInBound = 256;

constexpr std::size_t kMostArcs = 40'000;

}  // namespace

ActivityBound::ActivityBound(const UnitProblem& problem) : problem_(problem) {
  // Putting a visit off may lose a test its date, or open no later window.
  const auto canWait = [](const Activity& activity) { return activity.clock->isMonotone(); };
  if (std::ranges::all_of(problem.activities, canWait)) packages_ = problem.everyPackage(kMostPackagesInBound);
  findCostsToGo();
}

// An activity by itself is best done as late as it may be: that leaves every later day open, and the least run-down.
void ActivityBound::findCostsToGo() {
  const Depot& depot = problem_.depot;
  const int first = problem_.firstOpenFrom(problem_.firstSlot);
  for (const Activity& activity : problem_.activities) {
    std::vector<double>& toGo = toGo_.emplace_back(activity.windows.size());
    for (int state = static_cast<int>(toGo.size()); state-- > 0;) {
      const Activity::Window& window = activity.windows[state];
      toGo[state] = window.atEnd;
      const int slot = std::max(problem_.lastPossibleBy(window.safe), first);
      if (slot > problem_.lastSlot || window.earliest >= depot.study.days) continue;
      const int next = activity.after(state, depot.workdays.dayOf(slot));
      const double again = activity.price + (next > state ? toGo[next] : window.atEnd);
      if (window.safe < depot.study.days || again < window.atEnd) toGo[state] = again;
    }
  }
}

double ActivityBound::separately(std::span<const int> states) const {
  double least = 0;
  for (std::size_t d = 0; d < problem_.activities.size(); ++d) least += toGo_[d][states[d]];
  return least;
}

double ActivityBound::from(std::span<const int> states) {
  const std::size_t count = problem_.activities.size();
  if (packages_.size() < 2) return separately(states);
  using Costs = std::map<std::vector<int>, double>;
  using Entry = std::pair<double, const Costs::value_type*>;  // Null stands for a finished plan.
  Costs spent{{{states.begin(), states.begin() + static_cast<std::ptrdiff_t>(count)}, 0}};
  const auto dearer = [](const Entry& a, const Entry& b) { return a.first > b.first; };
  std::priority_queue<Entry, std::vector<Entry>, decltype(dearer)> open;
  open.emplace(separately(states), &*spent.begin());
  std::vector<int> next(count);
  for (const std::size_t mostArcs = arcs_ + kMostArcs; !open.empty(); arcs_ += packages_.size()) {
    const auto [bound, node] = open.top();
    open.pop();
    if (!node || arcs_ > mostArcs) return bound;
    const auto& [now, cost] = *node;
    if (bound > cost + separately(now) + problem_.penalties.negligible) continue;
    int limit = kNoDay;
    double atEnd = cost;
    for (std::size_t d = 0; d < count; ++d) {
      limit = std::min(limit, problem_.activities[d].windows[now[d]].safe);
      atEnd += problem_.activities[d].windows[now[d]].atEnd;
    }
    if (limit >= problem_.depot.study.days) open.emplace(atEnd, nullptr);
    const int slot = problem_.lastPossibleBy(limit);
    if (slot < problem_.firstSlot) continue;
    const int day = problem_.depot.workdays.dayOf(slot);
    for (const WorkPackage& package : std::span(packages_).subspan(1)) {
      bool keepsAll = true;
      for (std::size_t d = 0; d < count; ++d) {
        const Activity& activity = problem_.activities[d];
        next[d] = package.covered[d] ? activity.after(now[d], day) : now[d];
        const int then = activity.windows[next[d]].safe;
        keepsAll = keepsAll && (then >= problem_.depot.study.days || problem_.lastPossibleBy(then) > slot);
      }
      if (!keepsAll) continue;
      const auto [entry, isNew] = spent.try_emplace(next, kNoLimit);
      if (cost + package.cost >= entry->second) continue;
      entry->second = cost + package.cost;
      open.emplace(entry->second + separately(next), &*entry);
    }
  }
  return kNoLimit;
}

double ActivityBound::afterFirst(const WorkPackage& package, int slot) {
  std::vector<int> states(problem_.activities.size());
  for (std::size_t d = 0; d < states.size(); ++d) {
    if (package.covered[d]) states[d] = problem_.activities[d].after(0, problem_.depot.workdays.dayOf(slot));
  }
  return package.cost + from(states);
}

double ActivityBound::withPartsWaiting(double apart) {
  int limit = kNoDay;
  for (const Activity& activity : problem_.activities) limit = std::min(limit, activity.windows[0].safe);
  const int last = problem_.lastPossibleBy(limit);
  if (packages_.empty() || last < problem_.firstSlot || limit >= problem_.depot.study.days) return apart;
  const auto waiting = [&](int slot) {
    double loss = 0;
    for (const Position& position : problem_.positions)
      loss += position.toGoFrom(0, problem_.depot.workdays.dayOf(slot)) - position.toGo[0];
    return loss;
  };
  // The first visit has this package, and lies in these slots.
  struct Case {
    double bound = 0;
    const WorkPackage* package = nullptr;
    int first = 0;
    int last = 0;
    std::optional<double> activities;  ///< With the visit in the last of them, which is best for the activities.
    bool operator<(const Case& other) const { return bound > other.bound; }
  };
  std::priority_queue<Case> open;
  const double jobsAlone = apart + problem_.stopCost;
  for (const WorkPackage& package : std::span(packages_).subspan(1))
    open.push({apart, &package, problem_.firstSlot, last});
  while (!open.empty() && open.top().bound < jobsAlone && arcs_ < kMostArcs) {
    Case own = open.top();
    if (own.activities && own.first == own.last) break;
    open.pop();
    if (own.activities) {
      const int middle = (own.first + own.last) / 2;
      open.push({own.bound, own.package, own.first, middle});
      own.first = middle + 1;
    } else {
      own.activities = std::max(apart, afterFirst(*own.package, own.last));
    }
    own.bound = *own.activities + waiting(own.first);
    open.push(own);
  }
  return open.empty() ? apart : std::min(jobsAlone, open.top().bound);
}

double leastCostOf(const UnitProblem& problem) {
  ActivityBound activities(problem);
  const double apart = activities.from(std::vector<int>(problem.activities.size()));

  return (problem.hasOtherJobs || problem.positions.empty() || apart >= kNoLimit ? apart
                                                                                 : activities.withPartsWaiting(apart)) +
         problem.leastPartCost;
}

}  // namespace roundhouse::fleet
