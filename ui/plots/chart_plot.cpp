#include "ui/plots/chart_plot.h"

#include "core/numeric/special.h"
#include "ui/plots/time_scale.h"

namespace roundhouse::ui {
namespace {

constexpr double kTickSpacing = 22;

/// Round ticks, labelled in full and in the locale's way.
class Ticker : public QCPAxisTicker {
 public:
  Ticker(const QCPAxis& axis, Chart::Axis wanted, Words words)
      : axis_(axis), wanted_(std::move(wanted)), words_(std::move(words)) {}

 protected:
  double getTickStep(const QCPRange& range) override {
    const bool across = axis_.orientation() == Qt::Horizontal;
    // Ticks are made before the layout, when only the viewport has its new size.
    const QSize room = axis_.parentPlot()->viewport().size() - QSize(120, 64);
    const double shown = words_.scaleOf(wanted_.unit);
    const double step =
        roundStep(range.size() * shown, std::max(2.0, across ? room.width() / 100.0 : room.height() / 26.0)) / shown;
    return wanted_.unit == Unit::Count ? std::max(1.0, step) : step;
  }

  int getSubTickCount(double /*step*/) override { return 0; }

  QVector<double> createTickVector(double step, const QCPRange& range) override {
    QVector<double> ticks;
    if (wanted_.unit == Unit::Date) {
      dates_ =
          dateTicks(0, {range.lower, range.upper, 0, std::max(100.0, axis_.parentPlot()->viewport().width() - 130.0)});
      for (const auto& date : dates_) ticks << date.first;
    } else if (wanted_.scale >= Chart::Scale::WeibullPaper) {
      // The most telling shares first, and the others where there is room.
      const double least = range.size() * kTickSpacing / std::max(1, axis_.parentPlot()->viewport().height() - 64);
      for (const double share :
           {0.5, 0.1, 0.9, 0.01, 0.99, 0.001, 0.999, 0.25, 0.75, 0.03, 0.05, 0.95, 0.02, 1e-4, 1e-5, 1e-6}) {
        const double tick = ChartPlot::placed(share, wanted_);
        if (range.contains(tick) &&
            std::ranges::none_of(ticks, [&](double other) { return std::abs(other - tick) < least; }))
          ticks << tick;
      }
      std::ranges::sort(ticks);
    } else if (wanted_.scale != Chart::Scale::Linear && range.size() > 0.8) {
      for (const double power : ticksIn(range.lower - 1, range.upper, std::ceil(range.size() / 7))) {
        ticks << power;
        if (range.size() < 3) ticks << power + std::log10(2) << power + std::log10(5);
      }
    } else {
      const double low = ChartPlot::unplaced(range.lower, wanted_);
      const double high = ChartPlot::unplaced(range.upper, wanted_);
      for (const double tick :
           ticksIn(low, high, wanted_.scale == Chart::Scale::Linear ? step : roundStep(high - low, 5))) {
        ticks << ChartPlot::placed(tick, wanted_);
      }
    }
    return ticks;
  }

  QString getTickLabel(double tick, const QLocale& /*locale*/, QChar /*format*/, int /*precision*/) override {
    if (const auto date = std::ranges::find(dates_, tick, &std::pair<double, QString>::first); date != dates_.end())
      return date->second;
    const double shown = words_.scaleOf(wanted_.unit);
    const double value = QString::number(ChartPlot::unplaced(tick, wanted_) * shown, 'g',
                                         wanted_.scale >= Chart::Scale::WeibullPaper ? 6 : 12)
                             .toDouble() /
                         shown;
    const bool percent = shownInPercent(wanted_.unit) || wanted_.unit == Unit::Percent;
    return words_.exact(value, wanted_.unit) + (percent ? "%" : "");
  }

