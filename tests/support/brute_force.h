// Answers by listing every case, sharing nothing with the code that they check but the parts' ageing and failures.
#pragma once

#include "core/plan/setting.h"

namespace roundhouse::test {

/// Whether the system works in each state, where bit i says that component i does.
std::vector<bool> truthTable(const Project& project);
double reliabilityByListing(const std::vector<bool>& truth, const std::vector<double>& reliabilities);

/// The shortest timetable, by trying every crew for every job.
double shortestByListing(const std::vector<double>& hours, int crews);

/// The least planned or total cost of any plan that keeps every limit; infinite if there is none.
double cheapestByListing(const Project& project, const StopsStudy& study, const std::vector<Decision>& pins = {});

}  // namespace roundhouse::test
