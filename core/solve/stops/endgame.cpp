// No cost is negative, so a label with less than two jobs left to spend does one more at most. Reliability is linear in
// each part, so Birnbaum's importance gives the most that any one job can add in the last interval.

#include "core/solve/stops/endgame.h"

namespace roundhouse::stops {

Endgame::Endgame(const Instance& instance, std::size_t layer)
    : instance_(instance),
      best_(instance.bestCase(instance.stages.size() - 1)),
      slots_(best_),
      importance_(slots_.size()) {
  constexpr std::size_t kReach = 12;
  const std::size_t last = instance.stages.size() - 1;
  if (layer == last || last - layer > kReach) {
    cheapestJob_ = -kNever;
    cheapestStop_ = 0;
    return;
  }
  for (std::size_t k = layer + 1; k <= last; ++k) cheapestStop_ = std::min(cheapestStop_, instance.stages[k].stopCost);
  for (const auto& track : instance.tracks) {
    for (const Option& option : std::span(track->options).subspan(1))
      cheapestJob_ = std::min(cheapestJob_, option.cost);
    std::vector<Chance>& chances = untouched_.emplace_back();
    for (State first = 0; first < static_cast<State>(track->layers[layer].size()); ++first) {
      State state = first;
      for (std::size_t k = layer + 1; k <= last && state != kBarred; ++k) state = track->next(k, state, 0);
      chances.push_back(state == kBarred ? Chance{0, 1} : track->layers[last].chance[state]);
    }
  }
}

bool Endgame::fails(const State* states, double spare) {
  constexpr double kRoundedDown = 1 - 1e-12;
  for (std::size_t i = 0; i < untouched_.size(); ++i) slots_[instance_.inputs[i]] = untouched_[i][states[i]];
  const double now = instance_.program->run(slots_).fails;
  const double excess = now * kRoundedDown - instance_.stages.back().mostFails;
  if (excess <= 0 || spare < cheapestJob_ + cheapestStop_) return excess > 0;
  instance_.program->sensitivities(slots_, importance_);
  return std::ranges::none_of(instance_.inputs, [&](Program::Slot input) {
    return importance_[input] * (slots_[input].fails - best_[input].fails) >= excess;
  });
}

}  // namespace roundhouse::stops
