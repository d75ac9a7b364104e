#include "core/fit/life_data.h"

#include <cmath>

#include "core/numeric/statistics.h"

namespace roundhouse {

double LifeData::failures() const {
  double total = 0;
  for (const LifeRecord& life : lives) total += life.high < kStillRunning ? life.count : 0;
  return total;
}

double LifeData::survivors() const {
  double total = 0;
  for (const LifeRecord& life : lives) total += life.high < kStillRunning ? 0 : life.count;
  return total;
}

std::size_t splitAtRenewals(WearData& data) {
  constexpr double kMostOfIt = 0.75;
  constexpr double kWaverings = 6;
  std::vector<double> steps;
  for (const auto& path : data.paths) {
    for (std::size_t i = 1; i < path.size(); ++i) steps.push_back(path[i].second - path[i - 1].second);
  }
  if (steps.empty()) return 0;
  const double usual = medianOf(steps);
  for (double& step : steps) step = std::abs(step - usual);
  const double wavering = medianOf(steps);
  const double sign = usual < 0 ? -1 : 1;
  const std::size_t before = data.paths.size();
  for (std::size_t p = 0; p < data.paths.size(); ++p) {
    for (std::size_t i = 2; i < data.paths[p].size(); ++i) {
      auto& path = data.paths[p];
      const double back = sign * (path[i - 1].second - path[i].second);
      if (back <=
          std::max({kMostOfIt * sign * (path[i - 1].second - path[0].second), kWaverings * wavering, std::abs(usual)}))
        continue;
      std::vector rest(path.begin() + static_cast<std::ptrdiff_t>(i), path.end());
      path.resize(i);
      data.paths.push_back(std::move(rest));
    }
  }
  return data.paths.size() - before;
}

}  // namespace roundhouse
