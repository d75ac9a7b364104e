// With the costs p of a replacement and f of a failure, and N(T) failures by age T, replacing every T costs
// g = (p + f N(T)) / T for each unit of age. The economic life is the T with the least g. A part of age a has used up
// g a - f N(a) of its price: what its owner would have put by at that rate, less what its failures have taken.

#include "core/life/economics.h"

#include <algorithm>
#include <cmath>

#include "core/numeric/calculus.h"

namespace roundhouse {
namespace {

/// A best age beyond this many mean lives counts as none.
constexpr double kLivesSearched = 5;
constexpr int kAgesTried = 48;
constexpr double kYoungestShare = 1e-6;
/// A smaller saving than this share is within the error of the renewal function.
constexpr double kLeastSaving = 1e-5;
/// Stands for an infinite hazard, so that sums stay finite.
constexpr double kEndlessFailures = 1e9;

/// On a grid that is finer among the young ages, and then around each of its dips.
Minimum leastUpTo(const Function& rate, double high) {
  std::vector<double> ages = evenlySpaced(std::sqrt(kYoungestShare), 1, kAgesTried);
  for (double& age : ages) age *= age * high;
  ages.back() = high;
  std::vector<double> rates(ages.size());
  std::ranges::transform(ages, rates.begin(), rate);
  Minimum best{high, rates.back()};
  for (std::size_t i = 0; i < ages.size(); ++i) {
    const std::size_t left = i > 0 ? i - 1 : 0;
    const std::size_t right = std::min(i + 1, ages.size() - 1);
    if (rates[i] <= rates[left] && rates[i] <= rates[right])
      best = std::ranges::min({best, Minimum{ages[i], rates[i]}, minimumBetween(rate, ages[left], ages[right])}, {},
                              &Minimum::value);
  }
  return best;
}

}  // namespace

double fullFailureCost(const Project& project, const Component& component) {
  const Work failure = component.failureWork();
  return project.fullCost(failure.cost, failure.hours);
}

double runToFailureRate(const Project& project, const Component& component, const Conditions* conditions) {
  const Remaining life = FittedPart::newIn(component).remaining(conditions);
  return fullFailureCost(project, component) * life.pace / life.life.mean();
}

Economics::Economics(const Project& project, const Component& component, const Conditions* conditions,
                     OnFailure onFailure, double longestRun, std::optional<Outage> outage)
    : conditions_(conditions),
      onFailure_(onFailure),
      outage_(outage.value_or(Outage{component.failureWork().hours})),
      failureCost_(outage_.uptime * project.fullCost(component.failureWork().cost, outage_.hours)),
      newLife_(FittedPart::newIn(component).remaining(conditions)) {
  if (newLife_.life.isFixed()) return;
  if (component.replace)
    findEconomicLife(project.fullCost(component.replace->cost, component.replace->hours), component.maxAge);
  if (onFailure != OnFailure::Patch) overRuns_.emplace(newLife_.life, longestRun * newLife_.pace);
}

void Economics::findEconomicLife(double price, std::optional<double> maxAge) {
  price_ = price;
  const bool patched = onFailure_ == OnFailure::Patch;
  // M(T) >= T / mean - 1 for any law, so no age pays unless a failure is the dearer.
  if (!maxAge && !patched && failureCost_ <= price) return;
  const double mean = newLife_.life.mean();
  const double longest = maxAge.value_or(kLivesSearched * mean);
  if (!(longest > 0 && std::isfinite(longest))) return;
  if (!patched) overLives_.emplace(newLife_.life, longest);
  const Function rate = [&](double age) { return (price + failureCost_ * failuresByAge(age)) / age; };
  Minimum best = leastUpTo(rate, longest);
  if (mean > 0 && kLivesSearched * mean < longest)
    best = std::ranges::min(best, leastUpTo(rate, kLivesSearched * mean), {}, &Minimum::value);
  untendedRate_ = patched ? rate(longest) : failureCost_ / mean;
  if (!maxAge && best.value >= untendedRate_ * (1 - kLeastSaving)) return;
  economicLife_ = best.x;
  costRate_ = best.value;
}

double Economics::failuresByAge(double age) const {
  return std::min(kEndlessFailures, overLives_ ? (*overLives_)(age) : newLife_.life.hazard(age));
}

double Economics::failures(const FittedPart& part, double run, double horizon) const {
  if (part.failed && part.stopsUnit) return 0;
  if (part.failed) {
    return 1 + failures(part.after({.kind = overRuns_ ? ActionKind::Replace : ActionKind::Repair}), run, horizon);
  }
  if (run <= 0) return 0;
  const Remaining life = part.remaining(conditions_);
  if (life.life.isFixed()) return std::min(kEndlessFailures, life.hazard(run) * part.duty * run / horizon);
  if (!overRuns_) return std::min(kEndlessFailures, life.hazard(run));
  const double newPace = newLife_.pace * part.meterPace * part.duty;
  const bool asNew =
      life.pace == newPace && part.services == 0 && life.factor == 1 && (part.age == 0 || life.life.isMemoryless());
  return std::min(kEndlessFailures, asNew ? (*overRuns_)(run * life.pace) : overRuns_->after(life, run, newPace));
}

double Economics::wear(double age) const {
  if (!economicLife_) return 0;
  age = std::min(age, *economicLife_);
  return costRate_ * age - failureCost_ * failuresByAge(age);
}

double Economics::lossAt(std::optional<double> age, double span) const {
  const double rate = age ? (price_ + failureCost_ * failuresByAge(*age)) / *age : untendedRate_;
  return std::max(0.0, rate - (economicLife_ ? costRate_ : untendedRate_)) * span;
}

double Economics::savingOver(double usage) const {
  if (!economicLife_) return 0;
  const double age = usage * newLife_.pace;
  // A patched part has no steady rate: the longer it is kept, the more it fails.
  const double untended = onFailure_ == OnFailure::Patch ? failureCost_ * failuresByAge(age) + wear(age)
                                                         : failureCost_ * age / newLife_.life.mean();
  return untended - costRate_ * age;
}

}  // namespace roundhouse
