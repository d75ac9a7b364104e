#pragma once

#include "core/plan/evaluator.h"

// Lays the planner's changes over a plan. Each comes to revisions, which the evaluator takes like any other plan.

namespace roundhouse {

/// Whether the two are for the same part of the same unit at the same stop.
bool sameSpot(const Decision& a, const Decision& b);

/// The plans that the planner has stored in place of the solver's. Jobs that cannot be done any more are left out, with
/// a warning each.
std::vector<Revision> storedEdits(const Evaluator& evaluator, const WhatIf& whatIf, Problems& warnings);

/// The unit's plan with these actions for all its work, leaving out those that cannot be done. A lone machine's visits
/// follow the actions; those of a fleet's unit keep their days, and take the actions that lie at them.
UnitPlan withWork(const Evaluator& evaluator, std::size_t unit, UnitPlan plan, Actions actions, Problems& warnings);

/// A fleet's unit with these visits, and the planner's pins and bans on its days.
UnitPlan withVisits(const Evaluator& evaluator, std::size_t unit, std::vector<Visit> visits, const WhatIf& whatIf);

/// A lone machine's plan with the pinned actions added and the forbidden ones taken out; nothing if it obeys them
/// already, as the plans of solvers that plan around pins do.
std::optional<Revision> withPins(const Evaluator& evaluator, const UnitPlan& plan, const std::vector<Decision>& pins,
                                 Problems& warnings);

}  // namespace roundhouse
