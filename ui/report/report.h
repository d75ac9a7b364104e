#pragma once

#include <QPageLayout>

#include "core/report/result.h"
#include "ui/report/pages.h"

namespace roundhouse::ui {

/// Landscape, with margins that any printer can manage.
QPageLayout reportLayout(QPageSize::PageSizeId paper);
/// Letter where the locale's country uses it, and A4 elsewhere.
QPageSize::PageSizeId usualPaper();

struct Report {
  std::shared_ptr<const Result> result;  ///< Of a timetable, the report covers this one's scope.
  std::shared_ptr<const Result> baseline;
  std::vector<Findings> findings;
};

/// The result narrowed down to part of its timetable. Throws BadInput for a unit that it does not have.
std::shared_ptr<const Result> within(std::shared_ptr<const Result> result, const Scope& scope);

/// A study's summary, charts, jobs, findings, inputs and assumptions.
Pages layOutReport(const Report& report, const QPageLayout& layout);

/// Throws BadInput if the file cannot be written.
void writePdf(const Pages& pages, const QPageLayout& layout, const QString& title, const QString& path);

}  // namespace roundhouse::ui
