#include "ui/shell/exports.h"

#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QSettings>

#include "core/io/table_text.h"
#include "ui/common/widgets.h"
#include "ui/report/report.h"

namespace roundhouse::ui {

Exports::Exports(Workspace& workspace, QWidget& window) : workspace_(workspace), window_(window) {
  for (const StudyRunner* runner : {&workspace.plan(), &workspace.baseline()}) {
    connect(runner, &StudyRunner::stateChanged, this, &Exports::resume, Qt::QueuedConnection);
  }
  connect(&workspace.plan(), &StudyRunner::studyChanged, this, [this] { waiting_ = {}; });
}

QPageSize::PageSizeId Exports::paper() {
  return static_cast<QPageSize::PageSizeId>(QSettings().value("paper", usualPaper()).toInt());
}

void Exports::setPaper(QPageSize::PageSizeId paper) {
  QSettings().setValue("paper", paper);
}

QString Exports::suggestedName() const {
  return workspace_.document().title() + " - " + qt(workspace_.plan().study()->label());
}

void Exports::withResult(Export work) {
  const StudyRunner& plan = workspace_.plan();
  if (!plan.study()) {
    complain(&window_, tx("There is nothing to export yet."), tx("Add a study on the Plan page, and run it."));
    return;
  }
  waiting_ = std::move(work);
  if (!plan.isRunning() && (!plan.result() || plan.isStale())) workspace_.run();
  if (plan.isRunning()) Q_EMIT noted(tx("The export follows when the run has ended."));
  resume();
}

void Exports::resume() {
  const StudyRunner& plan = workspace_.plan();
  if (!waiting_ || plan.isRunning() || workspace_.baseline().isRunning()) return;
  const Export work = std::exchange(waiting_, {});
  const auto result = plan.result();
  const auto baseline = workspace_.baseline().isStale() ? nullptr : workspace_.baseline().result();
  if (!result || plan.isStale() || result->figures.empty()) {
    complain(&window_, tx("There is no plan to export."),
             workspace_.document().words()(result && !plan.isStale() ? result->reasons : plan.refusal()));
    return;
  }
  attempt(&window_, tx("The file was not written."), [&] { work(result, baseline.get()); });
}

void Exports::pdf() {
  withResult([this](const std::shared_ptr<const Result>& result, const Result* baseline) {
    const QString path =
        askToSave(&window_, "export", tx("Export as PDF"), tx("PDF documents (*.pdf)"), suggestedName());
    if (path.isEmpty()) return;
    const QPageLayout layout = reportLayout(paper());
    writePdf(layOutReport(result, baseline, layout), layout, qt(result->study().label()), path);
    Q_EMIT noted(tx("Saved %1", path));
  });
}

void Exports::preview() {
  withResult([this](const std::shared_ptr<const Result>& result, const Result* baseline) {
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageLayout(reportLayout(paper()));
    QPrintPreviewDialog dialog(&printer, &window_);
    dialog.resize(window_.size() * 0.9);
    connect(&dialog, &QPrintPreviewDialog::paintRequested, this,
            [&](QPrinter* device) { layOutReport(result, baseline, device->pageLayout()).print(*device); });
    dialog.exec();
  });
}

void Exports::spreadsheet() {
  withResult([this](const std::shared_ptr<const Result>& result, const Result*) {
    const QString path =
        askToSave(&window_, "export", tx("Export as a table"), tx("CSV tables (*.csv)"), suggestedName());
    if (path.isEmpty()) return;
    saveBytes(path, QByteArray::fromStdString(csvText(result->tables.front(), workspace_.document().words())));
    Q_EMIT noted(tx("Saved %1", path));
  });
}

}  // namespace roundhouse::ui
