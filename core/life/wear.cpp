#include "core/life/wear.h"

#include <cmath>
#include <limits>

#include "core/numeric/special.h"

namespace roundhouse {
namespace {

constexpr double kBoltzmannEvPerKelvin = 8.617385e-5;
constexpr double kZeroCelsius = 273.15;

/// The mean of exp(-decay u) for u uniform on 0 to 1.
double meanFade(double decay) {
  return decay > 0 ? -std::expm1(-decay) / decay : 1;
}

double chanceOfKilling(const Shocks& shocks, double threshold) {
  if (shocks.sd > 0) return normalCdf((shocks.mean - threshold) / shocks.sd);
  return shocks.mean > threshold ? 1 : 0;
}

}  // namespace

double peckFactor(const Peck& peck, const Conditions& conditions) {
  const double heat =
      1 / (peck.temperatureC + kZeroCelsius) - 1 / (conditions.temperatureC.value_or(peck.temperatureC) + kZeroCelsius);
  const double damp = conditions.humidityPercent.value_or(peck.humidityPercent) / peck.humidityPercent;
  return std::pow(damp, peck.humidityExponent) * std::exp(peck.activationEv / kBoltzmannEvPerKelvin * heat);
}

Wear Wear::of(const Degradation& law, const Conditions* conditions) {
  Wear wear{.threshold = law.threshold, .drift = law.drift, .diffusion = law.diffusion};
  if (law.peck && conditions) wear.drift *= peckFactor(*law.peck, *conditions);
  if (const auto& shocks = law.shocks) {
    const double fatal = shocks->fatalShare.value_or(chanceOfKilling(*shocks, law.threshold));
    wear.fatalRate = shocks->rate * fatal;
    wear.mildRate = shocks->rate * (1 - fatal);
    wear.shockMean = shocks->mean;
    wear.shockSd = shocks->sd;
    wear.healing = shocks->healing;
  }
  return wear;
}

double Wear::hazard(double age) const {
  if (threshold <= 0) return std::numeric_limits<double>::infinity();
  const double room = threshold - drift * age;
  const double spread = diffusion * diffusion * age;
  const double mean = shockMean * meanFade(healing * age);
  const double variance =
      std::max(0.0, (shockMean * shockMean + shockSd * shockSd) * meanFade(2 * healing * age) - mean * mean);
  const double expected = mildRate * age;
  const auto margin = [&](double count) { return (room - count * mean) / std::sqrt(spread + count * variance); };
  // With this many shocks their sum is normal, to well within the law's own approximation.
  if (expected > 1e6) {
    return fatalRate * age -
           logNormalCdf((room - expected * mean) / std::sqrt(spread + expected * (variance + mean * mean)));
  }

  const double reach = 10 * std::sqrt(expected) + 15;
  const int first = static_cast<int>(std::max(0.0, expected - reach));
  const int last = expected > 0 ? static_cast<int>(expected + reach) : 0;
  double weight = std::exp(logPoisson(first, expected));
  double below = 0;
  double above = 0;
  for (int count = first; count <= last; ++count) {
    const double z = margin(count);
    const double tail = normalCdf(-std::abs(z));
    below += weight * (z < 0 ? tail : 1 - tail);
    above += weight * (z < 0 ? 1 - tail : tail);
    weight *= expected / (count + 1);
    if (count > expected && weight < 1e-18 * std::min(below, above)) break;
  }
  if (above < 0.5) return fatalRate * age - std::log1p(-above);
  // Where even the sum underflows, its first term keeps the hazard finite.
  return fatalRate * age -
         (below > 1e-300 ? std::log(below) : logPoisson(first, expected) + logNormalCdf(margin(first)));
}

}  // namespace roundhouse
