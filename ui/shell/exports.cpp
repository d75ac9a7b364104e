#include "ui/shell/exports.h"

#include <QApplication>
#include <QDir>
#include <QPrintEngine>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QScopeGuard>
#include <QSettings>

#include "core/edit/first_day.h"
#include "core/edit/issue.h"
#include "core/io/calendar_output.h"
#include "core/io/result_output.h"
#include "core/io/table_text.h"
#include "core/io/workbook_output.h"
#include "core/report/depot/board.h"
#include "core/report/depot/budget.h"
#include "core/report/depot/work_orders.h"
#include "core/report/system_report.h"
#include "core/schema/date.h"
#include "ui/common/widgets.h"
#include "ui/report/report.h"
#include "ui/shell/scope_dialog.h"

namespace roundhouse::ui {
namespace {

/// The pages that were chosen in the print dialog, unless it has already told CUPS to pick them out.
QPageRanges pagesToPick(const QPrinter& printer) {
  // Qt names this key only in a private header.
  constexpr auto kCupsOptions = static_cast<QPrintEngine::PrintEnginePropertyKey>(0xfe00);
  const bool isPicked = printer.printEngine()->property(kCupsOptions).toStringList().contains("page-ranges");
  return isPicked ? QPageRanges() : printer.pageRanges();
}

}  // namespace

Exports::Exports(Workspace& workspace, QWidget& window) : workspace_(workspace), window_(window) {
  for (const StudyRunner* runner : {&workspace.plan(), &workspace.baseline()}) {
    connect(runner, &StudyRunner::stateChanged, this, &Exports::resume, Qt::QueuedConnection);
  }
  connect(&workspace.findings(Look::Scenarios), &FindingsRunner::changed, this, &Exports::resume, Qt::QueuedConnection);
  connect(&workspace.plan(), &StudyRunner::studyChanged, this, &Exports::stopWaiting);
}

QPageSize::PageSizeId Exports::paper() {
  return static_cast<QPageSize::PageSizeId>(QSettings().value("paper", usualPaper()).toInt());
}

void Exports::setPaper(QPageSize::PageSizeId paper) {
  QSettings().setValue("paper", paper);
}

QString Exports::suggestedName(const Report& report) const {
  const Result& result = *report.result;
  QString name = workspace_.document().title() + " - " +
                 (report.kind == &reportKinds().back() ? qt(result.study().label()) : Words()(report.kind->label));
  // Next week's file is not to replace this week's.
  if (!coversAllDays(result)) name += " " + qt(isoDate(std::max(result.scope.from, result.depot->start)));
  return name;
}

void Exports::withReport(Question ask, const std::function<void(const Report&)>& write) {
  const StudyRunner& plan = workspace_.plan();
  if (!plan.study()) {
    complain(&window_, tx("There is nothing to export yet."), tx("Add a study on the Plan page, and run it."));
    return;
  }
  FindingsRunner& scenarios = workspace_.findings(Look::Scenarios);
  const auto work = [this, ask, write](Report& report) {
    if (!report.result->depot || ask(report, workspace_.inView(), &window_)) write(report);
  };
  if (!std::exchange(waiting_, work)) scenarios.want(true);
  if (!plan.isRunning() && (!plan.result() || plan.isStale())) workspace_.run();
  if (plan.isRunning() || (scenarios.isRunning() && !workspace_.project().scenarios.empty()))
    Q_EMIT noted(tx("The export follows when the run has ended."));
  resume();
}

Exports::Export Exports::stopWaiting() {
  Export work = std::exchange(waiting_, {});
  if (work) workspace_.findings(Look::Scenarios).want(false);
  if (work) Q_EMIT noted({});
  return work;
}

void Exports::resume() {
  const StudyRunner& plan = workspace_.plan();
  if (!waiting_ || plan.isRunning() || workspace_.baseline().isRunning()) return;
  if (workspace_.findings(Look::Scenarios).isRunning() && !workspace_.project().scenarios.empty()) return;
  const Export work = stopWaiting();
  Report report{plan.result(), workspace_.baseline().isStale() ? nullptr : workspace_.baseline().result()};
  if (!report.result || plan.isStale() || report.result->figures.empty()) {
    complain(&window_, tx("There is no plan to export."),
             workspace_.document().words()(report.result && !plan.isStale() ? report.result->reasons : plan.refusal()));
    return;
  }
  report.past = workspace_.findings(Look::Review).past();
  for (const Look look : kLooks) {
    if (workspace_.findings(look).isCurrent()) report.findings.push_back(*workspace_.findings(look).findings());
  }
  attempt(&window_, tx("The file was not written."), [&] { work(report); });
}

void Exports::save(const QString& title, const QString& filter, const QString& name,
                   const std::function<void(const QString& path)>& write) {
  const QString path = askToSave(&window_, "export", title, filter, name);
  if (path.isEmpty()) return;
  workspace_.document().checkExport(path);
  QApplication::setOverrideCursor(Qt::WaitCursor);
  const auto restore = qScopeGuard(&QApplication::restoreOverrideCursor);
  write(path);
  Q_EMIT noted(tx("Saved %1", QDir::toNativeSeparators(path)));
}

void Exports::noteAsIssued(const Report& report) {
  workspace_.document().edit(tx("Issue the timetable"),
                             [&](Project& project) { issue(project, *report.result, report.result->scope); });
  Q_EMIT noted(tx("These visits are now issued, and stay on their days."));
}

void Exports::system() {
  const std::shared_ptr<const Project> project = workspace_.document().snapshot();
  if (project->components.empty())
    return complain(&window_, tx("There is nothing to export yet."), tx("Bring your files, or draw a diagram."));
  const auto write = [this, project](const std::vector<Findings>& analysis) {
    Q_EMIT noted({});
    attempt(&window_, tx("The file was not written."), [&] {
      save(tx("Export as PDF"), tx("PDF documents (*.pdf)"), workspace_.document().title(), [&](const QString& path) {
        const QPageLayout layout = reportLayout(paper());
        writePdf(layOutSystem(*project, analysis, layout), layout, workspace_.document().title(), path);
      });
    });
  };
  Q_EMIT noted(tx("Working…"));
  analyst_.start([project](const Worker::Link& link) { return analyseSystem(*project, link.stop); }, write,
                 [this](const Problems& problems) {
                   complain(&window_, tx("The system cannot be worked out yet."), Words()(problems));
                 });
}

void Exports::fits(const std::vector<Findings>& fits) {
  attempt(&window_, tx("The file was not written."), [&] {
    const QString name = workspace_.document().title() + " - " + tx("Lifetimes");
    save(tx("Export as PDF"), tx("PDF documents (*.pdf)"), name, [&](const QString& path) {
      const QPageLayout layout = reportLayout(paper());
      writePdf(layOutFits(workspace_.project(), fits, layout), layout, name, path);
    });
  });
}

void Exports::pdf() {
  if (!workspace_.plan().study()) return system();
  withReport(askForDocument, [this](const Report& report) {
    save(tx("Export as PDF"), tx("PDF documents (*.pdf)"), suggestedName(report), [&](const QString& path) {
      const QPageLayout layout = reportLayout(paper());
      writePdf(layOutReport(report, layout), layout, qt(report.result->study().label()), path);
      if (report.kind->issues) noteAsIssued(report);
    });
  });
}

void Exports::preview() {
  withReport(askForDocument, [this](const Report& report) {
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageLayout(reportLayout(paper()));
    printer.setDocName(suggestedName(report));
    QPrintPreviewDialog dialog(&printer, &window_);
    dialog.resize(window_.size() * 0.9);
    connect(&dialog, &QPrintPreviewDialog::paintRequested, this,
            [&](QPrinter* device) { layOutReport(report, device->pageLayout()).print(*device, pagesToPick(*device)); });
    if (dialog.exec() == QDialog::Accepted && report.kind->issues) noteAsIssued(report);
  });
}

void Exports::spreadsheet() {
  withReport(askForScope, [this](const Report& report) {
    save(tx("Export as a table"), tx("Excel workbooks (*.xlsx)") + ";;" + tx("CSV tables (*.csv)"),
         suggestedName(report), [&](const QString& path) {
           const Result& result = *report.result;
           std::vector<Findings> findings = report.findings;
           if (result.depot) findings.insert(findings.end(), {{.tables = {boardTable(result)}}, budgetOf(result)});
           // CSV is the same in every language, for the programs that read it.
           saveBytes(path,
                     QByteArray::fromStdString(path.endsWith(".csv", Qt::CaseInsensitive)
                                                   ? csvText(*result.mainTable(), englishFor(*result.project))
                                                   : resultWorkbook(result, findings, workspace_.document().words())));
         });
  });
}

void Exports::workOrders() {
  withReport(askForScope, [this](const Report& report) {
    const Table orders = workOrdersOf(*report.result);
    save(tx("Export as work orders"), tx("CSV tables (*.csv)") + ";;" + tx("Excel workbooks (*.xlsx)"),
         suggestedName(report), [&](const QString& path) {
           const Wording wording = englishFor(*report.result->project);
           saveBytes(path, QByteArray::fromStdString(path.endsWith(".xlsx", Qt::CaseInsensitive)
                                                         ? workbookBytes({orders}, wording)
                                                         : csvText(orders, wording)));
         });
  });
}

void Exports::calendar() {
  withReport(askForScope, [this](const Report& report) {
    const std::string text = calendarText(*report.result, workspace_.document().words());
    save(tx("Export as a calendar"), tx("iCalendar files (*.ics)"), suggestedName(report), [&](const QString& path) {
      saveBytes(path, QByteArray::fromStdString(text));
      // Only then can a later calendar cancel what is dropped.
      noteAsIssued(report);
    });
  });
}

}  // namespace roundhouse::ui
