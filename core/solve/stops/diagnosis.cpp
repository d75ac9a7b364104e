#include "core/solve/stops/diagnosis.h"

#include "core/solve/stops/label_search.h"

namespace roundhouse::stops {
namespace {

constexpr std::size_t kFirstWidthToSettle = 16;
constexpr std::size_t kWideningToSettle = 8;
/// Each plan must fail this much less often than the last to count as better.
constexpr double kLeastImprovement = 1e-4;

/// A pass that finds a plan or shows that there is none; nothing if time runs out first.
std::optional<Pass> settle(const Instance& instance, Deadline& deadline) {
  CostToGo blind(instance, Multipliers::none(instance));
  for (auto& layers : blind.values) {
    for (std::vector<double>& values : layers) std::ranges::fill(values, 0);
  }
  CostToGo ranking = rankingOf(instance);
  for (std::size_t width = kFirstWidthToSettle; width <= widestPass(instance) && !deadline.expired();
       width *= kWideningToSettle) {
    Pass pass = searchLabels(instance, blind, &ranking, width, kNever, deadline);
    if (pass.found.exists() || pass.exhaustive()) return pass;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Obstacle> plainObstacle(const Instance& instance) {
  for (std::size_t k = 0; k < instance.stages.size(); ++k) {
    for (std::size_t i = 0; i < instance.tracks.size(); ++i) {
      if (instance.tracks[i]->layers[k].size() == 0) return Obstacle{.stage = k, .track = i};
    }
    std::vector<Chance> slots = instance.bestCase(k);
    if (const Chance best = instance.program->run(slots); best.fails > instance.stages[k].mostFails) {
      return Obstacle{.stage = k, .best = best};
    }
  }
  return std::nullopt;
}

std::optional<Obstacle> firstObstacle(const Instance& instance, Deadline& deadline) {
  const std::optional<Obstacle> plain = plainObstacle(instance);
  if (plain && (plain->track || std::ranges::count(instance.openStops(), false) == 0)) return plain;
  Instance shorter = instance;
  shorter.prepareDominance(deadline);
  if (plain) shorter.stages.resize(plain->stage + 1);
  std::optional<Pass> pass = settle(shorter, deadline);
  if (!pass || pass->found.exists()) return plain;
  Obstacle obstacle{.stage = pass->reached};
  shorter.stages.resize(obstacle.stage + 1);
  // Each plan found sets the bar for the next, until none clears it.
  for (double bar = 1;;) {
    shorter.stages.back().mostFails = bar;
    pass = settle(shorter, deadline);
    if (!pass) return plain;
    if (!pass->found.exists()) return obstacle;
    obstacle.best = shorter.chanceOf(pass->found.path, obstacle.stage);
    bar = obstacle.best->fails * (1 - kLeastImprovement);
  }
}

}  // namespace roundhouse::stops
