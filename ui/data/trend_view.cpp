#include "ui/data/trend_view.h"

#include <QHBoxLayout>

#include "core/history/lives.h"
#include "core/report/trend_report.h"
#include "ui/common/widgets.h"
#include "ui/plan/findings_view.h"

namespace roundhouse::ui {
namespace {

struct ShownTrend {
  Dropdown::Options parts;
  std::string part;
  Findings findings;
};

ShownTrend trendOf(const std::vector<RepairData>& repairs, const std::string& part) {
  const auto chosen = std::ranges::find(repairs, part, &RepairData::name);
  const RepairData& data = chosen == repairs.end() ? repairs.front() : *chosen;
  const std::optional<Trend> trend = fitTrend(data);
  ShownTrend shown{{}, data.name, trend ? trendFindings(*trend) : Findings{.notes = {whyNoTrend()}}};
  for (const RepairData& own : repairs) shown.parts.emplace_back(own.name, qt(own.name));
  if (repairs.size() > 1)
    shown.findings.tables.insert(shown.findings.tables.begin(), trendsTable(repairs, FitOptions().confidence));
  return shown;
}

}  // namespace

TrendView::TrendView(Workspace& workspace, QWidget* parent)
    : QStackedWidget(parent),
      workspace_(workspace),
      advice_(emptyPane(tx("Is the fleet getting worse? Import work orders, or a log with each unit's failures and how "
                           "far it has run, and the trend shows here."))),
      source_(new Dropdown("trendSource", tx("Records"))),
      part_(new Dropdown("trendPart", tx("Part"))),
      findings_(new FindingsView(workspace)) {
  auto* bar = new QHBoxLayout;
  for (Dropdown* box : {source_, part_}) {
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    bar->addWidget(box);
    connect(box, &QComboBox::activated, this, &TrendView::refresh);
  }
  bar->addStretch();
  auto* page = new QWidget;
  auto* layout = new QVBoxLayout(page);
  layout->setContentsMargins(0, 6, 0, 0);
  layout->addLayout(bar);
  layout->addWidget(findings_, 1);
  addWidget(advice_);
  addWidget(page);
  connect(&workspace.document(), &Document::changed, this, &TrendView::refresh);
  connect(&workspace.document(), &Document::replaced, this, [this] { showLog({}, {}); });
}

void TrendView::showLog(const QString& fileName, std::vector<RepairData> repairs) {
  log_ = repairs.empty() ? nullptr : std::make_shared<const std::vector<RepairData>>(std::move(repairs));
  logName_ = fileName;
  source_->offer({}, {});
  refresh();
}

void TrendView::showEvent(QShowEvent* event) {
  QStackedWidget::showEvent(event);
  refresh();
}

void TrendView::refresh() {
  const std::shared_ptr<const Project> project = workspace_.document().snapshot();
  Dropdown::Options sources;
  if (log_) sources.emplace_back("log", logName_);
  if (project->history.orderCount() > 0) sources.emplace_back("history", tx("Work orders"));
  if (sources.empty()) setCurrentWidget(advice_);
  if (sources.empty() || !isVisible()) return worker_.cancel();
  source_->offer(sources, source_->currentKey() == sources.back().first ? sources.back().first : sources.front().first);
  const auto work = [project, log = source_->currentKey() == "log" ? log_ : nullptr,
                     part = part_->currentKey()](const Worker::Link&) {
    return log ? trendOf(*log, part) : trendOf(repairsOf(Timeline(*project, lastDayOnRecord(*project))), part);
  };
  worker_.start(work, [this](ShownTrend shown) {
    if (shown.parts.front().first.empty()) shown.parts.front().second = tx("All parts");
    part_->offer(shown.parts, shown.part);
    part_->setVisible(shown.parts.size() > 1);
    findings_->showFindings(shown.findings, workspace_.document().words());
    setCurrentIndex(1);
  });
}

}  // namespace roundhouse::ui
