#include "ui/results/unit_dialog.h"

#include <QDialog>
#include <QHBoxLayout>
#include <QPushButton>
#include <QStackedWidget>

#include "core/report/depot/timetable.h"
#include "core/report/depot/unit_page.h"
#include "ui/common/tab_row.h"
#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/fleet/dashboard.h"
#include "ui/results/result_view.h"

namespace roundhouse::ui {
namespace {

class UnitDialog : public QDialog {
 public:
  UnitDialog(Workspace& workspace, std::string unit, QWidget* parent)
      : QDialog(parent),
        workspace_(workspace),
        unit_(std::move(unit)),
        title_((new Note)->scaled(1.3, true)),
        tabs_(new TabRow("unitViews")),
        stack_(new QStackedWidget),
        overview_(new Dashboard({{1, {"unit_visits"}}, {1, {"unit_dues", "unit_parts"}}})),
        history_(new TableView),
        schedule_(new ResultView(workspace, nullptr)) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tx("Unit %1", unit_));
    resize(parent->window()->size() * 0.9);
    history_->setObjectName("table_unit_history");
    for (QWidget* page : std::initializer_list<QWidget*>{overview_, history_, schedule_}) stack_->addWidget(page);
    auto* close = new QPushButton(tx("Close"));
    close->setAutoDefault(false);
    auto* bar = new QHBoxLayout;
    bar->addWidget(title_, 1);
    bar->addWidget(close);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(bar);
    layout->addWidget(tabs_);
    layout->addWidget(stack_, 1);
    addActions(workspace.document().undoActions(this));
    connect(&workspace.plan(), &StudyRunner::resultChanged, this, &UnitDialog::refresh);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
  }

  void refresh() {
    const std::shared_ptr<const Result> fleet = workspace_.plan().result();
    const int index = fleet && fleet->depot ? indexById(fleet->project->fleet, unit_) : -1;
    if (index < 0) return reject();
    const Words words = workspace_.document().words();
    const Findings page = unitPageOf(*fleet, index);
    const Table& history = *findByKey(page.tables, "unit_history");
    title_->setText(words(page.title));
    overview_->showFindings(page, words);
    history_->show(history, words);
    std::vector<TabRow::Entry> entries{
        {"plan", tx("Plan"), [this] { stack_->setCurrentWidget(overview_); }},
        {"history", tx("History (%1)", history.rows.size()), [this] { stack_->setCurrentWidget(history_); }}};
    // A schedule is drawn along the unit's usage, and has a row for each component.
    const fleet::Vehicle& own = fleet->depot->units[index];
    if (own.dailyUsage > 0 && !fleet->depot->buildOf(own).components.empty()) {
      schedule_->showResult(std::make_shared<const Result>(unitResult(fleet, index)), nullptr, words);
      for (const View& view : schedule_->views()) {
        entries.push_back({view.key, view.editable ? tx("Work on its parts") : view.title, [this, key = view.key] {
                             stack_->setCurrentWidget(schedule_);
                             schedule_->showView(key);
                           }});
      }
    } else if (stack_->currentWidget() == schedule_) {
      stack_->setCurrentWidget(overview_);
    }
    tabs_->offer(std::move(entries), QStringList{"plan", "history", schedule_->currentView()}[stack_->currentIndex()]);
  }

 private:
  Workspace& workspace_;
  std::string unit_;
  Note* title_;
  TabRow* tabs_;
  QStackedWidget* stack_;
  Dashboard* overview_;
  TableView* history_;
  ResultView* schedule_;
};

}  // namespace

void openUnitPage(Workspace& workspace, const std::string& unit, QWidget* parent) {
  auto* dialog = new UnitDialog(workspace, unit, parent->window());
  dialog->open();
  dialog->refresh();
}

}  // namespace roundhouse::ui
