#include "ui/plots/time_scale.h"

#include <cmath>

namespace roundhouse::ui {

double roundStep(double length, double count) {
  const double least = length / std::max(count, 1.0);
  const double power = std::pow(10, std::floor(std::log10(least)));
  for (const double factor : {1.0, 2.0, 2.5, 5.0}) {
    if (factor * power >= least && (factor != 2.5 || power >= 10)) return factor * power;
  }
  return 10 * power;
}

std::vector<double> ticksIn(double from, double to, double step) {
  std::vector<double> ticks;
  const double first = std::ceil(from / step - 1e-9);
  for (int i = 0; i < 1000 && (first + i) * step <= to + step * 1e-9; ++i) ticks.push_back((first + i) * step + 0.0);
  return ticks;
}

}  // namespace roundhouse::ui
