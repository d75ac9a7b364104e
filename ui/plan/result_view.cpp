#include "ui/plan/result_view.h"

#include <QHBoxLayout>
#include <QTabBar>
#include <QTabWidget>

#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/diagram/diagram_view.h"
#include "ui/plan/fleet_view.h"
#include "ui/plan/headline.h"
#include "ui/plan/plan_gantt.h"
#include "ui/plan/schedule_view.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::ui {

ResultView::ResultView(QWidget* parent)
    : QWidget(parent),
      headline_(new Headline),
      verdict_(new Note),
      zoom_(zoomButtons(this,
                        [this](double factor) {
                          if (stage_->currentWidget() == schedule_) return gantt().zoom(factor);
                          if (stage_->currentWidget() == fleet_) return fleet_->gantt().zoom(factor);
                          return factor == kShowAll ? designView_->fit() : designView_->zoom(factor);
                        })),
      stage_(new QTabWidget),
      details_(new QTabWidget),
      schedule_(new ScheduleView(this)),
      fleet_(new FleetView(this)),
      crews_(new GanttView(this)),
      design_(new DiagramScene(Theme::onScreen(), this)),
      designView_(new DiagramView(*design_, this)) {
  verdict_->setObjectName("verdict");
  verdict_->setIndent(4);
  crews_->setObjectName("crews");
  crews_->setAccessibleName(tx("Crew timetable"));
  designView_->setObjectName("designDiagram");
  designView_->setInteractive(false);
  for (QWidget* widget : std::initializer_list<QWidget*>{schedule_, fleet_, crews_, designView_}) widget->hide();
  stage_->setObjectName("pictures");
  stage_->setTabBarAutoHide(true);
  details_->setObjectName("details");
  auto* splitter = new QSplitter(Qt::Vertical);
  for (QTabWidget* tabs : {stage_, details_}) {
    tabs->setDocumentMode(true);
    splitter->addWidget(tabs);
  }
  splitter->setSizes({700, 300});
  splitter->setCollapsible(0, false);
  auto* line = new QHBoxLayout;
  line->addWidget(verdict_, 1);
  line->addWidget(zoom_);
  line->addStrut(zoom_->sizeHint().height());
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->setSpacing(2);
  layout->addWidget(headline_);
  layout->addLayout(line);
  layout->addWidget(splitter, 1);
  connect(&gantt(), &GanttView::currentChanged, this, &ResultView::followGantt);
  connect(stage_, &QTabWidget::currentChanged, this, [this] {
    const QWidget* shown = stage_->currentWidget();
    zoom_->setVisible(shown == schedule_ || shown == fleet_ || shown == designView_);
  });
}

GanttView& ResultView::gantt() {
  return schedule_->gantt();
}

void ResultView::showResult(std::shared_ptr<const Result> result, const std::shared_ptr<const Result>& baseline,
                            const Words& words) {
  const std::shared_ptr<const Result> before = std::exchange(result_, std::move(result));
  words_ = words;
  headline_->showResult(*result_, baseline.get(), words);
  setNotice({});
  if (result_->schedule) schedule_->showResult(result_, baseline.get(), words);
  if (before == result_) return;
  const bool sameKind = before && before->study().method.index() == result_->study().method.index();
  gantt().setCurrent(sameKind ? gantt().currentRow() : -1);
  setTabs(*stage_, pictures(), sameKind);
  setTabs(*details_, tables(), sameKind);
  if (details_->indexOf(crews_) < 0) return;
  showCrews(result_->schedule.value().evaluation.outcomes.front().interval);
  if (!sameKind && result_->schedule->setting.onMission) details_->setCurrentWidget(crews_);
}

void ResultView::setNotice(const QString& text) {
  headline_->setEnabled(text.isEmpty());
  if (!result_) return;
  const bool proven = result_->status == Status::Optimal;
  QString verdict = (proven ? "✓ " : "") + words_(result_->verdict());
  if (!result_->reasons.empty()) verdict = capitalised(words_(result_->reasons.front().message));

  verdict_->setText(text.isEmpty() ? verdict : text);
  verdict_->setColour(!text.isEmpty()                         ? &Theme::caution
                      : proven                                ? &Theme::good
                      : result_->status == Status::Infeasible ? &Theme::bad
                                                              : &Theme::faint);
}

