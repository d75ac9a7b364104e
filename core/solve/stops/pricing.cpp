#include <numeric>

#include "core/solve/stops/guide.h"

namespace roundhouse::stops {
namespace {

/// Tracks that are in series at the top share a budget of hazard, less the least that the other factors can have.
Prices withBudgets(const Instance& instance) {
  Prices prices = Prices::none(instance);
  const std::vector<Factor> factors = instance.program->seriesFactors();
  for (std::size_t k = 0; k < instance.stages.size(); ++k) {
    const std::vector<Chance> best = instance.bestCase(k);
    prices.budget[k] = -std::log1p(-std::min(instance.stages[k].mostFails, 1 - 1e-15)) * (1 + 1e-12);
    for (const Factor& factor : factors) {
      const auto track = factor.members.size() == 1 && factor.program.steps().empty()
                             ? std::ranges::find(instance.inputs, static_cast<Program::Slot>(factor.members.front()))
                             : instance.inputs.end();
      if (track != instance.inputs.end()) {
        prices.weight[track - instance.inputs.begin()] = 1;
        continue;
      }
      std::vector<Chance> members;
      members.reserve(factor.members.size());
      for (const int member : factor.members) members.push_back(best[member]);
      prices.budget[k] -= factor.program.evaluate(members).hazard();
    }
    prices.budget[k] = std::max(prices.budget[k], 1e-300);
    const auto least = [&](std::size_t i) { return prices.weight[i] > 0 ? best[instance.inputs[i]].hazard() : 0; };
    double slack = prices.budget[k] * (1 + 1e-9);
    for (std::size_t i = 0; i < instance.tracks.size(); ++i) slack -= least(i);
    for (std::size_t i = 0; i < instance.tracks.size(); ++i) prices.room[i][k] = slack + least(i);
  }
  return prices;
}

/// The prices as one vector, each scaled so that its constraint reads "at most 1".
class Dual {
 public:
  Dual(const Instance& instance, Guide& guide) : instance_(instance), guide_(guide) {
    Prices& prices = guide.prices;
    for (std::size_t k = 0; k < instance.stages.size(); ++k) {
      const double capacity = instance.crews * instance.stages[k].window;
      entries_.push_back({&prices.hazard[k], prices.budget[k]});
      entries_.push_back({&prices.hours[k], capacity > 0 ? capacity : kNever});
      for (auto& shares : prices.share) entries_.push_back({&shares[k], instance.stages[k].stopCost > 0 ? 3 : kNever});
    }
  }

  /// Moves along the excess of each constraint, mixed with the last direction to damp the zigzag.
  bool step(double rise) {
    const std::vector<double> excess = excesses();
    double norm = 0;
    for (std::size_t j = 0; j < entries_.size(); ++j) {
      Entry& entry = entries_[j];
      entry.direction =
          entry.scale == kNever ? 0 : 0.3 * std::min(excess[j] / entry.scale, 3.0) + 0.7 * entry.direction;
      if (*entry.price > 0 || entry.direction > 0) norm += entry.direction * entry.direction;
    }
    if (norm < 1e-18) return false;
    for (const Entry& entry : entries_) {
      if (entry.scale < kNever)
        *entry.price = std::max(0.0, *entry.price + rise * entry.direction / norm / entry.scale);
    }
    guide_.update(instance_);
    return true;
  }

 private:
  struct Entry {
    double* price;
    double scale;
    double direction = 0;
  };

  std::vector<double> excesses() const {
    const std::size_t width = instance_.tracks.size() + 2;
    std::vector<double> excess(entries_.size());
    std::vector<State> states(instance_.tracks.size());
    for (std::size_t k = 0; k < instance_.stages.size(); ++k) {
      double* row = &excess[k * width];
      row[0] = -guide_.prices.budget[k];
      row[1] = instance_.stages[k].window < kNever ? -instance_.crews * instance_.stages[k].window : 0;
      double shared = 0;
      for (const auto& shares : guide_.prices.share) shared += shares[k];
      for (std::size_t i = 0; i < states.size(); ++i) {
        const std::size_t option = guide_.bestOption(instance_, i, k, states[i]);
        states[i] = instance_.tracks[i]->next(k, states[i], option);
        row[0] += guide_.hazards[i][k][states[i]];
        row[1] += instance_.tracks[i]->options[option].hours;
        row[2 + i] = (option != 0 ? 1 : 0) - (shared > instance_.stages[k].stopCost ? 1 : 0);
      }
    }
    return excess;
  }

  const Instance& instance_;
  Guide& guide_;
  std::vector<Entry> entries_;
};

}  // namespace

Guide priceInstance(const Instance& instance, double knownCost, Deadline& deadline) {
  Guide guide(instance, withBudgets(instance));
  if (guide.bound == kNever) return guide;
  if (knownCost == kNever) {
    knownCost = 1;
    for (const auto& track : instance.tracks) {
      knownCost +=
          std::ranges::max(track->options, {}, &Option::cost).cost * static_cast<double>(instance.stages.size());
    }
  }
  Dual dual(instance, guide);
  Prices best = guide.prices;
  double bestBound = guide.bound;
  double pace = 0.1;
  const double untilShare = (1 + 2 * deadline.elapsedShare()) / 3;
  for (int step = 0, stalled = 0; step < 5000 && pace > 1e-5 && bestBound < knownCost; ++step) {
    if (deadline.tick() || deadline.elapsedShare() > untilShare || !dual.step(pace * (knownCost - bestBound))) break;
    if (guide.bound > bestBound + 1e-7 * knownCost) stalled = 0;
    if (guide.bound > bestBound) std::tie(best, bestBound) = std::pair(guide.prices, guide.bound);
    if (++stalled > 25) std::tie(pace, stalled) = std::pair(pace * 0.6, 0);
  }
  return {instance, std::move(best)};
}

}  // namespace roundhouse::stops
