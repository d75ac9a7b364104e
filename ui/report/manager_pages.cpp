#include "ui/report/manager_pages.h"

#include "core/report/depot/budget.h"
#include "core/report/depot/morning.h"
#include "core/report/depot/timetable.h"
#include "core/report/depot/workload.h"
#include "ui/plan/headline.h"
#include "ui/report/fleet_pages.h"
#include "ui/report/input_pages.h"
#include "ui/report/page_figures.h"

namespace roundhouse::ui {
namespace {

constexpr std::size_t kMostNamed = 3;

Table largestLines(const Findings& budget) {
  constexpr std::size_t kMostLines = 5;
  Table table = *findByKey(budget.tables, "budget_parts");
  table.title = say("Where most of it goes");
  // The last of several rows is their total.
  table.rows.resize(std::min(kMostLines, table.rows.size() - (table.rows.size() > 1 ? 1 : 0)));
  return table;
}

std::vector<Message> pointsToWatch(const Result& result) {
  std::vector<Message> points;
  const Problems reasons = atLeast(Severity::Error, reasonsWithinScope(result));
  for (const Problem& reason : std::span(reasons).first(std::min(kMostNamed, reasons.size())))
    points.push_back(say("%1.", reason.message));
  if (reasons.size() > kMostNamed)
    points.push_back(say("More that is late or does not fit: %1.", reasons.size() - kMostNamed));
  if (reasons.empty()) points.push_back(say("All the work is on time, and within the depot's limits."));
  std::vector<Message> tight;
  for (const Week& week : weeksOf(result)) {
    if (!week.tight().empty()) tight.push_back(verbatim(asDate(week.monday)));
  }
  const std::size_t count = tight.size();
  tight.resize(std::min(count, kMostNamed));
  if (count > 0)
    points.push_back(say("Tight weeks: %1.",
                         count > kMostNamed ? say("%1 and %2 more", tight, count - kMostNamed) : verbatim(tight)));
  if (std::ranges::count(result.warnings, "starting_value", &Problem::code) > 0)
    points.push_back(say("Some figures were made up for want of data. They are listed with the assumptions."));
  return points;
}

void addManagersSummary(Pages& pages, const Result& result, const Findings& budget) {
  const Words& words = pages.words();
  const auto remark = [&](const Figure& figure) { return remarkOn(figure, words); };
  addFigures(pages, budget.figures, remark);
  std::vector<Figure> figures{onTimeFigure(result)};
  if (result.scope == Scope()) std::ranges::move(yearlyFigures(result), std::back_inserter(figures));
  addFigures(pages, figures, remark);
  pages.paragraph(words.sentences(budget.notes), true);
  pages.heading(tx("To watch"), 15);
  for (const Message& point : pointsToWatch(result)) pages.paragraph(capitalised(words(point)));
  if (const Table largest = largestLines(budget); !largest.rows.empty()) pages.table(largest);
  constexpr double kHeading = 36;
  addChart(pages, budget.charts.front(), std::clamp(pages.room() - kHeading, 150.0, 260.0));
}

}  // namespace

void layOutForManager(Pages& pages, const Report& report) {
  const Result& result = *report.result;
  const Findings budget = budgetOf(result);
  pages.title(tx("%1: %2", result.project->name.empty() ? titleOf(result) : qt(result.project->name),
                 tx("Summary and budget")));
  pages.paragraph(pages.words()(describeScope(result)));
  if (report.has("summary")) {
    addManagersSummary(pages, result, budget);
    pages.newPage();
  }
  if (report.has("budget")) {
    if (!report.has("summary")) pages.paragraph(pages.words().sentences(budget.notes), true);
    for (const Table& table : budget.tables) pages.table(table);
  }
  if (report.has("lives")) addHistory(pages, *result.project);
  if (!report.has("assumptions")) return;
  addAssumptions(pages, result);
  addOptions(pages, result);
}

}  // namespace roundhouse::ui
