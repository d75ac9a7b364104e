#pragma once

#include <QPageLayout>

#include "core/solve/result.h"
#include "ui/report/pages.h"

namespace roundhouse::ui {

/// Landscape, with margins that any printer can manage.
QPageLayout reportLayout(QPageSize::PageSizeId paper);
/// Letter where the locale's country uses it, and A4 elsewhere.
QPageSize::PageSizeId usualPaper();

/// A study's summary, charts, jobs, inputs and assumptions.
Pages layOutReport(const std::shared_ptr<const Result>& result, const Result* baseline, const QPageLayout& layout);

/// Throws BadInput if the file cannot be written.
void writePdf(const Pages& pages, const QPageLayout& layout, const QString& title, const QString& path);

}  // namespace roundhouse::ui
