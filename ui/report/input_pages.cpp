#include "ui/report/input_pages.h"

#include "core/report/history_report.h"
#include "core/report/input_tables.h"
#include "core/report/trend_report.h"
#include "ui/diagram/diagram_export.h"
#include "ui/diagram/diagram_scene.h"
#include "ui/document/workspace.h"
#include "ui/plots/qcp.h"
#include "ui/report/page_figures.h"

namespace roundhouse::ui {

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
  QStringList causes;
  for (const CommonCause& cause : project.commonCauses)
    causes << QString(letterOfCause(causes.size())) + " = " + qt(cause.id);
  if (!causes.isEmpty()) pages.paragraph(tx("%1: %2", say("Common causes"), causes.join("; ").toStdString()), true);
  if (names.size() > kMostDiagrams)
    pages.paragraph(tx("%1 more sub-diagrams are not shown.", names.size() - kMostDiagrams), true);
}

void addHistory(Pages& pages, const Project& project) {
  if (project.history.orderCount() == 0) return;
  const Timeline timeline(project, lastDayOnRecord(project));
  const std::vector<PartReview> parts = reviewParts(timeline, {});
  if (parts.empty()) return;
  pages.table(livesTable(project, parts));
  pages.paragraph(pages.words()(describe(project.history)), true);
  if (const Message verdict = hindsightVerdict(parts); !verdict.empty()) {
    pages.table(hindsightTable(parts, timeline.asOf));
    pages.paragraph(pages.words()(verdict));
  }
  const std::vector<RepairData> repairs = repairsOf(timeline);
  if (const std::optional<Trend> trend = fitTrend(repairs.front())) {
    pages.table(trendsTable(repairs, trend->confidence));
    pages.paragraph(pages.words()(verdictOn(*trend)));
    addChart(pages, trendFindings(*trend).charts.front(), 200);
  }
}

void addOptions(Pages& pages, const Result& result) {
  pages.table(optionsTable(result.study()));
  if (const auto* design = std::get_if<RedundancyStudy>(&result.study().method)) pages.table(catalogueTable(*design));
  if (!result.depot || result.project->tasks.empty()) return;
  for (const Table& table : taskTables(result.planned())) pages.table(table);
}

void addAssumptions(Pages& pages, const Result& result) {
  const Project& project = result.planned();
  pages.heading(tx("Assumptions"));
  if (result.schedule && project.diagrams.empty() && project.components.size() > 1)
    pages.paragraph(tx("All components are in series."));
  for (const Message& assumption : result.assumptions) pages.paragraph(pages.words()(assumption));
  if (!project.note.empty()) pages.paragraph(qt(project.note));
  if (result.warnings.empty()) return;
  pages.heading(tx("Warnings"), 30);
  for (const Problem& warning : result.warnings)
    pages.paragraph(pages.words()(byName(warning, *result.project).describe()));
}

}  // namespace roundhouse::ui
