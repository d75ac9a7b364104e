#pragma once

#include <chrono>

#include "core/report/result.h"
#include "core/schema/wording.h"

namespace roundhouse {

/// The visits within the result's scope as all-day events of an iCalendar file (RFC 5545). A visit keeps its UID when
/// it moves, so that a calendar updates it. Throws BadInput if the result has no timetable, or no visit.
std::string calendarText(const Result& result, const Wording& wording,
                         std::chrono::system_clock::time_point now = std::chrono::system_clock::now());

}  // namespace roundhouse
