#include "ui/plots/gantt_painter.h"

#include "core/schema/clock.h"

namespace roundhouse::ui {
namespace {

bool hasGuideLabels(const Gantt& gantt) {
  return std::ranges::any_of(gantt.guides, [](const Gantt::Guide& guide) { return !guide.label.isEmpty(); });
}

}  // namespace

GanttPainter::GanttPainter(QPainter& painter, const Gantt& gantt, const TimeScale& scale, const Theme& theme,
                           double left)
    : painter_(painter),
      gantt_(gantt),
      scale_(scale),
      theme_(theme),
      left_(left),
      metrics_(painter.font(), painter.device()) {}

int GanttPainter::labelWidth(const Gantt& gantt, const QFontMetrics& metrics) {
  int width = metrics.horizontalAdvance(gantt.corner) + 12;
  const std::size_t stride = gantt.rows.size() / 300 + 1;
  for (std::size_t i = 0; i < gantt.rows.size(); i += stride)
    width = std::max(width, metrics.horizontalAdvance(gantt.rows[i].label));
  return std::clamp(width + 22, 6 * metrics.height(), 13 * metrics.height());
}

int GanttPainter::axisHeight(const Gantt& gantt, const QFontMetrics& metrics) {
  return (hasGuideLabels(gantt) ? 2 : 1) * metrics.height() + 10;
}

std::vector<std::pair<double, QString>> GanttPainter::ticks() const {
  if (gantt_.start) return dateTicks(*gantt_.start, scale_);
  std::vector<std::pair<double, QString>> ticks;
  if (gantt_.isClock) {
    constexpr std::array kSteps{15, 30, 60, 120, 240};
    const double least = (scale_.to - scale_.from) * 4 * metrics_.height() / (scale_.right - scale_.left);
    const int step = *std::lower_bound(kSteps.begin(), kSteps.end() - 1, least);
    for (const double at : ticksIn(std::max(0.0, scale_.from), scale_.to, step))
      ticks.emplace_back(at, qt(clockText(static_cast<int>(at))));
    return ticks;
  }
  for (const double at :
       ticksIn(scale_.from, scale_.to, roundStep(scale_.to - scale_.from, (scale_.right - scale_.left) / 100))) {
    ticks.emplace_back(at, gantt_.words.exact(QString::number(at, 'g', 12).toDouble(), Unit::None));
  }
  return ticks;
}

void GanttPainter::axis(double top) {
  const double line = metrics_.height();
  const double bottom = top + axisHeight(gantt_, painter_.fontMetrics());
  const auto centred = [&](double x, double y, const QString& text) {
    painter_.drawText(QRectF(x - 60, y, 120, line), Qt::AlignCenter, text);
  };
  painter_.setPen(QPen(theme_.faint, 0.8));
  painter_.drawText(QRectF(left_ + 6, top + 3, scale_.left - left_, line), Qt::AlignVCenter, gantt_.corner);
  painter_.drawLine(QPointF(scale_.left, bottom - 0.5), QPointF(scale_.right, bottom - 0.5));
  for (const auto& [at, label] : ticks()) {
    const double x = scale_.pixel(at);
    const double half = metrics_.horizontalAdvance(label) / 2;
    if (x - half > left_ + 10 + metrics_.horizontalAdvance(gantt_.corner) && x + half <= scale_.right + kRightMargin)
      centred(x, top + 3, label);
    painter_.drawLine(QPointF(x, bottom - 4), QPointF(x, bottom - 1));
  }
  if (!hasGuideLabels(gantt_)) return;
  painter_.drawText(QRectF(left_ + 6, top + 4 + line, scale_.left - left_, line), Qt::AlignVCenter, gantt_.guidesTitle);
  double taken = -1e9;
  for (const Gantt::Guide& guide : gantt_.guides) {
    const double x = scale_.pixel(guide.at);
    const double half = metrics_.horizontalAdvance(guide.label) / 2;
    if (guide.label.isEmpty() || guide.at < scale_.from || guide.at > scale_.to || x - half < taken + 4) continue;
    painter_.setPen(guide.alert ? theme_.bad : theme_.ink);
    centred(x, top + 4 + line, guide.label);
    taken = x + half;
  }
}

void GanttPainter::bars(const Gantt::Row& row, double top, double height) {
  for (const Gantt::Bar& bar : row.bars) {
    if (bar.to < scale_.from || bar.from > scale_.to) continue;
    const double left = scale_.pixel(std::max(bar.from, scale_.from));
    const QRectF box(left, top, std::max(scale_.pixel(std::min(bar.to, scale_.to)) - left, 0.5), height);
    painter_.fillRect(
        box, bar.shade == Gantt::kShut ? QBrush(theme_.grid, Qt::BDiagPattern) : QBrush(theme_.shade(bar.shade)));
    if (bar.label.isEmpty()) continue;
    painter_.setPen(QPen(theme_.faint, 0.8));
    painter_.setBrush(Qt::NoBrush);
    painter_.drawRect(box);
    if (box.width() < 14) continue;
    painter_.setPen(Theme::inkOn(theme_.shade(bar.shade)));
    QStringList lines = bar.label.split('\n');
    for (QString& line : lines) line = metrics_.elidedText(line, Qt::ElideRight, box.width() - 2);
    painter_.drawText(box, Qt::AlignCenter | Qt::TextDontClip, lines.join('\n'));
  }
}

void GanttPainter::rows(std::span<const int> indices, double top, double rowHeight, int currentRow) {
  const double inset = std::max(2.5, rowHeight * 0.17 / gantt_.lines / gantt_.lines);
  const int count = static_cast<int>(indices.size());
  for (int place = 0; place < count; ++place) {
    const int i = indices[place];
    const Gantt::Row& row = gantt_.rows[i];
    const QRectF band(left_, top + place * rowHeight, scale_.right - left_, rowHeight);
    if (i == currentRow || i % 2 == 1) painter_.fillRect(band, i == currentRow ? theme_.grid : theme_.stripe);
    painter_.setPen(theme_.ink);
    painter_.drawText(band.adjusted(6, 0, 0, 0), Qt::AlignVCenter | Qt::TextSingleLine,
                      metrics_.elidedText(row.label, Qt::ElideRight, scale_.left - left_ - 14));
    if (!gantt_.isClock) bars(row, band.top() + inset, rowHeight - 2 * inset);
  }
  const double bottom = top + count * rowHeight;
  QColor faint = theme_.faint;
  faint.setAlphaF(0.16F);
  const double dayWidth = scale_.pixel(1) - scale_.pixel(0);
  for (const int day : gantt_.closed) {
    if (dayWidth >= 2 && day >= scale_.from && day + 1 <= scale_.to)
      painter_.fillRect(QRectF(scale_.pixel(day), top, dayWidth, bottom - top), faint);
  }
  faint.setAlphaF(0.3F);
  const auto across = [&](double at) {
    painter_.drawLine(QPointF(scale_.pixel(at), top), QPointF(scale_.pixel(at), bottom));
  };
  painter_.setPen(QPen(faint, 0.8));
  if (gantt_.start || gantt_.guides.empty()) std::ranges::for_each(ticks(), across, &std::pair<double, QString>::first);
  double last = -1e9;
  for (const Gantt::Guide& guide : gantt_.guides) {
    if (guide.at < scale_.from || guide.at > scale_.to || (!guide.alert && scale_.pixel(guide.at) - last < 5)) continue;
    painter_.setPen(guide.alert ? QPen(theme_.bad, 1.3, Qt::DashLine) : QPen(faint, 0.8));
    across(guide.at);
    last = scale_.pixel(guide.at);
  }
  for (int place = 0; place < count; ++place) {
    const Gantt::Row& row = gantt_.rows[indices[place]];
    // The lines of the hours would run through its labels.
    if (gantt_.isClock) bars(row, top + place * rowHeight + inset, rowHeight - 2 * inset);
    for (const Gantt::Mark& own : row.marks) mark(own, top + (place + 0.5) * rowHeight);
    markLabels(row, top + place * rowHeight, rowHeight);
  }
}

void GanttPainter::markLabels(const Gantt::Row& row, double top, double height) {
  const double clearance = metrics_.height() * 0.6;
  painter_.setPen(theme_.ink);
  for (std::size_t k = 0; k < row.marks.size(); ++k) {
    const Gantt::Mark& own = row.marks[k];
    if (own.label.isEmpty() || own.at < scale_.from || own.at > scale_.to) continue;
    const double left = scale_.pixel(own.at) + clearance;
    const double right =
        k + 1 < row.marks.size() ? std::min(scale_.right, scale_.pixel(row.marks[k + 1].at) - clearance) : scale_.right;
    if (metrics_.horizontalAdvance(own.label) <= right - left)
      painter_.drawText(QRectF(left, top, right - left, height), Qt::AlignVCenter | Qt::TextSingleLine, own.label);
  }
}

void GanttPainter::shape(Gantt::Shape shape, QPointF centre) {
  const double r = metrics_.height() * 0.42;
  painter_.setPen(QPen(theme_.paper, 1));
  painter_.setBrush(theme_.ink);
  switch (shape) {
    case Gantt::Shape::Diamond:
      painter_.drawPolygon(QPolygonF({{r, 0}, {0, r}, {-r, 0}, {0, -r}}).translated(centre));
      break;
    case Gantt::Shape::Square:
      painter_.drawRect(QRectF(centre.x() - 0.7 * r, centre.y() - 0.7 * r, 1.4 * r, 1.4 * r));
      break;
    case Gantt::Shape::Circle:
      painter_.setPen(QPen(theme_.ink, 1.5));
      painter_.setBrush(theme_.paper);
      painter_.drawEllipse(centre, 0.62 * r, 0.62 * r);
      break;
    case Gantt::Shape::Alert:
      painter_.setBrush(theme_.bad);
      painter_.drawPolygon(QPolygonF({{r, 0.8 * r}, {-r, 0.8 * r}, {0, -r}}).translated(centre));
      break;
    case Gantt::Shape::Span: break;
    case Gantt::Shape::Cross:
      painter_.setPen(QPen(theme_.ink, 1.6));
      for (const double side : {-0.6 * r, 0.6 * r})
        painter_.drawLine(centre + QPointF(side, -0.6 * r), centre + QPointF(-side, 0.6 * r));
      break;
  }
}

void GanttPainter::mark(const Gantt::Mark& mark, double middle, bool selected) {
  if (mark.at < scale_.from || mark.at > scale_.to || mark.shape == Gantt::Shape::Span) return;
  const QPointF centre(scale_.pixel(mark.at), middle);
  const double r = metrics_.height() * 0.5;
  painter_.setRenderHint(QPainter::Antialiasing);
  shape(mark.shape, centre);
  painter_.setBrush(Qt::NoBrush);
  painter_.setPen(QPen(theme_.ink, 1.2));
  if (mark.pinned) painter_.drawRect(QRectF(centre.x() - r, centre.y() - r, 2 * r, 2 * r));
  painter_.setPen(QPen(theme_.accent, 2));
  if (selected) painter_.drawEllipse(centre, 1.3 * r, 1.3 * r);
  painter_.setRenderHint(QPainter::Antialiasing, false);
}

void GanttPainter::legend(double top) {
  const double height = legendHeight(painter_.fontMetrics());
  double x = left_ + 6;
  const auto write = [&](const QString& text) {
    painter_.setPen(theme_.faint);
    painter_.drawText(QRectF(x, top, 400, height), Qt::AlignVCenter, text);
    x += metrics_.horizontalAdvance(text) + 10;
  };
  for (const auto& [kind, label] : gantt_.shapes) {
    painter_.setRenderHint(QPainter::Antialiasing);
    shape(kind, {x + 6, top + height / 2});
    painter_.setRenderHint(QPainter::Antialiasing, false);
    x += 16;
    write(label);
  }
  if (!gantt_.pinnedTitle.isEmpty()) {
    painter_.setPen(QPen(theme_.ink, 1.2));
    painter_.setBrush(Qt::NoBrush);
    painter_.drawRect(QRectF(x, top + height / 2 - 6, 12, 12));
    x += 17;
    write(gantt_.pinnedTitle);
  }
  x += 8;
  if (!gantt_.shadesTitle.isEmpty()) write(gantt_.shadesTitle);
  for (int level = 0; level < gantt_.shades.size(); ++level) {
    if (gantt_.shades[level].isEmpty()) continue;
    painter_.fillRect(QRectF(x, top + height / 2 - 5, 14, 10), theme_.shade(level));
    x += 17;
    write(gantt_.shades[level]);
  }
}

}  // namespace roundhouse::ui
