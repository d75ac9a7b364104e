#include "core/solve/knapsack/trade_off.h"

namespace roundhouse {

std::vector<TradeOff> walkFront(double cheapest,
                                const std::function<std::optional<TradeOff>(double, Deadline&)>& bestWithin,
                                const std::stop_token& stop) {
  const Control control{.stop = stop};
  const Deadline whole(control, 2);
  std::vector<TradeOff> front;
  for (double budget = 1e18; !stop.stop_requested();) {
    Deadline one(control, 0.1);
    const std::optional<TradeOff> point = bestWithin(budget, one);
    if (!point) break;
    while (!front.empty() && front.back().reliability <= point->reliability) front.pop_back();
    front.push_back(*point);
    if (point->cost <= cheapest * (1 + 1e-9)) break;
    const double range = front.front().cost - cheapest;
    const double perPoint = whole.elapsedShare() / static_cast<double>(front.size());
    const double affordable = (point->cost - cheapest) * perPoint / std::max(1 - whole.elapsedShare(), 0.02);
    const double step = std::max(std::min(range / 300, (point->cost - cheapest) / 25), affordable);
    budget = std::max(cheapest, std::min(point->cost * (1 - 1e-8), budget - step));
  }
  std::ranges::reverse(front);
  return front;
}

void reportFront(const std::vector<TradeOff>& front, TradeOff chosen, const Chart::Axis& costAxis,
                 const std::function<Record(TradeOff)>& pick, Result& result) {
  if (front.empty()) return;
  Chart chart{say("Cost against reliability"),
              costAxis,
              {say("Reliability"), Unit::Probability},
              {{.name = say("The best for the money"), .style = Chart::Style::Steps}, {.style = Chart::Style::Points}}};
  Table table{"front",
              chart.title,
              {{"cost", costAxis.label, costAxis.unit}, {"reliability", say("Reliability"), Unit::Probability}},
              {},
              true};
  for (const TradeOff& point : front) {
    for (Chart::Series& series : chart.series) {
      series.x.push_back(point.cost);
      series.y.push_back(point.reliability);
    }
    chart.picks.push_back(pick(point));
    table.rows.push_back({point.cost, point.reliability});
  }
  if (chosen.reliability > 0) chart.marks.push_back({say("Chosen"), chosen.cost, chosen.reliability});
  result.charts.insert(result.charts.begin(), std::move(chart));
  result.tables.push_back(std::move(table));
}

}  // namespace roundhouse
