#include <algorithm>
#include <cmath>

#include "core/solve/knapsack/knapsack.h"

namespace roundhouse {
namespace {

/// The Lagrangian bound, and in `slope` its gradient.
double boundAt(const Knapsack& knapsack, const std::vector<double>& prices, std::vector<double>& slope) {
  double bound = 0;
  for (std::size_t r = 0; r < prices.size(); ++r) bound += prices[r] * (slope[r] = -knapsack.limits[r]);
  for (const std::vector<Knapsack::Item>& group : knapsack.groups) {
    double least = HUGE_VAL;
    const Knapsack::Item* best = group.data();
    for (const Knapsack::Item& item : group) {
      double priced = item.value;
      for (std::size_t r = 0; r < prices.size(); ++r) priced += prices[r] * item.uses[r];
      if (priced < least) std::tie(least, best) = std::pair(priced, &item);
    }
    bound += least;
    for (std::size_t r = 0; r < prices.size(); ++r) slope[r] += best->uses[r];
  }
  return bound;
}

}  // namespace

std::vector<double> bestMultipliers(const Knapsack& knapsack) {
  constexpr double kLeastRange = 1e-30;
  constexpr double kCloseEnough = 1e-7;  // The share of the bound that may be left to gain.
  constexpr std::size_t kRoundsFactor = 60;
  const std::size_t n = knapsack.limits.size();
  double range = kLeastRange;
  for (const auto& group : knapsack.groups)
    range += std::ranges::max(group, {}, &Knapsack::Item::value).value -
             std::ranges::min(group, {}, &Knapsack::Item::value).value;
  std::vector<double> prices(n);
  std::vector<double> slope(n);
  // The ellipsoid is the image of a ball under `shape`, which unlike its square cannot lose definiteness to rounding.
  std::vector<std::vector<double>> shape(n, std::vector<double>(n));
  for (std::size_t r = 0; r < n; ++r) shape[r][r] = knapsack.limits[r] > 0 ? 1e3 * range / knapsack.limits[r] : 0;
  std::vector<double> best = prices;
  double bestBound = -HUGE_VAL;
  const auto size = static_cast<double>(n);
  for (std::size_t round = 0; round < kRoundsFactor * n * (n + 1); ++round) {
    const auto negative = std::ranges::find_if(prices, [](double price) { return price < 0; });
    if (negative != prices.end()) {
      std::ranges::fill(slope, 0);
      slope[negative - prices.begin()] = 1;
    } else if (const double bound = boundAt(knapsack, prices, slope); bound > bestBound) {
      std::tie(bestBound, best) = std::pair(bound, prices);
    }
    std::vector<double> direction(n);
    double length = 0;
    for (std::size_t c = 0; c < n; ++c) {
      for (std::size_t r = 0; r < n; ++r) direction[c] += shape[r][c] * slope[r];
      length = std::hypot(length, direction[c]);
    }
    if (!(length > (negative == prices.end() ? kCloseEnough * std::abs(bestBound) : 0))) break;
    const double across = n > 1 ? size / std::sqrt(size * size - 1) : 1;
    for (std::size_t r = 0; r < n; ++r) {
      double step = 0;
      for (std::size_t c = 0; c < n; ++c) step += shape[r][c] * direction[c] / length;
      prices[r] += step / (size + 1);
      for (std::size_t c = 0; c < n; ++c)
        shape[r][c] = across * shape[r][c] + (size / (size + 1) - across) * step * direction[c] / length;
    }
  }
  return best;
}

}  // namespace roundhouse
