#include "core/fit/survival_curve.h"

namespace roundhouse {
namespace {

struct Tally {
  double age = 0;
  double failed = 0;
  double left = 0;  // Failed or last seen, less those that enter.
};

template <class TallyAt>
void count(const std::vector<LifeRecord>& lives, TallyAt tallyAt) {
  for (const LifeRecord& life : lives) {
    const bool failed = life.high < kStillRunning;
    Tally& end = tallyAt(failed ? life.high : life.low);
    end.failed += failed ? life.count : 0;
    end.left += life.count;
    if (life.entry > 0) tallyAt(life.entry).left -= life.count;
  }
}

std::vector<Tally> talliesOf(const std::vector<LifeRecord>& lives, bool classed) {
  std::vector<Tally> tallies;
  if (!classed) {
    std::map<double, Tally> byAge;
    count(lives, [&](double age) -> Tally& { return byAge.try_emplace(age, Tally{age}).first->second; });
    for (const auto& entry : byAge) tallies.push_back(entry.second);
    return tallies;
  }
  constexpr int kClasses = 4096;
  double longest = 0;
  for (const LifeRecord& life : lives) longest = std::max(longest, life.high < kStillRunning ? life.high : life.low);
  for (int i = 0; i <= kClasses; ++i) tallies.push_back({longest * std::pow(1.0 * i / kClasses, 4)});
  count(lives, [&](double age) -> Tally& {
    return tallies[static_cast<std::size_t>(std::ceil(kClasses * std::sqrt(std::sqrt(age / longest))))];
  });
  return tallies;
}

}  // namespace

SurvivalCurve SurvivalCurve::of(const std::vector<LifeRecord>& lives) {
  const bool classed = lives.size() > 20'000;
  SurvivalCurve curve{.start = kStillRunning, .exactTimes = !classed};
  double atRisk = 0;
  for (const LifeRecord& life : lives) {
    atRisk += life.entry > 0 ? 0 : life.count;
    curve.start = std::min(curve.start, life.entry);
    curve.exactTimes = curve.exactTimes && (life.low == life.high || life.high == kStillRunning);
  }
  double alive = 1;
  for (const Tally& tally : talliesOf(lives, classed)) {
    if (tally.failed > 0 && atRisk > 0) {
      curve.ages.push_back(tally.age);
      curve.atRisk.push_back(atRisk);
      curve.alive.push_back(alive *= std::max(0.0, 1 - tally.failed / atRisk));
    }
    atRisk -= tally.left;
  }
  return curve;
}

double SurvivalCurve::gapAt(std::size_t step, const Life& life) const {
  const double fitted = std::exp(-life.hazardAfter(start, ages[step] - start));
  return std::max(std::abs(fitted - alive[step]), exactTimes ? std::abs(fitted - (step > 0 ? alive[step - 1] : 1)) : 0);
}

double SurvivalCurve::largestGap(const Life& life) const {
  double gap = 0;
  for (std::size_t i = 0; i < ages.size(); ++i) gap = std::max(gap, gapAt(i, life));
  return gap;
}

double SurvivalCurve::largestSureGap(const Life& life) const {
  constexpr double kStandardErrors = 2.5;
  double gap = 0;
  for (std::size_t i = 0; i < ages.size(); ++i) {
    // Peto's standard error, which unlike Greenwood's does not vanish when the last part fails.
    const double before = i > 0 ? alive[i - 1] : 1;
    const double chance = kStandardErrors * before * std::sqrt(std::max(1 - before, 1 / atRisk[i]) / atRisk[i]);
    if (const double own = gapAt(i, life); own > chance) gap = std::max(gap, own);
  }
  return gap;
}

}  // namespace roundhouse
