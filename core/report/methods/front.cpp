#include "core/report/methods/front.h"

namespace roundhouse {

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
