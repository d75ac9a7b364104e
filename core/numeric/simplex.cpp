#include "core/numeric/simplex.h"

#include <algorithm>
#include <cmath>

namespace roundhouse {

std::vector<double> minimise(const std::function<double(const std::vector<double>&)>& f, std::vector<double> start) {
  using Corner = std::pair<double, std::vector<double>>;
  const auto corner = [&](std::vector<double> x) {
    const double value = f(x);
    return Corner{std::isnan(value) ? HUGE_VAL : value, std::move(x)};
  };
  const std::size_t n = start.size();
  for (const double size : {0.5, 0.1}) {
    std::vector<Corner> corners{corner(start)};
    for (std::size_t i = 0; i < n; ++i) {
      std::vector<double> x = start;
      x[i] += size;
      corners.push_back(corner(x));
    }
    std::ranges::sort(corners);
    for (int round = 0;
         round < 1500 && corners.back().first - corners.front().first > 1e-11 * (1 + std::abs(corners.front().first));
         ++round) {
      const auto along = [&](double share) {
        std::vector<double> x(n);
        for (std::size_t i = 0; i < n; ++i) {
          for (std::size_t c = 0; c < n; ++c) x[i] += corners[c].second[i] / static_cast<double>(n);
          x[i] += share * (x[i] - corners.back().second[i]);
        }
        return corner(x);
      };
      Corner next = along(1);
      if (next.first < corners.front().first) next = std::min(next, along(2));
      if (next.first >= corners[n - 1].first) next = along(next.first < corners.back().first ? 0.5 : -0.5);
      if (next.first < corners.back().first) {
        corners.back() = next;
      } else {
        for (std::size_t c = 1; c <= n; ++c) {
          for (std::size_t i = 0; i < n; ++i)
            corners[c].second[i] = (corners[c].second[i] + corners.front().second[i]) / 2;
          corners[c] = corner(corners[c].second);
        }
      }
      std::ranges::sort(corners);
    }
    start = corners.front().second;
  }
  return start;
}

}  // namespace roundhouse
