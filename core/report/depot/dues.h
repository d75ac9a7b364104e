#pragma once

#include <vector>

#include "core/report/result.h"

namespace roundhouse {

/// When an obligation of one unit next falls due. Days count from the plan's first.
struct Due {
  const fleet::Obligation* owed = nullptr;
  Message label;
  int day = 0;
  int limit = 0;                       ///< With the task's tolerance.
  const CostedVisit* visit = nullptr;  ///< The one that is to do it, if any is.

  bool hasNoRecord = false;  ///< It is statutory, and nothing says when it was last done.
};

/// The soonest first, as they stand on the morning of this day if the visits before it were made.
std::vector<Due> duesOf(const Result& result, std::size_t unit, int day);

}  // namespace roundhouse
