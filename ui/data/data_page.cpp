#include "ui/data/data_page.h"

#include <QApplication>
#include <QClipboard>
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

namespace roundhouse::ui {

DataPage::DataPage(Workspace& workspace, QWidget* parent)
    : QWidget(parent),
      workspace_(workspace),
      tabs_(new QTabWidget),
      fits_(new FitView(workspace)),
      estimates_(new EstimatesView(workspace)),
      sheets_{{Area::Unit, makeFleetSheet(workspace.document())},
              {Area::Task, makeTaskSheet(workspace.document())},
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
                          [this] { import({{}, QApplication::clipboard()->text()}); }),
               templates->menuAction()};
  auto* bar = new QHBoxLayout;
  bar->addWidget(buttonFor(
      commands_[0], tx("A fleet list, tasks, stock, a component list, life records, a history or wear readings")));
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
  tabs_->addTab(fits_, tx("Lifetimes"));
  tabs_->setTabVisible(tabs_->addTab(estimates_, tx("Inspections and services")), false);
  tabs_->addTab(sheets_[Area::Unit], tx("Fleet list"));
  tabs_->addTab(sheets_[Area::Task], tx("Tasks"));
  tabs_->addTab(sheets_[Area::Type], tx("Vehicle types"));
  tabs_->addTab(makeChangeSheet(workspace), tx("Dated changes"));
  tabs_->addTab(makeStockSheet(workspace), tx("Spares in stock"));
  tabs_->addTab(makeOrderSheet(workspace), tx("Orders placed"));
  for (const auto& [area, sheet] : sheets_)
    connect(sheet, &Sheet::rowChosen, this,
            [this, own = area](int row) { workspace_.select({own, itemId(workspace_.project(), own, row)}); });
  tabs_->setTabVisible(tabs_->addTab(outcome_, tx("What changed")), false);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(8, 6, 8, 0);
  layout->addLayout(bar);
  layout->addWidget(tabs_, 1);
  connect(&workspace.document(), &Document::replaced, this, [this] {
    for (const int tab : {tabs_->indexOf(outcome_), tabs_->indexOf(estimates_)}) tabs_->setTabVisible(tab, false);
  });
}

void DataPage::askAndImport(const TableKind* kind) {
  const QString path = askToOpen(this, "import", tx("Import a table"), tx("Tables (*.csv *.tsv *.txt *.xlsx *.xlsm)"));
  if (!path.isEmpty()) import({path, {}}, kind);
}

void DataPage::import(const TableSource& source, const TableKind* kind) {
  ImportDialog dialog(workspace_.document().snapshot(), workspace_.plan().studyId(), source, kind, this);
  if (dialog.exec() != QDialog::Accepted) return;
  const std::shared_ptr<const Import> read = dialog.import();
  if (read->project) {
    const Problems refusal =
        workspace_.document().edit(tx("Import %1", source.name()), [&](Project& project) { project = *read->project; });
    const Words words = workspace_.document().words();
    summary_->setText(refusal.empty() ? source.name() + " · " + words(read->summary) : words(refusal));
    changes_->show(refusal.empty() ? read->changes : Table(), words);
    tabs_->setTabVisible(tabs_->indexOf(outcome_), true);
  } else {
    if (read->observations.inspections.empty()) fits_->showImport(read);
    tabs_->setTabVisible(tabs_->indexOf(estimates_), estimates_->showImport(read));
  }
  tabs_->setCurrentWidget(read->project                            ? outcome_
                          : read->observations.inspections.empty() ? static_cast<QWidget*>(fits_)
                                                                   : estimates_);
  if (!kind) Q_EMIT imported(read->project && !read->observations.units.empty());
}

void DataPage::visit(const Place& place) {
  tabs_->setCurrentWidget(sheets_.at(place.area));
  sheets_.at(place.area)->setCurrentRow(itemIndex(workspace_.project(), place.area, place.id));
}

void DataPage::saveTemplate(const TableKind& kind) {
  const QString path =
      askToSave(this, "import", tx("Save a blank table"), tx("CSV tables (*.csv)"), Words()(kind.label));
  if (!path.isEmpty())
    attempt(this, tx("The file was not written."),
            [&] { saveBytes(path, QByteArray::fromStdString(kind.blankTemplate(workspace_.project()))); });
}

}  // namespace roundhouse::ui
