#include "ui/plots/bar_plot.h"

#include <QBarSet>
#include <QCategoryAxis>
#include <QCoreApplication>
#include <QGraphicsLayout>
#include <QHorizontalStackedBarSeries>
#include <QLegendMarker>
#include <QLineSeries>
#include <QStackedBarSeries>

#include "ui/plots/time_scale.h"

namespace roundhouse::ui {
namespace {

constexpr double kBarWidth = 0.7;
constexpr double kHalfStrip = 0.5;
constexpr double kFewestBarsInView = 3;
constexpr int kWidestName = 220;

/// Qt Charts reads every text as markup.
QString literal(const QString& text) {
  return text.toHtmlEscaped();
}

/// An axis takes each label once only.
void addLabel(QCategoryAxis& axis, QString label, double at) {
  while (axis.categoriesLabels().contains(label)) label += QChar(0x200B);
  axis.append(label, at);
}

double highestOf(const Chart& chart) {
  std::vector<double> totals(chart.categories.size());
  double highest = 0;
  for (const Chart::Series& series : chart.series) {
    if (series.style == Chart::Style::Bars) std::ranges::transform(totals, series.y, totals.begin(), std::plus());
    for (const double value : series.upper.empty() ? series.y : series.upper)
      highest = std::isfinite(value) ? std::max(highest, value) : highest;
  }
  highest = std::max(highest, std::ranges::max(totals));
  return highest > 0 ? highest : 1;
}

}  // namespace

BarPlot::BarPlot(QWidget* parent) : QChartView(parent) {
  setRenderHint(QPainter::Antialiasing);
  setFrameShape(NoFrame);
  setFocusPolicy(Qt::NoFocus);
  chart()->layout()->setContentsMargins(0, 0, 0, 0);
  chart()->setBackgroundRoundness(0);
  chart()->setMargins({4, 0, 16, 0});
}

QPointF BarPlot::pointOf(double category, double value) const {
  return liesFlat_ ? QPointF(value, static_cast<double>(names_.size()) - 1 - category) : QPointF(category, value);
}

void BarPlot::draw(const Chart& shown, const Words& words, const Theme& theme, const QFont& font) {
  chart()->removeAllSeries();
  for (QAbstractAxis* axis : chart()->axes()) {
    chart()->removeAxis(axis);
    delete axis;
  }
  liesFlat_ = shown.x.unit == Unit::None;
  names_.clear();
  for (const Message& name : shown.categories)
    names_ << QFontMetrics(font).elidedText(words(name), Qt::ElideRight, kWidestName);
  chart()->setBackgroundBrush(theme.paper);
  chart()->legend()->setFont(font);
  chart()->legend()->setLabelColor(theme.ink);
  chart()->legend()->setVisible(shown.series.size() > 1);
  addBars(shown, words, theme);
  addLines(shown, words, theme);
  addAxes(shown, words, theme, font);
  nameCategories();
}

void BarPlot::addBars(const Chart& shown, const Words& words, const Theme& theme) {
  bars_ = liesFlat_ ? static_cast<QAbstractBarSeries*>(new QHorizontalStackedBarSeries) : new QStackedBarSeries;
  bars_->setBarWidth(kBarWidth);
  for (const Chart::Series& series : shown.series) {
    if (series.style != Chart::Style::Bars) continue;
    auto* set = new QBarSet(literal(words(series.name)));
    QList<double> values(series.y.begin(), series.y.end());
    if (liesFlat_) std::ranges::reverse(values);
    set->append(values);
    set->setBrush(theme.series(bars_->count()));
    set->setPen(QPen(theme.paper, 0.5));
    bars_->append(set);
  }
  chart()->addSeries(bars_);
}

void BarPlot::addLines(const Chart& shown, const Words& words, const Theme& theme) {
  constexpr double kCap = 0.12;
  for (const Chart::Series& series : shown.series) {
    QList<QList<QPointF>> pieces;
    for (std::size_t k = 0; k < series.y.size() && series.style != Chart::Style::Bars; ++k) {
      const auto at = static_cast<double>(k);
      const double y = series.y[k];
      if (!std::isfinite(y)) continue;
      if (series.style == Chart::Style::Band) {
        const double top = series.upper[k];
        pieces.append({pointOf(at - kCap, y), pointOf(at + kCap, y), pointOf(at, y), pointOf(at, top),
                       pointOf(at - kCap, top), pointOf(at + kCap, top)});
        continue;
      }
      if (k == 0 || !std::isfinite(series.y[k - 1])) pieces.emplace_back();
      pieces.back() << pointOf(at - kHalfStrip, y) << pointOf(at + kHalfStrip, y);
    }
    for (const QList<QPointF>& piece : std::as_const(pieces)) {
      auto* line = new QLineSeries;
      line->setName(literal(words(series.name)));
      line->append(piece);
      line->setPen(QPen(theme.ink, 1.3, series.style == Chart::Style::Band ? Qt::SolidLine : Qt::DashLine));
      chart()->addSeries(line);
      QLegendMarker* key = chart()->legend()->markers(line).front();
      key->setShape(QLegend::MarkerShapeFromSeries);
      key->setVisible(&piece == pieces.constData());
    }
  }
}

void BarPlot::addAxes(const Chart& shown, const Words& words, const Theme& theme, const QFont& font) {
  constexpr double kMostTicks = 5;
  constexpr double kHeadroom = 1.04;
  categories_ = new QCategoryAxis;
  auto* values = new QCategoryAxis;
  for (QCategoryAxis* axis : {categories_, values}) {
    axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    axis->setTruncateLabels(false);
    axis->setLabelsFont(font);
    axis->setTitleFont(font);
    axis->setLabelsColor(theme.faint);
    axis->setTitleBrush(theme.faint);
    axis->setLinePen(QPen(theme.faint, 0.8));
    axis->setGridLinePen(QPen(theme.grid, 0.8));
    axis->setGridLineVisible(axis == values);
    axis->setStartValue(-1);
    chart()->addAxis(axis, (axis == values) == liesFlat_ ? Qt::AlignBottom : Qt::AlignLeft);
    for (QAbstractSeries* series : chart()->series()) series->attachAxis(axis);
  }
  const double highest = kHeadroom * highestOf(shown);
  const double step = roundStep(highest, kMostTicks);
  for (const double tick : ticksIn(0, highest, shown.y.unit == Unit::Count ? std::ceil(step) : step))
    addLabel(*values, words.exact(tick, shown.y.unit), tick);
  values->setRange(0, highest);
  values->setTitleText(literal(qt(words.heading(shown.y.label, shown.y.unit))));
  categories_->setRange(-kHalfStrip, static_cast<double>(names_.size()) - kHalfStrip);
}

void BarPlot::nameCategories() {
  constexpr int kBesideThePlot = 100;
  if (!categories_) return;
  const QFontMetrics metrics(categories_->labelsFont());
  int needed = metrics.height() / 2;
  for (const QString& name : liesFlat_ ? QStringList() : names_)
    needed = std::max(needed, metrics.horizontalAdvance(name) + metrics.height());
  const double room = std::max(1, (liesFlat_ ? height() : width()) - kBesideThePlot);
  const int every = liesFlat_ ? 1 : std::max(1, qCeil(needed * (categories_->max() - categories_->min()) / room));
  for (const QString& label : categories_->categoriesLabels()) categories_->remove(label);
  categories_->setStartValue(-1);
  for (int k = 0; k < names_.size(); k += every) {
    if (k >= categories_->min() && k <= categories_->max())
      addLabel(*categories_, literal(names_[liesFlat_ ? names_.size() - 1 - k : k]), k);
  }
}

void BarPlot::resizeEvent(QResizeEvent* event) {
  QChartView::resizeEvent(event);
  nameCategories();
}

void BarPlot::zoom(double about, double factor) {
  if (liesFlat_ || !categories_) return;
  const auto count = static_cast<double>(names_.size());
  const double before = categories_->max() - categories_->min();
  const double length = std::clamp(factor * before, std::min(count, kFewestBarsInView), count);
  const double from =
      std::clamp(about - (about - categories_->min()) * length / before, -kHalfStrip, count - kHalfStrip - length);
  categories_->setRange(from, from + length);
  nameCategories();
}

int BarPlot::categoryAt(QPointF point) const {
  const QPointF value = chart()->mapToValue(point, bars_);
  const int last = static_cast<int>(names_.size()) - 1;
  return std::clamp(liesFlat_ ? last - qRound(value.y()) : qRound(value.x()), 0, last);
}

QRectF BarPlot::stripOf(int category) const {
  const QPointF from = chart()->mapToPosition(pointOf(category - kHalfStrip, 0), bars_);
  const QPointF to = chart()->mapToPosition(pointOf(category + kHalfStrip, 0), bars_);
  const QRectF area = chart()->plotArea();
  return area & QRectF(from, liesFlat_ ? QPointF(area.right(), to.y()) : QPointF(to.x(), area.top())).normalized();
}

void BarPlot::paintInto(QPainter& painter, const QRectF& area) {
  setAttribute(Qt::WA_DontShowOnScreen);
  resize(area.size().toSize());
  show();
  // The legend and the axes each ask for another layout.
  for (int pass = 0; pass < 3; ++pass) QCoreApplication::sendPostedEvents(chart(), QEvent::LayoutRequest);
  scene()->render(&painter, area, chart()->geometry());
}

}  // namespace roundhouse::ui
