#pragma once

#include "core/fit/life_data.h"
#include "core/life/life.h"

namespace roundhouse {

/// Kaplan and Meier's estimate, allowing for late entry. A failure within an interval counts at the interval's end.
struct SurvivalCurve {
  std::vector<double> ages;
  std::vector<double> alive;   ///< Just after each age.
  std::vector<double> atRisk;  ///< Just before each age.
  double start = 0;            ///< The earliest entry: the curve is for parts that reached this age.
  bool exactTimes = true;      ///< Whether the steps are at failures, and not at the ends of intervals or classes.

  /// Beyond 20,000 records the ages are put into 4,096 classes, which needs no sorting.
  static SurvivalCurve of(const std::vector<LifeRecord>& lives);
  double largestGap(const Life& life) const;
  /// The same among the gaps that chance does not explain: where few parts are left, one failure makes a large step.
  double largestSureGap(const Life& life) const;

 private:
  double gapAt(std::size_t step, const Life& life) const;
};

}  // namespace roundhouse
