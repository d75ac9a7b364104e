#pragma once

#include "core/plan/setting.h"
#include "core/solve/knapsack/knapsack.h"
#include "core/system/program.h"

namespace roundhouse {

/// Some jobs at a break, and the reliability that they leave a part, a module or the system with.
struct Bundle {
  double cost = 0;
  Chance chance;
  std::vector<std::pair<int, Job>> jobs;  ///< With the index of the component.

  std::vector<double> hours() const;
};

struct BreakLimits {
  std::optional<double> target;
  std::optional<double> budget;
  std::optional<double> window;
  int crews = 1;
};

/// What can be done at one break, arranged for exact answers. Each factor of the top series gets the list of its
/// bundles that no other beats on cost, reliability and hours alike; a knapsack then picks one from each.
class BreakChoices {
 public:
  /// `chanceOf` gives a part's reliability on the mission, and `offered` whether it may get a job, or with null none.
  /// No later question may go beyond `limits`, and a window must stay the same.
  BreakChoices(const Program& program, const std::vector<FittedPart>& parts,
               const std::function<Chance(const FittedPart&)>& chanceOf,
               const std::function<bool(const Component&, const Job*)>& offered, const BreakLimits& limits,
               Deadline& deadline);

  struct Answer {
    std::optional<Bundle> bundle;
    bool proven = false;
    std::optional<double> bound;  ///< On the cost with a target; otherwise on the reliability.
  };
  /// With a target the cheapest that reaches it, and among those the most reliable; otherwise the most reliable.
  Answer best(std::optional<double> target, std::optional<double> budget, Deadline& deadline) const;

 private:
  BreakLimits limits_;
  std::vector<std::vector<Bundle>> factors_;
  bool complete_ = true;
};

}  // namespace roundhouse
