#pragma once

#include <QPageLayout>
#include <QPageSize>
#include <set>

#include "core/report/result.h"
#include "ui/report/pages.h"

namespace roundhouse::ui {

/// Landscape, with margins that any printer can manage.
QPageLayout reportLayout(QPageSize::PageSizeId paper);
/// Letter where the locale's country uses it, and A4 elsewhere.
QPageSize::PageSizeId usualPaper();

struct Report;

/// One of the documents that a result can be printed as.
struct ReportKind {
  struct Section {
    std::string_view key;
    Message label;
  };

  std::string_view key;
  Message label;
  std::string_view period;        ///< The one that a timetable is usually printed for.
  std::vector<Section> sections;  ///< Those that can be left out.
  void (*layOut)(Pages&, const Report&);
  bool issues = false;  ///< Printing it gives its visits to the workshop.
};

/// The period of a document that only looks back.
inline constexpr std::string_view kPastYear = "past-year";

/// The workshop's, the manager's and the auditor's, which need a timetable; and last the full report, which any study
/// has.
const std::vector<ReportKind>& reportKinds();

struct Report {
  std::shared_ptr<const Result> result;  ///< Of a timetable, the report covers this one's scope.
  std::shared_ptr<const Result> baseline;
  std::vector<Findings> findings;
  const ReportKind* kind = &reportKinds().back();
  std::set<std::string, std::less<>> without;  ///< The keys of sections.

  Scope past;  ///< The days that it looks back on.

  bool has(std::string_view section) const { return !without.contains(section); }
};

/// The result narrowed down to part of its timetable. Throws BadInput for a unit that it does not have.
std::shared_ptr<const Result> within(std::shared_ptr<const Result> result, const Scope& scope);
/// The project's name with the study's.
QString titleOf(const Result& result);

Pages layOutReport(const Report& report, const QPageLayout& layout);
/// The diagram with the findings of `analyseSystem`, and the components.
Pages layOutSystem(const Project& project, const std::vector<Findings>& analyses, const QPageLayout& layout);
/// Each from a new page.
Pages layOutFits(const Project& project, const std::vector<Findings>& fits, const QPageLayout& layout);
/// Throws BadInput if the file cannot be written.
void writePdf(const Pages& pages, const QPageLayout& layout, const QString& title, const QString& path);

}  // namespace roundhouse::ui
