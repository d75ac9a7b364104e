#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// The planned work within the result's scope, for a work-order system to import: a row for each task and each job,
/// with plain headers and nothing nested. Throws BadInput if the result has no timetable.
Table workOrdersOf(const Result& result);

}  // namespace roundhouse
