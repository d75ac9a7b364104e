#include <set>

#include "core/numeric/parallel.h"
#include "core/report/findings/findings.h"
#include "core/report/findings/scenario_inputs.h"
#include "core/report/plan_tables.h"
#include "core/report/run.h"

namespace roundhouse {
namespace {

constexpr double kSecondsForEachTarget = 2;

/// Round unreliabilities from a tenth of the target's to ten times it.
std::vector<double> targetsAround(double target) {
  std::set<double> targets{target};
  const int decade = static_cast<int>(std::floor(-std::log10(1 - target)));
  for (int digits = std::max(1, decade); digits <= std::min(13, decade + 2); ++digits) {
    const double scale = std::pow(10, digits);
    for (const double step : {1, 2, 3, 5}) {
      const double ratio = step / scale / (1 - target);
      if (ratio > 0.099 && ratio < 10.01 && std::abs(ratio - 1) > 0.01) targets.insert((scale - step) / scale);
    }
  }
  return {targets.begin(), targets.end()};
}

}  // namespace

Findings sweepTarget(const Result& result, const Control& control) {
  const Study& study = result.study();
  const std::optional<double> own = sweptTargetOf(result);
  if (!own) throw BadInput(unfinished("missing", {}, say("This study has no reliability target to vary.")));
  std::vector<double> targets = targetsAround(*own);
  const bool free = !targetOf(study);
  // Any lower target leaves a free plan as it is.
  if (free) std::erase_if(targets, [&](double target) { return target <= *own; });
  Table table{"sweep",
              say("Cost against the target"),
              {{"target", say("Target"), Unit::Probability},
               {"cost", say("Planned work"), Unit::Money},
               {"jobs", say("Jobs"), Unit::Count},
               {"status", say("Outcome")},
               {"total_cost", say("Total cost"), Unit::Money}},
              std::vector<std::vector<Cell>>(targets.size())};
  const Control each{.stop = control.stop,
                     .timeLimit = result.depot ? control.timeLimit : control.timeLimit.value_or(kSecondsForEachTarget)};
  // A fleet's run uses every core by itself.
  parallelFor(
      targets.size(),
      [&](std::size_t i) {
        const Scenario scenario{.target = targets[i]};
        const Result found =
            run(std::make_shared<const Project>(underScenario(*result.project, study.id, scenario)), study.id, each);
        if (control.stop.stop_requested()) throw Cancelled();
        const auto cell = [&](std::string_view key) {
          return found.figure(key) ? Cell(found.figure(key)->quantity.value) : Cell();
        };
        table.rows[i] = {targets[i], cell("cost"), cell("jobs"), outcomeOf(found), cell(key::kTotalCost)};
      },
      result.depot ? 1 : 0);
  Chart chart{table.title,
              {say("Target"), Unit::Probability, Chart::Scale::Nines},
              {say("Cost"), Unit::Money},
              {{.name = say("Total cost")}, {.style = Chart::Style::Points}, {.name = say("Planned work")}}};
  if (free) chart.levels.push_back({say("With no target"), result.ledger.value().total()});
  for (std::size_t i = 0; i < targets.size(); ++i) {
    const auto* total = std::get_if<double>(table.cell(i, key::kTotalCost));
    if (!total) continue;
    const double cost = *total;
    if (const Term& outcome = std::get<Term>(*table.cell(i, "status"));
        outcome.key == encode(Status::Infeasible).text())
      chart.marks.push_back({outcome.label, targets[i], cost});
    for (Chart::Series& series : chart.series) {
      series.x.push_back(targets[i]);
      series.y.push_back(&series == &chart.series.back() ? std::get<double>(*table.cell(i, "cost")) : cost);
    }
    chart.picks.push_back(targetOptions(study, targets[i]));
    if (targets[i] == *own) chart.marks.insert(chart.marks.begin(), {say("This study"), *own, cost});
  }
  return {table.title,
          {},
          {withoutEmptyColumns(table)},
          {std::move(chart)},
          {say("Each target is planned afresh, with your pins.")}};
}

}  // namespace roundhouse
