#include "ui/plan/schedule_view.h"

#include "core/report/plan_charts.h"
#include "ui/plan/plan_gantt.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/gantt_view.h"

namespace roundhouse::ui {

ScheduleView::ScheduleView(QWidget* parent)
    : QSplitter(Qt::Vertical, parent), gantt_(new GanttView), curve_(new ChartView) {
  gantt_->setObjectName("gantt");
  gantt_->setAccessibleName(tx("Gantt chart"));
  curve_->setObjectName("curve");
  addWidget(gantt_);
  addWidget(curve_);
  setChildrenCollapsible(false);
  setSizes({720, 280});
  connect(gantt_, &GanttView::scaleChanged, this, &ScheduleView::alignCurve);
  connect(gantt_, &GanttView::cursorMoved, curve_, &ChartView::setCursorAt);
  connect(curve_, &ChartView::cursorMoved, gantt_, &GanttView::setCursorAt);
  connect(curve_, &ChartView::zoomed, gantt_, [this](double about, double factor) { gantt_->zoom(factor, about); });
}

void ScheduleView::showResult(const std::shared_ptr<const Result>& result, const Result* baseline, const Words& words) {
  const Trace trace = traceOf(*result);
  curve_->showChart(reliabilityChart(*result, trace, baseline), words);
  gantt_->showGantt(planGantt(result, trace, words));
  const std::vector<Chart::Series>& series = curve_->chart().series;
  unedited_ = !result->unedited   ? std::optional(series[0])
              : series.size() > 1 ? std::optional(series[1])
                                  : std::nullopt;
}

void ScheduleView::showTrial(const std::shared_ptr<const Result>& trial, const Words& words) {
  const Trace trace = traceOf(*trial, 0.25);
  Chart chart = reliabilityChart(*trial, trace, nullptr);
  if (unedited_) chart.series.push_back(*unedited_);
  curve_->showChart(std::move(chart), words);
  gantt_->showGantt(planGantt(trial, trace, words));
}

void ScheduleView::alignCurve() {
  const TimeScale scale = gantt_->scale();
  curve_->alignWith(qRound(scale.left), gantt_->width() - qRound(scale.right));
  curve_->setWindow(scale.from, scale.to);
}

}  // namespace roundhouse::ui
