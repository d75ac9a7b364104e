// Long-run cost rates by the renewal-reward theorem, with full costs:
//
//   inspection every T    (inspection + repair x defects found + failure x failures) / T, by the delay-time model
//   replacement at age T  (replace R(T) + failure (1 - R(T))) / ∫ R from 0 to T
//
// The least is found on a grid that is even in the logarithm, and then between the best point's neighbours. That is no
// proof, and none is claimed.

#include "core/solve/cycles/cost_rates.h"

#include <cmath>

#include "core/life/delay_time.h"

namespace roundhouse {
namespace {

constexpr int kIntervalsTried = 200;
// The inspection intervals that are tried by default, as shares of the delay's median.
constexpr double kShortestInspection = 1.0 / 300;
constexpr double kLongestInspection = 5;
// The ages that are tried: from a small share of the median to where hardly a part is left.
constexpr double kYoungestAge = 1e-4;
constexpr double kHazardOfOldest = 12;
constexpr double kHazardOfMedian = 0.7;

RateCurve leastOf(Function rate, double low, double high) {
  RateCurve curve{std::move(rate)};
  std::vector<double>& x = curve.intervals;
  for (const double logarithm : evenlySpaced(std::log(low), std::log(high), kIntervalsTried))
    x.push_back(std::clamp(std::exp(logarithm), low, high));
  std::tie(x.front(), x.back()) = std::pair(low, high);
  for (const double interval : x) curve.rates.push_back(curve.rate(interval));
  const auto i = static_cast<std::size_t>(std::ranges::min_element(curve.rates) - curve.rates.begin());
  curve.best = std::ranges::min(Minimum{x[i], curve.rates[i]},
                                minimumBetween(curve.rate, x[i > 0 ? i - 1 : 0], x[std::min(i + 1, x.size() - 1)]), {},
                                &Minimum::value);
  return curve;
}

Function inspectionRate(const Project& project, const Component& component) {
  const Defects& defects = component.defects.value();
  return [&defects, delay = Life(defects.delay), failure = fullCostOf(project, component.failure)](double interval) {
    const double failures = defects.rate * failuresPerRate(delay, defects.detection, interval, 0, interval);
    return (defects.inspectionCost + defects.repairCost * (defects.rate * interval - failures) + failure * failures) /
           interval;
  };
}

}  // namespace

RateCurve inspectionCurve(const Project& project, const Component& component, const std::vector<double>& range) {
  const Life delay(component.defects.value().delay);
  const double typical = delay.ageAtFailed(0.5);
  if (range.empty() && !(typical > 0 && std::isfinite(typical))) {
    throw BadInput(unfinished("missing", Place{Area::Component, component.id}.inside("defects.delay"),
                              say("this delay has no median, so the study needs a range of intervals")));
  }
  return leastOf(inspectionRate(project, component), range.empty() ? typical * kShortestInspection : range[0],
                 range.empty() ? typical * kLongestInspection : range[1]);
}

RateCurve ageReplacementCurve(const Project& project, const Component& component, const Conditions* conditions) {
  const Remaining life = FittedPart::newIn(component).remaining(conditions);
  const double end = life.usageAtHazard(kHazardOfOldest);
  if (!std::isfinite(end))
    throw BadInput(
        unfinished("never_due", {Area::Component, component.id}, say("it may never fail, so it has no best age")));
  const double median = life.usageAtHazard(kHazardOfMedian);
  const auto rate = [life, median, planned = fullCostOf(project, component.replace),
                     failed = fullCostOf(project, component.failure)](double age) {
    const Chance chance = life.chance(age);
    const double run = integrate([&](double usage) { return life.chance(usage).works; },
                                 {0, std::min(age, median) / 30, std::min(age, median), age});
    return (planned * chance.works + failed * chance.fails) / run;
  };
  return leastOf(rate, median * kYoungestAge, end);
}

double evenCycleRate(const Project& project, const Component& component, const Conditions* conditions, int most,
                     double interval) {
  Cycle cycle(FittedPart::newIn(component), conditions, component.minReliability.value(), most);
  double cost = fullCostOf(project, component.replace);
  double rate = std::numeric_limits<double>::infinity();
  for (int n = 1; n <= most; ++n, cycle.act(interval)) {
    cost += fullCostOf(project, component.failure) * cycle.hazardAfter(interval) +
            (n > 1 ? project.fullCost(component.service->cost, component.service->hours) : 0);
    rate = std::min(rate, cost / (n * interval));
  }
  return rate;
}

}  // namespace roundhouse
