#include "ui/report/report.h"

#include <QPdfWriter>

#include "core/report/comparison.h"
#include "core/report/depot/depot_report.h"
#include "core/report/history_report.h"
#include "core/report/input_tables.h"
#include "core/report/ledger_report.h"
#include "core/report/plan_charts.h"
#include "core/report/why.h"
#include "ui/common/widgets.h"
#include "ui/diagram/diagram_export.h"
#include "ui/plan/findings_pane.h"
#include "ui/plan/headline.h"
#include "ui/plan/plan_gantt.h"
#include "ui/plots/qcp.h"
#include "ui/report/fleet_pages.h"
#include "ui/report/page_figures.h"

namespace roundhouse::ui {
namespace {

constexpr std::size_t kWidestTable = 14;
constexpr std::size_t kShortList = 20;

Table firstRows(Table table, std::size_t most) {
  if (table.rows.size() > most) table.title = say("%1 (the first %2 of %3)", table.title, most, table.rows.size());
  table.rows.resize(std::min(most, table.rows.size()));
  return table;
}

void addFigures(Pages& pages, const std::vector<Figure>& figures, const std::function<QString(const Figure&)>& remark) {
  const std::size_t perLine = std::ranges::any_of(figures, [](const Figure& figure) { return !figure.remark.empty(); })
                                  ? 4
                              : figures.size() > 6 ? 5
                                                   : 6;
  const Words& words = pages.words();
  for (std::size_t first = 0; first < figures.size(); first += perLine) {
    std::vector<Headline::Tile> tiles;
    for (const Figure& figure : std::span(figures).subspan(first, std::min(perLine, figures.size() - first))) {
      tiles.push_back({{}, words(figure.label), words(figure.quantity), remark(figure)});
    }
    pages.gap(4);
    const bool remarks = std::ranges::any_of(tiles, [](const Headline::Tile& tile) { return !tile.remark.isEmpty(); });
    pages.block(remarks ? 56 : 42, [tiles](QCPPainter& painter, const QRectF& box) {
      double x = 0;
      for (const Headline::Tile& tile : tiles) {
        double widest = 90;
        for (const auto& [text, y, large] :
             {std::tuple(tile.label, 11, false), {tile.value, 32, true}, {tile.remark, 47, false}}) {
          painter.setFont(Pages::font(large ? 17 : 11, large));
          painter.setPen(large ? Theme::onPaper().ink : Theme::onPaper().faint);
          painter.drawText(QPointF(x, box.top() + y), text);
          widest = std::max(widest, QFontMetricsF(painter.font()).horizontalAdvance(text));
        }
        x += widest + 30;
      }
    });
  }
}

void addSummary(Pages& pages, const Result& result, const Result* baseline) {
  constexpr std::size_t kMostReasons = 40;
  const Words& words = pages.words();
  addFigures(pages, result.figures, [&](const Figure& figure) { return comparison(figure, result, baseline, words); });
  QString verdict = words(result.scope == Scope() ? say("%1.", result.verdict())
                                                  : say("For the whole timetable: %1.", result.verdict()));
  if (baseline)
    verdict +=
        " " + (baseline == result.whenDue.get()
                   ? tx("Compared with doing everything when due, and leaving parts to fail.")
               : result.unedited ? tx("Compared with the solver's plan.")
                                 : tx("Compared with “%1”, under this study's conditions.", baseline->study().label()));
  if (result.ledger) verdict += " " + words(failureAssumption(*result.evaluator));
  pages.paragraph(verdict);
  for (const Problem& reason : std::span(result.reasons).first(std::min(kMostReasons, result.reasons.size())))
    pages.paragraph(capitalised(words(say("%1.", reason.describe()))));
  if (result.reasons.size() > kMostReasons) pages.paragraph(tx("and %1 more", result.reasons.size() - kMostReasons));
}

void addFindings(Pages& pages, const Findings& findings, bool narrowed) {
  pages.newPage();
  pages.title(pages.words()(findings.title));
  addFigures(pages, findings.figures, [&](const Figure& figure) { return intervalOf(figure, pages.words()); });
  for (const Message& note : findings.notes) pages.paragraph(pages.words()(note), true);
  if (narrowed) pages.paragraph(tx("This covers the whole plan, and all units."), true);
  for (const Chart& chart : findings.charts) addChart(pages, chart, 230);
  for (const Table& table : findings.tables) {
    // The estimates are in the figures already.
    if (table.key != key::kEstimates) pages.table(firstRows(table, narrowed ? kShortList : table.rows.size()));
  }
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

void addDiagrams(Pages& pages, const Project& project) {
  constexpr std::size_t kMostDiagrams = 12;
  const std::vector<std::string> names = diagramNames(project);
  for (const std::string& name : std::span(names).first(std::min(names.size(), kMostDiagrams))) {
    const auto picture = std::make_shared<DiagramPicture>(project, name, Theme::onPaper());
    const QSizeF size = picture->size();
    const double scale = std::min({0.85, pages.width() / size.width(), (pages.height() - 30) / size.height()});
    pages.heading(name == kSystemDiagram ? tx("Block diagram") : tx("Block diagram: %1", name), size.height() * scale);
    pages.block(size.height() * scale, [=](QCPPainter& painter, const QRectF& box) {
      picture->paint(painter, {box.topLeft(), size * scale});
    });
  }
  if (names.size() > kMostDiagrams)
    pages.paragraph(tx("%1 more sub-diagrams are not shown.", names.size() - kMostDiagrams), true);
}

void addHistory(Pages& pages, const Project& project) {
  const Timeline timeline(project, lastDayOnRecord(project));
  const std::vector<PartReview> parts = reviewParts(timeline, {});
  if (parts.empty()) return;
  pages.table(livesTable(project, parts));
  pages.paragraph(pages.words()(describe(project.history)), true);
  if (const Message verdict = hindsightVerdict(parts); !verdict.empty()) {
    pages.table(hindsightTable(parts, timeline.asOf));
    pages.paragraph(pages.words()(verdict));
  }
}

void addInputs(Pages& pages, const Result& result) {
  const Project& project = result.planned();
  pages.table(optionsTable(result.study()));
  for (const Table& table : result.depot && !result.depot->study.every ? taskTables(project) : std::vector<Table>())
    pages.table(table);
  if (!project.components.empty() && !result.proposal) {
    pages.table(componentsTable(project));
    if (!project.diagrams.empty()) addDiagrams(pages, project);
  }
  if (!result.project->history.orders().empty()) addHistory(pages, *result.project);
  pages.heading(tx("Assumptions"));
  if (result.schedule && project.diagrams.empty() && project.components.size() > 1)
    pages.paragraph(tx("All components are in series."));
  for (const Message& assumption : result.assumptions) pages.paragraph(pages.words()(assumption));
  if (!project.note.empty()) pages.paragraph(qt(project.note));
  if (result.warnings.empty()) return;
  pages.heading(tx("Warnings"));
  pages.paragraph(pages.words()(result.warnings));
}

}  // namespace

QPageLayout reportLayout(QPageSize::PageSizeId paper) {
  return {QPageSize(paper), QPageLayout::Landscape, QMarginsF(14, 13, 14, 10), QPageLayout::Millimeter};
}

QPageSize::PageSizeId usualPaper() {
  // The C locale passes for American, but says nothing about the user.
  const QLocale locale = QLocale::system();
  const bool letter = locale.territory() == QLocale::UnitedStates || locale.territory() == QLocale::Canada ||
                      locale.territory() == QLocale::Mexico;
  return letter && locale.language() != QLocale::C ? QPageSize::Letter : QPageSize::A4;
}

std::shared_ptr<const Result> within(std::shared_ptr<const Result> result, const Scope& scope) {
  if (scope == result->scope) return result;
  auto narrowed = std::make_shared<Result>(*result);
  reportDepot(*narrowed, scope);
  return narrowed;
}

Pages layOutReport(const Report& report, const QPageLayout& layout) {
  const std::shared_ptr<const Result> rival = report.result->scope != Scope() ? nullptr
                                              : report.result->unedited       ? report.result->unedited
                                              : report.baseline               ? rivalOf(*report.result, report.baseline)
                                                                              : report.result->whenDue;
  const Result* baseline = rival && comparable(*report.result, *rival) ? rival.get() : nullptr;
  const auto result = baseline ? std::make_shared<const Result>(withRival(*report.result, *baseline)) : report.result;
  const Project& project = *result->project;
  const Words words(project.usageUnit, project.currency);
  const QString title =
      project.name.empty() ? qt(result->study().label()) : tx("%1: %2", project.name, result->study().label());
  Pages pages(
      layout,
      title + " · " + QLocale().toString(QDate::currentDate(), tx("d MMMM yyyy")) + " · Roundhouse " ROUNDHOUSE_VERSION,
      words);
  pages.title(title);
  pages.paragraph(words(result->study().methodSchema().help), true);
  if (result->depot) pages.paragraph(words(describeScope(*result)));
  addSummary(pages, *result, baseline);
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
      addGantt(pages, tx("Schedule"), planGantt(result, trace, words), stretches, &curve);
    }
  }
  if (result->depot) addTimetable(pages, result);
  if (const Table* ledger = result->table(key::kLedger)) pages.table(*ledger);
  for (const Chart& chart : std::span(result->charts).subspan(leading)) addChart(pages, chart);
  if (result->schedule) {
    addJobs(pages, *result);
    addCrewSheets(pages, *result);
  }
  for (const Table& table : result->tables) {
    if (table.key == key::kPlan || table.key == key::kLedger || table.repeats || table.forPrograms ||
        table.columns.size() > kWidestTable)
      continue;
    pages.table(firstRows(table, result->depot && table.key == "units" ? kShortList : table.rows.size()));
  }
  if (const std::optional<Table> why = whyTable(*result)) pages.table(*why);
  addInputs(pages, *result);
  if (result->depot) addJobSheets(pages, *result);
  for (const Findings& findings : report.findings) addFindings(pages, findings, result->scope != Scope());
  return pages;
}

void writePdf(const Pages& pages, const QPageLayout& layout, const QString& title, const QString& path) {
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  QPdfWriter writer(&buffer);
  writer.setPageLayout(layout);
  writer.setResolution(96);
  writer.setTitle(title);
  writer.setCreator("Roundhouse " ROUNDHOUSE_VERSION);
  if (!pages.print(writer))
    throw BadInput(
        error("unwritable", {.area = Area::File, .id = path.toStdString()}, say("the PDF could not be made")));
  saveBytes(path, buffer.data());
}

}  // namespace roundhouse::ui
