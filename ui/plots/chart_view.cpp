#include "ui/plots/chart_view.h"

#include <cassert>

#include "ui/common/pictures.h"
#include "ui/common/widgets.h"
#include "ui/plots/bar_plot.h"
#include "ui/plots/chart_plot.h"
#include "ui/plots/time_scale.h"

namespace roundhouse::ui {
namespace {

/// Where a line has two points at one x, the earlier counts: the value on arriving.
std::optional<double> valueOf(const Chart::Series& series, double x) {
  if (series.x.empty() || x < series.x.front() || x > series.x.back()) return std::nullopt;
  const auto i = static_cast<std::size_t>(std::ranges::lower_bound(series.x, x) - series.x.begin());
  if (series.x[i] == x) return series.y[i];
  if (series.style == Chart::Style::Steps) return series.y[i - 1];
  return std::lerp(series.y[i - 1], series.y[i], (x - series.x[i - 1]) / (series.x[i] - series.x[i - 1]));
}

constexpr double kZoomStep = 0.5;

bool isRead(const Chart::Series& series) {
  return series.style == Chart::Style::Line || series.style == Chart::Style::Steps;
}

}  // namespace

ChartView::ChartView(QWidget* parent)
    : QWidget(parent), plot_(new ChartPlot({}, words_, Theme::onScreen(), font(), this)), overlay_(new QWidget(this)) {
  auto* layout = new QGridLayout(this);
  layout->setContentsMargins({});
  layout->addWidget(plot_, 0, 0);
  layout->addWidget(overlay_, 0, 0);
  plot_->setFocusPolicy(Qt::NoFocus);
  overlay_->setObjectName("canvas");
  overlay_->setMouseTracking(true);
  overlay_->installEventFilter(this);
  setFocusPolicy(Qt::StrongFocus);
  setMinimumHeight(100);
  setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
}

void ChartView::showChart(Chart chart, const Words& words) {
  chart_ = std::move(chart);
  words_ = words;
  setAccessibleName(words(chart_.title));
  if (hasBars()) cursor_.reset();
  overlay_->setCursor(chart_.picks.empty() ? Qt::ArrowCursor : Qt::PointingHandCursor);
  overlay_->setToolTip(chart_.picks.empty() ? QString() : tx("Click a point to choose it"));
  if (hasBars() && !bars_) {
    bars_ = new BarPlot(this);
    bars_->setMinimumSize(1, 1);
    static_cast<QGridLayout*>(layout())->addWidget(bars_, 0, 0);
    overlay_->raise();
  }
  plot_->setVisible(!hasBars());
  if (bars_) bars_->setVisible(hasBars());
  if (hasBars()) return bars_->draw(chart_, words_, Theme::onScreen(), font());
  plot_->draw(chart_, words_, Theme::onScreen());
  whole_ = {plot_->xAxis->range().lower, plot_->xAxis->range().upper};
  plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ChartView::alignWith(int left, int right) {
  plot_->alignWith(left, right);
  plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ChartView::setWindow(double from, double to) {
  plot_->xAxis->setRange(from, to);
  plot_->replot(QCustomPlot::rpQueuedReplot);
}

void ChartView::setCursorAt(std::optional<double> x) {
  assert(!x || !hasBars() || (*x >= 0 && *x < static_cast<double>(chart_.categories.size())));
  cursor_ = x;
  overlay_->update();
}

void ChartView::moveCursor(std::optional<double> x) {
  setCursorAt(x);
  setAccessibleDescription(readOut());

  Q_EMIT cursorMoved(x);
}

/// To as many digits as a pixel can tell apart.
double ChartView::valueAtPixel(double pixel) const {
  const QCPRange range = plot_->xAxis->range();
  const auto at = [&](double x) {
    return ChartPlot::unplaced(std::clamp(plot_->xAxis->pixelToCoord(x), range.lower, range.upper), chart_.x);
  };

  static const std::vector<double> kNoPoints;
  const double grain = std::pow(10, std::floor(std::log10(at(pixel + 1) - at(pixel - 1))));
  // Where points can be picked, the cursor goes from point to point.
  const std::vector<double>& points =
      chart_.picks.empty() ? (chart_.grid ? chart_.grid->x : kNoPoints) : chart_.series.front().x;
  if (!points.empty()) return std::ranges::min(points, {}, [&](double x) { return std::abs(x - at(pixel)); });
  return grain > 0 ? std::round(at(pixel) / grain) * grain : at(pixel);
}

QString ChartView::cursorName() const {
  if (!hasBars()) return words_(Quantity{cursor_.value(), chart_.x.unit});
  return words_(chart_.categories.at(static_cast<std::size_t>(cursor_.value())));
}

QString ChartView::readOut() const {
  constexpr int kMostLines = 8;
  if (!cursor_) return {};
  QStringList lines{cursorName()};
  for (const Chart::Series& series : chart_.series) {
    const Message& name = series.name.empty() ? chart_.y.label : series.name;
    const auto bar = static_cast<std::size_t>(hasBars() ? *cursor_ : 0);
    const std::optional<double> y = hasBars()        ? series.y[bar]
                                    : isRead(series) ? valueOf(series, *cursor_)
                                                     : std::nullopt;
    if (!y || !std::isfinite(*y) || lines.size() == kMostLines) continue;
    lines << words_(series.upper.empty()
                        ? say("%1: %2", name, Quantity{*y, chart_.y.unit})
                        : say("%1: %2", name, words_.range({*y, series.upper[bar]}, chart_.y.unit).toStdString()));
  }
  return lines.join('\n');
}

void ChartView::paintBarCursor(QPainter& painter) const {
  constexpr int kPadding = 6;
  if (!cursor_) return;
  const Theme theme = Theme::onScreen();
  const QRectF strip = bars_->stripOf(static_cast<int>(*cursor_));
  painter.setPen(QPen(theme.faint, 1, Qt::DotLine));
  painter.drawRect(strip);
  QRectF box(QPointF(), fontMetrics().size(0, readOut()) + QSize(2 * kPadding, kPadding));
  box.moveTopLeft(
      {strip.right() + box.width() < width()
           ? strip.right()
           : std::max(0.0, strip.width() > box.width() ? strip.right() - box.width() : strip.left() - box.width()),
       std::max(0.0, std::min(strip.top(), height() - box.height() - 1))});
  painter.setPen(theme.faint);
  painter.setBrush(theme.paper);
  painter.drawRect(box);
  painter.setPen(theme.ink);
  painter.drawText(box.adjusted(kPadding, 0, 0, 0), Qt::AlignVCenter, readOut());
}

void ChartView::zoom(double about, double factor) {
  if (hasBars()) return bars_->zoom(about, factor);
  // Its owner keeps it in step with another chart.
  if (isSignalConnected(QMetaMethod::fromSignal(&ChartView::zoomed))) {
    Q_EMIT zoomed(about, factor);
    return;
  }
  const double at = ChartPlot::placed(about, chart_.x);
  TimeScale scale{plot_->xAxis->range().lower, plot_->xAxis->range().upper};
  scale.setWindow(at - (at - scale.from) * factor, (scale.to - scale.from) * factor, whole_.first, whole_.second);
  setWindow(scale.from, scale.to);
}

double ChartView::valueAt(QPointF point) const {
  return hasBars() ? bars_->categoryAt(point) : valueAtPixel(point.x());
}

void ChartView::contextMenuEvent(QContextMenuEvent* event) {
  auto* menu = new QMenu(this);
  menu->setAttribute(Qt::WA_DeleteOnClose);
  const double about = valueAt(event->pos());
  if (!hasBars() || chart_.x.unit != Unit::None) {
    menu->addAction(tx("Zoom in"), this, [this, about] { zoom(about, kZoomStep); });
    menu->addAction(tx("Show all"), this, [this, about] { zoom(about, kShowAll); });
  }
  addPictureActions(*menu, hasBars() ? static_cast<QWidget&>(*bars_) : *plot_, accessibleName());
  menu->popup(event->globalPos());
}

void ChartView::paintCursor(QPainter& painter) const {
  const QRect area = plot_->axisRect()->rect();
  const double x = cursor_ ? plot_->xAxis->coordToPixel(ChartPlot::placed(*cursor_, chart_.x)) : -1;
  if (!cursor_ || !(x >= area.left() - 1 && x <= area.right() + 2)) return;
  const Theme theme = Theme::onScreen();
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(theme.ink);
  painter.drawLine(QPointF(x, area.top()), QPointF(x, area.bottom()));
  painter.setBrush(theme.paper);
  for (const Chart::Series& series : chart_.series) {
    if (const auto y = isRead(series) ? valueOf(series, *cursor_) : std::nullopt) {
      painter.drawEllipse(QPointF(x, plot_->yAxis->coordToPixel(ChartPlot::placed(*y, chart_.y))), 3, 3);
    }
  }
  // The figures go in the strip beside the legend, in their lines' colours.
  QRectF box(6, 2, width(), fontMetrics().height());
  const auto write = [&](const QString& text, const QColor& colour) {
    box.setWidth(fontMetrics().horizontalAdvance(text) + 12);
    painter.fillRect(box, theme.paper);
    // Half a legend would only mislead.
    if (const QRectF legend = plot_->legend->outerRect(); box.intersects(legend))
      painter.fillRect(QRectF(box.topLeft(), legend.bottomRight()), theme.paper);
    painter.setPen(colour);
    painter.drawText(box, Qt::AlignVCenter, text);
    box.moveLeft(box.right());
  };
  write(cursorName(), theme.ink);

  if (const auto& grid = chart_.grid) {
    const auto nearest = [](const std::vector<double>& values, double wanted) {
      return static_cast<std::size_t>(
          std::ranges::min_element(values, {}, [&](double value) { return std::abs(value - wanted); }) -
          values.begin());
    };
    const std::size_t row = nearest(grid->y, plot_->yAxis->pixelToCoord(pointerY_));
    write(words_(Quantity{grid->y[row], chart_.y.unit}), theme.ink);
    write(words_(Quantity{grid->z[row * grid->x.size() + nearest(grid->x, *cursor_)], grid->unit}), theme.accent);
  }
  // They may hide the legend, so several have their names.
  const auto lines = static_cast<int>(std::ranges::count_if(chart_.series, isRead));
  int line = 0;
  for (const Chart::Series& series : chart_.series) {
    const QString name =
        lines > 1 ? fontMetrics().elidedText(words_(series.name), Qt::ElideRight, width() / (2 * lines)) + " " : "";
    if (const auto y = isRead(series) ? valueOf(series, *cursor_) : std::nullopt)
      write(name + words_(Quantity{*y, chart_.y.unit}), theme.series(line));
    line += isRead(series) ? 1 : 0;
  }
}

bool ChartView::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Paint) {
    QPainter painter(overlay_);
    hasBars() ? paintBarCursor(painter) : paintCursor(painter);
  } else if (event->type() == QEvent::Leave && !pinned_) {
    moveCursor(std::nullopt);
  } else if (const auto* mouse = dynamic_cast<QMouseEvent*>(event)) {
    const bool pressed = (mouse->buttons() & Qt::LeftButton) != 0;
    pointerY_ = mouse->position().y();
    if (pressed || !pinned_) moveCursor(valueAt(mouse->position()));
    if (pressed && event->type() == QEvent::MouseButtonPress) Q_EMIT picked(valueAt(mouse->position()));
    return true;
  } else if (const auto* wheel = dynamic_cast<QWheelEvent*>(event);
             wheel && (wheel->modifiers() & Qt::ControlModifier) != 0) {
    zoom(valueAt(wheel->position()), std::pow(0.998, wheel->angleDelta().y()));
    return true;
  }
  return false;
}

void ChartView::keyPressEvent(QKeyEvent* event) {
  const bool isArrow = event->key() == Qt::Key_Left || event->key() == Qt::Key_Right;
  if (isArrow && hasBars()) {
    moveCursor(std::clamp(cursor_.value_or(-1) + (event->key() == Qt::Key_Left ? -1 : 1), 0.0,
                          static_cast<double>(chart_.categories.size() - 1)));
  } else if (isArrow) {
    const QRect area = plot_->axisRect()->rect();
    const double now = cursor_ ? plot_->xAxis->coordToPixel(ChartPlot::placed(*cursor_, chart_.x)) : area.left();
    const double step = area.width() / (event->key() == Qt::Key_Left ? -64.0 : 64.0);
    int steps = 1;
    while (steps < 64 && valueAtPixel(now + steps * step) == cursor_) ++steps;
    moveCursor(valueAtPixel(now + steps * step));
  } else if (cursor_ && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Space)) {
    Q_EMIT picked(*cursor_);
  } else {
    QWidget::keyPressEvent(event);
  }
}

