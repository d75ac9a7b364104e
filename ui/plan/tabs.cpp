#include "ui/plan/tabs.h"

#include "core/report/findings/scenario_inputs.h"
#include "ui/plots/chart_view.h"

namespace roundhouse::ui {

void setTabs(QTabWidget& tabs, const Tabs& wanted, bool keepChoice) {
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
  // Tab would never get past a tab bar that has hidden itself.
  tabs.setFocusPolicy(tabs.tabBarAutoHide() && tabs.count() < 2 ? Qt::NoFocus : Qt::TabFocus);
}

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
