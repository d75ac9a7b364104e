#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// What a timetable will spend within the result's scope, by month, by type and by part or task. It is cash, so the
/// life that is used up is no part of it. Each line has the range that chance keeps it within 19 times in 20.
Findings budgetOf(const Result& result);
/// The whole timetable's, month by month from this day number on, to be kept when it is issued.
std::vector<IssuedBudget> budgetsFrom(Result result, int date);

/// What the whole budget has beside the ledger: work that is neither a task nor a part.
double otherWorkOf(Result result);

}  // namespace roundhouse
