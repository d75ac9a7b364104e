// Combining jobs into fewer stops.

#include "core/solve/cycles/grouping.h"

#include "core/report/methods/methods.h"
#include "core/report/methods/own_cost.h"
#include "core/report/plan_report.h"

namespace roundhouse {
namespace {

constexpr int kTrialsForEachFloor = 2000;
constexpr double kSecondsForEachFloor = 0.5;

Table byStopTable(const Project& project, const Schedule& schedule) {
  Table table{"by_stop", say("By stop"), {{"at", say("At"), Unit::Usage}}};
  for (const Component& component : project.components)
    table.columns.push_back({component.id, verbatim(component.label())});
  for (std::size_t i = 0; i < schedule.actions.size(); ++i) {
    const Action& action = schedule.actions[i];
    if (i == 0 || action.at != schedule.actions[i - 1].at)
      table.rows.emplace_back(table.columns.size(), Term{"nothing", verbatim("–")}).front() = action.at;
    table.rows.back()[schedule.outcomes[i].component + 1] = Term{encode(action.kind).text(), labelOf(action.kind)};
  }
  return table;
}

std::vector<Column> columnsAfter(Column first) {
  return {std::move(first),
          {"stops", say("Stops"), Unit::Count},
          {"cost", say("Cost"), Unit::Money},
          {"availability", say("Availability, stopped for repairs"), Unit::Probability},
          {"downtime", say("Downtime"), Unit::Hours}};
}

/// Another plan of the study, with its figures.
Result judged(const Result& result, Plan plan) {
  return withEvaluation(result, result.evaluator->evaluate(std::move(plan)));
}

std::vector<Cell> rowOf(Cell name, const Result& result) {
  std::vector<Cell> row{std::move(name)};
  for (const Figure& figure : figuresOf(result, {"stops_used", "cost", "availability", "downtime"}))
    row.emplace_back(figure.quantity.value);
  return row;
}

/// The same study with one lowest reliability for every part, from lax to strict.
void sweepFloor(const GroupingStudy& study, const Control& control, Result& result) {
  const Control quiet{.stop = control.stop};
  Table table{"floor_sweep", say("What each lowest reliability costs"),
              columnsAfter({"floor", say("Lowest reliability of every part"), Unit::Probability})};
  Chart chart{say("Cost against the lowest reliability"),
              {table.columns.front().label, Unit::Probability},
              {say("Cost"), Unit::Money},
              {{say("Grouped")}, {say("Ungrouped")}}};
  for (const double floor : {0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95}) {
    Project other = *result.project;
    for (Component& component : other.components) component.minReliability = floor;
    Problems ignored;
    try {
      const GroupingRule rule(other, study, ignored);
      const Result grouped = judged(
          result,
          planByMargins(
              rule,
              searchMargins(rule, study.seed, kTrialsForEachFloor, Deadline(quiet, kSecondsForEachFloor)).values));
      table.rows.push_back(rowOf(floor, grouped));
      for (Chart::Series& series : chart.series) series.x.push_back(floor);
      chart.series[0].y.push_back(grouped.figure("cost")->quantity.value);
      chart.series[1].y.push_back(
          judged(result, planByMargins(rule, std::vector<double>(rule.size()))).figure("cost")->quantity.value);
    } catch (const BadInput&) {
      // A floor that gives too many stops is left out of the sweep.
      continue;
    }
  }
  result.tables.push_back(std::move(table));
  result.charts.push_back(std::move(chart));
}

Table marginsTable(const Project& project, const GroupingRule& rule, const std::vector<double>& margins) {
  Table table{"margins",
              say("Margins"),
              {{"component", say("Component")},
               {"threshold", say("Due at"), Unit::Probability},
               {"margin", say("Margin"), Unit::Share},
               {"from", say("Done early from"), Unit::Probability}}};
  for (std::size_t i = 0; i < rule.size(); ++i)
    table.rows.push_back({project.components[i].label(), 1 - rule.widest(i), margins[i],
                          std::min(1.0, 1 - rule.widest(i) + margins[i])});
  return table;
}

/// Sets the rule, the free search and no grouping side by side, and says what the answer is known to beat.
void compareSolvers(const GroupingStudy& study, const GroupingSolution& solution, Result& result) {
  const std::string_view aim = study.objective == Objective::Cost ? "cost" : "availability";
  const auto reached = [&](const Result& other) {
    return say("%1 (%2)", other.figure(aim)->quantity, other.figure(aim)->label);
  };
  const Result byMargins = judged(result, solution.byMargins);
  Table table{"against_ungrouped",
              say("Grouped and ungrouped"),
              columnsAfter({"plan", say("Plan")}),
              {rowOf(say("Grouped"), byMargins), rowOf(say("Ungrouped"), judged(result, solution.ungrouped))}};
  if (solution.free) {
    const Result free = judged(result, *solution.free);
    table.rows.push_back(rowOf(labelOf(GroupingSolver::Free), free));
    const bool better = *solution.free != solution.byMargins;
    const Message freely = better ? say("the solver \"%1\" reaches %2", labelOf(GroupingSolver::Free), reached(free))
                                  : say("a free search found nothing better");
    if (study.solver == GroupingSolver::Free) {
      result.claim =
          say("The best that a free search found, not proven; the rule of margins gives %1", reached(byMargins));
    } else if (solution.status == Status::Optimal) {
      result.prove(say("no other margins do better; %1", freely));
    } else {
      result.claim = say("The best margins of %1 trials, not proven; %2", study.trials, freely);
    }
  }
  result.tables.push_back(std::move(table));
}

}  // namespace

void answer(const GroupingStudy& study, const Control& control, Result& result) {
  const Project& project = *result.project;
  const Evaluator& evaluator = judgeBy({result.project, settingOf(study, project), control.stop}, result);
  const GroupingRule rule(project, study, result.warnings);
  result.describe = [patched = evaluator.assuming(OnFailure::Patch)](Result& shown) {
    describeOwnCost(patched, say("Jobs, failures and downtime"), {}, shown);
    shown.tables.push_back(byStopTable(shown.planned(), shown.schedule.value()));
  };
  GroupingSolution solution = solveGrouping(study, rule, evaluator, control);
  presentSolution(solution, result);
  compareSolvers(study, solution, result);
  if (study.solver == GroupingSolver::Margins) {
    result.details.emplace_back("margins", byComponent(project, solution.margins));
    result.tables.push_back(marginsTable(project, rule, solution.margins));
  }
  result.assumptions.push_back(
      say("A stop lasts as long as its longest job. The cost counts actions, expected failures and downtime; failures "
          "are patched without changing the age."));
  if (control.extras) sweepFloor(study, control, result);
}

}  // namespace roundhouse
