#include "core/solve/stops/guide.h"

#include <numeric>

namespace roundhouse::stops {
namespace {

constexpr double kHighestHazard = 1e3;

double capacityOf(const Instance& instance, std::size_t stage) {
  const Instance::Stage& own = instance.stages[stage];
  return own.window == kNever
             ? 0
             : instance.crews * (own.window + kHourTolerance) - std::reduce(own.busyHours.begin(), own.busyHours.end());
}

}  // namespace

Prices Prices::none(const Instance& instance) {
  const std::vector<double> zeros(instance.stages.size());
  return {zeros,
          zeros,
          std::vector(instance.tracks.size(), zeros),
          std::vector<double>(instance.tracks.size()),
          zeros,
          std::vector(instance.tracks.size(), std::vector(zeros.size(), kNever))};
}

Guide::Guide(const Instance& instance, Prices chosen) : prices(std::move(chosen)), hazards(instance.tracks.size()) {
  for (std::size_t i = 0; i < instance.tracks.size(); ++i) {
    for (std::size_t k = 0; k < instance.stages.size(); ++k) {
      const std::vector<Chance>& chances = instance.tracks[i]->layers[k].chance;
      std::vector<double>& layer = hazards[i].emplace_back(chances.size());
      for (std::size_t s = 0; s < chances.size() && prices.weight[i] > 0; ++s) {
        layer[s] = prices.weight[i] * std::min(chances[s].hazard(), kHighestHazard);
      }
    }
  }
  values = hazards;
  update(instance);
}

double Guide::priced(const Instance& instance, std::size_t track, std::size_t layer, std::size_t option,
                     State state) const {
  if (state == kBarred || hazards[track][layer][state] > prices.room[track][layer]) return kNever;
  const Option& chosen = instance.tracks[track]->options[option];
  const double work = option == 0 ? 0 : chosen.cost + prices.hours[layer] * chosen.hours + prices.share[track][layer];
  return work + prices.hazard[layer] * hazards[track][layer][state] + values[track][layer][state];
}

std::size_t Guide::bestOption(const Instance& instance, std::size_t track, std::size_t layer, State before) const {
  const Track& own = *instance.tracks[track];
  std::size_t best = 0;
  double least = kNever;
  for (std::size_t option = 0; option < own.options.size(); ++option) {
    const double value = priced(instance, track, layer, option, own.next(layer, before, option));
    if (value < least) std::tie(best, least) = std::pair(option, value);
  }
  return best;
}

void Guide::update(const Instance& instance) {
  const std::size_t layers = instance.stages.size();
  offsets.assign(layers, 0);
  bound = 0;
  for (std::size_t k = layers; k-- > 0;) {
    offsets[k] = bound;
    double shared = 0;
    for (const std::vector<double>& shares : prices.share) shared += shares[k];
    bound += std::min(0.0, instance.stages[k].stopCost - shared) - prices.hazard[k] * prices.budget[k] -
             prices.hours[k] * capacityOf(instance, k);
  }
  for (std::size_t i = 0; i < instance.tracks.size(); ++i) {
    const Track& track = *instance.tracks[i];
    std::ranges::fill(values[i].back(), 0);
    for (std::size_t k = layers; k-- > 0;) {
      for (State before = 0; before < static_cast<State>(track.statesBefore(k)); ++before) {
        double least = kNever;
        for (std::size_t option = 0; option < track.options.size(); ++option) {
          least = std::min(least, priced(instance, i, k, option, track.next(k, before, option)));
        }
        if (k > 0) values[i][k - 1][before] = least;
        if (k == 0) bound += least;
      }
    }
  }
}

Guide rankingGuide(const Instance& instance) {
  Prices prices = Prices::none(instance);
  // A job is worth about its price when it takes out a good share of the unreliability that is allowed. The diagram
  // is read with all parts equally bad, just so bad that the target is missed.
  std::vector<Chance> slots = instance.workspace(0);
  const double allowed = instance.stages.front().mostFails;
  double low = 0;
  double high = 1;
  for (int step = 0; step < 24; ++step) {
    const double fails = (low + high) / 2;
    for (const Program::Slot input : instance.inputs) slots[input] = {1 - fails, fails};
    (instance.program->run(slots).fails > allowed ? high : low) = fails;
  }
  std::vector<double> importance(slots.size());
  instance.program->sensitivities(slots, importance);
  double jobs = 0;
  for (std::size_t i = 0; i < instance.tracks.size(); ++i) {
    prices.weight[i] = importance[instance.inputs[i]];
    if (instance.tracks[i]->options.size() > 1) jobs += instance.tracks[i]->options[1].cost;
  }
  std::ranges::fill(prices.hazard, 0.05 * jobs / allowed);
  return {instance, std::move(prices)};
}

}  // namespace roundhouse::stops
