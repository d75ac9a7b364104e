// Where an activity counts from the day of its visit, what follows a visit does not depend on the state before it. The
// best day of each state's window is then a sliding minimum, so all states take linear time together. Only the few
// days on which it keeps its date or uses up its margin are tried one by one.
#include "core/solve/fleet/activity_path.h"

#include <cassert>

namespace roundhouse::fleet {

ActivityPath::ActivityPath(const UnitProblem& problem, std::size_t activity, std::vector<double> prices,
                           DelayWeights weights)
    : problem_(&problem),
      activity_(&problem.activities[activity]),
      prices_(std::move(prices)),
      weights_(weights),
      steps_(activity_->windows.size()) {
  assert(std::ssize(prices_) == problem.lastSlot + 1);
  if (!activity_->clock->countsTimes()) solveByDays();
  for (int state = activity_->clock->countsTimes() ? static_cast<int>(steps_.size()) : 1; state-- > 0;)
    steps_[state] = cheapest(state, problem.firstSlot, problem.firstSlot, {});
}

int ActivityPath::after(int state, int slot) const {
  const int day = dayOf(slot);
  if (activity_->keptDates.empty()) return day + 1;
  const Activity::KeptDate& kept = activity_->keptDates[state];
  return day >= kept.from && day <= activity_->windows[state].limit && kept.state >= 0 ? kept.state
                                                                                       : activity_->after(state, day);
}

ActivityPath::Step ActivityPath::cheapest(int state, int first, int next, Step known) const {
  const Activity::Window& window = activity_->windows[state];
  const Depot& depot = problem_->depot;
  const int from = dayOf(first);
  const auto delayUntil = [&](int day) { return weights_.between(window.safe, window.limit, from, day); };
  const auto offer = [&](double cost, int slot) {
    if (cost <= known.cost) known = {cost, slot};
  };
  // A window with no working day is served on the last before it.
  const int opens = std::min(depot.workdays.firstSlotFrom(window.earliest), depot.workdays.lastSlotBy(window.due));
  for (int slot = std::max(next, opens); slot <= problem_->lastSlot; ++slot) {
    const int day = dayOf(slot);
    const double delay = delayUntil(day) + activity_->costOfTolerance(window, day);
    if (day > window.limit && !whenLate_.empty()) {
      offer(delay + whenLate_[slot].cost, whenLate_[slot].slot);
      break;
    }
    const int then = after(state, slot);
    if (then <= state) continue;
    if (day > window.limit && delay + steps_[then].cost > known.cost) break;
    offer(delay + prices_[slot] + steps_[then].cost, slot);
  }
  offer(window.atEnd + delayUntil(window.limit < depot.study.days ? Penalties::whenMissed(depot) : depot.study.days),
        kNotAgain);
  return known;
}

void ActivityPath::solveByDays() {
  const Workdays& workdays = problem_->depot.workdays;
  const int slots = problem_->lastSlot + 1;
  const auto doing = [&](int slot) { return prices_[slot] + steps_[dayOf(slot) + 1].cost; };
  whenLate_.resize(slots + 1);
  // The candidates for the sliding minimum: ever earlier, and ever dearer.
  std::vector<Step> queue;
  queue.reserve(slots);
  std::size_t head = 0;
  int known = slots;
  int queued = slots;
  for (int state = static_cast<int>(steps_.size()); state-- > 0;) {
    const Activity::Window& window = activity_->windows[state];
    const int first = std::min(slots, workdays.firstSlotFrom(state));
    for (; known > first; --known) {
      Step later = whenLate_[known];
      later.cost += weights_.day * (dayOf(known) - dayOf(known - 1));
      whenLate_[known - 1] = doing(known - 1) <= later.cost ? Step{doing(known - 1), known - 1} : later;
    }
    for (const int opens = std::max(first, workdays.firstSlotFrom(window.earliest)); queued > opens; --queued) {
      const double cost = doing(queued - 1);
      while (queue.size() > head && queue.back().cost > cost) queue.pop_back();
      queue.push_back({cost, queued - 1});
    }
    const int last = workdays.lastSlotBy(
        activity_->keptDates.empty() ? window.safe : std::min(window.safe, activity_->keptDates[state].from - 1));
    while (head < queue.size() && queue[head].slot > last) ++head;
    if (state > 0)
      steps_[state] = cheapest(state, first, std::max(first, last + 1), head < queue.size() ? queue[head] : Step());
  }
}

}  // namespace roundhouse::fleet
