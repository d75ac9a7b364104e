#pragma once

#include <map>

#include "core/solve/knapsack/knapsack.h"

namespace roundhouse {

/// Label setting over a knapsack's groups, pruned by dominance and by Lagrangian bounds at several multipliers.
class KnapsackPasses {
 public:
  /// With `packing`, labels carry their set of jobs and must fit the crews' window. Otherwise jobs are ignored.
  KnapsackPasses(const Knapsack& knapsack, bool packing);

  double rootBound() const { return rootBound_; }
  /// Looks for the best answer whose value is at most `ceiling`. The answer's bound is the least of anything that had
  /// to be dropped unexamined, and infinite if nothing was.
  Knapsack::Answer run(double ceiling, std::size_t width, const Deadline* deadline);

 private:
  struct Label {
    double value, bound;
    std::uint32_t parent, item, jobs;
  };
  struct Layer {
    std::vector<Label> labels;
    std::vector<double> uses;
  };

  double priced(const std::vector<double>& prices, double value, const double* uses) const;
  Layer extend(const Layer& parents, std::size_t depth, double ceiling, std::size_t width, double& lost);
  Layer survivors(const Layer& candidates, std::size_t width, double& lost) const;
  /// The set with the item's jobs added; UINT32_MAX if that does not fit.
  std::uint32_t withJobs(std::uint32_t set, const std::vector<double>& jobs, bool& unsure);

  const Knapsack& knapsack_;
  bool packing_;
  std::size_t resources_;
  std::vector<std::vector<double>> prices_;  // The best multipliers first.
  std::vector<std::size_t> order_;           // The groups whose choice is clearest come first.
  std::vector<std::vector<double>> ahead_;   // [depth][prices]: the least that the later groups add, less the limits.
  std::vector<std::vector<double>> room_;    // [depth][resource]: what may have been used before the later groups.
  std::vector<std::vector<std::pair<double, std::uint32_t>>> ranked_;  // By group: each item's extra, and its index.
  double rootBound_ = 0;
  std::vector<std::vector<double>> sets_{{}};
  std::map<std::vector<double>, std::pair<std::uint32_t, bool>> setIds_;
};

}  // namespace roundhouse
