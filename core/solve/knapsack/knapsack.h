#pragma once

#include <limits>
#include <vector>

#include "core/solve/control.h"

namespace roundhouse {

/// Pick one item from each group, for the least total value within limits on what the items use. Among equal values
/// the least use of the first resource wins. Breaks and redundancy designs both come to this.
struct Knapsack {
  struct Item {
    double value = 0;
    std::vector<double> uses;  ///< One for each limit; none is negative.
    std::vector<double> jobs;  ///< Hours of work, which the crews must get done within the window.
  };
  struct Answer {
    std::vector<std::size_t> picks;
    double value = std::numeric_limits<double>::infinity();
    double bound = 0;  ///< Infinite if nothing fits.
    bool exists() const { return value < std::numeric_limits<double>::infinity(); }
    bool proven() const { return bound >= value; }
  };

  std::vector<std::vector<Item>> groups;
  std::vector<double> limits;
  int crews = 1;
  std::optional<double> window;

  /// Exact, unless the deadline runs out or a layer outgrows `widest`. Even then it makes one narrow pass.
  Answer solve(Deadline& deadline, std::size_t widest = kWidestPass) const;
  static constexpr std::size_t kWidestPass = 300'000;
  double used(const Answer& answer, std::size_t resource) const;
};

/// Lagrange multipliers on the limits that come close to the best bound, by the ellipsoid method.
std::vector<double> bestMultipliers(const Knapsack& knapsack);

}  // namespace roundhouse
