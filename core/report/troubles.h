#pragma once

#include "core/report/result.h"

// The evaluator's violations in the planner's words. Every `Result` here must have a plan.

namespace roundhouse {

/// The limits that the plan of one machine or unit breaks, as errors.
Problems breachesOf(const Result& result);
/// What its study lets pass, as warnings: late breaks, and dips between the stops.
Problems shortcomingsOf(const Result& result);
/// Whether the problem came from one of those two.
bool isViolation(const Problem& problem);

/// The name of a kind in JSON.
std::string_view keyOf(Violation::Kind kind);

}  // namespace roundhouse
