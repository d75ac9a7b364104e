// Su's overhaul cycle: choose the threshold and the number N of intervals in a cycle for the least
//
//   replacements + services + failure x accumulated hazard + replace.cost x (1 - last replacement / horizon)
//
// For each N the thresholds fall into stretches with the same number of actions, within which the cost is smooth. A
// higher threshold only adds actions, so the search over N stops once their prices alone reach the best cost.

#include "core/solve/cycles/overhaul_cost.h"

#include "core/numeric/calculus.h"

namespace roundhouse {
namespace {

/// Replays a cycle without solving again for intervals that it has met before.
class Intervals {
 public:
  Intervals(const Component& component, const Conditions* conditions, double threshold, int count)
      : cycles_{Cycle(FittedPart::newIn(component), conditions, threshold, count)}, count_(count) {}

  const Cycle& operator[](std::size_t interval) {
    for (interval %= count_; cycles_.size() <= interval;) {
      Cycle next = cycles_.back();
      next.act(next.length());
      cycles_.push_back(next);
    }
    return cycles_[interval];
  }

 private:
  std::vector<Cycle> cycles_;
  std::size_t count_;
};

}  // namespace

OverhaulCost::OverhaulCost(const Project& project, const Component& component, const OverhaulStudy& study,
                           const Conditions* conditions, int mostIntervals)
    : project_(project), component_(component), study_(study), conditions_(conditions), mostIntervals_(mostIntervals) {}

double OverhaulCost::serviceCost(double threshold, int count) const {
  const Service service = component_.service.value_or(Service{});
  return project_.fullCost(service.cost * (1 + service.costGrowth * count), service.hours * (1 + std::exp(-threshold)));
}

double OverhaulCost::of(double threshold, int count, Actions* plan) const {
  Intervals intervals(component_, conditions_, threshold, count);
  const double failure = fullCostOf(project_, component_.failure);
  double now = 0;
  double renewed = 0;
  double cost = 0;
  std::size_t done = 0;
  for (; now + intervals[done].length() < study_.horizon; ++done) {
    if (done == kMostStops) return std::numeric_limits<double>::infinity();
    now += intervals[done].length();
    const ActionKind kind = intervals[done].nextAction();
    if (kind == ActionKind::Replace) renewed = now;
    cost += (kind == ActionKind::Replace ? fullCostOf(project_, component_.replace) : serviceCost(threshold, count)) -
            std::log(threshold) * failure;
    if (plan) plan->push_back(Job{kind}.on(component_, now));
  }
  return cost + intervals[done].hazardAfter(study_.horizon - now) * failure + lifeThrownAway(renewed);
}

double OverhaulCost::lifeThrownAway(double lastReplacement) const {
  return component_.replace.value().cost * (1 - lastReplacement / study_.horizon);
}

OverhaulSurcharges OverhaulCost::surcharges(const OverhaulPolicy& policy, const Actions& actions) const {
  OverhaulSurcharges found;
  double renewed = 0;
  for (const Action& action : actions) {
    if (action.kind == ActionKind::Replace) renewed = action.at;
    if (action.kind == ActionKind::Service)
      found.dearerServices += serviceCost(policy.threshold, policy.count) -
                              project_.fullCost(component_.service->cost, component_.service->hours);
  }
  found.lifeThrownAway = lifeThrownAway(renewed);
  return found;
}

double OverhaulCost::timeOf(std::size_t action, double threshold, int count) const {
  Intervals intervals(component_, conditions_, threshold, count);
  double time = 0;
  for (std::size_t i = 0; i < action; ++i) time += intervals[i].length();
  return time;
}

void OverhaulCost::searchCount(int count, OverhaulPolicy& best) const {
  constexpr double kBesideJump = 1e-11;
  constexpr int kSamples = 6;
  constexpr double kLeastGain = 1e-13;
  constexpr double kStepInwards = 1e-4;
  const double highest = study_.thresholdRange[1];
  const Function cost = [&](double threshold) {
    const double value = of(threshold, count);
    if (value < best.cost * (1 - kLeastGain)) best = {threshold, count, value};
    return value;
  };
  Actions first;
  double low = study_.thresholdRange[0];
  of(low, count, &first);
  // A higher threshold brings every action forward, so each stretch has one action more than the last.
  for (std::size_t actions = first.size(); actions < kMostStops; ++actions) {
    const std::size_t renewals = actions / count;
    if (static_cast<double>(renewals) * fullCostOf(project_, component_.replace) +
            static_cast<double>(actions - renewals) * serviceCost(1, count) >=
        best.cost)
      return;
    const auto beyond = [&](double threshold) { return timeOf(actions + 1, threshold, count) - study_.horizon; };
    const bool jumps = beyond(highest) < 0;
    const double high = jumps ? std::max(low, rootBetween(beyond, low, highest) - kBesideJump) : highest;
    const std::vector<double> x = evenlySpaced(low, high, actions == 0 ? 1 : kSamples);
    std::vector<double> y(x.size());
    std::ranges::transform(x, y.begin(), cost);
    const auto i = static_cast<std::size_t>(std::ranges::min_element(y) - y.begin());
    const double left = x[i > 0 ? i - 1 : 0];
    const double right = x[std::min(i + 1, x.size() - 1)];
    const bool atEnd = i == 0 || i + 1 == x.size();
    if (left < right && (!atEnd || cost(std::lerp(x[i], (left + right) / 2, kStepInwards)) < y[i]))
      minimumBetween(cost, left, right);
    if (!jumps) return;
    low = std::min(highest, high + 2 * kBesideJump);
  }
}

OverhaulPolicy OverhaulCost::best() const {
  OverhaulPolicy best;
  for (int count = 1; count <= mostIntervals_; ++count) searchCount(count, best);
  return best;
}

}  // namespace roundhouse
