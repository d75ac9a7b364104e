#include "ui/report/study_pages.h"

#include "core/report/comparison.h"
#include "core/report/depot/allowance.h"
#include "core/report/depot/timetable.h"
#include "core/report/input_tables.h"
#include "core/report/ledger_report.h"
#include "core/report/plan_charts.h"
#include "core/report/why.h"
#include "ui/plan/headline.h"
#include "ui/plan/plan_gantt.h"
#include "ui/report/fleet_pages.h"
#include "ui/report/input_pages.h"
#include "ui/report/job_sheets.h"
#include "ui/report/page_figures.h"

namespace roundhouse::ui {
namespace {

constexpr std::size_t kShortList = 20;

void addSummary(Pages& pages, const Result& result, const Result* baseline) {
  constexpr std::size_t kMostReasons = 40;
  const Words& words = pages.words();
  std::vector<Figure> figures = result.figures;
  // These two are of the whole timetable.
  if (!coversAllDays(result))
    std::erase_if(figures,
                  [](const Figure& figure) { return figure.key == "min_reliability" || figure.key == "unit_count"; });
  addFigures(pages, figures, [&](const Figure& figure) { return comparison(figure, result, baseline, words); });
  QString verdict = words(result.scope == Scope() ? say("%1.", result.verdict())
                                                  : say("For the whole timetable: %1.", result.verdict()));
  if (baseline)
    verdict +=
        " " + (baseline == result.whenDue.get() ? tx("Compared with %1.", describePractice(result))
               : result.unedited                ? tx("Compared with the solver's plan.")
                                 : tx("Compared with “%1”, under this study's conditions.", baseline->study().label()));
  if (result.ledger) verdict += " " + words(failureAssumption(*result.evaluator));
  pages.paragraph(verdict);
  const Problems reasons = reasonsWithinScope(result);
  for (const Problem& reason : std::span(reasons).first(std::min(kMostReasons, reasons.size())))
    pages.paragraph(capitalised(words(say("%1.", reason.describe()))));
  if (reasons.size() > kMostReasons) pages.paragraph(tx("and %1 more", reasons.size() - kMostReasons));
}

/// The jobs under a line for each stop, with boxes to tick.
void addJobs(Pages& pages, const Result& result) {
  const Schedule& schedule = result.schedule.value();
  Table jobs = *result.table(key::kPlan);
  for (std::size_t c = 0; c < jobs.columns.size(); ++c) {
    if (jobs.columns[c].key != "at" && jobs.columns[c].key != "class") continue;
    for (auto& row : jobs.rows) row[c] = {};
  }
  jobs.title = say("Jobs at each stop");
  Pages::TableStyle style{.tickBoxes = true, .groups = std::vector<QString>(jobs.rows.size())};
  for (std::size_t i = 0; i < schedule.actions.size();) {
    const Interval& interval = schedule.intervals[schedule.outcomes[i].interval];
    std::vector<Message> facts{verbatim(asMoney(interval.cost)), verbatim(asHours(interval.hours()))};
    if (const auto& kind = interval.stop.stopClass; kind && !kind->name.empty())
      facts.insert(facts.begin(), say("class %1", kind->name));
    if (schedule.setting.stopCost > 0) facts.push_back(say("with %1 for the stop", asMoney(schedule.setting.stopCost)));
    if (interval.isLate()) facts.push_back(say("late"));
    style.groups[i] = pages.words()(say("At %1: %2", asUsage(interval.stop.at), facts));
    i += interval.jobs;
  }
  pages.table(withoutEmptyColumns(std::move(jobs)), style);
}

void addCrewSheets(Pages& pages, const Result& result) {
  const Schedule& schedule = result.schedule.value();
  if (schedule.actions.empty() || !schedule.actions.front().shift) return;
  for (std::size_t k = 0; k < schedule.intervals.size(); ++k) {
    const Interval& interval = schedule.intervals[k];
    if (interval.jobs > 0)
      addGantt(pages, pages.words()(say("Crews at %1", asUsage(interval.stop.at))),
               crewGantt(result, k, pages.words()));
  }
}

void addPictures(Pages& pages, const std::shared_ptr<const Result>& result, const Result* baseline) {
  const std::size_t leading = result->chartLeads && !result->charts.empty() ? 1 : 0;
  if (leading > 0) addChart(pages, result->charts.front());
  if (result->proposal) addDiagrams(pages, *result->proposal);
  if (result->schedule) {
    constexpr std::size_t kStopsAcross = 64;
    const Trace trace = traceOf(*result);
    const Chart curve = reliabilityChart(*result, trace, baseline);
    const auto stretches = static_cast<int>((result->schedule->intervals.size() - 1) / kStopsAcross + 1);
    if (result->schedule->setting.onMission) {
      addChart(pages, curve, 200);
    } else {
      addGantt(pages, tx("Schedule"), planGantt(result, trace, pages.words()), stretches, &curve);
    }
  }
  if (result->depot) addTimetable(pages, result);
  for (const Chart& chart : std::span(result->charts).subspan(leading)) addChart(pages, chart);
}

void addTables(Pages& pages, const Result& result) {
  if (const Table* ledger = result.table(key::kLedger)) pages.table(*ledger);
  if (result.depot) pages.table(*result.table(key::kPlan));
  if (result.schedule) {
    addJobs(pages, result);
    addCrewSheets(pages, result);
  }
  for (const Table& table : result.tables) {
    if (table.key == key::kPlan || table.key == key::kLedger || table.repeats) continue;
    pages.table(firstRows(table, result.depot && table.key == "units" ? kShortList : table.rows.size()));
  }
  if (const std::optional<Table> why = whyTable(result)) pages.table(*why);
}

void addInputs(Pages& pages, const Result& result) {
  const Project& project = result.planned();
  addOptions(pages, result);
  if (!project.components.empty() && !result.proposal) {
    for (const Table& table : componentTables(project)) pages.table(table);
    if (!project.diagrams.empty()) addDiagrams(pages, project);
  }
  addHistory(pages, *result.project);
  addAssumptions(pages, result);
}

}  // namespace

void layOutStudy(Pages& pages, const Report& report) {
  const std::shared_ptr<const Result> rival = report.result->scope != Scope() ? nullptr
                                              : report.result->unedited       ? report.result->unedited
                                              : report.baseline               ? rivalOf(*report.result, report.baseline)
                                                                              : report.result->whenDue;
  const Result* baseline = rival && comparable(*report.result, *rival) ? rival.get() : nullptr;
  const auto result = baseline ? std::make_shared<const Result>(withRival(*report.result, *baseline)) : report.result;
  pages.title(titleOf(*result));
  pages.paragraph(pages.words()(result->study().methodSchema().help), true);
  if (result->depot) pages.paragraph(pages.words()(describeScope(*result)));
  addSummary(pages, *result, baseline);
  if (report.has("charts")) addPictures(pages, result, baseline);
  if (report.has("tables")) addTables(pages, *result);
  if (report.has("assumptions")) addInputs(pages, *result);
  for (const Findings& findings : report.findings) {
    if (!report.has("findings")) break;
    Findings shown = findings;
    // The estimates are in the figures already.
    std::erase_if(shown.tables, [](const Table& table) { return table.key == key::kEstimates; });
    if (result->scope != Scope()) {
      shown.notes.push_back(say("This covers the whole plan, and all units."));
      for (Table& table : shown.tables) table = firstRows(table, kShortList);
    }
    addFindings(pages, shown);
  }
  if (result->depot && report.has("sheets")) addJobSheets(pages, *result, arrivalsIn(*result, result->scope));
}

}  // namespace roundhouse::ui
