#pragma once

#include "core/report/review/past.h"

// The questions of a review. Each adds its figures, tables, charts and notes.

namespace roundhouse::review {

/// Were the tasks done on time?
void addCompliance(const Past& past, Findings& findings);
/// Where did the money go, and what stands out?
void addSpending(const Past& past, Findings& findings);
/// What has changed since the first timetable was issued?
void addProgress(const Past& past, Findings& findings);
/// Which units are to be replaced, and when?
void addRenewal(const Past& past, Findings& findings);

}  // namespace roundhouse::review
