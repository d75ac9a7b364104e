#pragma once

#include <limits>
#include <memory>
#include <span>

#include "core/life/economics.h"
#include "core/plan/setting.h"
#include "core/system/program.h"

namespace roundhouse::stops {

inline constexpr double kNever = std::numeric_limits<double>::infinity();

using State = std::uint16_t;
inline constexpr State kBarred = UINT16_MAX;

/// What is to be planned, in the model's own terms. It refers to all of them.
struct Request {
  const Project& project;
  const Setting& setting;
  std::vector<FittedPart> fitted;
  std::shared_ptr<const Program> program;
  /// By component, to make the ledger's total least. Without them only planned work counts.
  std::span<const Economics> economics;
  std::optional<int> mostServices;
};

/// What can be done to a track at a stop. Option 0 is to do nothing.
struct Option {
  double cost = 0;
  double hours = 0;
  std::vector<std::pair<int, Job>> jobs;  ///< With the index of the component.
};

/// Everything that can become of one component (or of a few, merged) from stop to stop, as a layered graph. Layer k
/// holds the states that it can be in during interval k; before the first stop there is the single state 0.
struct Track {
  struct Layer {
    std::vector<State> next;     ///< [state before * options + option], or kBarred.
    std::vector<Chance> chance;  ///< Of each state, at the interval's end. Without a target all are certain.
    std::vector<double> cost;    ///< Of spending the interval in each state. None is negative.
    /// [a * states + b]: the most that state a must pay on top of any future of b's to be at least as reliable all
    /// along, apart from opening the next stop. It is 0 only if a needs no such stop. See compensation.h.
    std::vector<double> compensations;

    std::size_t size() const { return chance.size(); }
    double compensation(State a, State b) const {
      if (a == b) return 0;
      return compensations.empty() ? kNever : compensations[a * size() + b];
    }
  };

  std::vector<Option> options;
  std::vector<Layer> layers;
  double baseCost = 0;  ///< What every path pays besides.

  State next(std::size_t layer, State before, std::size_t option) const {
    return layers[layer].next[before * options.size() + option];
  }
  std::size_t statesBefore(std::size_t layer) const { return layer == 0 ? 1 : layers[layer - 1].size(); }
  /// The cheapest option that leads from one state to the other.
  std::size_t optionBetween(std::size_t layer, State before, State after) const;
};

/// Nothing if there would be more than `mostStates` in a layer. States beyond the component's own limits are left out.
std::optional<Track> buildTrack(const Request& request, std::size_t component, int mostServices,
                                std::size_t mostStates);

}  // namespace roundhouse::stops
