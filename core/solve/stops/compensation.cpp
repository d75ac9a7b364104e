// Dominance with compensation. A label in state a can follow any plan that a label in state b goes on with, and be no
// less reliable in any interval, if it pays for the difference. That price is the value of a game, found backwards: b
// picks the option that is worst for a, and a answers with its cheapest that keeps up.
//
// After the coming stop, a may only work where b does, so the stops that b's plan opens serve a too; and a takes
// another job than b's only at a stop that has hours for anything. So the sum of the tracks' compensations, and the
// cost of one stop, is enough to turn every completion of b into one of a.

#include "core/solve/stops/compensation.h"

#include <algorithm>
#include <cmath>

namespace roundhouse::stops {
namespace {

/// The pairs of arcs that may be compared in one track. Later layers go without a table, which only weakens dominance.
constexpr double kMostPairs = 3e7;

struct Match {
  double inStep = kNever;  // With work only at stops where the other works too.
  double anyhow = kNever;  // Or with one more job at the coming stop.
};

/// What state a pays to match another, which takes option `theirs` into the state `goal` of this layer.
/// `ahead` is the layer's table of Match::inStep, if it has one.
Match matchOf(const Track& track, std::size_t layer, State a, State goal, std::size_t theirs, bool open,
              const std::vector<double>& ahead) {
  const Track::Layer& own = track.layers[layer];
  Match match;
  for (std::size_t mine = 0; mine < track.options.size(); ++mine) {
    const State reached = track.next(layer, a, mine);
    if (reached == kBarred || own.chance[reached].fails > own.chance[goal].fails) continue;
    if (mine != 0 && mine != theirs && !open) continue;
    const double later = reached == goal ? 0 : ahead.empty() ? kNever : ahead[reached * own.size() + goal];
    const double price =
        (track.options[mine].cost - track.options[theirs].cost) + (own.cost[reached] - own.cost[goal]) + later;
    if (mine == 0 || theirs != 0) match.inStep = std::min(match.inStep, price);
    match.anyhow = std::min(match.anyhow, price);
  }
  return match;
}

}  // namespace

void findCompensations(Track& track, const std::vector<bool>& open) {
  double pairs = 0;
  std::size_t tabled = 0;
  for (; tabled < track.layers.size(); ++tabled) {
    pairs += std::pow(static_cast<double>(track.layers[tabled].size() * track.options.size()), 2);
    if (pairs > kMostPairs) break;
  }
  std::vector<double> ahead;
  for (std::size_t k = tabled; k-- > 0;) {
    Track::Layer& layer = track.layers[k];
    const std::size_t states = layer.size();
    const bool last = k + 1 == track.layers.size();
    std::vector<double> inStep(states * states, last ? 0 : -kNever);
    layer.compensations.assign(states * states, 0);
    for (std::size_t b = 0; b < states && !last; ++b) {
      for (std::size_t theirs = 0; theirs < track.options.size(); ++theirs) {
        const State goal = track.next(k + 1, static_cast<State>(b), theirs);
        for (std::size_t a = 0; a < states && goal != kBarred; ++a) {
          const Match match = matchOf(track, k + 1, static_cast<State>(a), goal, theirs, open[k + 1], ahead);
          inStep[a * states + b] = std::max(inStep[a * states + b], match.inStep);
          layer.compensations[a * states + b] = std::max(layer.compensations[a * states + b], match.anyhow);
        }
      }
    }
    for (std::size_t pair = 0; pair < inStep.size(); ++pair) {
      if (inStep[pair] > 0)
        layer.compensations[pair] = std::max(layer.compensations[pair], std::numeric_limits<double>::min());
    }
    ahead = std::move(inStep);
  }
}

}  // namespace roundhouse::stops
