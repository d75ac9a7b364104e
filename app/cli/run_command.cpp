#include <iostream>

#include "app/cli/command.h"
#include "core/edit/first_day.h"
#include "core/edit/issue.h"
#include "core/edit/statements.h"
#include "core/io/calendar_output.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/io/result_output.h"
#include "core/io/table_text.h"
#include "core/io/workbook_output.h"
#include "core/model/validation.h"
#include "core/report/comparison.h"
#include "core/report/depot/board.h"
#include "core/report/depot/budget.h"
#include "core/report/depot/depot_report.h"
#include "core/report/depot/morning.h"
#include "core/report/depot/periods.h"
#include "core/report/depot/unit_page.h"
#include "core/report/depot/work_orders.h"
#include "core/report/findings/findings.h"
#include "core/report/run.h"
#include "core/report/why.h"
#include "core/schema/date.h"

namespace roundhouse::cli {
namespace {

/// A line whenever the search has something new, and not more than once a second.
std::function<void(const Progress&)> progressLines(const Wording& wording) {
  using Clock = std::chrono::steady_clock;
  return [&wording, last = Clock::now(), shown = std::string()](const Progress& progress) mutable {
    if (!progress.best || Clock::now() - last < std::chrono::seconds(1)) return;
    std::string line = "best so far " + wording.text(Quantity{*progress.best, progress.unit});
    if (progress.bound) line += ", bound " + wording.text(Quantity{*progress.bound, progress.unit});
    if (line == shown) return;
    std::cerr << (shown = line) << '\n';
    last = Clock::now();
  };
}

void setAgainst(const std::string& study, const Control& control, Result& result) {
  const auto rival = rivalOf(result, std::make_shared<const Result>(run(result.project, study, control)));
  if (!result.ledger) return;
  if (!rival->ledger || !comparable(result, *rival))
    throw BadInput(
        error("not_comparable", rival->study().place(),
              say("it has no plan for the same parts over the same horizon, so the totals cannot be compared")));
  result = withRival(std::move(result), *rival);
  Record figures{{"study", study}};
  for (const Figure& figure : rival->figures) figures.emplace_back(figure.key, figure.quantity.value);
  result.details.emplace_back("against", std::move(figures));
}

/// Its figures become its first table.
Findings withFiguresAs(std::string key, Findings findings) {
  Table table{std::move(key),
              findings.title,
              {{"figure", say("Figure")},
               {"value", say("Value")},
               {"low", say("At least")},
               {"high", say("At most")},
               {"note", say("Note")}}};
  for (const Figure& figure : findings.figures) {
    const auto end = [&](double value) { return Cell(Quantity{value, figure.quantity.unit}); };
    table.rows.push_back({Term{figure.key, figure.label}, figure.quantity,
                          figure.interval ? end(figure.interval->first) : Cell(),
                          figure.interval ? end(figure.interval->second) : Cell(),
                          figure.remark.empty() ? Cell() : Cell(figure.remark)});
  }
  findings.tables.insert(findings.tables.begin(), withoutEmptyColumns(std::move(table)));
  return findings;
}

/// Narrows a timetable down, and returns the views of it that were asked for.
std::vector<Findings> viewsOfTimetable(const RunOptions& options, Result& result) {
  const int day = options.today.value_or(today());
  const bool wantsViews =
      options.morning || options.board || options.dayPlan || options.budget || !options.unitPage.empty();
  if (!wantsViews && options.period.empty() && options.scope == Scope()) return {};
  Scope scope = options.scope;
  if (result.depot && !options.period.empty()) {
    const Scope period = scopeOf(*result.depot, options.period, day, {});
    std::tie(scope.from, scope.to) = std::pair(std::max(scope.from, period.from), std::min(scope.to, period.to));
  }
  if (!result.depot || scope != Scope()) reportDepot(result, scope);
  std::vector<Findings> views;
  if (options.morning) {
    // A morning looks as far ahead as it needs to, whatever the period.
    Result whole = result;
    whole.scope = {.units = scope.units};
    views.push_back(withFiguresAs("morning", morningOf(whole, day)));
  }
  if (options.board) views.push_back({.tables = {boardTable(result)}});
  if (options.dayPlan) views.push_back({.tables = {dayPlanTable(result)}});
  if (options.budget) views.push_back(withFiguresAs("budget", budgetOf(result)));
  if (!options.unitPage.empty())
    views.push_back(withFiguresAs("unit", unitPageOf(result, unitsIn(result, {.units = {options.unitPage}}).front())));
  return views;
}

/// Narrows a timetable down, adds the tables that were asked for, and returns the index of the first of those.
std::size_t lookAround(const RunOptions& options, const Context& context, Result& result) {
  const Control control{context.stop, options.timeLimit};
  std::vector<Findings> all;
  if (options.compare) all.push_back(compareScenarios(result, result.project->scenarios, control));
  if (options.sweep) all.push_back(sweepTarget(result, control));
  if (options.limits) all.push_back(priceLimits(result));
  if (options.uncertainty) all.push_back(withFiguresAs("uncertainty", carryUncertainty(result, control)));
  if (!options.against.empty()) setAgainst(options.against, control, result);
  std::ranges::move(viewsOfTimetable(options, result), std::back_inserter(all));
  const std::size_t own = result.tables.size();
  if (auto why = options.all || options.table == "why" ? whyTable(result) : std::nullopt)
    result.tables.push_back(std::move(*why));
  for (const Findings& findings : all) {
    result.tables.insert(result.tables.end(), findings.tables.begin(), findings.tables.end());
    for (const Message& note : findings.notes) std::cerr << context.wording.text(note) << '\n';
  }
  return own;
}

}  // namespace

Result StudyOptions::run(Context& context, bool extras) const {
  Problems problems;
  const auto project = std::make_shared<Project>(readProject(pathOf(file), &problems));
  context.wording = englishFor(*project);
  // The checks of a fleet list are the import's, which also names the ages that are missing.
  if (!fleet.file.empty()) replaceFleet(*project, fleet.read("fleet", *project, context).observations.units);
  if (today && timetableOf(*project)) moveFirstDay(*project, *today);
  const std::string id = study.empty() && !project->studies.empty() ? project->studies.front().id : study;
  if (!scenario.empty() || fresh) {
    const Scenario* chosen = findById(project->scenarios, scenario);
    if (!chosen && !scenario.empty())
      throw BadInput(error("unknown_id", {}, say("The project has no scenario \"%1\"", scenario)));
    *project = underScenario(*project, id, chosen ? *chosen : Scenario());
    // Only reading the file finds its encoding.
    std::erase_if(problems, [](const Problem& problem) { return problem.code != "guessed_project_encoding"; });
    append(problems, validate(*project));
  } else if (!fleet.file.empty()) {
    std::erase_if(problems, [](const Problem& problem) { return problem.place.area == Area::Unit; });
  }
  Result result =
      roundhouse::run(project, problems, id, {context.stop, timeLimit, progressLines(context.wording), extras});
  Problems untold = result.warnings;
  std::erase_if(untold,
                [this](const Problem& problem) { return problem.code == "missing_age" && !fleet.file.empty(); });
  context.tell(untold);
  return result;
}

void StudyOptions::checkOutputs(const std::vector<std::string>& outputs) const {
  std::vector<std::filesystem::path> taken{pathOf(file), pathOf(fleet.file)};
  for (const std::string& output : outputs) {
    refuseToOverwrite(pathOf(output), taken);
    taken.push_back(pathOf(output));
  }
}

int runStudy(const RunOptions& options, Context& context) {
  options.checkOutputs({options.csv, options.xlsx, options.ics, options.workOrders});
  // A design, or the timetable as issued, may be written over its own project.
  const std::string& saved = options.issue.empty() ? options.useDesign : options.issue;
  refuseToOverwrite(pathOf(saved), {pathOf(options.fleet.file), pathOf(options.csv), pathOf(options.xlsx),
                                    pathOf(options.ics), pathOf(options.workOrders)});
  const WriteLock lock = context.lock(saved);
  Result result = options.run(context, options.all || !options.table.empty());
  const std::size_t own = lookAround(options, context, result);
  if (!options.issue.empty()) {
    Project issued = *result.project;
    Scope scope = result.scope;
    // The workshop is given this week and next, unless a period is named.
    if (result.depot && options.period.empty() && options.scope.to == INT_MAX)
      scope.to = mondayOf(*result.depot, daysIn(result, scope).first) + 2 * kDaysInWeek - 1;
    issue(issued, result, scope);
    writeFile(pathOf(options.issue), textToSave(issued));
  }
  std::cout << (context.json ? writeJson(resultValue(result)) : resultText(result, options.all));
  for (std::size_t t = own; t < result.tables.size() && !context.json && !options.all; ++t)
    std::cout << titledText(result.tables[t], context.wording);
  std::cout.flush();
  context.tell(result.reasons);
  if (!options.xlsx.empty() && !result.tables.empty())
    writeFile(pathOf(options.xlsx), resultWorkbook(result, {}, context.wording));
  if (!options.ics.empty()) writeFile(pathOf(options.ics), calendarText(result, context.wording));
  if (!options.workOrders.empty()) {
    const Table orders = workOrdersOf(result);
    writeFile(pathOf(options.workOrders), lowered(options.workOrders).ends_with(".xlsx")
                                              ? workbookBytes({orders}, context.wording)
                                              : csvText(orders, context.wording));
  }
  if (!options.csv.empty() && !result.tables.empty()) {
    const Table* table = options.table.empty() ? result.mainTable() : result.table(options.table);
    if (!table)
      throw BadInput(error("unknown_id", result.study().place(), say("it has no table \"%1\"", options.table)));
    writeFile(pathOf(options.csv), csvText(*table, context.wording));
  }
  if (!options.useDesign.empty() && result.status != Status::Infeasible) {
    if (!result.proposal) throw BadInput(error("unknown_id", result.study().place(), say("it makes no design")));
    writeFile(pathOf(options.useDesign), textToSave(*result.proposal));
  }
  return result.status == Status::Infeasible ? kNoPlan : kDone;
}

}  // namespace roundhouse::cli
