#pragma once

#include <cstdint>
#include <limits>

#include "core/plan/setting.h"

namespace roundhouse::stops {

inline constexpr double kNever = std::numeric_limits<double>::infinity();

using State = std::uint16_t;
inline constexpr State kBarred = UINT16_MAX;

/// What can be done to a track at a stop. Option 0 is to do nothing.
struct Option {
  double cost = 0;
  double hours = 0;
  std::vector<std::pair<int, Job>> jobs;  ///< With the index of the component.
};

/// Everything that can become of one component (or of a few, merged) from stop to stop, as tables. Layer k holds the
/// states that it can be in during interval k; before the first stop there is the single state 0.
struct Track {
  struct Layer {
    std::vector<State> next;     ///< [state before * options + option], or kBarred.
    std::vector<Chance> chance;  ///< Of each state, at the interval's end.
    /// [a * states + b]: the most that state a must pay on top of any future of b's to be at least as reliable all
    /// along. It is 0 only if a needs no extra job. Left empty where it would be too large.
    std::vector<double> handicaps;

    std::size_t size() const { return chance.size(); }
    double handicap(State a, State b) const {
      if (a == b) return 0;
      return handicaps.empty() ? kNever : handicaps[a * size() + b];
    }
  };

  std::vector<Option> options;
  std::vector<Layer> layers;

  State next(std::size_t layer, State before, std::size_t option) const {
    return layers[layer].next[before * options.size() + option];
  }
  std::size_t statesBefore(std::size_t layer) const { return layer == 0 ? 1 : layers[layer - 1].size(); }
  /// The cheapest option that leads from one state to the other.
  std::size_t optionBetween(std::size_t layer, State before, State after) const;
};

/// Nothing if there would be more than `mostStates` in a layer. States beyond the component's own limits are left out.
std::optional<Track> buildTrack(const FittedPart& fitted, int component, const ReliabilityMeasure& measure,
                                const Setting& setting, int mostServices, std::size_t mostStates);

/// Fills in the handicaps. `open[k]` says whether stop k has time for any work at all that may be wanted there.
void findHandicaps(Track& track, const std::vector<bool>& open);

}  // namespace roundhouse::stops
