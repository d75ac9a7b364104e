#include "ui/plan/result_view.h"

#include <QHBoxLayout>
#include <QStackedWidget>
#include <QTabWidget>
#include <QToolButton>

#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/plan/headline.h"
#include "ui/plan/plan_gantt.h"
#include "ui/plan/schedule_view.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::ui {

ResultView::ResultView(QWidget* parent)
    : QWidget(parent), headline_(new Headline), verdict_(new Note), zoom_(zoomButtons(this, [this](double factor) { gantt().zoom(factor); })),
      stage_(new QStackedWidget), schedule_(new ScheduleView), chart_(new ChartView), tabs_(new QTabWidget), crews_(new GanttView(this)) {
  verdict_->setObjectName("verdict");
  verdict_->setIndent(4);
  crews_->setObjectName("crews");
  crews_->setAccessibleName(tx("Crew timetable"));
  crews_->hide();
  stage_->addWidget(schedule_);
  stage_->addWidget(chart_);
  tabs_->setObjectName("details");
  tabs_->setDocumentMode(true);
  auto* splitter = new QSplitter(Qt::Vertical);
  splitter->addWidget(stage_);
  splitter->addWidget(tabs_);
  splitter->setSizes({700, 300});
  splitter->setCollapsible(0, false);
  auto* line = new QHBoxLayout;
  line->addWidget(verdict_, 1);
  line->addWidget(zoom_);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->setSpacing(2);
  layout->addWidget(headline_);
  layout->addLayout(line);
  layout->addWidget(splitter, 1);
  connect(&gantt(), &GanttView::currentChanged, this, &ResultView::followGantt);
}

GanttView& ResultView::gantt() { return schedule_->gantt(); }

void ResultView::showResult(std::shared_ptr<const Result> result, std::shared_ptr<const Result> baseline, const Words& words) {
  const bool fresh = std::exchange(result_, std::move(result)) != result_;
  words_ = words;
  headline_->showResult(*result_, baseline.get(), words);
  setNotice({});
  const bool planned = result_->schedule.has_value();
  zoom_->setVisible(planned);
  stage_->setVisible(planned || !result_->charts.empty());
  stage_->setCurrentIndex(planned ? 0 : 1);
  if (planned) {
    schedule_->showResult(result_, baseline.get(), words);
  } else if (!result_->charts.empty()) {
    chart_->showChart(result_->charts.front(), words);
  }
  if (!fresh) return;
  gantt().setCurrent(gantt().currentRow());
  fillTabs();
}

void ResultView::setNotice(const QString& text) {
  headline_->setEnabled(text.isEmpty());
  if (!result_) return;
  const bool proven = result_->status == Status::Optimal;
  verdict_->setText(text.isEmpty() ? (proven ? "✓ " : "") + words_(result_->verdict()) : text);
  verdict_->setColour(!text.isEmpty() ? &Theme::caution : proven ? &Theme::good : result_->status == Status::Infeasible ? &Theme::bad : &Theme::faint);
}

void ResultView::fillTabs() {
  const QString current = tabs_->tabText(tabs_->currentIndex());
  tabs_->clear();
  const auto add = [&](QWidget* widget, const Message& title) {
    const int index = tabs_->addTab(widget, noMnemonic(words_(title)));
    if (tabs_->tabText(index) == current) tabs_->setCurrentIndex(index);
  };
  for (std::size_t i = 0; i < result_->tables.size(); ++i) {
    if (i == tables_.size()) {
      tables_.push_back(new TableView(this));
      if (i == 0) connect(tables_[0]->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &ResultView::followTable);
    }
    tables_[i]->setObjectName("table_" + qt(result_->tables[i].key));
    tables_[i]->show(result_->tables[i], words_);
    add(tables_[i], result_->tables[i].title);
  }
  const auto& schedule = result_->schedule;
  if (schedule && !schedule->plan.empty() && schedule->plan.front().shift) {
    add(crews_, say("Crews"));
    showCrews(schedule->evaluation.outcomes.front().interval);
  }
  for (std::size_t i = schedule ? 0 : 1, used = 0; i < result_->charts.size(); ++i, ++used) {
    if (used == charts_.size()) charts_.push_back(new ChartView(this));
    charts_[used]->showChart(result_->charts[i], words_);
    add(charts_[used], result_->charts[i].title);
  }
}

void ResultView::showCrews(std::size_t interval) {
  const int tab = tabs_->indexOf(crews_);
  if (tab < 0) return;
  crews_->showGantt(crewGantt(*result_, interval, words_));
  tabs_->setTabText(tab, words_(say("Crews at %1", asUsage(result_->schedule.value().evaluation.intervals[interval].stop.at))));
}

void ResultView::followGantt() {
  if (const int mark = gantt().currentMark().value_or(-1); mark >= 0) tables_[0]->selectSourceRow(mark);
  Q_EMIT componentChosen(gantt().currentRow() < 0 ? std::string() : result_->project->components[gantt().currentRow()].id);
}

void ResultView::followTable() {
  const int action = tables_[0]->rowOf(tables_[0]->currentIndex());
  if (action < 0 || !result_->schedule) return;
  const Outcome& outcome = result_->schedule->evaluation.outcomes[action];
  gantt().setCurrent(static_cast<int>(outcome.component), action);
  showCrews(outcome.interval);
}

}  // namespace roundhouse::ui
