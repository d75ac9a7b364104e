#include "ui/report/report.h"

#include <QBuffer>
#include <QLocale>
#include <QPdfWriter>

#include "core/report/depot/depot_report.h"
#include "core/report/input_tables.h"
#include "core/schema/date.h"
#include "ui/common/widgets.h"
#include "ui/report/input_pages.h"
#include "ui/report/manager_pages.h"
#include "ui/report/page_figures.h"
#include "ui/report/study_pages.h"
#include "ui/report/workshop_pages.h"

namespace roundhouse::ui {
namespace {

Pages blankPages(const Project& project, const QString& title, const QPageLayout& layout) {
  return {layout,
          title + " · " + QLocale().toString(dateOf(today()), tx("d MMMM yyyy")) + " · Roundhouse " ROUNDHOUSE_VERSION,
          {project.usageUnit, project.currency}};
}

}  // namespace

const std::vector<ReportKind>& reportKinds() {
  static const std::vector<ReportKind> kinds{
      {"workshop",
       say("For the workshop"),
       "this-week",
       {{"board", say("The days and bays")},
        {"late", say("What is late")},
        {"spares", say("Parts to have ready")},
        {"days", say("Each day by the hour")},
        {"people", say("A list for each person")},
        {"sheets", say("A sheet for each visit")}},
       layOutForWorkshop,
       true},
      {"changes", say("Only the changed sheets"), "issued", {}, layOutChanges, true},
      {"manager",
       say("For the manager"),
       "all",
       {{"summary", say("Summary")},
        {"budget", say("Budget")},
        {"review", say("Review")},
        {"lives", say("Lives from the history")},
        {"assumptions", say("Assumptions")}},
       layOutForManager},
      {"audit", say("For the auditor"), kPastYear, {}, layOutForAuditor},
      {"full",
       say("The full report"),
       "all",
       {{"charts", say("Charts")},
        {"tables", say("Tables")},
        {"assumptions", say("Assumptions")},
        {"findings", say("Scenarios and simulation")},
        {"sheets", say("A sheet for each visit")}},
       layOutStudy}};
  return kinds;
}

QString titleOf(const Result& result) {
  return result.project->name.empty() ? qt(result.study().label())
                                      : tx("%1: %2", result.project->name, result.study().label());
}

Pages layOutReport(const Report& report, const QPageLayout& layout) {
  Pages pages = blankPages(*report.result->project, titleOf(*report.result), layout);
  report.kind->layOut(pages, report);
  pages.newPage();
  return pages;
}

Pages layOutSystem(const Project& project, const std::vector<Findings>& analyses, const QPageLayout& layout) {
  const Findings& analysis = analyses.front();
  const QString title = project.name.empty() ? Words()(analysis.title) : tx("%1: %2", project.name, analysis.title);
  Pages pages = blankPages(project, title, layout);
  pages.title(title);
  pages.paragraph(pages.words().sentences(analysis.notes), true);
  addFigures(pages, analysis.figures, [](const Figure&) { return QString(); });
  addDiagrams(pages, project);
  for (const Chart& chart : analysis.charts) addChart(pages, chart, 230);
  for (const Table& table : analysis.tables) pages.table(table);
  for (const Findings& further : std::span(analyses).subspan(1)) addFindings(pages, further);
  for (const Table& table : componentTables(project)) pages.table(table);
  pages.newPage();
  return pages;
}

Pages layOutFits(const Project& project, const std::vector<Findings>& fits, const QPageLayout& layout) {
  Pages pages = blankPages(
      project, project.name.empty() ? tx("Lifetimes") : tx("%1: %2", project.name, say("Lifetimes")), layout);
  for (const Findings& fit : fits) {
    addFindings(pages, fit);
    pages.newPage();
  }
  return pages;
}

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
