#pragma once

#include "core/solve/fleet/router.h"

namespace roundhouse::fleet {

/// Work that falls due within this many days of a visit is done at it.
inline constexpr int kDaysGrouped = 14;

/// Today's practice for one unit: each task on the last day that has room, with those of the next days, and no job but
/// for a part that has failed or reaches its highest age.
UnitPlan routeWhenDue(Router& router);

/// The same for every unit, with no pins and no limit on the depot. A part that has one of `ages`, which are by the
/// project's components, is changed at the visit nearest to that.
Plan followPractice(const Evaluator& evaluator, const Penalties& penalties,
                    std::span<const std::optional<double>> ages);

}  // namespace roundhouse::fleet
