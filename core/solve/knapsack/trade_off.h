#pragma once

#include "core/solve/control.h"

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

}  // namespace roundhouse
