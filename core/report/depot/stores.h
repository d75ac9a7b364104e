#pragma once

#include "core/report/result.h"

// A timetable's spares. The shelves serve the whole fleet, whichever units the result is narrowed to.

namespace roundhouse {

/// The stock for failures is to last from one delivery to the next, this many days later.
inline constexpr int kDaysBetweenOrders = 30;

/// For each kind of spare: the demand, what there is, and the stock that meets the study's service level. Then what to
/// order on which day, within the result's scope.
std::vector<Table> stockTables(const Result& result);

/// The least number that a Poisson count with this mean stays within, with at least this chance.
int poissonQuantile(double mean, double chance);

}  // namespace roundhouse
