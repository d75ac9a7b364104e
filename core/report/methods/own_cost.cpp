#include "core/report/methods/own_cost.h"

#include "core/report/plan_report.h"

namespace roundhouse {

void describeOwnCost(const Evaluator& patched, const Message& label, const std::vector<Surcharge>& surcharges,
                     Result& result) {
  const Ledger& ledger = result.ledger.value();
  const Schedule& schedule = result.schedule.value();
  const Ledger model = patched.evaluateAlone(0, result.evaluation->unit(0).plan()).ledger;
  std::vector<Surcharge> lines{{{"work", say("Planned work")}, ledger.work},
                               {{"downtime", say("Downtime")}, ledger.downtime},
                               {{"failures", say("Failures")}, ledger.failures}};
  const std::size_t shared = lines.size();
  if (model.failures != ledger.failures)
    lines.push_back({{"patching", say("More if every failure is patched")}, model.failures - ledger.failures});
  lines.insert(lines.end(), surcharges.begin(), surcharges.end());
  Table table{
      "own_cost", label, {{"line", say("Line")}, {"cost", say("Cost"), Unit::Money}, {"note", say("What it is")}}};
  double cost = 0;
  for (const Surcharge& line : lines) {
    table.rows.push_back(
        {line.name, line.cost,
         table.rows.size() < shared ? say("As in the total.") : say("This method's own; not in the total.")});
    cost += line.cost;
  }
  table.rows.push_back({Term{"cost", label}, cost, say("What this method reckons with.")});

  const double hours = schedule.hours() + model.failureHours;
  const double running = schedule.setting.horizon * schedule.project->hoursPerUsage;
  std::vector<Figure> figures = figuresOf(result, {key::kTotalCost, "stops_used", "jobs", "expected_failures"});
  findByKey(figures, "stops_used")->label = say("Stops");
  figures.insert(figures.begin() + 1, {{"cost", label, asMoney(cost)},
                                       {"availability", say("Availability, stopped for repairs"),
                                        asProbability(running / (running + hours)), false},
                                       {"downtime", say("Downtime"), asHours(hours)}});
  result.figures = std::move(figures);
  dropTable(result, "stops");
  result.tables.insert(std::ranges::find(result.tables, key::kLedger, &Table::key) + 1, std::move(table));
}

}  // namespace roundhouse
