#include "ui/plots/bar_chart.h"

#include <QBarCategoryAxis>
#include <QBarSet>
#include <QGraphicsLayout>
#include <QLocale>
#include <QStackedBarSeries>
#include <QToolTip>
#include <QValueAxis>

#include "ui/plots/time_scale.h"

namespace roundhouse::ui {

std::unique_ptr<QChart> makeBarChart(const Chart& chart, const Words& words, const Theme& theme, const QFont& font) {
  auto made = std::make_unique<QChart>();
  auto* stack = new QStackedBarSeries;
  std::vector<double> totals(chart.categories.size());
  for (const Chart::Series& series : chart.series) {
    // Qt Charts reads every label as markup.
    auto* set = new QBarSet(words(series.name).toHtmlEscaped());
    for (std::size_t i = 0; i < totals.size(); ++i) {
      set->append(series.y[i]);
      totals[i] += series.y[i];
    }
    QObject::connect(set, &QBarSet::hovered, set,
                     [set, words, unit = chart.y.unit, name = words(series.name)](bool over, int index) {
                       QToolTip::showText(
                           QCursor::pos(),
                           over ? plainTip(name + ": " + qt(words.text(Quantity{set->at(index), unit}))) : QString());
                     });
    stack->append(set);
  }
  made->addSeries(stack);
  // The shades run from dark to light in the legend's order, so the sets can be told apart without colour.
  for (int i = 0; i < stack->count(); ++i) {
    stack->barSets()[i]->setColor(stack->count() > 2 ? theme.shade(Theme::kShades - 1 - i)
                                  : i == 0           ? theme.accent
                                                     : theme.shade(0));
    stack->barSets()[i]->setBorderColor(theme.faint);
  }
  auto* across = new QBarCategoryAxis;
  for (const Message& category : chart.categories) {
    QString label = words(category).toHtmlEscaped();
    // The axis drops a label that it has already.
    while (across->categories().contains(label)) label += ' ';
    across->append(label);
  }
  across->setTruncateLabels(false);
  if (totals.size() > 13) across->setLabelsAngle(-90);
  const double highest = std::ranges::max(totals) > 0 ? std::ranges::max(totals) : 1;
  const double step = std::max(chart.y.unit == Unit::Count ? 1.0 : 0.0, roundStep(highest, 6));
  auto* up = new QValueAxis;
  up->setRange(0, 1.05 * highest);
  up->setTickType(QValueAxis::TicksDynamic);
  up->setTickInterval(step);
  up->setLabelFormat("%." + QString::number(std::max(0.0, std::ceil(-std::log10(step) - 1e-9))) + "f");
  made->setLocalizeNumbers(true);
  for (const auto& [axis, wanted, side] :
       {std::tuple<QAbstractAxis*, Chart::Axis, Qt::Alignment>{across, chart.x, Qt::AlignBottom},
        {up, chart.y, Qt::AlignLeft}}) {
    made->addAxis(axis, side);
    stack->attachAxis(axis);
    axis->setTitleText(qt(words.heading(wanted.label, wanted.unit)).toHtmlEscaped());
    axis->setTitleFont(font);
    axis->setLabelsFont(font);
    axis->setTitleBrush(theme.faint);
    axis->setLabelsColor(theme.faint);
    axis->setGridLineColor(theme.grid);
    axis->setLinePenColor(theme.faint);
  }
  across->setGridLineVisible(false);
  made->legend()->setVisible(stack->count() > 1 || chart.series.front().name != chart.y.label);
  made->legend()->setFont(font);
  made->legend()->setLabelColor(theme.ink);
  made->setBackgroundVisible(false);
  made->setMargins({4, 0, 8, 0});
  made->layout()->setContentsMargins(0, 0, 0, 0);
  return made;
}

}  // namespace roundhouse::ui
