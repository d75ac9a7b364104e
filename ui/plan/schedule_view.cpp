#include "ui/plan/schedule_view.h"

#include "core/solve/plan_charts.h"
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
  setSizes({570, 430});
  connect(gantt_, &GanttView::scaleChanged, this, &ScheduleView::alignCurve);
  connect(gantt_, &GanttView::cursorMoved, curve_, &ChartView::setCursorAt);
  connect(curve_, &ChartView::cursorMoved, gantt_, &GanttView::setCursorAt);
  connect(curve_, &ChartView::zoomed, gantt_, [this](double about, double factor) { gantt_->zoom(factor, about); });
}

void ScheduleView::showResult(const std::shared_ptr<const Result>& result, const Result* baseline, const Words& words) {
  const Trace trace = traceOf(*result);
  curve_->showChart(reliabilityChart(*result, trace, baseline), words);
  gantt_->showGantt(planGantt(result, trace, words));
}

void ScheduleView::alignCurve() {
  const TimeScale scale = gantt_->scale();
  curve_->alignWith(qRound(scale.left), gantt_->width() - qRound(scale.right));
  curve_->setWindow(scale.from, scale.to);
}

}  // namespace roundhouse::ui
