#pragma once

#include "core/solve/result.h"

namespace roundhouse {

struct TradeOff {
  double cost = 0;
  double reliability = 0;
};

/// The front of cost against reliability, walked down from its top: `bestWithin` gives the most reliable choice within
/// a budget, and each next budget lies just below the last cost. Steps are a 300th of the range, and finer at the cheap
/// end. They grow if the time allowed, some two seconds, is running out.
std::vector<TradeOff> walkFront(double cheapest,
                                const std::function<std::optional<TradeOff>(double budget, Deadline&)>& bestWithin,
                                const std::stop_token& stop);

/// Adds the front to the result as a chart and a table. `pick` gives the study's options that choose a point.
void reportFront(const std::vector<TradeOff>& front, TradeOff chosen, const Chart::Axis& costAxis,
                 const std::function<Record(TradeOff)>& pick, Result& result);

}  // namespace roundhouse
