#pragma once

#include "core/solve/fleet/activity_path.h"
#include "core/solve/fleet/router.h"

namespace roundhouse::fleet {

/// Picks the few sets of tasks that are worth trying at a unit's next visit. It refers to its arguments.
class PackageChoice {
 public:
  PackageChoice(const Router& router, std::span<const ActivityPath> paths);

  /// What follows is of this label, which must last until the next.
  void lookFrom(const Label& label);

  /// Those that lose least by being done in this slot, and no more than `slack`. The empty one is first.
  std::vector<WorkPackage> packagesAt(int slot, double slack);

 private:
  /// A set of activities, as the last that was added and the set before.
  struct Node {
    int before = -1;
    std::size_t activity = 0;
  };
  struct Partial {
    double regret = 0;
    int node = -1;
  };

  bool covers(int node, std::size_t activity) const;
  WorkPackage packageOf(int node) const;
  /// What the activity's cost to go falls by if it is done then, less what the depot asks for it.
  double gainOf(std::size_t activity, int slot) const;
  void decide(std::size_t activity, double ifLeft, double mostRegret, std::size_t keep);

  const Router& router_;
  const UnitProblem& problem_;
  std::span<const ActivityPath> paths_;
  ActivitySet included_;  // By another.
  const Label* label_ = nullptr;
  std::vector<ActivityPath::Step> steps_;
  std::vector<double> gains_;
  std::vector<Node> nodes_;
  std::vector<Partial> partials_;
};

}  // namespace roundhouse::fleet
