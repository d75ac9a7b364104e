#pragma once

#include "core/solve/stops/endgame.h"
#include "core/solve/stops/labels.h"

namespace roundhouse::stops {

/// The intervals that one set of jobs must get a label through.
struct Leg {
  std::size_t first = 0;
  std::size_t last = 0;
  /// Whether the stop after the leg is taken to be used, so that a job can be put off until then at no cost.
  bool toUsedStop = false;
};

/// Lists the sets of jobs at one stop that get a label through a leg.
///
/// Each track starts on its cheapest option at the multipliers, and a depth-first search adds swaps to other
/// options. Reliability is linear in each part, so one pass back through the program tells for every swap at once
/// whether it would do. Jobs that are not needed yet, and could as well wait for the next stop, are left out.
class Expansion {
 public:
  Expansion(const Instance& instance, const CostToGo& costToGo, const CostToGo* ranking, Leg leg, Beam& beam,
            Labels& out);

  /// Visits at most `mostNodes` sets; the beam is told if that was not enough. Returns false if no longer leg could be
  /// got through either.
  bool expand(const Labels& parents, std::uint32_t parent, std::size_t mostNodes);

 private:
  struct Choice {
    Chance chance;
    double cost = 0;   // Of the option, and of running through the leg.
    double value = 0;  // The cost, and the cost to go from the state.
    double hazard = 0;
    double hours = 0;
    double priced = 0;
    double rank = 0;
    std::uint32_t track = 0;
    std::uint16_t option = 0;
    State entered = kBarred;  // In the leg's first interval.
    State state = kBarred;    // In its last.
    bool canWait = false;
  };
  struct Swap {
    const Choice* choice;
    double extra;           // Over the track's first choice, priced.
    double leastExtra = 0;  // Among this swap and the later ones.
    double rate = 0;        // Likewise, the least extra for a unit of hazard saved.
  };
  struct Totals {
    double value = 0;
    double priced = 0;
    double hazard = 0;
    double swappedHours = 0;
  };

  Choice choiceOf(std::uint32_t track, std::size_t arc);
  /// Offers doing nothing, and says whether that makes every other set needless.
  bool idle(double sunk);
  bool passesOnTheWay();
  bool start(const State* before, Totals& totals);
  void descend(std::size_t first, std::size_t end, const Totals& totals, std::size_t depth);
  Totals swapped(const Totals& totals, const Swap& swap) const;
  void take(const Choice* choice);
  bool passes() { return program_.run(slots_).fails <= mostFails_; }
  bool passesWith(const Choice* choice, double fails, const double* importance);
  bool hopeless(std::size_t first, std::size_t end);
  void emit(double value);

  const Instance& instance_;
  Leg leg_;
  const Instance::Stage& stop_;
  double mostFails_;
  const Program& program_;
  const CostToGo& costToGo_;
  const CostToGo* ranking_;

  Beam& beam_;
  Labels& out_;
  Endgame endgame_;
  double hazardPrice_;
  double capacity_;
  bool nextStopIsFree_;
  bool steady_ = true;  // Whether to pass the leg's last interval is to pass them all.

  std::vector<std::vector<Choice>> choices_;  // [track][state before * options + option]
  std::vector<const Choice*> idle_, first_, taken_;
  std::vector<Swap> swaps_;  // A stack of lists, one for each depth.
  std::vector<Chance> slots_, scratch_;
  std::vector<double> importance_;
  std::vector<State> states_;
  std::vector<std::size_t> options_;
  Label parent_;
  std::size_t nodesLeft_ = 0;
};

}  // namespace roundhouse::stops
