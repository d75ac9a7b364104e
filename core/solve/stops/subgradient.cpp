// Projected subgradient ascent on the Lagrangian dual of cost_to_go.cpp, with Polyak's step length and a direction that
// is deflected by the earlier ones. A stop's shares are kept adding up to its cost, since less would only give bound
// away. The bound is valid at every step, so nothing rests on convergence.

#include "core/solve/stops/subgradient.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace roundhouse::stops {
namespace {

constexpr double kAlmostSure = 1 - 1e-15;
constexpr double kRoomTolerance = 1e-9;

/// The weight of the newest excess in the direction.
constexpr double kNewestWeight = 0.1;
/// One hopeless interval must not set the length of the whole step.
constexpr double kLargestExcess = 3;
/// Beside hazard and hours, whose constraints are scaled to read "at most 1", a share's counts this many times less.
constexpr double kShareScale = 3;
/// Polyak's step goes this share of the way to the known cost, at first.
constexpr double kFirstPace = 0.05;
constexpr double kSlowestPace = 1e-5;
constexpr double kSlowing = 0.6;
constexpr int kPatience = 15;
constexpr double kLeastGain = 1e-7;
constexpr double kShortestDirection = 1e-18;

/// Tracks that are in series at the top share a budget of hazard, less the least that the other factors can have.
Multipliers withBudgets(const Instance& instance) {
  Multipliers multipliers = Multipliers::none(instance);
  if (!instance.hasTarget()) return multipliers;
  const std::vector<Factor> factors = instance.program->seriesFactors();
  for (std::size_t k = 0; k < instance.stages.size(); ++k) {
    const std::vector<Chance> best = instance.bestCase(k);
    multipliers.budget[k] = -std::log1p(-std::min(instance.stages[k].mostFails, kAlmostSure)) * (1 + kChanceTolerance);
    for (const Factor& factor : factors) {
      const auto track = factor.members.size() == 1 && factor.program.steps().empty()
                             ? std::ranges::find(instance.inputs, static_cast<Program::Slot>(factor.members.front()))
                             : instance.inputs.end();
      if (track != instance.inputs.end()) {
        multipliers.weight[track - instance.inputs.begin()] = 1;
        continue;
      }
      std::vector<Chance> members;
      members.reserve(factor.members.size());
      for (const int member : factor.members) members.push_back(best[member]);
      multipliers.budget[k] -= factor.program.evaluate(members).hazard();
    }
    multipliers.budget[k] = std::max(multipliers.budget[k], std::numeric_limits<double>::min());
    const auto least = [&](std::size_t i) { return multipliers.weight[i] > 0 ? best[instance.inputs[i]].hazard() : 0; };
    double slack = multipliers.budget[k] * (1 + kRoomTolerance);
    for (std::size_t i = 0; i < instance.tracks.size(); ++i) slack -= least(i);
    for (std::size_t i = 0; i < instance.tracks.size(); ++i) multipliers.room[i][k] = slack + least(i);
  }
  return multipliers;
}

Multipliers withEvenShares(const Instance& instance, Multipliers multipliers) {
  for (std::vector<double>& shares : multipliers.share) {
    for (std::size_t k = 0; k < shares.size(); ++k)
      shares[k] = instance.stages[k].stopCost / static_cast<double>(instance.tracks.size());
  }
  return multipliers;
}

/// The nearest point at which none is negative and all add up to `total` (Michelot's method).
void projectOntoSimplex(std::vector<double>& shares, double total) {
  double level = -kNever;
  for (std::size_t above = shares.size() + 1;;) {
    double sum = 0;
    std::size_t count = 0;
    for (const double share : shares) {
      if (share <= level) continue;
      sum += share;
      ++count;
    }
    if (count >= above || count == 0) break;
    above = count;
    level = (sum - total) / static_cast<double>(count);
  }
  for (double& share : shares) share = std::max(0.0, share - level);
}

/// What no plan exceeds, or near enough to set the first steps by.
double costOfAllWork(const Instance& instance) {
  double cost = 1;
  for (const auto& track : instance.tracks)
    cost +=
        std::ranges::max_element(track->options, {}, &Option::cost)->cost * static_cast<double>(instance.stages.size());
  return cost;
}

}  // namespace

