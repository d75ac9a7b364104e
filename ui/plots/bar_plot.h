#pragma once

#include <QChartView>

#include "core/schema/chart.h"
#include "ui/common/theme.h"
#include "ui/common/words.h"

class QCategoryAxis;
class QAbstractBarSeries;

namespace roundhouse::ui {

/// Draws a Chart that has categories, with Qt Charts. The window shows it through ChartView, and the PDF paints it
/// directly.
class BarPlot : public QChartView {
 public:
  explicit BarPlot(QWidget* parent = nullptr);

  void draw(const Chart& shown, const Words& words, const Theme& theme, const QFont& font);
  /// About a category; below 1 zooms in. Only a time axis does.
  void zoom(double about, double factor);
  int categoryAt(QPointF point) const;
  /// The strip that a category's bar stands in.
  QRectF stripOf(int category) const;
  void paintInto(QPainter& painter, const QRectF& area);

 protected:
  void resizeEvent(QResizeEvent* event) override;

 private:
  void addBars(const Chart& shown, const Words& words, const Theme& theme);
  void addLines(const Chart& shown, const Words& words, const Theme& theme);
  void addAxes(const Chart& shown, const Words& words, const Theme& theme, const QFont& font);
  /// As many as have room.
  void nameCategories();
  QPointF pointOf(double category, double value) const;

  QStringList names_;
  bool liesFlat_ = false;
  QAbstractBarSeries* bars_ = nullptr;
  QCategoryAxis* categories_ = nullptr;
};

}  // namespace roundhouse::ui
