// Large neighbourhood search. The tracks that stay as they are become a background of reliabilities and busy hours, and
// the stops that they open are free. It only improves plans, and proves nothing.

#include "core/solve/stops/neighbourhood.h"

#include "core/solve/stops/label_search.h"

namespace roundhouse::stops {
namespace {

constexpr std::size_t kFewestFreed = 2;
constexpr std::size_t kMostFreed = 6;
constexpr std::size_t kWidthOfRepair = 48;

Instance around(const Instance& instance, const Path& path, const std::vector<std::size_t>& free) {
  Instance part{.program = instance.program, .stages = instance.stages, .crews = instance.crews};
  for (const std::size_t i : free) {
    part.tracks.push_back(instance.tracks[i]);
    part.inputs.push_back(instance.inputs[i]);
  }
  for (std::size_t k = 0; k < part.stages.size(); ++k) {
    Instance::Stage& stage = part.stages[k];
    stage.background.resize(instance.program->inputs());
    for (std::size_t i = 0; i < instance.tracks.size(); ++i) {
      stage.background[instance.inputs[i]] = instance.tracks[i]->layers[k].chance[path[i][k]];
      if (std::ranges::count(free, i) > 0) continue;
      for (const auto& entry : instance.optionAt(path, i, k).jobs) stage.busyHours.push_back(entry.second.hours);
    }
    if (!stage.busyHours.empty()) stage.stopCost = 0;
  }
  return part;
}

}  // namespace

void replanSome(const Instance& instance, Incumbent& solution, std::mt19937& random, Deadline& deadline) {
  const std::size_t count = instance.tracks.size();
  const std::size_t wanted = std::min<std::size_t>(count, kFewestFreed + random() % (kMostFreed - kFewestFreed + 1));
  std::vector<std::size_t> free;
  while (free.size() < wanted) {
    // Neighbours in the list are often each other's redundancy.
    const bool near = !free.empty() && random() % 2 == 0;
    const std::size_t i = near ? (free.back() + 1 + random() % 2) % count : random() % count;
    if (std::ranges::count(free, i) == 0) free.push_back(i);
  }
  const Instance part = around(instance, solution.path, free);
  Path path;
  for (const std::size_t i : free) path.push_back(solution.path[i]);
  const double cost = part.costOf(path);
  if (cost == 0) return;
  // Plans of equal cost are taken too: they move the slack about, which lets a later step save.
  const CostToGo ranking = rankingOf(part);
  const Pass pass = searchLabels(part, CostToGo(part, Multipliers::none(part)), &ranking, kWidthOfRepair,
                                 cost * (1 + 10 * kOptimalityTolerance) + part.costStep(), deadline);
  if (!pass.found.exists() || pass.found.cost > cost) return;
  for (std::size_t m = 0; m < free.size(); ++m) solution.path[free[m]] = pass.found.path[m];
  solution.cost = instance.costOf(solution.path);
}

}  // namespace roundhouse::stops
