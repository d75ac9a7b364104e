#pragma once

#include "core/fit/fit.h"
#include "core/history/practice.h"

namespace roundhouse {

/// The failures of the last year beside what a law from the years before would have expected. It counts the hazard that
/// each part ran through in that year, so it takes the year's usage and its planned changes as they were.
struct Hindsight {
  double expected = 0;
  double low = 0;  ///< The range that chance gives 19 times in 20, the law's own uncertainty included.
  double high = 0;
  double happened = 0;
};

struct PartReview {
  LifeGroup group;
  int failures = 0;
  int survivors = 0;
  int unplaced = 0;                 ///< Failures that are not among those, since the part's beginning is not known.
  double exposure = 0;              ///< The usage of all those lives.
  std::optional<FittedLaw> fitted;  ///< Nothing without a failure.
  std::optional<Hindsight> lastYear;
  Price planned;
  Price failure;
};

/// Fewer failures than this give no shape worth having, and so a constant rate.
inline constexpr int kFailuresForShape = 5;

/// What the history says of each part. With no `law` it fits the kind that the part has been fitted with, or a Weibull.
/// Throws only Cancelled.
std::vector<PartReview> reviewParts(const Timeline& timeline, const std::string& law, const std::stop_token& stop = {});

}  // namespace roundhouse
