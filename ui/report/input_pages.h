#pragma once

#include "core/report/result.h"
#include "ui/report/pages.h"

// What went into a result, on paper.

namespace roundhouse::ui {

void addDiagrams(Pages& pages, const Project& project);
/// The lives that the work orders give, and the check on last year; nothing if there are no orders.
void addHistory(Pages& pages, const Project& project);
/// The study's options, and its catalogue, tasks and types.
void addOptions(Pages& pages, const Result& result);
/// With the warnings.
void addAssumptions(Pages& pages, const Result& result);

}  // namespace roundhouse::ui
