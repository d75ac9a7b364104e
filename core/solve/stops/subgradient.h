#pragma once

#include "core/solve/control.h"
#include "core/solve/stops/cost_to_go.h"

namespace roundhouse::stops {

/// Searches for the multipliers that give the best bound. It refers to the instance, and can be resumed.
class Subgradient {
 public:
  explicit Subgradient(const Instance& instance);

  /// Takes up to this many steps towards the cost of a known plan, and stops once `untilShare` of the time has passed.
  void improve(int steps, double knownCost, Deadline& deadline, double untilShare = 1);
  /// At the best multipliers so far.
  CostToGo best() const { return {instance_, best_}; }
  double bound() const { return bestBound_; }

 private:
  /// How far the relaxed paths exceed each constraint, mixed with the earlier excesses. Returns its squared length.
  double findDirection();
  void move(double length);

  const Instance& instance_;
  CostToGo now_;
  Multipliers best_;
  double bestBound_;
  std::vector<double> byHazard_, byHours_;    // [stop]
  std::vector<std::vector<double>> byShare_;  // [stop][track]
  double pace_;
  int stalled_ = 0;
};

}  // namespace roundhouse::stops
