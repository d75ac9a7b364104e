#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// Adds warnings of what a timetable has had to guess, or cannot use. The result must have its evaluator.
void warnOfGaps(Result& result);
/// The same for pins that have no effect, and for parts that have failed. It must have its timetable.
void warnOfPlan(Result& result);

/// Says that these units are taken to have left.
Message describeSilence(const std::vector<std::string>& units);

}  // namespace roundhouse
