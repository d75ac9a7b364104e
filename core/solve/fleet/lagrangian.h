#pragma once

#include "core/solve/fleet/activity_path.h"
#include "core/solve/fleet/unit_planner.h"

namespace roundhouse::fleet {

/// A relaxation of the whole timetable that counts the depot's limits. It refers to its arguments, whose units must all
/// choose their jobs from tables.
class Lagrangian {
 public:
  Lagrangian(const Depot& depot, const Planners& planners);
  Lagrangian(const Lagrangian&) = delete;
  Lagrangian& operator=(const Lagrangian&) = delete;
  ~Lagrangian();

  /// The states of its paths: a measure of what one step takes.
  long size() const { return size_; }
  /// Improves the multipliers in so many steps. Prices move by about `pace` for a usual visit.
  void ascend(int steps, double pace, const Deadline& deadline);
  /// The multipliers of the depot's limits.
  const Load& prices() const { return prices_; }
  /// No timetable within the limits costs less, unless it delays its tasks more than these plans do. Nothing if that
  /// cannot be said.
  std::optional<double> boundBeside(std::span<const Route> plans) const;

 private:
  class Unit;
  struct Cheapest;

  /// For visits of each length that occurs.
  std::map<int, Cheapest> cheapestAt(const Load& prices) const;
  double worthOfCapacity(const Load& prices) const;

  const Depot& depot_;
  std::vector<Unit> units_;
  Load prices_;
  long size_ = 1;
  int slots_ = 0;  // Those that have prices.
};

}  // namespace roundhouse::fleet
