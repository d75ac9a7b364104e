#pragma once

#include "core/schema/chart.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"
#include "ui/plots/qcp.h"

namespace roundhouse::ui {

/// Draws a Chart's curves with QCustomPlot. The window shows it through ChartView, and the PDF paints it directly.
class ChartPlot : public QCustomPlot {
 public:
  ChartPlot(const Chart& chart, const Words& words, const Theme& theme, const QFont& font, QWidget* parent = nullptr);
  void draw(const Chart& chart, const Words& words, const Theme& theme);

  /// Fixes the margins at the sides, to line up with a Gantt chart whose axis then serves both.
  void alignWith(int left, int right);
  /// Where a value lies on this axis, and back.
  static double placed(double value, const Chart::Axis& axis);
  static double unplaced(double position, const Chart::Axis& axis);

 private:
  void setUpAxis(QCPAxis& axis, const Chart::Axis& wanted, const Words& words, const Theme& theme);
  void addSeries(const Chart& chart, const Chart::Series& series, int index, const Words& words, const Theme& theme);

  void addGrid(const Chart::Grid& grid, const Words& words, const Theme& theme);
  void addLevelsAndMarks(const Chart& chart, const Words& words, const Theme& theme);

  bool aligned_ = false;
};

}  // namespace roundhouse::ui
