#include "core/report/depot/timetable.h"
#include "core/report/findings/findings.h"
#include "core/report/input_tables.h"
#include "core/report/ledger_report.h"
#include "core/report/plan_charts.h"
#include "core/report/plan_tables.h"
#include "core/report/run.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

constexpr std::size_t kMostDifferences = 1000;

struct Case {
  Term name;
  Message changes;
  std::shared_ptr<const Result> result;  ///< Null if it could not be run.
};

Message changesIn(const Scenario& scenario) {
  const Value value = encode(scenario);
  std::vector<Message> changes;
  for (const Field& field : std::span(Scenario::schema().fields).subspan(1)) {
    if (!value[field.key].isNull())
      changes.push_back(say("%1: %2", field.label, describeValue(value[field.key], field)));
  }
  return verbatim(changes);
}

bool isOnlyForDesigns(const Scenario& scenario) {
  const Scenario designPart{.id = scenario.id,
                            .limits = scenario.limits,
                            .missionLength = scenario.missionLength,
                            .priceFactor = scenario.priceFactor,
                            .optionPrice = scenario.optionPrice};
  return scenario == designPart && scenario != Scenario{.id = scenario.id};
}

Table figuresSideBySide(const std::vector<Case>& cases) {
  Table table{"scenarios", say("Side by side"), {{"scenario", say("Scenario")}}};
  const auto planned =
      std::ranges::find_if(cases, [](const Case& own) { return own.result && !own.result->figures.empty(); });
  const std::vector<Figure>& figures = (planned == cases.end() ? cases.front() : *planned).result->figures;
  for (const Figure& figure : figures) table.columns.push_back({figure.key, figure.label, figure.quantity.unit});
  table.columns.insert(table.columns.end(), {{"status", say("Outcome")}, {"changes", say("Changes")}});
  for (const Case& own : cases) {
    std::vector<Cell>& row = table.rows.emplace_back(std::vector<Cell>{own.name});
    for (const Figure& figure : figures) {
      const Figure* same = own.result ? own.result->figure(figure.key) : nullptr;
      row.push_back(same ? Cell(same->quantity.value) : Cell());
    }
    row.push_back(own.result ? Cell(outcomeOf(*own.result)) : Cell());
    row.push_back(own.changes.empty() ? Cell() : Cell(own.changes));
  }
  return table;
}

/// A row for each job, or each visit of a fleet, that is not the same in all the cases that have a plan.
Table differencesOf(const std::vector<Case>& cases, std::vector<Message>& notes) {
  const Result& base = *cases.front().result;
  Table table{
      "differences", say("Jobs that differ"), {{"at", say("At"), Unit::Usage}, {"component", say("Component")}}};
  // Visits that come from tasks are for no stop, so they are set side by side by their month.
  const bool byMonth = base.depot && !base.depot->stop;
  if (base.depot)
    table.columns = {
        {"unit", say("Unit")},
        byMonth ? Column{"month", say("Month"), Unit::Month} : Column{"stop", say("For the stop at"), Unit::Usage}};
  std::vector<const Result*> planned;
  for (const Case& own : cases) {
    if (!own.result || !own.result->evaluation) continue;
    planned.push_back(own.result.get());
    table.columns.push_back({"jobs_" + own.name.key, own.name.label});
  }
  std::map<std::pair<double, double>, std::vector<Message>> work;
  for (std::size_t c = 0; c < planned.size(); ++c) {
    const auto put = [&](double first, double second, Message jobs) {
      const Message none = verbatim("–");
      Message& cell = work.try_emplace({first, second}, planned.size(), none).first->second[c];
      cell = cell == none ? std::move(jobs) : say("%1; %2", cell, jobs);
    };
    for (std::size_t u = 0; base.depot && u < planned[c]->evaluation->units.size(); ++u) {
      for (const Visit& visit : planned[c]->evaluation->unit(u).visits) {
        if (Message jobs = byMonth                 ? workOf(*planned[c]->depot, visit)
                           : visit.actions.empty() ? Message()
                                                   : workOf(*base.project, visit.actions);
            !jobs.empty())
          put(static_cast<double>(u), byMonth ? firstOfMonth(base.depot->start + visit.day) : visit.stop,
              std::move(jobs));
      }
    }
    for (const Action& action : base.depot ? Actions() : planned[c]->schedule->actions)
      put(action.at, indexById(base.project->components, action.component), describe(action));
  }
  std::erase_if(work, [](const auto& entry) {
    return std::ranges::count(entry.second, entry.second.front()) == std::ssize(entry.second);
  });
  if (work.size() > kMostDifferences)
    notes.push_back(say("Of %1 differences, the first %2 are listed.", work.size(), kMostDifferences));
  for (const auto& [key, jobs] : work) {
    if (table.rows.size() == kMostDifferences) break;
    std::vector<Cell>& row = table.rows.emplace_back();
    if (base.depot) {
      row = {base.project->fleet[static_cast<std::size_t>(key.first)].id, key.second};
    } else {
      const Component& component = base.project->components[static_cast<std::size_t>(key.second)];
      row = {key.first, Term{component.id, verbatim(component.label())}};
    }
    row.insert(row.end(), jobs.begin(), jobs.end());
  }
  return table;
}

