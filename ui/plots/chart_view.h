#pragma once

#include <QWidget>

#include "core/schema/chart.h"
#include "ui/common/words.h"

class QCPPainter;

namespace roundhouse::ui {

class BarPlot;
class ChartPlot;

/// A Chart in the window, with a cursor that reads its values out. The arrow keys move the cursor too.
class ChartView : public QWidget {
  Q_OBJECT

 public:
  explicit ChartView(QWidget* parent = nullptr);

  void showChart(Chart chart, const Words& words);
  const Chart& chart() const { return chart_; }
  void alignWith(int left, int right);
  void setWindow(double from, double to);
  /// Moves the cursor, or hides it, without a signal.
  void setCursorAt(std::optional<double> x);
  /// Keeps the cursor where it was last clicked, in place of following the mouse.
  void pinCursor() { pinned_ = true; }
  QString readOut() const;

 Q_SIGNALS:
  void cursorMoved(std::optional<double> x);
  void picked(double x);
  /// A turn of the wheel with Ctrl; below 1 zooms in. If nothing is connected, the chart zooms by itself.
  void zoomed(double about, double factor);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void changeEvent(QEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;

 private:
  bool hasBars() const { return !chart_.categories.empty(); }
  double valueAtPixel(double pixel) const;
  double valueAt(QPointF point) const;
  void zoom(double about, double factor);
  void paintBarCursor(QPainter& painter) const;
  QString cursorName() const;
  void moveCursor(std::optional<double> x);
  void paintCursor(QPainter& painter) const;

  Chart chart_;
  Words words_;
  ChartPlot* plot_;
  BarPlot* bars_ = nullptr;  // Made for the first chart that has any.
  QWidget* overlay_;
  std::pair<double, double> whole_;  // Of the x axis.

  double pointerY_ = 0;
  std::optional<double> cursor_;
  bool pinned_ = false;
};

/// False for a chart that is empty, or is one bar.
bool isWorthDrawing(const Chart& chart);

/// Paints the same picture into a document. With `margins`, the x axis lines up with a Gantt chart's.
void paintChart(QCPPainter& painter, const QRectF& area, const Chart& chart, const Words& words,
                std::optional<std::pair<int, int>> margins = {});

}  // namespace roundhouse::ui
