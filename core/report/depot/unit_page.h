#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// One unit of a timetable by date: what falls due, its visits, its parts and its history.
Findings unitPageOf(const Result& result, std::size_t unit);

}  // namespace roundhouse
