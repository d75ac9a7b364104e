#pragma once

#include <functional>

#include "core/fit/fit.h"
#include "core/life/life.h"

namespace roundhouse {

/// The laws that the records leave possible beside the fitted one. Bounds on any figure of the life follow from it.
class ConfidenceRegion {
 public:
  ConfidenceRegion(const LifeData& data, const FittedLaw& fitted, double confidence);

  /// Otherwise it is from the observed information.
  bool isByLikelihoodRatio() const { return isByRatio_; }
  /// Nothing for several modes together, or without failures.
  std::optional<std::pair<double, double>> boundsOn(const std::function<double(const Life&)>& figure) const;

 private:
  std::vector<Life> edge_;
  bool isByRatio_ = false;
};

/// Two groups, each with a Weibull law, against one law for both.
struct LifeComparison {
  std::array<Fit, 2> fits;
  double chance = 1;  ///< Of their differing as much if they were alike.
};

/// Throws BadInput unless both can be fitted.
LifeComparison compareLives(const LifeData& first, const LifeData& second, double confidence);

}  // namespace roundhouse