Table designsOf(const std::vector<Case>& cases) {
  Table table{"designs", say("Designs"), {{"subsystem", say("Subsystem")}}};
  for (const auto& row : cases.front().result->table("design")->rows) table.rows.push_back({row.front()});
  for (const Case& own : cases) {
    const Table* design = own.result ? own.result->table("design") : nullptr;
    if (!design) continue;
    table.columns.push_back({"design_" + own.name.key, own.name.label});
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
      const auto& running = std::get<Message>(*design->cell(row, "active"));
      const auto& spares = std::get<Message>(*design->cell(row, "standby"));
      table.rows[row].emplace_back(
          spares == verbatim(std::vector<Message>()) ? running : say("%1, and spare %2", running, spares));
    }
  }
  return table;
}

/// The picture that says most about a result, with one line.
std::optional<Chart> curveOf(const Result& result) {
  if (result.depot) {
    Chart spending = costChart(result, nullptr);
    spending.series.resize(1);
    return spending;
  }
  if (result.schedule) return reliabilityChart(result, traceOf(result), nullptr);
  if (result.charts.empty() || result.charts[0].series.empty() || !result.charts[0].categories.empty())
    return std::nullopt;
  const Chart& own = result.charts[0];
  return Chart{own.title, own.x, own.y, {own.series[0]}};
}

std::optional<Chart> overlaid(const std::vector<Case>& cases) {
  std::optional<Chart> all;
  for (const Case& own : cases) {
    std::optional<Chart> chart = own.result ? curveOf(*own.result) : std::nullopt;
    if (!chart) continue;
    chart->series.front().name = own.name.label;
    if (!all) {
      all = std::move(chart);
      continue;
    }
    all->series.push_back(std::move(chart->series.front()));
    all->x.high = std::max(all->x.high, chart->x.high);
    for (const Chart::Level& level : chart->levels) {
      if (std::ranges::count(all->levels, level.y, &Chart::Level::y) == 0) all->levels.push_back(level);
    }
  }
  return all;
}

}  // namespace

Findings compareScenarios(const Result& result, const std::vector<Scenario>& scenarios, const Control& control) {
  if (scenarios.empty()) throw BadInput(unfinished("missing", {}, say("The project has no scenarios")));
  Findings findings{say("Scenarios")};
  std::vector<Case> cases{
      {{"", say("As planned")}, {}, std::shared_ptr<const Result>(std::shared_ptr<void>(), &result)}};
  // Methods without a plan have their curves among the extras.
  const Control each{.stop = control.stop, .timeLimit = control.timeLimit, .extras = !result.evaluator};
  std::vector<std::string> forDesigns;
  for (const Scenario& scenario : scenarios) {
    if (isOnlyForDesigns(scenario) && !std::holds_alternative<RedundancyStudy>(result.study().method)) {
      forDesigns.push_back(scenario.id);
      continue;
    }
    Case& own = cases.emplace_back(Case{{scenario.id, verbatim(scenario.id)}, changesIn(scenario)});
    std::vector<Message> idle;
    Problems troubles;
    try {
      own.result = std::make_shared<const Result>(
          run(std::make_shared<const Project>(underScenario(*result.project, result.studyId, scenario, &idle)),
              result.studyId, each));
      troubles = own.result->reasons;
    } catch (const BadInput& bad) {
      troubles = bad.problems();
    }
    if (control.stop.stop_requested()) throw Cancelled();
    if (!idle.empty()) findings.notes.push_back(say("%1: these have no effect on this study: %2.", scenario.id, idle));
    if (!troubles.empty()) findings.notes.push_back(say("%1: %2.", scenario.id, troubles.front().message));
    if (control.progress)
      control.progress({static_cast<double>(cases.size() - 1) / static_cast<double>(scenarios.size())});
  }
  if (!forDesigns.empty())
    findings.notes.push_back(say("These are for designs, and are left out: %1.", nameList(forDesigns)));
  findings.tables = {figuresSideBySide(cases)};
  if (result.evaluator) findings.tables.push_back(differencesOf(cases, findings.notes));
  if (result.proposal) findings.tables.push_back(designsOf(cases));
  if (std::optional<Chart> chart = overlaid(cases)) findings.charts.push_back(std::move(*chart));
  return findings;
}

}  // namespace roundhouse
