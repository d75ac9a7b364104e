#pragma once

#include "core/model/project.h"

namespace roundhouse::test {

/// The least planned or total cost for a `groupedSystem` with one crew and a target per interval, which may be too
/// large for `cheapestByListing`. Every pattern of replacements in each group is combined with those of the others.
/// Only costs below `ceiling` are looked for; without any, that is the result.
double cheapestByGroups(const Project& project, const StopsStudy& study, std::size_t groupSize, double ceiling);

}  // namespace roundhouse::test