void ChartView::changeEvent(QEvent* event) {
  if (event->type() != QEvent::PaletteChange) return;
  const QCPRange window = plot_->xAxis->range();
  showChart(chart_, words_);
  setWindow(window.lower, window.upper);
}

bool isWorthDrawing(const Chart& chart) {
  const auto saysSomething = [](const Chart::Series& series) {
    return series.y.size() > 1 && std::ranges::any_of(series.y, [](double y) { return y != 0 && std::isfinite(y); });
  };
  return chart.grid || std::ranges::any_of(chart.series, saysSomething);
}

void paintChart(QCPPainter& painter, const QRectF& area, const Chart& chart, const Words& words,
                std::optional<std::pair<int, int>> margins) {
  if (!chart.categories.empty()) {
    BarPlot bars;
    bars.draw(chart, words, Theme::onPaper(), painter.font());
    return bars.paintInto(painter, area);
  }
  ChartPlot plot(chart, words, Theme::onPaper(), painter.font());
  if (margins) plot.alignWith(margins->first, margins->second);
  // The ticks depend on the size of the plot, so it is laid out once before it is painted.
  plot.setViewport({QPoint(), area.size().toSize()});
  plot.replot();
  painter.save();
  painter.translate(area.topLeft());
  plot.toPainter(&painter, qRound(area.width()), qRound(area.height()));
  painter.restore();
}

}  // namespace roundhouse::ui
