#include "core/solve/stops/labels.h"

#include <numeric>

namespace roundhouse::stops {

void Beam::thin(Labels& labels, std::size_t most) {
  if (labels.size() <= most) return;
  std::vector<std::pair<float, std::uint32_t>> order(labels.size());
  for (std::uint32_t i = 0; i < order.size(); ++i) order[i] = {labels.items[i].rank, i};
  const auto cut = order.begin() + static_cast<std::ptrdiff_t>(most);
  std::ranges::nth_element(order, cut);
  if (byBound_) limit_ = std::min(limit_, labels.items[cut->second].bound);
  const auto worst = *cut;
  std::size_t kept = 0;
  for (std::uint32_t i = 0; i < labels.size(); ++i) {
    if (std::pair(labels.items[i].rank, i) >= worst) {
      giveUp(labels.items[i].bound);
      continue;
    }
    labels.items[kept] = labels.items[i];
    std::copy_n(labels.statesOf(i), labels.tracks, &labels.states[kept++ * labels.tracks]);
  }
  labels.items.resize(kept);
  labels.states.resize(kept * labels.tracks);
}

}  // namespace roundhouse::stops
