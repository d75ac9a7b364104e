#include "ui/plots/shade_legend.h"

#include <QPainter>

#include "ui/plots/gantt_painter.h"

namespace roundhouse::ui {

ShadeLegend::ShadeLegend(QWidget* parent) : QWidget(parent) {
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  setFixedHeight(GanttPainter::legendHeight(fontMetrics()));
}

void ShadeLegend::showShades(const QStringList& labels) {
  labels_ = labels;
  setAccessibleDescription(labels.join(", "));
  update();
}

void ShadeLegend::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  const Gantt key{.shades = labels_};
  GanttPainter(painter, key, {}, Theme::onScreen(), -14).legend(0);
}

}  // namespace roundhouse::ui
