#pragma once

#include "core/solve/fleet/timetable_search.h"

namespace roundhouse::fleet {

/// Moves visits off those of the coming days that cannot be laid out by the hour, as far as that makes nothing late.
void makeDaysWorkable(const Depot& depot, TimetableSearch& search, const Deadline& deadline);

}  // namespace roundhouse::fleet
