#include "ui/report/page_figures.h"

#include "ui/plots/chart_view.h"
#include "ui/plots/gantt_painter.h"
#include "ui/plots/qcp.h"

namespace roundhouse::ui {

void addGantt(Pages& pages, const QString& title, Gantt gantt, int stretches, const Chart* curve) {
  constexpr double kRow = 19;
  constexpr double kCurve = 200;
  const auto shared = std::make_shared<const Gantt>(std::move(gantt));
  const QFontMetrics metrics(Pages::font());
  const int axis = GanttPainter::axisHeight(*shared, metrics);
  const double frame = axis + GanttPainter::legendHeight(metrics);
  const int labels = GanttPainter::labelWidth(*shared, metrics);
  const int rows = static_cast<int>(shared->rows.size());
  for (int stretch = 0; stretch < stretches; ++stretch) {
    const TimeScale scale{std::lerp(shared->from, shared->to, 1.0 * stretch / stretches),
                          std::lerp(shared->from, shared->to, (stretch + 1.0) / stretches), 1.0 * labels,
                          pages.width() - GanttPainter::kRightMargin};
    for (int first = 0; first < rows;) {
      pages.heading(first + stretch > 0 ? tx("%1 (continued)", title) : title,
                    frame + kRow * std::min(rows - first, 8));
      const int end = std::min(rows, first + static_cast<int>((pages.room() - frame) / kRow));
      pages.block(frame + kRow * (end - first), [=](QCPPainter& painter, const QRectF& box) {
        GanttPainter own(painter, *shared, scale, Theme::onPaper(), 0);
        own.axis(box.top());
        own.rows(first, end, box.top() + axis, kRow);
        own.legend(box.top() + axis + kRow * (end - first));
      });
      first = end;
    }
    if (!curve) continue;
    Chart part = *curve;
    std::tie(part.x.low, part.x.high) = std::pair(scale.from, scale.to);
    if (pages.room() < kCurve - 30) pages.heading(pages.words()(part.title), kCurve);
    pages.block(std::min(kCurve + 40, pages.room()),
                [part, labels, words = pages.words()](QCPPainter& painter, const QRectF& box) {
                  paintChart(painter, box, part, words, std::pair(labels, GanttPainter::kRightMargin));
                });
  }
}

void addChart(Pages& pages, const Chart& chart, double height) {
  pages.heading(pages.words()(chart.title), height);
  pages.block(height, [chart, words = pages.words()](QCPPainter& painter, const QRectF& box) {
    paintChart(painter, box, chart, words);
  });
}

}  // namespace roundhouse::ui
