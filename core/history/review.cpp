#include "core/history/review.h"

#include <cmath>

#include "core/numeric/special.h"
#include "core/schema/text.h"

namespace roundhouse {
namespace {

std::optional<FittedLaw> lawFor(const LifeData& data, const std::string& asked, const Component& component,
                                const std::stop_token& stop) {
  std::string law = asked;
  if (law.empty()) {
    const std::string own = component.life && component.lifeFailures ? std::string(schemaOf(*component.life).key) : "";
    law = data.failures() < kFailuresForShape ? "exponential" : isAmong(own, "lognormal erlang") ? own : "weibull";
  }
  for (const std::string& tried : {law, std::string("exponential")}) {
    if (Fit fit = fitLives(data, {.law = tried}, stop); !fit.laws.empty()) return std::move(fit.laws.front());
  }
  return std::nullopt;
}

double hazardRunThrough(const Life& life, const LifeData& data) {
  double total = 0;
  for (const LifeRecord& record : data.lives) total += life.hazardAfter(record.entry, record.low - record.entry);
  return total;
}

/// A count less the hazard run through is a martingale, whose variance is that hazard. A rate from n failures adds 1 /
/// n of its square.
Hindsight hindsightOf(const Life& life, const LifeData& before, const LifeData& all) {
  const double expected = std::max(0.0, hazardRunThrough(life, all) - hazardRunThrough(life, before));
  const double reach = normalQuantile(0.975) * std::sqrt(expected + expected * expected / before.failures());
  return {expected, std::max(0.0, std::floor(expected - reach)), std::ceil(expected + reach),
          all.failures() - before.failures()};
}

}  // namespace

std::vector<PartReview> reviewParts(const Timeline& timeline, const std::string& law, const std::stop_token& stop) {
  std::vector<PartReview> reviews;
  for (LifeGroup& group : lifeGroupsOf(timeline.project)) {
    if (stop.stop_requested()) throw Cancelled();
    const Component& component = timeline.project.components[group.components.front()];
    const auto [data, unplaced] = livesOf(timeline, group, timeline.asOf);
    PartReview review{.failures = static_cast<int>(data.failures()),
                      .survivors = static_cast<int>(data.survivors()),
                      .unplaced = unplaced,
                      .fitted = lawFor(data, law, component, stop),
                      .planned = priceOf(timeline, group, false),
                      .failure = priceOf(timeline, group, true)};
    for (const LifeRecord& record : data.lives) review.exposure += record.low - record.entry;
    const LifeData before = livesOf(timeline, group, timeline.asOf - static_cast<int>(kDaysInYear)).data;
    if (const std::optional<FittedLaw> earlier = lawFor(before, law, component, stop))
      review.lastYear = hindsightOf(Life(earlier->law), before, data);
    review.group = std::move(group);
    reviews.push_back(std::move(review));
  }
  return reviews;
}

}  // namespace roundhouse
