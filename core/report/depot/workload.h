#pragma once

#include "core/report/result.h"

// How full a timetable's weeks and months are.

namespace roundhouse {

/// A week is tight if it takes this share of what the depot has of something.
inline constexpr double kTightShare = 0.85;

struct Week {
  int monday = 0;  ///< A day number.
  int visits = 0;
  std::vector<double> taken;  ///< By resource, over its working days, as is `most`.
  std::vector<double> most;
  double mostUnits = 0;  ///< On any one day.
  double failureLabour = 0;

  std::optional<double> shareOf(int resource) const;
  /// The resources that are tight, the tightest first.
  std::vector<int> tight() const;
};

/// Those with days in the result's scope. The load is that of the whole fleet.
std::vector<Week> weeksOf(const Result& result);

/// Adds the tables by week and by month, and their charts.
void addWorkload(Result& result);

}  // namespace roundhouse
