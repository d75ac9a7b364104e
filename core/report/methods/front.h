#pragma once

#include "core/report/result.h"
#include "core/solve/knapsack/trade_off.h"

namespace roundhouse {

/// Adds the front to the result as its first chart, and as a table. `pick` gives the study's options that choose a
/// point.
void reportFront(const std::vector<TradeOff>& front, TradeOff chosen, const Chart::Axis& costAxis,
                 const std::function<Record(TradeOff)>& pick, Result& result);

}  // namespace roundhouse
