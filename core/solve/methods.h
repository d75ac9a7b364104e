// The solvers behind `run`: one overload for each method. Each fills in a Result that already holds its project.
#pragma once

#include "core/solve/result.h"

namespace roundhouse {

void solve(const StopsStudy& study, const Control& control, Result& result);
void solve(const CalendarStudy& study, const Control& control, Result& result);

}  // namespace roundhouse