void ResultView::setTabs(QTabWidget& tabs, const Tabs& wanted, bool keepChoice) {
  const QString current = tabs.tabText(tabs.currentIndex());
  int same = 0;
  while (same < std::ssize(wanted) && tabs.widget(same) == wanted[same].first) ++same;
  const bool reshaped = same < tabs.count() || same < std::ssize(wanted);
  while (tabs.count() > same) tabs.removeTab(same);
  for (int i = 0; i < std::ssize(wanted); ++i) {
    if (i >= same) tabs.addTab(wanted[i].first, {});
    tabs.setTabText(i, noMnemonic(wanted[i].second));
    if (keepChoice ? reshaped && tabs.tabText(i) == current : i == 0) tabs.setCurrentIndex(i);
  }
}

ResultView::Tabs ResultView::pictures() {
  Tabs tabs;
  for (std::size_t i = 0; i < result_->charts.size(); ++i) {
    if (i == charts_.size()) {
      ChartView* view = charts_.emplace_back(new ChartView(this));
      view->setObjectName("chart");
      connect(view, &ChartView::picked, this, [this, view](double x) {
        const Chart& chart = view->chart();
        if (!chart.picks.empty())
          Q_EMIT picked(Record(chart.picks[std::ranges::find(chart.series[0].x, x) - chart.series[0].x.begin()]));
      });
    }
    charts_[i]->showChart(result_->charts[i], words_);
    tabs.emplace_back(charts_[i], words_(result_->charts[i].title));
  }
  if (result_->schedule)
    tabs.emplace(tabs.begin() + (result_->chartLeads && !tabs.empty() ? 1 : 0), schedule_, tx("Schedule"));
  if (result_->depot) {
    fleet_->showResult(result_, words_);
    tabs.emplace(tabs.begin(), fleet_, tx("Timetable"));
  }
  if (result_->proposal) {
    design_->showDiagram(*result_->proposal, std::string(kSystemDiagram));
    designView_->fit();
    tabs.emplace(tabs.begin(), designView_, tx("Diagram"));
  }
  return tabs;
}

ResultView::Tabs ResultView::tables() {
  Tabs tabs;
  for (std::size_t i = 0; i < result_->tables.size(); ++i) {
    if (i == tables_.size()) {
      tables_.push_back(new TableView(this));
      if (i == 0)
        connect(tables_[0]->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &ResultView::followTable);
    }
    tables_[i]->setObjectName("table_" + qt(result_->tables[i].key));
    tables_[i]->show(result_->tables[i], words_);
    tabs.emplace_back(tables_[i], words_(result_->tables[i].title));
  }
  if (const auto& schedule = result_->schedule; schedule && !schedule->plan.empty() && schedule->plan.front().shift)
    tabs.emplace(tabs.begin() + 1, crews_, tx("Crews"));
  return tabs;
}

void ResultView::showCrews(std::size_t interval) {
  const int tab = details_->indexOf(crews_);
  if (tab < 0) return;
  const Schedule& schedule = result_->schedule.value();
  crews_->showGantt(crewGantt(*result_, interval, words_));
  if (!schedule.setting.onMission)
    details_->setTabText(tab, words_(say("Crews at %1", asUsage(schedule.evaluation.intervals[interval].stop.at))));
}

void ResultView::followGantt() {
  if (const int mark = gantt().currentMark().value_or(-1); mark >= 0) tables_[0]->selectSourceRow(mark);
  Q_EMIT componentChosen(gantt().currentRow() < 0 ? std::string()
                                                  : result_->planned().components[gantt().currentRow()].id);
}

void ResultView::followTable() {
  const int action = tables_[0]->rowOf(tables_[0]->currentIndex());
  if (action < 0 || !result_->schedule) return;
  const Outcome& outcome = result_->schedule->evaluation.outcomes[action];
  gantt().setCurrent(static_cast<int>(outcome.component), action);
  showCrews(outcome.interval);
}

}  // namespace roundhouse::ui
