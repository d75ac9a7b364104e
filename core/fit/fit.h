#pragma once

#include "core/fit/likelihood.h"
#include "core/fit/survival_curve.h"

namespace roundhouse {

struct FitOptions {
  std::string law;              ///< Empty for all four.
  std::optional<double> shape;  ///< Fixes the Weibull shape, or the Erlang stages if that law alone is asked for.
  double confidence = 0.95;
};

struct ParameterBounds {
  std::string key;
  double low = 0;
  double high = 0;
};

struct FittedLaw {
  LifeLaw law;
  Estimate estimate;
  double aicc = 0;  ///< Infinite with too few records to work it out.
  double gap = 0;   ///< The largest distance from the observed share failed: Kolmogorov's statistic.
  std::vector<ParameterBounds> bounds;
  Problems warnings;

  /// The confidence interval of the share failed by this age, which always lies within 0 to 1.
  std::pair<double, double> band(double age, double confidence) const;
};

struct Fit {
  std::string name;
  double failures = 0;
  double survivors = 0;
  double confidence = 0.95;
  std::vector<FittedLaw> laws;  ///< The best first, by AICc.
  Problems refusals;            ///< Why the other laws could not be fitted.
  SurvivalCurve observed;
};

/// By maximum likelihood, with bounds from the observed information. Throws only Cancelled.
Fit fitLives(const LifeData& data, const FitOptions& options = {}, const std::stop_token& stop = {});

struct WearFit {
  double drift = 0;
  double diffusion = 0;
  bool falling = false;  ///< The readings fall, and wear is counted as their fall.
  std::size_t increments = 0;
  std::vector<ParameterBounds> bounds;
  double whenNew = 0;  ///< The reading of a new part; 0 unless the readings show otherwise.

  /// The wear from new to this limit on the reading. A limit that the readings run away from is such a wear already.
  double wearUntil(double limit) const;
};

/// From the increments between readings. Throws BadInput if they cannot give an estimate.
WearFit fitWear(const WearData& data, double confidence = 0.95);

}  // namespace roundhouse
