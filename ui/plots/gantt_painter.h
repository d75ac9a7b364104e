#pragma once

#include <QPainter>
#include <span>

#include "ui/common/theme.h"
#include "ui/plots/gantt.h"
#include "ui/plots/time_scale.h"

namespace roundhouse::ui {

/// Paints the pieces of a Gantt chart, for the screen and for paper alike. Row labels go left of `scale.left`.
class GanttPainter {
 public:
  static constexpr int kRightMargin = 42;

  GanttPainter(QPainter& painter, const Gantt& gantt, const TimeScale& scale, const Theme& theme, double left);

  static int labelWidth(const Gantt& gantt, const QFontMetrics& metrics);
  static int axisHeight(const Gantt& gantt, const QFontMetrics& metrics);
  static int legendHeight(const QFontMetrics& metrics) { return metrics.height() + 8; }

  void axis(double top);
  /// The rows with these indices, from `top` down.
  void rows(std::span<const int> indices, double top, double rowHeight, int currentRow = -1);
  void mark(const Gantt::Mark& mark, double middle, bool selected = false);
  void legend(double top);

 private:
  std::vector<std::pair<double, QString>> ticks() const;
  void markLabels(const Gantt::Row& row, double top, double height);
  void bars(const Gantt::Row& row, double top, double height);
  void shape(Gantt::Shape shape, QPointF centre);

  QPainter& painter_;
  const Gantt& gantt_;
  TimeScale scale_;
  Theme theme_;
  double left_;
  QFontMetricsF metrics_;
};

}  // namespace roundhouse::ui