 private:
  const QCPAxis& axis_;
  Chart::Axis wanted_;
  Words words_;
  std::vector<std::pair<double, QString>> dates_;
};

QVector<double> allPlaced(const std::vector<double>& values, const Chart::Axis& axis) {
  QVector<double> positions;
  positions.reserve(static_cast<qsizetype>(values.size()));
  for (const double value : values) {
    const double position = ChartPlot::placed(value, axis);
    positions << (std::isfinite(position) ? position : qQNaN());
  }
  return positions;
}

QCPRange rangeOf(const Chart& chart, bool across) {
  const Chart::Axis& axis = across ? chart.x : chart.y;
  double low = qInf();
  double high = -qInf();
  const auto take = [&](double value) {
    if (const double position = ChartPlot::placed(value, axis); std::isfinite(position)) {
      low = std::min(low, position);
      high = std::max(high, position);
    }
  };
  for (const Chart::Series& series : chart.series) std::ranges::for_each(across ? series.x : series.y, take);
  for (const Chart::Series& series : chart.series) {
    if (!across && axis.scale == Chart::Scale::Linear) std::ranges::for_each(series.upper, take);
  }
  for (const Chart::Mark& mark : chart.marks) take(across ? mark.x : mark.y);
  if (!across) std::ranges::for_each(chart.levels, take, &Chart::Level::y);
  if (low > high) std::tie(low, high) = std::pair(0, 1);
  if (axis.low) low = ChartPlot::placed(*axis.low, axis);
  if (axis.high) high = ChartPlot::placed(*axis.high, axis);
  const double margin = high - low > 1e-13 * std::abs(high) ? (high - low) * (across ? 0.02 : 0.07)
                                                            : std::max(0.01 * std::abs(high), 1e-6);
  return {axis.low && high > low ? low : low - margin, axis.high && high > low ? high : high + margin};
}

}  // namespace

double ChartPlot::placed(double value, const Chart::Axis& axis) {
  switch (axis.scale) {
    case Chart::Scale::Linear: break;
    case Chart::Scale::Log: return std::log10(value);
    case Chart::Scale::Nines: return -std::log10(std::max(1 - value, 1e-13));
    case Chart::Scale::WeibullPaper: return std::log(-std::log1p(-value));
    case Chart::Scale::NormalPaper: return value > 0 && value < 1 ? normalQuantile(value) : qQNaN();
    case Chart::Scale::ErlangPaper: return poissonMeanFor(axis.stages, value);
  }
  return value;
}

double ChartPlot::unplaced(double position, const Chart::Axis& axis) {
  switch (axis.scale) {
    case Chart::Scale::Linear: break;
    case Chart::Scale::Log: return std::pow(10, position);
    case Chart::Scale::Nines: return 1 - std::pow(10, -position);
    case Chart::Scale::WeibullPaper: return -std::expm1(-std::exp(position));
    case Chart::Scale::NormalPaper: return normalCdf(position);
    case Chart::Scale::ErlangPaper: return poissonAtLeast(axis.stages, std::max(0.0, position));
  }
  return position;
}

ChartPlot::ChartPlot(const Chart& chart, const Words& words, const Theme& theme, const QFont& font, QWidget* parent)
    : QCustomPlot(parent) {
  setFont(font);
  setPlottingHint(QCP::phCacheLabels, false);
  axisRect()->insetLayout()->take(legend);
  plotLayout()->insertRow(0);
  auto* strip = new QCPLayoutGrid;
  plotLayout()->addElement(0, 0, strip);
  strip->addElement(0, 0, new QCPLayoutElement(this));
  strip->addElement(0, 1, legend);
  strip->setColumnStretchFactor(1, 1e-3);
  strip->element(0, 0)->setMinimumSize(0, QFontMetrics(font).height());
  strip->setMargins({0, 2, 12, 0});
  plotLayout()->setRowStretchFactor(0, 1e-3);
  plotLayout()->setRowSpacing(0);
  legend->setFillOrder(QCPLegend::foColumnsFirst);

  legend->setMargins({});
  legend->setBorderPen(Qt::NoPen);
  legend->setBrush(Qt::NoBrush);
  legend->setIconSize(28, QFontMetrics(font).height() + 2);
  legend->setColumnSpacing(14);
  legend->setRowSpacing(0);
  legend->setFont(font);
  setAutoAddPlottableToLegend(false);
  axisRect()->setMinimumMargins({8, 6, 38, 6});
  draw(chart, words, theme);
}

void ChartPlot::alignWith(int left, int right) {
  aligned_ = true;
  axisRect()->setAutoMargins(QCP::msTop | QCP::msBottom);
  axisRect()->setMargins({left, 6, right, 6});
  xAxis->setLabel({});
}

void ChartPlot::setUpAxis(QCPAxis& axis, const Chart::Axis& wanted, const Words& words, const Theme& theme) {
  axis.setTicker(QSharedPointer<Ticker>::create(axis, wanted, words));
  axis.setLabel(aligned_ && &axis == xAxis ? QString() : qt(words.heading(wanted.label, wanted.unit)));
  axis.setNumberFormat("g");
  axis.setLabelFont(font());
  axis.setTickLabelFont(font());
  axis.setLabelColor(theme.faint);
  axis.setTickLabelColor(theme.faint);
  axis.setBasePen(QPen(theme.faint, 0.8));
  axis.setTickPen(QPen(theme.faint, 0.8));
  axis.setTickLength(0, 3);
  axis.setSubTicks(false);
  axis.grid()->setPen(QPen(theme.grid, 0.8));
  axis.grid()->setZeroLinePen(Qt::NoPen);
}

void ChartPlot::addSeries(const Chart& chart, const Chart::Series& series, int index, const Words& words,
                          const Theme& theme) {
  using Style = Chart::Style;
  const QVector<double> x = allPlaced(series.x, chart.x);
  QCPGraph* graph = addGraph();
  graph->setData(x, allPlaced(series.y, chart.y), std::ranges::is_sorted(series.x));
  graph->setPen(QPen(theme.series(index), index == 0 ? 2 : 1.4, Theme::dashes(index)));
  if (series.style == Style::Steps) graph->setLineStyle(QCPGraph::lsStepLeft);
  if (series.style == Style::Faint) {
    QColor colour = theme.faint;
    colour.setAlphaF(0.45F);
    graph->setPen(QPen(colour, 1));
    graph->setLayer("grid");
  } else if (series.style == Style::Points) {
    graph->setLineStyle(QCPGraph::lsNone);
    graph->setScatterStyle({index > 0 ? QCPScatterStyle::ssTriangle : QCPScatterStyle::ssCircle,
                            index > 0 ? theme.series(index) : theme.ink, 5});
  } else if (series.style == Style::Band) {
    QCPGraph* upper = addGraph();
    upper->setData(x, allPlaced(series.upper, chart.y), true);
    QColor colour = theme.accent;
    colour.setAlphaF(0.16F);
    for (QCPGraph* edge : {graph, upper}) edge->setPen(Qt::NoPen);
    graph->setBrush(colour);
    graph->setChannelFillGraph(upper);
  }
  graph->setName(words(series.name));
  if (!series.name.empty()) graph->addToLegend();
}

void ChartPlot::addLevelsAndMarks(const Chart& chart, const Words& words, const Theme& theme) {
  for (const Chart::Level& level : chart.levels) {
    const double y = placed(level.y, chart.y);
    if (y > yAxis->range().upper) continue;
    QCPGraph* graph = addGraph();
    graph->setData({xAxis->range().lower, xAxis->range().upper}, {y, y}, true);
    graph->setPen(QPen(&level == chart.levels.data() ? theme.bad : theme.good, 1.4,
                       &level == chart.levels.data() ? Qt::DotLine : Qt::DashDotLine));
    graph->setName(words(level.name));
    graph->addToLegend();
  }
  static constexpr std::array kShapes{QCPScatterStyle::ssDiamond, QCPScatterStyle::ssSquare,
                                      QCPScatterStyle::ssTriangle};
  QHash<QString, QCPGraph*> byName;
  for (const Chart::Mark& mark : chart.marks) {
    QCPGraph*& graph = byName[words(mark.name)];
    if (!graph) {
      graph = addGraph();
      graph->setLineStyle(QCPGraph::lsNone);
      graph->setScatterStyle(
          {kShapes[(byName.size() - 1) % kShapes.size()], theme.ink, byName.size() == 1 ? theme.bad : theme.paper, 11});
      graph->setName(words(mark.name));
      graph->addToLegend();
    }
    graph->addData(placed(mark.x, chart.x), placed(mark.y, chart.y));
  }
}

void ChartPlot::addGrid(const Chart::Grid& grid, const Words& words, const Theme& theme) {
  const double dx = (grid.x[1] - grid.x[0]) / 2;
  const double dy = (grid.y[1] - grid.y[0]) / 2;
  xAxis->setRange(grid.x.front() - dx, grid.x.back() + dx);
  yAxis->setRange(grid.y.front() - dy, grid.y.back() + dy);
  std::vector<double> known;
  std::ranges::copy_if(grid.z, std::back_inserter(known), [](double z) { return std::isfinite(z); });
  std::ranges::sort(known);
  known.erase(std::unique(known.begin(), known.end()), known.end());
  // Each shade takes an equal share of the distinct values, so that a few extreme cells do not flatten the rest.
  const std::size_t shades = std::min<std::size_t>(known.size(), Theme::kShades);
  std::vector<double> highest;
  const auto colourOf = [&](std::size_t shade) {
    return theme.shade(static_cast<int>(grid.lowerIsBetter ? shade : shades - 1 - shade));
  };
  for (std::size_t shade = 0; shade < shades; ++shade) {
    const Quantity low{known[shade * known.size() / shades], grid.unit};
    const Quantity high{highest.emplace_back(known[(shade + 1) * known.size() / shades - 1]), grid.unit};
    auto* key = new QCPBars(xAxis, yAxis);
    key->setPen(Qt::NoPen);
    key->setBrush(colourOf(shade));
    key->setName(low == high ? words(high) : words(say("%1 to %2", words.figure(low), high)));
    key->addToLegend();
  }
  for (std::size_t cell = 0; cell < grid.z.size(); ++cell) {
    if (!std::isfinite(grid.z[cell])) continue;
    auto* box = new QCPItemRect(this);
    box->topLeft->setCoords(grid.x[cell % grid.x.size()] - dx, grid.y[cell / grid.x.size()] + dy);
    box->bottomRight->setCoords(grid.x[cell % grid.x.size()] + dx, grid.y[cell / grid.x.size()] - dy);
    box->setPen(QPen(theme.paper, 0.5));
    box->setBrush(colourOf(std::ranges::lower_bound(highest, grid.z[cell]) - highest.begin()));
  }
}

void ChartPlot::draw(const Chart& chart, const Words& words, const Theme& theme) {
  clearPlottables();
  clearItems();
  legend->clearItems();
  legend->setTextColor(theme.ink);
  legend->setWrap(chart.grid || chart.series.size() > 3 ? 3 : 4);
  setBackground(theme.paper);
  setUpAxis(*xAxis, chart.x, words, theme);
  setUpAxis(*yAxis, chart.y, words, theme);
  xAxis->setRange(rangeOf(chart, true));
  yAxis->setRange(rangeOf(chart, false));

  int lines = 0;
  int swarms = 0;
  for (const Chart::Series& series : chart.series) {
    const bool line = series.style == Chart::Style::Line || series.style == Chart::Style::Steps;
    const auto above = [&](double y) { return placed(y, chart.y) > yAxis->range().upper; };
    const int index = line ? lines++ : series.style == Chart::Style::Points ? swarms++ : 0;
    if (!std::ranges::all_of(series.y, above)) addSeries(chart, series, index, words, theme);
  }
  if (chart.grid) addGrid(*chart.grid, words, theme);
  addLevelsAndMarks(chart, words, theme);
  legend->setVisible(legend->itemCount() > 0);
}

}  // namespace roundhouse::ui
