#pragma once

#include <array>
#include <optional>
#include <stop_token>

#include "core/fit/life_data.h"

namespace roundhouse {

/// The law of z = slope (ln t - centre) - shift. Weibull, exponential, lognormal and Erlang lives are all of this form,
/// in which the likelihood is concave unless parts enter late, so Newton's method finds its top from anywhere.
struct Standard {
  enum class Family : std::uint8_t { Extreme, Normal, Gamma };
  /// A logarithm, with its first and second derivatives in z.
  struct Term {
    double value, slope, curve;
  };

  Family family = Family::Extreme;
  int stages = 1;

  Term logDensity(double z) const;
  Term logSurvival(double z) const;
};

struct Estimate {
  Standard standard;
  double centre = 0;
  double shift = 0;
  double slope = 1;
  double logLikelihood = 0;
  std::array<double, 3> covariance{};  ///< Of the shift, of the two together, and of the slope.

  double z(double time) const;
  /// The logarithm of the time at which z is 0.
  double logScale() const { return centre + shift / slope; }
  /// Of that, and of the slope's logarithm.
  LawUncertainty uncertainty() const;
  /// The standard deviation of a linear function of the shift and the slope.
  double spread(double byShift, double bySlope) const;
};

/// Akaike's criterion, corrected for few records; infinite with too few to work it out.
double aiccOf(double logLikelihood, int parameters, double records);

/// Records in logarithms, sorted by the term that they add to the likelihood.
class Likelihood {
 public:
  explicit Likelihood(const std::vector<LifeRecord>& lives);

  double valueAt(Standard standard, double shift, double slope) const;
  /// Nothing if there is no top. Throws Cancelled.
  std::optional<Estimate> maximise(Standard standard, std::optional<double> fixedSlope,
                                   const std::stop_token& stop) const;

 private:
  struct Point {
    double y, weight;
  };
  struct Span {
    double low, high, weight;
  };
  struct Sums;

  Sums at(Standard standard, double shift, double slope) const;
  double startingShift(Standard standard, double slope) const;

  double centre_ = 0;
  double spread_ = 1;
  double highest_ = 0;
  double exactWeight_ = 0;
  double exactLogs_ = 0;
  double failures_ = 0;
  std::vector<Point> exact_;
  std::vector<Point> alive_;  // Survivors, and with negative weights late entries.
  std::vector<Span> between_;
};

}  // namespace roundhouse
