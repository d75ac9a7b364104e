#include "core/fit/likelihood.h"

#include <cmath>

#include "core/numeric/special.h"

namespace roundhouse {

Standard::Term Standard::logDensity(double z) const {
  if (family == Family::Normal) return {logNormalDensity(z), -z, -1};
  const double x = std::exp(z);
  return {stages * z - x - (stages > 1 ? logFactorial(stages - 1) : 0), stages - x, -x};
}

Standard::Term Standard::logSurvival(double z) const {
  if (family == Family::Extreme) {
    const double x = std::exp(z);
    return {-x, -x, -x};
  }
  const double value = family == Family::Normal ? logNormalCdf(-z) : logPoissonBelow(stages, std::exp(z));
  const Term density = logDensity(z);
  const double hazard = std::exp(density.value - value);
  return {value, -hazard, -hazard * (density.slope + hazard)};
}

double Estimate::z(double time) const {
  return slope * (std::log(time) - centre) - shift;
}

double Estimate::spread(double byShift, double bySlope) const {
  return std::sqrt(std::max(0.0, byShift * byShift * covariance[0] + 2 * byShift * bySlope * covariance[1] +
                                     bySlope * bySlope * covariance[2]));
}

/// The log-likelihood with its gradient and Hessian, in the shift (a) and the slope (b).
struct Likelihood::Sums {
  double value = 0, a = 0, b = 0, aa = 0, ab = 0, bb = 0;

  void add(Standard::Term term, double y, double weight) {
    value += weight * term.value;
    a -= weight * term.slope;
    b += weight * term.slope * y;
    aa += weight * term.curve;
    ab -= weight * term.curve * y;
    bb += weight * term.curve * y * y;
  }
};

Likelihood::Likelihood(const std::vector<LifeRecord>& lives) {
  double squares = 0;
  for (const LifeRecord& life : lives) {
    if (life.entry > 0) alive_.push_back({std::log(life.entry), -life.count});
    if (life.high == kStillRunning) {
      if (life.low > 0) alive_.push_back({std::log(life.low), life.count});
      continue;
    }
    const double y = std::log((life.low + life.high) / 2);
    failures_ += life.count;
    centre_ += life.count * y;
    squares += life.count * y * y;
    if (life.low < life.high) {
      between_.push_back({std::log(life.low), std::log(life.high), life.count});
    } else {
      exact_.push_back({y, life.count});
      exactWeight_ += life.count;
      exactLogs_ += life.count * y;
    }
  }
  centre_ /= failures_;
  for (auto* points : {&exact_, &alive_}) {
    for (Point& point : *points) highest_ = std::max(highest_, point.y -= centre_);
  }
  for (Span& span : between_) {
    span.low -= centre_;
    highest_ = std::max(highest_, span.high -= centre_);
  }
  spread_ = std::max({std::sqrt(std::max(0.0, squares / failures_ - centre_ * centre_)), highest_ / 6, 1e-6});
}

Likelihood::Sums Likelihood::at(Standard standard, double shift, double slope) const {
  Sums sums{.value = exactWeight_ * std::log(slope) - exactLogs_,
            .b = exactWeight_ / slope,
            .bb = -exactWeight_ / (slope * slope)};
  for (const Point& point : exact_) sums.add(standard.logDensity(slope * point.y - shift), point.y, point.weight);
  for (const Point& point : alive_) sums.add(standard.logSurvival(slope * point.y - shift), point.y, point.weight);
  for (const Span& span : between_) {
    const bool fromNew = std::isinf(span.low);
    const double low = fromNew ? 0 : span.low;
    const double alive = fromNew ? 0 : standard.logSurvival(slope * low - shift).value;
    const double logShare =
        alive + std::log(-std::expm1(standard.logSurvival(slope * span.high - shift).value - alive));
    const Standard::Term first = standard.logDensity(slope * low - shift);
    const Standard::Term last = standard.logDensity(slope * span.high - shift);
    const double byLow = fromNew ? 0 : -std::exp(first.value - logShare);
    const double byHigh = std::exp(last.value - logShare);
    sums.add({logShare, byLow, byLow * (first.slope - byLow)}, low, span.weight);
    sums.add({0, byHigh, byHigh > 0 ? byHigh * (last.slope - byHigh) : 0}, span.high, span.weight);
    const double cross = -span.weight * byLow * byHigh;
    sums.aa += 2 * cross;
    sums.ab -= cross * (low + span.high);
    sums.bb += 2 * cross * low * span.high;
  }
  return sums;
}

/// The exact answer for a Weibull law of this slope without intervals, and near enough for the others.
double Likelihood::startingShift(Standard standard, double slope) const {
  double exposure = 0;
  for (const auto* points : {&exact_, &alive_}) {
    for (const Point& point : *points) exposure += point.weight * std::exp(slope * (point.y - highest_));
  }
  for (const Span& span : between_)
    exposure += span.weight * (std::exp(slope * (span.low - highest_)) + std::exp(slope * (span.high - highest_))) / 2;
  return slope * highest_ + std::log(std::max(exposure, 1e-300) / failures_ / standard.stages);
}

std::optional<Estimate> Likelihood::maximise(Standard standard, std::optional<double> fixedSlope,
                                             const std::stop_token& stop) const {
  double slope = fixedSlope.value_or(1.2 / spread_);
  double shift = startingShift(standard, slope);
  Sums now = at(standard, shift, slope);
  for (int round = 0; round < 300 && std::isfinite(now.value) && slope > 1e-4 && slope < 1e8; ++round) {
    if (stop.stop_requested()) throw Cancelled();
    double aa = -now.aa;
    const double ab = fixedSlope ? 0 : -now.ab;
    double bb = fixedSlope ? 1 : -now.bb;
    // With late entry the surface can curve the wrong way; lifting its eigenvalues keeps the step uphill.
    const double least = (aa + bb) / 2 - std::hypot((aa - bb) / 2, ab);
    const double lift = least > 0 ? 0 : 1e-6 * (std::abs(aa) + std::abs(bb)) + 1e-12 - 2 * least;
    aa += lift;
    bb += lift;
    const double determinant = aa * bb - ab * ab;
    const double byShift = (bb * now.a - ab * now.b) / determinant;
    const double bySlope = fixedSlope ? 0 : (aa * now.b - ab * now.a) / determinant;
    const double gain = byShift * now.a + bySlope * now.b;
    const bool settled = std::abs(byShift) < 1e-7 * (1 + std::abs(shift)) && std::abs(bySlope) < 1e-7 * slope;
    if (settled && lift == 0) {
      return Estimate{standard,
                      centre_,
                      shift + byShift,
                      slope + bySlope,
                      now.value + gain / 2,
                      {bb / determinant, -ab / determinant, fixedSlope ? 0 : aa / determinant}};
    }
    double step = std::min({1.0, bySlope < 0 ? -0.7 * slope / bySlope : 1.0, 20 / std::abs(byShift)});
    Sums next = at(standard, shift + step * byShift, slope + step * bySlope);
    for (; !(next.value >= now.value - 1e-11 * std::abs(now.value)) || !std::isfinite(next.aa);
         next = at(standard, shift + step * byShift, slope + step * bySlope)) {
      step /= 3;
      if (step < 1e-12) return std::nullopt;
    }
    std::tie(shift, slope, now) = std::tuple(shift + step * byShift, slope + step * bySlope, next);
  }
  return std::nullopt;
}

}  // namespace roundhouse
