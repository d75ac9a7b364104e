#pragma once

#include "core/solve/fleet/unit_problem.h"

namespace roundhouse::fleet {

/// One activity by itself, as a shortest path through its states, where doing it has a price in each slot. It refers
/// to the problem.
class ActivityPath {
 public:
  static constexpr int kNotAgain = INT_MAX;

  struct Step {
    double cost = kNoLimit;  ///< To the end, with the run-down then.
    int slot = kNotAgain;    ///< Of the next time that it is done.
  };

  /// `prices` has one for each slot of the plan, and is infinite where it cannot be done.
  ActivityPath(const UnitProblem& problem, std::size_t activity, std::vector<double> prices, DelayWeights weights);

  double priceIn(int slot) const { return prices_[slot]; }
  const Step& from(int state) const { return steps_[state]; }
  /// The same if it is not done before this slot. Its delay counts from then.
  Step from(int state, int first) const {
    return steps_[state].slot >= first && activity_->windows[state].safe >= dayOf(first)
               ? steps_[state]
               : cheapest(state, first, first, {});
  }
  /// The same as the activity's own, but quicker.
  int after(int state, int slot) const;

 private:
  int dayOf(int slot) const {
    return slot > problem_->lastSlot ? problem_->depot.study.days : problem_->depot.workdays.dayOf(slot);
  }
  /// The best of `known`, of doing it from the slot `next` on, and of not doing it again.
  Step cheapest(int state, int first, int next, Step known) const;
  void solveByDays();

  const UnitProblem* problem_;
  const Activity* activity_;
  std::vector<double> prices_;
  DelayWeights weights_;
  std::vector<Step> steps_;     // By state.
  std::vector<Step> whenLate_;  // By slot: the best from there on for an activity that is late already.
};

}  // namespace roundhouse::fleet
