#include "ui/plan/pickable_chart.h"

#include "core/report/findings/scenario_inputs.h"
#include "ui/plots/chart_view.h"

namespace roundhouse::ui {

ChartView* pickableChart(Workspace& workspace, QWidget* parent) {
  auto* view = new ChartView(parent);
  view->setObjectName("chart");
  QObject::connect(view, &ChartView::picked, view, [&workspace, view](double x) {
    const Chart& chart = view->chart();
    if (chart.picks.empty()) return;
    const auto point = std::ranges::find(chart.series[0].x, x);
    if (point == chart.series[0].x.end()) return;
    workspace.editStudy(tx("Choose a point"), [options = chart.picks[point - chart.series[0].x.begin()]](Study& study) {
      setOptions(study, options);
      study.whatIf = study.whatIf.withoutEdits();
    });
  });
  return view;
}

}  // namespace roundhouse::ui
