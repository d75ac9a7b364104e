#pragma once

#include "core/solve/stops/instance.h"

namespace roundhouse::stops {

/// Rules out labels that can afford one more job or none, and could not get through the last interval on that.
/// Such labels are most of those near the horizon, where their number is greatest.
class Endgame {
 public:
  Endgame(const Instance& instance, std::size_t layer);

  /// `spare` is what the label may still spend.
  bool doomed(const State* states, double spare) {
    return spare < 2 * cheapestJob_ + cheapestStop_ && fails(states, spare);
  }

 private:
  bool fails(const State* states, double spare);

  const Instance& instance_;
  double cheapestJob_ = kNever;
  double cheapestStop_ = kNever;
  std::vector<std::vector<Chance>> untouched_;  // [track][state]: in the last interval, with no more work.
  std::vector<Chance> best_;
  std::vector<Chance> slots_;
  std::vector<double> importance_;
};

}  // namespace roundhouse::stops
