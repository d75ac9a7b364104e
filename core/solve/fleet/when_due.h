#pragma once

#include "core/solve/fleet/router.h"

namespace roundhouse::fleet {

/// Work that falls due within this many days of a visit is done at it.
inline constexpr int kDaysGrouped = 14;

/// Today's practice for one unit: each task on the last day that has room, with those of the next days, and no job but
/// for a part that has failed or reaches its highest age.
UnitPlan routeWhenDue(Router& router);

}  // namespace roundhouse::fleet
