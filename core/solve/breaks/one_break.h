#pragma once

#include "core/solve/knapsack/trade_off.h"

namespace roundhouse {

struct BreakSolution : Solution {
  /// What it would take, where no work within the limits reaches the target.
  struct Shortfall {
    std::optional<double> bestReliability;  ///< Within the limits; nothing if not even the pinned jobs fit.
    std::optional<double> shortestWindow;
    std::optional<double> leastBudget;
    std::optional<Chance> utmost;  ///< With no limits at all; only looked for if neither of the last two would do.
  };
  std::optional<Shortfall> shortfall;
};

/// The break at 0, and then the mission itself as the one interval.
Setting settingOf(const BreakStudy& study, const std::vector<Decision>& pins);
/// With a target the objective is the ledger's line `work`; otherwise it is the mission's reliability. Throws
/// Cancelled.
BreakSolution solveBreak(const BreakStudy& study, const Evaluator& evaluator, const Control& control);
/// The most reliable work at each budget.
std::vector<TradeOff> breakFront(const BreakStudy& study, const Evaluator& evaluator, const std::stop_token& stop);

}  // namespace roundhouse
