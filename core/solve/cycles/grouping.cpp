#include "core/solve/cycles/grouping_rule.h"
#include "core/solve/methods.h"
#include "core/solve/schedule_report.h"

namespace roundhouse {
namespace {

constexpr std::size_t kMostForProof = 7;

Table byStopTable(const Project& project, const Schedule& schedule) {
  Table table{"by_stop", say("By stop"), {{"at", say("At"), Unit::Usage}}};
  for (const Component& component : project.components)
    table.columns.push_back({component.id, verbatim(component.label())});
  for (std::size_t i = 0; i < schedule.plan.size(); ++i) {
    const Action& action = schedule.plan[i];
    if (i == 0 || action.at != schedule.plan[i - 1].at)
      table.rows.emplace_back(table.columns.size(), Term{"nothing", verbatim("–")}).front() = action.at;
    table.rows.back()[schedule.evaluation.outcomes[i].component + 1] =
        Term{encode(action.kind).text(), labelOf(action.kind)};
  }
  return table;
}

std::vector<Cell> rowOf(Cell name, const GroupingRule& rule, const GroupingRule::Run& run) {
  return {std::move(name), 1.0 * run.stops, rule.totalCost(run), rule.availability(run), run.hours};
}

std::vector<Column> columnsAfter(Column first) {
  return {std::move(first),
          {"stops", say("Stops"), Unit::Count},
          {"cost", say("Cost"), Unit::Money},
          {"availability", say("Availability"), Unit::Probability},
          {"downtime", say("Downtime"), Unit::Hours}};
}

/// The same study with one lowest reliability for every part, from lax to strict.
void sweepFloor(const Project& project, const GroupingStudy& study, const Control& control, Result& result) {
  const Control quiet{.stop = control.stop};
  Table table{"floor_sweep", say("What each lowest reliability costs"),
              columnsAfter({"floor", say("Lowest reliability of every part"), Unit::Probability})};
  Chart chart{say("Cost against the lowest reliability"),
              {table.columns[0].label, Unit::Probability},
              {say("Cost"), Unit::Money},
              {{say("Grouped")}, {say("Ungrouped")}}};
  for (const double floor : {0.5, 0.6, 0.7, 0.75, 0.8, 0.85, 0.9, 0.95}) {
    Project other = project;
    for (Component& component : other.components) component.minReliability = floor;
    Problems ignored;
    try {
      const GroupingRule rule(other, study, ignored);
      const GroupingRule::Run run = rule.follow(searchMargins(rule, study.seed, 2000, Deadline(quiet, 0.5)).values);
      table.rows.push_back(rowOf(floor, rule, run));
      for (Chart::Series& series : chart.series) series.x.push_back(floor);
      chart.series[0].y.push_back(rule.totalCost(run));
      chart.series[1].y.push_back(rule.totalCost(rule.follow(std::vector<double>(rule.size()))));
    } catch (const BadInput&) {
      // A floor that gives too many stops is left out of the sweep.
      continue;
    }
  }
  result.tables.push_back(std::move(table));
  result.charts.push_back(std::move(chart));
}

}  // namespace

void solve(const GroupingStudy& study, const Control& control, Result& result) {
  const Project& project = *result.project;
  const Setting setting{.horizon = study.horizon,
                        .stops = {Stop{}},
                        .conditions = study.conditions,
                        .crews = std::max(1, static_cast<int>(project.components.size())),
                        .sinceAction = true,
                        .ownLimits = false};
  Deadline deadline(control, study.timeLimit);
  auto program = prepareToPlan(setting, control, result);
  const GroupingRule rule(project, study, result.warnings);
  Margins margins{std::vector<double>(rule.size())};
  for (const auto& [id, margin] : study.margins) margins.values[indexById(project.components, id)] = margin;
  if (study.margins.empty()) {
    const bool few = rule.size() <= kMostForProof;
    margins = searchMargins(rule, study.seed, few ? std::min(study.trials, 4000) : study.trials, deadline);
    if (few && proveMargins(rule, margins, 30'000'000, deadline)) {
      result.status = Status::Optimal;
    } else {
      if (few)
        margins =
            std::ranges::min(margins, searchMargins(rule, study.seed, study.trials, deadline), {}, &Margins::loss);
      result.ending = deadline.expired() ? deadline.interruption() : Ending::Finished;
      result.claim = deadline.expired() ? Message{} : say("The best of %1 trials; not proven", study.trials);
    }
  }
  Actions plan;
  const GroupingRule::Run run = rule.follow(margins.values, &plan);
  reportSchedule(Schedule::of(project, std::move(program), setting, std::move(plan)), result);
  result.figures = {{"cost", say("Cost"), asMoney(rule.totalCost(run))},
                    {"availability", say("Availability"), asProbability(rule.availability(run)), false},
                    {"stops_used", say("Stops"), {1.0 * run.stops, Unit::Count}},
                    {"downtime", say("Downtime"), asHours(run.hours)},
                    *result.figure("jobs")};
  result.details.emplace_back("margins", byComponent(project, margins.values));
  result.tables.back() = byStopTable(project, result.schedule.value());
  result.tables.push_back({"against_ungrouped",
                           say("Grouped and ungrouped"),
                           columnsAfter({"plan", say("Plan")}),
                           {rowOf(say("Grouped"), rule, run),
                            rowOf(say("Ungrouped"), rule, rule.follow(std::vector<double>(rule.size())))}});
  Table& table = result.tables.emplace_back(Table{"margins",
                                                  say("Margins"),
                                                  {{"component", say("Component")},
                                                   {"threshold", say("Due at"), Unit::Probability},
                                                   {"margin", say("Margin"), Unit::Share},
                                                   {"from", say("Done early from"), Unit::Probability}}});
  for (std::size_t i = 0; i < rule.size(); ++i) {
    table.rows.push_back({project.components[i].label(), 1 - rule.widest(i), margins.values[i],
                          std::min(1.0, 1 - rule.widest(i) + margins.values[i])});
  }
  result.assumptions.push_back(
      say("A stop lasts as long as its longest job. The cost counts actions, expected failures and downtime; failures "
          "are patched without changing the age."));
  if (control.extras) sweepFloor(project, study, control, result);
}

}  // namespace roundhouse
