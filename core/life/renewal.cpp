// M solves the renewal equation M(t) = F(t) + ∫ F(t - y) dM(y). Taking M as straight within each step makes that a
// recurrence over the steps' mean F (after Xie's Riemann-Stieltjes method), whose error falls with the step squared.
// Only M - F is interpolated, so that short runs, in which a second failure is rare, keep their digits.
//
// A first part with the remaining life F_a gives m(a, x) = ∫ (1 + M(x - y)) dF_a(y). That is summed at midpoints on
// two grids, and extrapolated (Richardson).

#include "core/life/renewal.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numeric>

namespace roundhouse {
namespace {

constexpr double kOneSigmaShare = 0.16;
constexpr double kStepsInSpread = 24;
/// A hazard that falls from birth needs steps that are short against the earliest failures.
constexpr double kStepsToEarlyFailures = 12;
constexpr double kFewestSteps = 32;
constexpr double kMostSteps = 2048;
/// Where a table cannot cover the whole reach, it still takes this many steps in a spread.
constexpr double kFewestStepsInSpread = 3;
constexpr double kLivesToSettle = 8;
/// M swings about its asymptote by exp(-2 pi² cv² t / mean), which is 1e-5 after this many lives over cv².
constexpr double kSettlingOfSwings = 0.6;
/// A part has all but surely failed by this hazard.
constexpr double kSureHazard = 20;
constexpr double kPanelPairsInSpread = 3;
constexpr double kFewestPanelPairs = 4;
constexpr double kMostPanelPairs = 256;

/// The age beyond which M is a straight line.
double settlingAge(double mean, double spread) {
  if (!std::isfinite(mean)) return mean;
  const double swings = kSettlingOfSwings * mean * mean * mean / (spread * spread);
  return std::max(kLivesToSettle * mean, std::min(swings, kMostSteps * spread / kFewestStepsInSpread));
}

}  // namespace

RenewalFunction::RenewalFunction(const Life& life, double reach) : life_(life), mean_(life.mean()) {
  assert(!life.isFixed() && std::isfinite(reach));
  const double early = life.ageAtFailed(kOneSigmaShare);
  spread_ = (life.ageAtFailed(1 - kOneSigmaShare) - early) / 2;
  if (!(spread_ > 0 && std::isfinite(spread_))) spread_ = early > 0 && std::isfinite(early) ? early : reach;
  const double range = std::min(reach, settlingAge(mean_, spread_));
  if (life.isMemoryless() || !(range > 0)) return;
  const double wanted = range / std::min(spread_ / kStepsInSpread, early / kStepsToEarlyFailures);
  const auto steps = static_cast<std::size_t>(std::ceil(std::clamp(wanted, kFewestSteps, kMostSteps)));

  step_ = range / static_cast<double>(steps);

  std::vector<double> failed(steps + 1);
  std::vector<double> meanFailed(steps);  // Over each step, the last step first.
  for (std::size_t i = 1; i <= steps; ++i) {
    const double age = static_cast<double>(i) * step_;
    failed[i] = failedBy(age);
    meanFailed[steps - i] = (failed[i - 1] + 4 * failedBy(age - step_ / 2) + failed[i]) / 6;
  }
  const double ofFirstStep = meanFailed.back();
  std::vector<double> rises;
  rises.reserve(steps);
  later_.assign(steps + 1, 0);
  double renewals = 0;
  for (std::size_t i = 1; i <= steps; ++i) {
    const double earlier = std::transform_reduce(rises.begin(), rises.end(), &meanFailed[steps - i], 0.0);
    renewals += rises.emplace_back((failed[i] + earlier - renewals) / (1 - ofFirstStep));
    later_[i] = renewals - failed[i];
  }
}

double RenewalFunction::failedBy(double age) const {
  return -std::expm1(-life_.hazard(age));
}

double RenewalFunction::operator()(double age) const {
  if (later_.empty()) return life_.hazard(age);
  const auto last = static_cast<double>(later_.size() - 1);
  const double place = age / step_;
  if (place >= last) return failedBy(last * step_) + later_.back() + (place - last) * step_ / mean_;
  const auto below = static_cast<std::size_t>(place);
  return failedBy(age) + std::lerp(later_[below], later_[below + 1], place - static_cast<double>(below));
}

double RenewalFunction::after(const Remaining& first, double usage, double pace) const {
  if (usage <= 0 || pace <= 0) return 0;
  const double range = first.hazard(usage) > kSureHazard ? first.usageAtHazard(kSureHazard) : usage;
  const int pairs = static_cast<int>(std::ceil(std::clamp(
      kPanelPairsInSpread * range * std::max(pace, first.pace) / spread_, kFewestPanelPairs, kMostPanelPairs)));
  const double panel = range / (2 * pairs);
  const auto failedAt = [&](int edge) { return -std::expm1(-first.hazard(edge * panel)); };
  const auto renewalsFrom = [&](double edge) { return (*this)((usage - edge * panel) * pace); };
  double fine = 0;
  double coarse = 0;
  double failed = 0;
  for (int edge = 0; edge < 2 * pairs; edge += 2) {
    const double middle = failedAt(edge + 1);
    const double end = failedAt(edge + 2);
    fine += (middle - failed) * renewalsFrom(edge + 0.5) + (end - middle) * renewalsFrom(edge + 1.5);
    coarse += (end - failed) * renewalsFrom(edge + 1);
    failed = end;
  }
  // What is left beyond the range fails at its end.
  const double rest = range < usage ? (1 - failed) * (1 + renewalsFrom(2 * pairs)) : 0;
  return failed + std::max(0.0, (4 * fine - coarse) / 3) + rest;
}

}  // namespace roundhouse
