#include "core/solve/knapsack/trade_off.h"

namespace roundhouse {

namespace {

constexpr double kSecondsForFront = 2;
constexpr double kSecondsForPoint = 0.1;
constexpr double kStepsInRange = 300;
constexpr double kStepsToCheapest = 25;
constexpr double kLeastShareLeft = 0.02;
constexpr double kJustBelow = 1 - 1e-8;
constexpr double kNoBudget = 1e18;

}  // namespace

std::vector<TradeOff> walkFront(double cheapest,
                                const std::function<std::optional<TradeOff>(double, Deadline&)>& bestWithin,
                                const std::stop_token& stop) {
  const Control control{.stop = stop};
  const Deadline whole(control, kSecondsForFront);
  std::vector<TradeOff> front;
  for (double budget = kNoBudget; !stop.stop_requested();) {
    Deadline one(control, kSecondsForPoint);
    const std::optional<TradeOff> point = bestWithin(budget, one);
    if (!point) break;
    while (!front.empty() && front.back().reliability <= point->reliability) front.pop_back();
    front.push_back(*point);
    if (point->cost * kJustBelow <= cheapest) break;
    const double range = front.front().cost - cheapest;
    const double perPoint = whole.elapsedShare() / static_cast<double>(front.size());
    const double affordable = (point->cost - cheapest) * perPoint / std::max(1 - whole.elapsedShare(), kLeastShareLeft);
    const double step =
        std::max(std::min(range / kStepsInRange, (point->cost - cheapest) / kStepsToCheapest), affordable);
    budget = std::max(cheapest, std::min(point->cost * kJustBelow, budget - step));
  }
  std::ranges::reverse(front);
  return front;
}

}  // namespace roundhouse
