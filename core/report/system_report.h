#pragma once

#include <stop_token>

#include "core/report/result.h"

namespace roundhouse {

/// The system left alone from today, in the rated conditions: its curve, the parts that matter most and its smallest
/// cut sets. It needs no study. Throws BadInput and Cancelled.
std::vector<Findings> analyseSystem(const Project& project, const std::stop_token& stop = {});

/// What requirements are allocated for: the project's own target for that, or else that of its first study with one.
double requirementTarget(const Project& project);

}  // namespace roundhouse
