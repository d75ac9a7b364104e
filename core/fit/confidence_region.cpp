#include "core/fit/confidence_region.h"

#include <cmath>
#include <numbers>

#include "core/numeric/calculus.h"
#include "core/numeric/special.h"

// The region is where the log-likelihood is within z^2 / 2 of its top. The least and the greatest of a figure on its
// edge are that figure's profile-likelihood bounds. The edge is found along rays from the estimate, in the shift and
// the slope's logarithm, scaled by their covariance. With many failures it is the ellipse at the distance z.

namespace roundhouse {
namespace {

constexpr double kManyFailures = 100;
/// Each ray goes through all the records some ten times.
constexpr std::size_t kMostRecordsForRatio = 20'000;
constexpr int kRays = 96;
constexpr double kFurthestRay = 64;

LifeLaw lawAt(LifeLaw law, const Estimate& estimate) {
  const double scale = std::exp(std::clamp(estimate.logScale(), -300.0, 300.0));
  if (auto* weibull = std::get_if<Weibull>(&law))
    std::tie(weibull->scale, weibull->shape) = std::pair(scale, estimate.slope);
  if (auto* normal = std::get_if<Lognormal>(&law))
    std::tie(normal->mu, normal->sigma) = std::pair(std::log(scale), 1 / estimate.slope);
  if (auto* erlang = std::get_if<Erlang>(&law)) erlang->rate = 1 / scale;
  if (auto* exponential = std::get_if<Exponential>(&law)) exponential->rate = 1 / scale;
  return law;
}

}  // namespace

ConfidenceRegion::ConfidenceRegion(const LifeData& data, const FittedLaw& fitted, double confidence) {
  const Estimate& top = fitted.estimate;
  if (!(top.covariance[0] > 0) || std::holds_alternative<Modes>(fitted.law)) return;
  const auto* weibull = std::get_if<Weibull>(&fitted.law);
  isByRatio_ =
      data.failures() < kManyFailures && data.lives.size() <= kMostRecordsForRatio && !(weibull && weibull->location);
  const std::optional<Likelihood> likelihood = isByRatio_ ? std::optional(Likelihood(data.lives)) : std::nullopt;
  const double z = normalQuantile((1 + confidence) / 2);
  // The Cholesky factor.
  const double ofShift = std::sqrt(top.covariance[0]);
  const double together = top.covariance[1] / ofShift / top.slope;
  const double ofSlope = std::sqrt(std::max(0.0, top.covariance[2] / (top.slope * top.slope) - together * together));
  const int rays = top.covariance[2] > 0 ? kRays : 2;
  for (int ray = 0; ray < rays; ++ray) {
    const double angle = 2 * std::numbers::pi * ray / rays;
    const auto along = [&](double distance) {
      Estimate own = top;
      own.shift += distance * ofShift * std::cos(angle);
      own.slope *= std::exp(distance * (together * std::cos(angle) + ofSlope * std::sin(angle)));
      return own;
    };
    const Function room = [&](double distance) {
      const Estimate own = along(distance);
      const double left =
          likelihood.value().valueAt(top.standard, own.shift, own.slope) - top.logLikelihood + z * z / 2;
      return std::isfinite(left) ? left : -z * z;
    };
    double distance = z;
    while (isByRatio_ && distance < kFurthestRay && room(distance) > 0) distance *= 2;
    if (isByRatio_ && distance < kFurthestRay) distance = rootBetween(room, 0, distance);
    edge_.emplace_back(lawAt(fitted.law, along(distance)));
  }
}

std::optional<std::pair<double, double>> ConfidenceRegion::boundsOn(
    const std::function<double(const Life&)>& figure) const {
  if (edge_.empty()) return std::nullopt;
  std::vector<double> values(edge_.size());
  std::ranges::transform(edge_, values.begin(), figure);
  const auto [low, high] = std::ranges::minmax(values);
  return std::pair(low, high);
}

LifeComparison compareLives(const LifeData& first, const LifeData& second, double confidence) {
  const auto fitOf = [&](const std::string& name, std::vector<LifeRecord> lives) {
    Fit fit = fitLives({name, std::move(lives)}, {.law = "weibull", .confidence = confidence});
    if (fit.laws.empty()) throw BadInput(fit.refusals);
    return fit;
  };
  LifeComparison comparison{{fitOf(first.name, first.lives), fitOf(second.name, second.lives)}};
  std::vector<LifeRecord> both = first.lives;
  both.insert(both.end(), second.lives.begin(), second.lives.end());
  double gain = -fitOf({}, std::move(both)).laws.front().estimate.logLikelihood;
  // With few failures the ratio runs high, which a factor of Bartlett's kind takes out.
  double excess = 1;
  for (const Fit& own : comparison.fits) {
    gain += own.laws.front().estimate.logLikelihood;
    excess += 1 / own.failures;
  }
  comparison.chance = std::exp(-std::max(0.0, gain) / excess);
  return comparison;
}

}  // namespace roundhouse
