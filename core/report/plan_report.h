#pragma once

#include "core/report/result.h"

// What all methods that make plans have in common.

namespace roundhouse {

/// Gives the result its evaluator, and adds what that assumes.
const Evaluator& judgeBy(Evaluator evaluator, Result& result);
/// Takes the solver's status and ending, and presents its plan if it has one. What the plan breaks is warned of.
void presentSolution(Solution& solution, Result& result);
/// Sets the figures, tables and charts of a plan that the result's evaluator has judged: first those that all plans
/// have, and then the method's own.
void presentPlan(Evaluation evaluation, Result& result);
/// A result for another plan in the same study, with none of the solver's claims. What it breaks are its reasons.
Result withEvaluation(const Result& result, Evaluation evaluation);

/// Those of the result's figures with these keys, in this order.
std::vector<Figure> figuresOf(const Result& result, std::initializer_list<std::string_view> keys);
void dropTable(Result& result, std::string_view key);

}  // namespace roundhouse
