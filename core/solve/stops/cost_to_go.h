#pragma once

#include "core/solve/stops/instance.h"

namespace roundhouse::stops {

/// Lagrangian multipliers on what ties the tracks together. With them each track is a shortest path of its own.
struct Multipliers {
  std::vector<double> hazard;              ///< Of a unit of hazard in each interval.
  std::vector<double> hours;               ///< Of an hour of work at each stop.
  std::vector<std::vector<double>> share;  ///< [track][stop]: its part of the cost of opening the stop.
  std::vector<double> weight;              ///< How much of each track's hazard counts: 1 if it is in series at the top.
  std::vector<double> budget;              ///< The most hazard that the counted tracks may have in each interval.

  std::vector<std::vector<double>> room;  ///< [track][interval]: what the others, at their best, leave of it.

  static Multipliers none(const Instance& instance);
};

/// What is still to be paid from each state, by Lagrangian relaxation. With true weights and budgets, the cost so far
/// plus `values` plus `offsets` is a lower bound on every plan that goes on from there.
struct CostToGo {
  using Table = std::vector<std::vector<std::vector<double>>>;  ///< [track][layer][state]

  CostToGo(const Instance& instance, Multipliers chosen);
  /// Works the values out again after the multipliers have changed.
  void update(const Instance& instance);
  /// The priced cost of taking an option into a state, and of the best future from there.
  double priced(const Instance& instance, std::size_t track, std::size_t layer, std::size_t option, State state) const;
  /// The value, with a little of the present hazard to tell apart the states that have the same future.
  double rankOf(std::size_t track, std::size_t layer, State state) const {
    constexpr double kTieBreak = 0.1;
    return values[track][layer][state] + kTieBreak * multipliers.hazard[layer] * hazards[track][layer][state];
  }
  /// The option with the least priced cost.
  std::size_t bestOption(const Instance& instance, std::size_t track, std::size_t layer, State before) const;

  /// The path that each track would take at these prices. The bound must be finite.
  Path cheapestPath(const Instance& instance) const;

  Multipliers multipliers;
  Table hazards;  ///< Weighted.
  Table values;   ///< For the intervals after the layer.
  std::vector<double> offsets;
  double bound = 0;  ///< On the whole instance.
};

/// A table that bounds nothing, but tells young states from old by the parts' importance. It ranks labels.
CostToGo rankingOf(const Instance& instance);

}  // namespace roundhouse::stops
