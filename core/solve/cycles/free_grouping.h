#pragma once

#include "core/solve/cycles/grouping_rule.h"

namespace roundhouse {

/// What a grouping study wants least of, from an evaluation in which failures are patched.
double lossOf(const Evaluation& evaluation, Objective objective);
/// A plan that keeps every threshold and is no worse than that of these margins. `patched` is the study's evaluator,
/// with failures patched. The same trials give the same plan, unless time runs out.
Plan searchFreely(const GroupingRule& rule, const std::vector<double>& margins, const Evaluator& patched,
                  Objective objective, int trials, const Deadline& deadline);

}  // namespace roundhouse
