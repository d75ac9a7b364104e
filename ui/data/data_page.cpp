#include "ui/data/data_page.h"

#include <QApplication>
#include <QClipboard>
#include <QEventLoop>
#include <QHBoxLayout>
#include <QMenu>
#include <QTabWidget>
#include <QToolButton>

#include "core/model/items.h"
#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/data/depot_sheets.h"
#include "ui/data/estimates_view.h"
#include "ui/data/fit_view.h"
#include "ui/data/history_view.h"
#include "ui/data/trend_view.h"

namespace roundhouse::ui {

namespace {

/// A large workbook takes a while to unpack, so the window goes on painting meanwhile.
std::vector<const TableKind*> kindsOf(const std::vector<TableSource>& sources,
                                      const std::shared_ptr<const Project>& project) {
  std::vector<const TableKind*> kinds(sources.size(), &tableKinds().front());
  QEventLoop waiting;
  Worker worker;
  const auto guess = [sources, project](const Worker::Link&) {
    std::vector<const TableKind*> found;
    for (const TableSource& source : sources) {
      try {
        found.push_back(&guessKindRemembering(source.bytes(), *project));
      } catch (const BadInput&) {
        found.push_back(&tableKinds().front());  // The dialog will say why it cannot be read.
      }
    }
    return found;
  };
  worker.start(guess, [&](std::vector<const TableKind*> found) { kinds = std::move(found); });
  QObject::connect(&worker, &Worker::busyChanged, &waiting, &QEventLoop::quit);
  QApplication::setOverrideCursor(Qt::WaitCursor);
  waiting.exec(QEventLoop::ExcludeUserInputEvents);
  QApplication::restoreOverrideCursor();
  return kinds;
}

}  // namespace

DataPage::DataPage(Workspace& workspace, QWidget* parent)
    : QWidget(parent),
      workspace_(workspace),
      tabs_(new QTabWidget),
      history_(new HistoryView(workspace)),
      fits_(new FitView(workspace)),
      trend_(new TrendView(workspace)),
      estimates_(new EstimatesView(workspace)),
      sheets_{{Area::Unit, makeFleetSheet(workspace.document())},
              {Area::Task, makeTaskSheet(workspace.document())},
              {Area::OpenWork, makeOpenWorkSheet(workspace.document())},
              {Area::Type, makeTypeSheet(workspace.document())}},
      outcome_(new QWidget),
      summary_(new Note),
      changes_(new TableView) {
  auto* templates = new QMenu(tx("Blank &template"), this);
  templates->menuAction()->setIconText(tx("Blank template"));
  for (const TableKind& kind : tableKinds()) {
    templates->addAction(
        makeAction(this, "template_" + qt(kind.key), Words()(kind.label) + "…", [this, &kind] { saveTemplate(kind); }));
  }
  commands_ = {makeAction(
                   this, "import", tx("&Import a table…"), [this] { askAndImport(); }, Qt::CTRL | Qt::Key_I, "open"),
               makeAction(this, "importClipboard", tx("Import from the &clipboard…"),
                          [this] { importAll({{{}, QApplication::clipboard()->text()}}); }),
               templates->menuAction()};
  auto* bar = new QHBoxLayout;
  bar->addWidget(buttonFor(
      commands_[0],
      tx("Work orders, meter readings, a fleet list, tasks, stock, components, life records or wear readings")));
  bar->addWidget(buttonFor(commands_[1], tx("Cells copied from a spreadsheet, with their headers")));
  QToolButton* blank = buttonFor(commands_[2], tx("Save an empty table with the right headers"));
  blank->setPopupMode(QToolButton::InstantPopup);
  bar->addWidget(blank);
  bar->addStretch();

  summary_->setObjectName("importSummary");
  changes_->setObjectName("changes");
  auto* column = new QVBoxLayout(outcome_);
  column->setContentsMargins(0, 6, 0, 0);
  column->addWidget(summary_);
  column->addWidget(changes_);
  tabs_->setObjectName("dataTabs");
  tabs_->setDocumentMode(true);
  // Qt scrolls a row with hidden tabs to the wrong place.
  tabs_->setUsesScrollButtons(false);
  tabs_->setElideMode(Qt::ElideRight);
  tabs_->addTab(history_, tx("History"));
  tabs_->addTab(fits_, tx("Lifetimes"));
  tabs_->addTab(trend_, tx("Trend"));
  tabs_->setTabVisible(tabs_->addTab(estimates_, tx("Inspections")), false);
  tabs_->addTab(sheets_[Area::Unit], tx("Fleet list"));
  tabs_->addTab(sheets_[Area::Task], tx("Tasks"));
  tabs_->addTab(sheets_[Area::OpenWork], tx("Open work"));
  tabs_->addTab(sheets_[Area::Type], tx("Types"));
  tabs_->addTab(makePeopleSheet(workspace), tx("People"));
  tabs_->addTab(makeChangeSheet(workspace), tx("Dated changes"));
  tabs_->addTab(makeStockSheet(workspace), tx("Stock"));
  tabs_->addTab(makeOrderSheet(workspace), tx("On order"));
  for (const auto& [area, sheet] : sheets_)
    connect(sheet, &Sheet::rowChosen, this,
            [this, own = area](int row) { workspace_.select({own, itemId(workspace_.project(), own, row)}); });
  tabs_->setTabVisible(tabs_->addTab(outcome_, tx("What changed")), false);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(8, 6, 8, 0);
  layout->addLayout(bar);
  layout->addWidget(tabs_, 1);
  connect(history_, &HistoryView::learnRequested, this,
          [this](const std::vector<Correction>& corrections) { learn({}, corrections); });
  connect(&workspace.document(), &Document::replaced, this, [this] {
    for (const int tab : {tabs_->indexOf(outcome_), tabs_->indexOf(estimates_)}) tabs_->setTabVisible(tab, false);
  });
}

void DataPage::askAndImport(const TableKind* kind) {
  if (!kind) return importFiles(askToOpenSeveral(this, "import", tx("Import a table"), tableFilter()));
  const QString path = askToOpen(this, "import", tx("Import a table"), tableFilter());
  if (!path.isEmpty()) import({path, {}}, *kind);
}

void DataPage::importFiles(const QStringList& paths) {
  std::vector<TableSource> sources;
  for (const QString& path : paths) sources.push_back({path, {}});
  if (!sources.empty()) importAll(sources);
}

void DataPage::importAll(const std::vector<TableSource>& sources) {
  std::vector<const TableKind*> kinds = kindsOf(sources, workspace_.document().snapshot());
  const bool isHistory = !workspace_.project().history.empty() ||
                         std::ranges::any_of(kinds, [](const TableKind* kind) { return isLearnedFrom(*kind); });
  std::vector<LearnDialog::File> files;
  for (std::size_t i = 0; i < sources.size(); ++i) {
    if (isHistory && kinds[i]->key == "fleet") kinds[i] = &tableKind("units");
    if (isLearnedFrom(*kinds[i])) {
      files.push_back({sources[i], kinds[i]});
    } else if (import(sources[i], *kinds[i])) {
      Q_EMIT imported(kinds[i]->key == "fleet");
    }
  }
  if (!files.empty()) learn(std::move(files));
}

bool DataPage::import(const TableSource& source, const TableKind& kind) {
  ImportDialog dialog(workspace_.document().snapshot(), workspace_.plan().studyId(), source, &kind, this);
  if (dialog.exec() != QDialog::Accepted) return false;
  if (isLearnedFrom(dialog.kind())) {
    learn({{source, &dialog.kind(), dialog.options()}});
    return false;
  }
  workspace_.document().addInput(source.path);
  const std::shared_ptr<const Import> read = dialog.import();
  if (read->project) {
    const Problems refusal =
        workspace_.document().edit(tx("Import %1", source.name()), [&](Project& project) { project = *read->project; });
    const Words words = workspace_.document().words();
    showChanges(refusal.empty() ? source.name() + " · " + words(read->summary) : words(refusal),
                refusal.empty() ? read->changes : Table());
    return true;
  }
  if (read->observations.inspections.empty()) fits_->showImport(*read);
  if (!read->observations.repairs.empty()) trend_->showLog(source.name(), read->observations.repairs);
  tabs_->setTabVisible(tabs_->indexOf(estimates_), estimates_->showImport(read));
  tabs_->setTabText(tabs_->indexOf(estimates_),
                    read->observations.inspections.empty() ? tx("Services") : tx("Inspections"));
  tabs_->setCurrentWidget(read->observations.inspections.empty() ? static_cast<QWidget*>(fits_) : estimates_);
  return true;
}

std::vector<Findings> DataPage::fitsInView() const {
  return fits_->isVisible() ? fits_->findings() : std::vector<Findings>();
}

void DataPage::learn(std::vector<LearnDialog::File> files, std::vector<Correction> corrections) {
  LearnDialog dialog(workspace_, std::move(files), std::move(corrections), this);
  if (dialog.exec() != QDialog::Accepted) return;
  for (const LearnDialog::File& file : dialog.files()) workspace_.document().addInput(file.source.path);
  const Learned& found = dialog.learned();
  const Problems refusal = workspace_.document().edit(dialog.windowTitle(), [&](Project& project) {
    const std::string unit = std::exchange(project, found.project).usageUnit;
    if (project.usageUnit.empty()) project.usageUnit = unit;
  });
  const QString summary = refusal.empty() ? Words()(found.summary) : Words()(refusal);
  showChanges(summary, refusal.empty() ? found.changes : Table());
  if (dialog.files().empty()) return tabs_->setCurrentWidget(history_);
  Q_EMIT learned(summary);
}

void DataPage::showChanges(const QString& summary, const Table& changes) {
  summary_->setText(summary);
  changes_->show(changes, workspace_.document().words());
  tabs_->setTabVisible(tabs_->indexOf(outcome_), true);
  tabs_->setCurrentWidget(outcome_);
}

void DataPage::visit(const Place& place) {
  tabs_->setCurrentWidget(sheets_.at(place.area));
  sheets_.at(place.area)->setCurrentRow(itemIndex(workspace_.project(), place.area, place.id));
}

void DataPage::saveTemplate(const TableKind& kind) {
  const QString path =
      askToSave(this, "import", tx("Save a blank table"), tx("CSV tables (*.csv)"), Words()(kind.label));
  if (!path.isEmpty())
    attempt(this, tx("The file was not written."), [&] {
      workspace_.document().checkExport(path);
      saveBytes(path, QByteArray::fromStdString(kind.blankTemplate(workspace_.project())));
    });
}

}  // namespace roundhouse::ui
