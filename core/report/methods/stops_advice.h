#pragma once

#include "core/plan/evaluator.h"
#include "core/solve/stops/diagnosis.h"

namespace roundhouse {

/// The obstacle in the planner's words, followed by what would help.
Problems explain(const stops::Obstacle& obstacle, const Evaluator& evaluator, const Place& place);

}  // namespace roundhouse
