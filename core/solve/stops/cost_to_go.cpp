// The Lagrangian relaxation of a `stops` instance. Three things tie the tracks together, and each gets a price:
//
//   the target    Σ hazard of the tracks in series <= budget       in each interval, a price on hazard
//   the hours     Σ hours <= crews x window                         at each stop, a price on hours
//   a stop's cost work on a track <= the stop is open               at each stop, a share for each track
//
// Every plan keeps all three, so its priced cost is at most its true cost. The least priced cost is one shortest path
// a track, plus a constant, and is therefore a lower bound, for any prices that are not negative.

#include "core/solve/stops/cost_to_go.h"

#include <cassert>
#include <numeric>

namespace roundhouse::stops {
namespace {

/// Stands for the infinite hazard of a failed part.
constexpr double kHighestHazard = 1e3;
/// For ranking, all the unreliability that is allowed is worth this share of one job on every track.
constexpr double kWorthOfAllowance = 0.05;
constexpr int kBisections = 24;

}  // namespace

Multipliers Multipliers::none(const Instance& instance) {
  const std::vector<double> zeros(instance.stages.size());
  return {zeros,
          zeros,
          std::vector(instance.tracks.size(), zeros),
          std::vector<double>(instance.tracks.size()),
          zeros,
          std::vector(instance.tracks.size(), std::vector(zeros.size(), kNever))};
}

CostToGo::CostToGo(const Instance& instance, Multipliers chosen)
    : multipliers(std::move(chosen)), hazards(instance.tracks.size()) {
  for (std::size_t i = 0; i < instance.tracks.size(); ++i) {
    for (std::size_t k = 0; k < instance.stages.size(); ++k) {
      const std::vector<Chance>& chances = instance.tracks[i]->layers[k].chance;
      std::vector<double>& layer = hazards[i].emplace_back(chances.size());
      for (std::size_t s = 0; s < chances.size() && multipliers.weight[i] > 0; ++s) {
        layer[s] = multipliers.weight[i] * std::min(chances[s].hazard(), kHighestHazard);
      }
    }
  }
  values = hazards;
  update(instance);
}

double CostToGo::priced(const Instance& instance, std::size_t track, std::size_t layer, std::size_t option,
                        State state) const {
  if (state == kBarred || hazards[track][layer][state] > multipliers.room[track][layer]) return kNever;
  const Option& chosen = instance.tracks[track]->options[option];
  const double work =
      option == 0 ? 0 : chosen.cost + multipliers.hours[layer] * chosen.hours + multipliers.share[track][layer];
  return work + multipliers.hazard[layer] * hazards[track][layer][state] +
         instance.tracks[track]->layers[layer].cost[state] + values[track][layer][state];
}

std::size_t CostToGo::bestOption(const Instance& instance, std::size_t track, std::size_t layer, State before) const {
  const Track& own = *instance.tracks[track];
  std::size_t best = 0;
  double least = kNever;
  for (std::size_t option = 0; option < own.options.size(); ++option) {
    const double value = priced(instance, track, layer, option, own.next(layer, before, option));
    if (value < least) std::tie(best, least) = std::pair(option, value);
  }
  return best;
}

void CostToGo::update(const Instance& instance) {
  const std::size_t layers = instance.stages.size();
  offsets.assign(layers, 0);
  bound = 0;
  for (std::size_t k = layers; k-- > 0;) {
    offsets[k] = bound;
    double shared = 0;
    for (const std::vector<double>& shares : multipliers.share) shared += shares[k];
    bound += std::min(0.0, instance.stages[k].stopCost - shared) - multipliers.hazard[k] * multipliers.budget[k] -
             multipliers.hours[k] * instance.capacity(k);
  }
  std::vector<double> onward;
  std::vector<double> work;
  for (std::size_t i = 0; i < instance.tracks.size(); ++i) {
    const Track& track = *instance.tracks[i];
    std::ranges::fill(values[i].back(), 0);
    work.assign(track.options.size(), 0);
    for (std::size_t k = layers; k-- > 0;) {
      const Track::Layer& layer = track.layers[k];
      const std::vector<double>& hazard = hazards[i][k];
      const std::vector<double>& later = values[i][k];
      const double price = multipliers.hazard[k];
      const double room = multipliers.room[i][k];
      onward.resize(layer.size());
      for (std::size_t s = 0; s < onward.size(); ++s)
        onward[s] = hazard[s] > room ? kNever : price * hazard[s] + layer.cost[s] + later[s];
      for (std::size_t option = 1; option < work.size(); ++option)
        work[option] =
            track.options[option].cost + multipliers.hours[k] * track.options[option].hours + multipliers.share[i][k];
      double fromStart = 0;
      const State* arc = layer.next.data();
      for (double& value : k > 0 ? std::span(values[i][k - 1]) : std::span(&fromStart, 1)) {
        double least = kNever;
        for (const double cost : work) {
          if (const State state = *arc++; state != kBarred) least = std::min(least, cost + onward[state]);
        }
        value = least;
      }
      bound += fromStart;
    }
  }
}

Path CostToGo::cheapestPath(const Instance& instance) const {
  assert(bound < kNever);
  Path path(instance.tracks.size(), std::vector<State>(instance.stages.size()));
  for (std::size_t i = 0; i < path.size(); ++i) {
    State state = 0;
    for (std::size_t k = 0; k < path[i].size(); ++k)
      path[i][k] = state = instance.tracks[i]->next(k, state, bestOption(instance, i, k, state));
  }
  return path;
}

CostToGo rankingOf(const Instance& instance) {
  Multipliers multipliers = Multipliers::none(instance);
  // A job is worth about its price when it takes out a good share of the unreliability that is allowed. The diagram
  // is read with all parts equally bad, just so bad that the target is missed.
  std::vector<Chance> slots = instance.workspace(0);
  const double allowed = instance.stages.front().mostFails;
  double low = 0;
  double high = 1;
  for (int step = 0; step < kBisections; ++step) {
    const double fails = (low + high) / 2;
    for (const Program::Slot input : instance.inputs) slots[input] = {1 - fails, fails};
    (instance.program->run(slots).fails > allowed ? high : low) = fails;
  }
  std::vector<double> importance(slots.size());
  instance.program->sensitivities(slots, importance);
  double jobs = 0;
  for (std::size_t i = 0; i < instance.tracks.size(); ++i) {
    multipliers.weight[i] = importance[instance.inputs[i]];
    if (instance.tracks[i]->options.size() > 1) jobs += instance.tracks[i]->options[1].cost;
  }
  std::ranges::fill(multipliers.hazard, kWorthOfAllowance * jobs / allowed);
  return {instance, std::move(multipliers)};
}

}  // namespace roundhouse::stops
