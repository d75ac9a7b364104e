#pragma once

#include <array>

#include "core/solve/stops/instance.h"

namespace roundhouse::stops {

/// The labels kept in one layer, indexed to answer quickly: is there one that is no dearer than this, even after
/// paying its handicap on every track where it is worse? Labels must be added in order of cost.
///
/// For each state of each track, a bit set marks the labels that are at least as good there, so that one pass over a
/// few words rules out 256 labels at a time. Only those with few enough worse tracks are then priced one by one.
class Dominance {
 public:
  Dominance(const Instance& instance, std::size_t layer);

  bool covers(double cost, const State* states) const;
  void add(double cost, const State* states);

 private:
  static constexpr std::size_t kWords = 4;
  static constexpr std::size_t kBlock = 64 * kWords;
  using Bits = std::array<std::uint64_t, kWords>;

  Bits shortlist(const Bits* rows, const State* states, double slack) const;
  bool beats(std::size_t label, double cost, const State* states) const;

  std::vector<const Track::Layer*> layers_;
  std::vector<std::size_t> firstRow_;
  std::vector<std::vector<State>> goodFor_;  // By row: the states that this one is at least as good as.
  std::vector<double> leastHandicap_;        // By track.
  std::vector<double> leastTotal_;           // For being worse on 1, 2, 3... tracks.
  double stopCost_ = 0;
  bool indexed_ = true;
  std::vector<Bits> bits_;  // [block][row]
  std::vector<double> costs_;
  std::vector<State> states_;
};

}  // namespace roundhouse::stops
