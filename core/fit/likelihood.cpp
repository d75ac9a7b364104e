#include "core/fit/likelihood.h"

#include <cmath>

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include "core/numeric/special.h"

namespace roundhouse {
namespace {

// Where the two parameters are in a vector.
constexpr Eigen::Index kShift = 0;
constexpr Eigen::Index kSlope = 1;

constexpr int kMostNewtonSteps = 300;
/// A slope beyond these has run away: the likelihood has no top.
constexpr double kLeastSlope = 1e-4;
constexpr double kGreatestSlope = 1e8;
/// The top is reached when Newton's step is this small a share of each parameter.
constexpr double kSettledStep = 1e-7;
/// One step takes away at most this share of the slope, which must stay positive, and moves the shift at most so far.
constexpr double kLargestSlopeCut = 0.7;
constexpr double kLargestShiftStep = 20;
/// A step that loses more than rounding explains is divided by kBacktracking, until it is too short to matter.
constexpr double kRoundingLoss = 1e-11;
constexpr double kBacktracking = 3;
constexpr double kShortestStep = 1e-12;

/// The derivative of z = slope y - shift by the parameters.
Eigen::Vector2d zGradient(double y) {
  return {-1, y};
}

/// What to add to the diagonal to make the matrix positive definite; 0 if it is so already.
double eigenvalueLift(const Eigen::Matrix2d& information) {
  constexpr double kRelativeMargin = 1e-6;
  constexpr double kAbsoluteMargin = 1e-12;
  Eigen::SelfAdjointEigenSolver<Eigen::Matrix2d> solver;
  const double least = solver.computeDirect(information, Eigen::EigenvaluesOnly).eigenvalues().minCoeff();
  return least > 0 ? 0 : kRelativeMargin * information.diagonal().cwiseAbs().sum() + kAbsoluteMargin - 2 * least;
}

}  // namespace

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

LawUncertainty Estimate::uncertainty() const {
  constexpr double kLargestError = 100;
  const double bySlope = -shift / (slope * slope);
  const double ofScale = spread(1 / slope, bySlope);
  const double ofShape = spread(0, 1 / slope);
  const double together = (covariance[1] / slope + bySlope * covariance[2]) / slope;
  return {std::min(ofScale, kLargestError), std::min(ofShape, kLargestError),
          ofScale * ofShape > 0 ? std::clamp(together / (ofScale * ofShape), -1.0, 1.0) : 0};
}

double aiccOf(double logLikelihood, int parameters, double records) {
  const double spare = records - parameters - 1;
  return spare > 0 ? 2 * parameters - 2 * logLikelihood + 2 * parameters * (parameters + 1) / spare : kStillRunning;
}

/// The log-likelihood with its gradient and Hessian, in the shift and the slope.
struct Likelihood::Sums {
  double value = 0;
  Eigen::Vector2d gradient = Eigen::Vector2d::Zero();
  Eigen::Matrix2d hessian = Eigen::Matrix2d::Zero();

  void add(Standard::Term term, double y, double weight) {
    const Eigen::Vector2d byZ = zGradient(y);
    value += weight * term.value;
    gradient += weight * term.slope * byZ;
    hessian.noalias() += (weight * term.curve * byZ) * byZ.transpose();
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
  Sums sums{.value = exactWeight_ * std::log(slope) - exactLogs_};
  sums.gradient[kSlope] = exactWeight_ / slope;
  sums.hessian(kSlope, kSlope) = -exactWeight_ / (slope * slope);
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
    const Eigen::Matrix2d cross = zGradient(low) * zGradient(span.high).transpose();
    sums.hessian -= span.weight * byLow * byHigh * (cross + cross.transpose());
  }
  return sums;
}

double Likelihood::valueAt(Standard standard, double shift, double slope) const {
  return at(standard, shift, slope).value;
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
  for (int round = 0; round < kMostNewtonSteps; ++round) {
    if (!(std::isfinite(now.value) && slope > kLeastSlope && slope < kGreatestSlope)) break;
    if (stop.stop_requested()) throw Cancelled();
    Eigen::Vector2d gradient = now.gradient;
    Eigen::Matrix2d information = -now.hessian;
    if (fixedSlope) {
      gradient[kSlope] = 0;
      information = Eigen::Vector2d(information(kShift, kShift), 1).asDiagonal();
    }
    // With late entry the surface can curve the wrong way; lifting its eigenvalues keeps the step uphill.
    const double lift = eigenvalueLift(information);
    information.diagonal().array() += lift;
    const Eigen::LDLT<Eigen::Matrix2d> factors(information);
    const Eigen::Vector2d newton = factors.solve(gradient);
    const double byShift = newton[kShift];
    const double bySlope = newton[kSlope];
    const bool settled =
        std::abs(byShift) < kSettledStep * (1 + std::abs(shift)) && std::abs(bySlope) < kSettledStep * slope;
    if (settled && lift == 0) {
      const Eigen::Matrix2d covariance = factors.solve(Eigen::Matrix2d::Identity());
      return Estimate{
          standard,
          centre_,
          shift + byShift,
          slope + bySlope,
          now.value + newton.dot(gradient) / 2,
          {covariance(kShift, kShift), covariance(kShift, kSlope), fixedSlope ? 0 : covariance(kSlope, kSlope)}};
    }
    double step =
        std::min({1.0, bySlope < 0 ? -kLargestSlopeCut * slope / bySlope : 1.0, kLargestShiftStep / std::abs(byShift)});
    Sums next = at(standard, shift + step * byShift, slope + step * bySlope);
    while (!(next.value >= now.value - kRoundingLoss * std::abs(now.value)) || !next.hessian.allFinite()) {
      step /= kBacktracking;
      if (step < kShortestStep) return std::nullopt;
      next = at(standard, shift + step * byShift, slope + step * bySlope);
    }
    std::tie(shift, slope, now) = std::tuple(shift + step * byShift, slope + step * bySlope, next);
  }
  return std::nullopt;
}

}  // namespace roundhouse
