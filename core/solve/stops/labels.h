#pragma once

#include "core/solve/stops/cost_to_go.h"

namespace roundhouse::stops {

/// A way of getting through the intervals so far.
struct Label {
  double cost = 0;
  double bound = 0;  ///< On every plan that begins this way.
  float rank = 0;    ///< Lower looks better; it decides what a narrow search keeps.
  std::uint32_t parent = 0;
  std::uint16_t stop = 0;  ///< Where it left its parent.
};

/// The labels of one layer, with the tracks' states in a flat table beside them.
struct Labels {
  std::size_t tracks = 0;
  std::vector<Label> items;
  std::vector<State> states;

  std::size_t size() const { return items.size(); }
  const State* statesOf(std::size_t label) const { return &states[label * tracks]; }
  void add(const Label& label, const State* own) {
    items.push_back(label);
    states.insert(states.end(), own, own + tracks);
  }
};

/// Decides which new labels are worth having, and remembers the least bound of whatever it gave up unexamined.
class Beam {
 public:
  /// Labels must promise a cost below `ceiling`. With `byBound`, a label's rank is its bound.
  Beam(double ceiling, bool byBound) : ceiling_(ceiling), limit_(ceiling), byBound_(byBound) {}

  /// Whether something with this bound may still be kept.
  bool admits(double bound) {
    if (bound < limit_) return true;
    giveUp(bound);
    return false;
  }
  void giveUp(double bound) {
    if (bound < ceiling_) lost_ = std::min(lost_, bound);
  }
  /// Keeps the `most` labels that rank best.
  void thin(Labels& labels, std::size_t most);
  void nextLayer() { limit_ = ceiling_; }
  double ceiling() const { return ceiling_; }
  double lost() const { return lost_; }

 private:
  double ceiling_;
  double limit_;
  bool byBound_;
  double lost_ = kNever;
};

}  // namespace roundhouse::stops
