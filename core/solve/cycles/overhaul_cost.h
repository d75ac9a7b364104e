#pragma once

#include "core/solve/cycles/cycle.h"

namespace roundhouse {

struct OverhaulPolicy {
  double threshold = 0;
  int count = 1;
  double cost = std::numeric_limits<double>::infinity();
};

/// What Su's model charges beyond the plain prices of the jobs, their downtime and the failures.
struct OverhaulSurcharges {
  double dearerServices = 0;
  double lifeThrownAway = 0;
};

/// The cost of one component up to its overhaul, in one climate.
class OverhaulCost {
 public:
  OverhaulCost(const Project& project, const Component& component, const OverhaulStudy& study,
               const Conditions* conditions, int mostIntervals);

  /// Infinite past the limit on actions.
  double of(double threshold, int count, Actions* plan = nullptr) const;
  /// The cost jumps wherever an action crosses the horizon. Each jump is found as a root, both its sides are tried,
  /// and so is the smooth stretch between jumps.
  OverhaulPolicy best() const;
  /// For any actions, with services priced as under this policy.
  OverhaulSurcharges surcharges(const OverhaulPolicy& policy, const Actions& actions) const;

 private:
  /// Where action number `action` (from 1) falls.
  double timeOf(std::size_t action, double threshold, int count) const;
  double lifeThrownAway(double lastReplacement) const;
  double serviceCost(double threshold, int count) const;
  void searchCount(int count, OverhaulPolicy& best) const;

  const Project& project_;
  const Component& component_;
  const OverhaulStudy& study_;
  const Conditions* conditions_;
  int mostIntervals_;
};

}  // namespace roundhouse