Subgradient::Subgradient(const Instance& instance)
    : instance_(instance),
      now_(instance, withEvenShares(instance, withBudgets(instance))),
      best_(now_.multipliers),
      bestBound_(now_.bound),
      byHazard_(instance.stages.size()),
      byHours_(byHazard_),
      byShare_(byHazard_.size(), std::vector<double>(instance.tracks.size())),
      pace_(kFirstPace) {}

double Subgradient::findDirection() {
  const Multipliers& multipliers = now_.multipliers;
  std::vector<State> states(instance_.tracks.size());
  double length = 0;
  const auto follow = [&](double& direction, double used, double limit, double price) {
    if (limit <= 0) return;
    direction = std::lerp(direction, std::min(used / limit - 1, kLargestExcess), kNewestWeight);
    if (price > 0 || direction > 0) length += direction * direction;
  };
  for (std::size_t k = 0; k < instance_.stages.size(); ++k) {
    double hazard = 0;
    double hours = 0;
    double sum = 0;
    double squares = 0;
    double movable = 0;
    for (std::size_t i = 0; i < states.size(); ++i) {
      const std::size_t option = now_.bestOption(instance_, i, k, states[i]);
      states[i] = instance_.tracks[i]->next(k, states[i], option);
      hazard += now_.hazards[i][k][states[i]];
      hours += instance_.tracks[i]->options[option].hours;
      const double direction = byShare_[k][i] =
          std::lerp(byShare_[k][i], option != 0 ? 1 / kShareScale : 0, kNewestWeight);
      if (multipliers.share[i][k] == 0 && option == 0) continue;
      sum += direction;
      squares += direction * direction;
      ++movable;
    }
    follow(byHazard_[k], hazard, multipliers.budget[k], multipliers.hazard[k]);
    follow(byHours_[k], hours, instance_.capacity(k), multipliers.hours[k]);
    // The shares keep their sum, so only their differences move them.
    if (instance_.stages[k].stopCost > 0) length += squares - sum * sum / movable;
  }
  return length;
}

void Subgradient::move(double length) {
  Multipliers& multipliers = now_.multipliers;
  std::vector<double> shares(instance_.tracks.size());
  for (std::size_t k = 0; k < instance_.stages.size(); ++k) {
    if (multipliers.budget[k] > 0)
      multipliers.hazard[k] = std::max(0.0, multipliers.hazard[k] + length * byHazard_[k] / multipliers.budget[k]);
    if (instance_.capacity(k) > 0)
      multipliers.hours[k] = std::max(0.0, multipliers.hours[k] + length * byHours_[k] / instance_.capacity(k));
    if (instance_.stages[k].stopCost == 0) continue;
    for (std::size_t i = 0; i < shares.size(); ++i)
      shares[i] = multipliers.share[i][k] + length * byShare_[k][i] / kShareScale;
    projectOntoSimplex(shares, instance_.stages[k].stopCost);
    for (std::size_t i = 0; i < shares.size(); ++i) multipliers.share[i][k] = shares[i];
  }
  now_.update(instance_);
}

void Subgradient::improve(int steps, double knownCost, Deadline& deadline, double untilShare) {
  if (knownCost == kNever) knownCost = bestBound_ + costOfAllWork(instance_);
  const double enough = instance_.ceilingBelow(knownCost);
  for (int step = 0; step < steps && pace_ > kSlowestPace && bestBound_ < enough; ++step) {
    if (deadline.tick() || deadline.elapsedShare() > untilShare) return;
    const double length = findDirection();
    if (length < kShortestDirection) return;
    move(pace_ * (knownCost - bestBound_) / length);
    if (now_.bound > bestBound_ + kLeastGain * knownCost) stalled_ = 0;
    if (now_.bound > bestBound_) std::tie(best_, bestBound_) = std::tie(now_.multipliers, now_.bound);
    if (++stalled_ > kPatience) std::tie(pace_, stalled_) = std::pair(pace_ * kSlowing, 0);
  }
}

}  // namespace roundhouse::stops
