#include "ui/report/manager_pages.h"

#include <ranges>

#include "core/report/depot/allowance.h"
#include "core/report/depot/budget.h"
#include "core/report/depot/morning.h"
#include "core/report/depot/timetable.h"
#include "core/report/depot/workload.h"
#include "core/report/review/review.h"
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
  if (reasons.empty()) points.push_back(say("All the work is planned on time, and within the depot's limits."));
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
    points.push_back(say("Some figures were made up for want of data. They are listed in the appendix."));
  return points;
}

void addManagersSummary(Pages& pages, const Result& result, const Findings& budget) {
  const Words& words = pages.words();
  const auto remark = [&](const Figure& figure) { return remarkOn(figure, words); };
  std::vector<Figure> figures{budget.figures.front()};
  if (const Figure* spent = findByKey(budget.figures, "spent_last_year")) figures.push_back(*spent);
  if (const std::vector<Figure> yearly = yearlyFigures(result); result.scope == Scope() && yearly.size() > 1)
    figures.emplace_back(yearly.back()).remark = say("against %1", describePractice(result));
  addFigures(pages, figures, remark);
  pages.paragraph(words.sentences(budget.notes), true);
  pages.heading(tx("To watch"), 15);
  for (const Message& point : pointsToWatch(result)) pages.paragraph(capitalised(words(point)));
  if (const Table largest = largestLines(budget); !largest.rows.empty()) pages.table(largest);
  constexpr double kHeading = 36;
  addChart(pages, budget.charts.front(), std::clamp(pages.room() - kHeading, 150.0, 260.0));
}

void addReview(Pages& pages, const Report& report) {
  constexpr std::size_t kMostRows = 15;
  constexpr double kChartHeight = 190;
  const Project& project = *report.result->project;
  if (project.history.orderCount() == 0) return;
  Findings review = reviewOf(project, {report.past.from, report.past.to, report.result->scope.units});
  pages.newPage();
  pages.title(pages.words()(review.title));
  addFigures(pages, review.figures, [&](const Figure& figure) { return remarkOn(figure, pages.words()); });
  for (const Message& note : review.notes) pages.paragraph(pages.words()(note));
  std::ranges::stable_sort(findByKey(review.tables, "units")->rows, std::greater(),
                           [](const std::vector<Cell>& row) { return std::get<double>(row[1]); });
  for (const Table& table : review.tables) {
    const auto chart = std::ranges::find(review.charts, table.key, &Chart::table);
    const bool isDrawn = chart != review.charts.end() && chart->x.unit != Unit::None;
    if (isDrawn) addChart(pages, *chart, kChartHeight);
    if (!table.rows.empty() && !isAmong(table.key, "statutory on_time_months"))
      pages.table(table.key == "months" ? table : firstRows(table, kMostRows));
  }
}

}  // namespace

void layOutForAuditor(Pages& pages, const Report& report) {
  const Project& project = *report.result->project;
  Findings review = reviewOf(project, report.past);
  const Table& record = *findByKey(review.tables, "statutory");
  pages.title(project.name.empty() ? pages.words()(record.title) : tx("%1: %2", project.name, record.title));
  pages.paragraph(pages.words()(report.past.units.empty() ? review.title
                                                          : say("%1: %2", review.title, nameList(report.past.units))));
  std::erase_if(review.figures, [](const Figure& own) { return own.key != "lapsed_days"; });
  review.figures.push_back({"late", say("Late or still overdue"),
                            asCount(static_cast<double>(std::ranges::count_if(
                                std::views::iota(std::size_t{0}, record.rows.size()), [&](std::size_t row) {
                                  const Cell* late = record.cell(row, "days_late");
                                  return late && quantityOf(*late, Unit::Days);
                                })))});
  addFigures(pages, review.figures, [](const Figure&) { return QString(); });
  pages.paragraph(tx("This is drawn from the work orders and the recorded visits. A row with no day that it was due by "
                     "has no earlier record to count from."),
                  true);
  pages.table(record);
}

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
  if (report.has("review")) addReview(pages, report);
  if (report.has("lives") || report.has("assumptions")) {
    pages.newPage();
    pages.title(tx("Appendix"));
  }
  if (report.has("lives")) addHistory(pages, *result.project);
  if (!report.has("assumptions")) return;
  addAssumptions(pages, result);
  addOptions(pages, result);
}

}  // namespace roundhouse::ui
