#include "ui/report/page_figures.h"

#include <numeric>

#include "ui/plan/headline.h"
#include "ui/plots/chart_view.h"
#include "ui/plots/gantt_painter.h"
#include "ui/plots/qcp.h"

namespace roundhouse::ui {

void addGantt(Pages& pages, const QString& title, Gantt gantt, int stretches, const Chart* curve) {
  const double row = gantt.lines > 1 ? 18.0 * gantt.lines : 19;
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
      pages.heading(first + stretch > 0 ? tx("%1 (continued)", title) : title, frame + row * std::min(rows - first, 8));
      const int end = std::min(rows, first + static_cast<int>((pages.room() - frame) / row));
      pages.block(frame + row * (end - first), [=](QCPPainter& painter, const QRectF& box) {
        GanttPainter own(painter, *shared, scale, Theme::onPaper(), 0);
        own.axis(box.top());
        std::vector<int> indices(end - first);
        std::iota(indices.begin(), indices.end(), first);
        own.rows(indices, box.top() + axis, row);
        own.legend(box.top() + axis + row * (end - first));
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

void addFigures(Pages& pages, const std::vector<Figure>& figures, const std::function<QString(const Figure&)>& remark) {
  const std::size_t perLine = std::ranges::any_of(figures, [](const Figure& figure) { return !figure.remark.empty(); })
                                  ? 4
                              : figures.size() > 6 ? 5
                                                   : 6;
  const Words& words = pages.words();
  for (std::size_t first = 0; first < figures.size(); first += perLine) {
    std::vector<Headline::Tile> tiles;
    for (const Figure& figure : std::span(figures).subspan(first, std::min(perLine, figures.size() - first))) {
      tiles.push_back({{}, words(figure.label), words(figure.quantity), remark(figure)});
    }
    pages.gap(4);
    const bool remarks = std::ranges::any_of(tiles, [](const Headline::Tile& tile) { return !tile.remark.isEmpty(); });
    pages.block(remarks ? 56 : 42, [tiles](QCPPainter& painter, const QRectF& box) {
      double x = 0;
      for (const Headline::Tile& tile : tiles) {
        double widest = 90;
        for (const auto& [text, y, large] :
             {std::tuple(tile.label, 11, false), {tile.value, 32, true}, {tile.remark, 47, false}}) {
          painter.setFont(Pages::font(large ? 17 : 11, large));
          painter.setPen(large ? Theme::onPaper().ink : Theme::onPaper().faint);
          painter.drawText(QPointF(x, box.top() + y), text);
          widest = std::max(widest, QFontMetricsF(painter.font()).horizontalAdvance(text));
        }
        x += widest + 30;
      }
    });
  }
}

void addChart(Pages& pages, const Chart& chart, double height) {
  if (!isWorthDrawing(chart)) return;
  pages.heading(pages.words()(chart.title), height);
  pages.block(height, [chart, words = pages.words()](QCPPainter& painter, const QRectF& box) {
    paintChart(painter, box, chart, words);
  });
}

void addFindings(Pages& pages, const Findings& findings) {
  if (pages.room() < pages.height()) pages.gap(24);
  pages.need(pages.height() * 0.6);
  pages.title(pages.words()(findings.title));
  addFigures(pages, findings.figures, [&](const Figure& figure) { return remarkOn(figure, pages.words()); });
  for (const Message& note : findings.notes) pages.paragraph(pages.words()(note), true);
  for (const Chart& chart : findings.charts) addChart(pages, chart, 230);
  for (const Table& table : findings.tables) pages.table(table);
}

}  // namespace roundhouse::ui
