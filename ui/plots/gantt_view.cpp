#include "ui/plots/gantt_view.h"

#include <QApplication>
#include <QScrollBar>
#include <QToolTip>
#include <QWheelEvent>

#include "ui/plots/gantt_painter.h"

namespace roundhouse::ui {
namespace {

constexpr int kScrollSteps = 100'000;

}  // namespace

GanttView::GanttView(QWidget* parent) : QAbstractScrollArea(parent) {
  setFrameShape(NoFrame);
  viewport()->setMouseTracking(true);
  setMinimumHeight(110);
}

void GanttView::showGantt(Gantt gantt) {
  const bool sameStretch = gantt.from == gantt_.from && gantt.to == gantt_.to;
  gantt_ = std::move(gantt);
  labelWidth_ = GanttPainter::labelWidth(gantt_, fontMetrics());
  findRows();
  setWindow(sameStretch ? window_.from : gantt_.from,
            sameStretch ? window_.to - window_.from : gantt_.to - gantt_.from);
}

void GanttView::findRows() {
  shown_.clear();
  for (int row = 0; row < std::ssize(gantt_.rows); ++row) {
    if (search_.finds(gantt_.rows[row].label)) shown_.push_back(row);
  }
  if (!std::ranges::binary_search(shown_, row_)) row_ = -1;
}

void GanttView::narrow(const Search& search) {
  search_ = search;
  const int before = row_;
  findRows();
  setWindow(window_.from, window_.to - window_.from);
  if (row_ != before) Q_EMIT currentChanged();
}

int GanttView::placeOf(int row) const {
  return static_cast<int>(std::ranges::lower_bound(shown_, row) - shown_.begin());
}

void GanttView::showRow(int index, Gantt::Row row) {
  gantt_.rows[index] = std::move(row);
  viewport()->update();
}

double GanttView::currentAt() const {
  if (const Gantt::Mark* mark = selectedMark()) return mark->at;
  return clicked_ >= window_.from && clicked_ <= window_.to ? clicked_ : (window_.from + window_.to) / 2;
}

TimeScale GanttView::scale() const {
  return {window_.from, window_.to, static_cast<double>(labelWidth_),
          std::max(labelWidth_ + 1.0, 1.0 * viewport()->width() - GanttPainter::kRightMargin)};
}

QRect GanttView::body() const {
  return viewport()->rect().adjusted(0, GanttPainter::axisHeight(gantt_, fontMetrics()), 0,
                                     -GanttPainter::legendHeight(fontMetrics()));
}

int GanttView::rowHeight() const {
  const int line = fontMetrics().height();
  return std::clamp(body().height() / std::max(1, static_cast<int>(shown_.size())), gantt_.lines * (line + 3),
                    2 * gantt_.lines * line + 4);
}

int GanttView::rowAt(int y) const {
  const int place = (y - body().top() + verticalScrollBar()->value()) / rowHeight();
  return y >= body().top() && y <= body().bottom() && place < std::ssize(shown_) ? shown_[place] : -1;
}

QPoint GanttView::pointOf(int row, double at) const {
  return {qRound(scale().pixel(at)),
          body().top() + placeOf(row) * rowHeight() + rowHeight() / 2 - verticalScrollBar()->value()};
}

const Gantt::Mark* GanttView::markAt(QPoint point) const {
  const int row = rowAt(point.y());
  if (row < 0 || gantt_.rows[row].marks.empty()) return nullptr;
  const auto distance = [&](const Gantt::Mark& mark) {
    const double x = point.x();
    // Of two marks under the pointer, the one whose own sign is nearer wins.
    const double own = std::abs(scale().pixel(mark.at) - x);
    return x >= scale().pixel(mark.at) && x <= scale().pixel(mark.at + mark.length) ? std::min(own, 8.0) : own;
  };
  const Gantt::Mark& nearest = *std::ranges::min_element(gantt_.rows[row].marks, {}, distance);
  return distance(nearest) <= 9 ? &nearest : nullptr;
}

const Gantt::Mark* GanttView::selectedMark() const {
  if (row_ < 0 || !mark_) return nullptr;
  const auto found = std::ranges::find(gantt_.rows[row_].marks, *mark_, &Gantt::Mark::id);
  return found == gantt_.rows[row_].marks.end() ? nullptr : &*found;
}

void GanttView::setWindow(double from, double length) {
  window_.setWindow(from, length, gantt_.from, gantt_.to);
  const double perStep = (gantt_.to - gantt_.from) / kScrollSteps;
  const int page = qRound((window_.to - window_.from) / perStep);
  const TimeScale wanted = window_;
  horizontalScrollBar()->setRange(0, kScrollSteps - page);
  horizontalScrollBar()->setPageStep(page);
  horizontalScrollBar()->setSingleStep(page / 20);
  horizontalScrollBar()->setValue(qRound((wanted.from - gantt_.from) / perStep));
  window_ = wanted;
  verticalScrollBar()->setRange(0, std::max(0, static_cast<int>(shown_.size()) * rowHeight() - body().height()));
  verticalScrollBar()->setPageStep(body().height());
  verticalScrollBar()->setSingleStep(rowHeight());
  viewport()->update();
  Q_EMIT scaleChanged();
}

void GanttView::zoom(double factor, std::optional<double> about) {
  const double fixed = about.value_or(selectedMark() ? selectedMark()->at : (window_.from + window_.to) / 2);
  setWindow(fixed - (fixed - window_.from) * factor, (window_.to - window_.from) * factor);
}

void GanttView::setCursorAt(std::optional<double> at) {
  cursor_ = at;
  viewport()->update();
}

void GanttView::setCurrent(int row, std::optional<int> mark) {
  row_ = std::ranges::binary_search(shown_, row) ? row : -1;
  mark_ = mark;
  QScrollBar& down = *verticalScrollBar();
  if (row_ >= 0)
    down.setValue(std::max(std::min(down.value(), placeOf(row) * rowHeight()),
                           (placeOf(row) + 1) * rowHeight() - body().height()));
  if (const Gantt::Mark* own = selectedMark();
      own && drag_ == Drag::None && (own->at < window_.from || own->at > window_.to)) {
    setWindow(own->at - (window_.to - window_.from) / 2, window_.to - window_.from);
  }
  viewport()->update();
}

void GanttView::choose(int row, const Gantt::Mark* mark) {
  setCurrent(row, mark ? std::optional(mark->id) : std::nullopt);
  if (row >= 0 && gantt_.tooltip) setAccessibleDescription(gantt_.tooltip(row, mark ? mark->at : window_.from, mark));
  Q_EMIT currentChanged();
}

void GanttView::paintEvent(QPaintEvent* /*event*/) {
  const Theme theme = Theme::onScreen();
  QPainter painter(viewport());
  painter.fillRect(viewport()->rect(), theme.paper);
  GanttPainter gantt(painter, gantt_, scale(), theme, 0);
  gantt.axis(0);
  gantt.legend(body().bottom() + 1);
  painter.setClipRect(body());
  const int offset = verticalScrollBar()->value();
  const int first = std::min(offset / rowHeight(), static_cast<int>(shown_.size()));
  const int end = std::min((offset + body().height()) / rowHeight() + 1, static_cast<int>(shown_.size()));
  if (shown_.empty()) painter.drawText(body(), Qt::AlignCenter, tx("The search finds nothing here."));
  gantt.rows(std::span(shown_).subspan(first, end - first), body().top() + first * rowHeight() - offset, rowHeight(),
             row_);
  if (const Gantt::Mark* mark = selectedMark()) gantt.mark(*mark, pointOf(row_, 0).y(), true);
  if (const Gantt::Mark* mark = selectedMark(); mark && mark->shape == Gantt::Shape::Span) {
    const auto [row, at] = isDragging() ? std::pair(draggedRow_, draggedAt_) : std::pair(row_, mark->at);
    painter.setPen(QPen(theme.accent, 2, isDragging() ? Qt::DashLine : Qt::SolidLine));
    painter.setBrush(Qt::NoBrush);
    const QPoint half(0, rowHeight() / 2 - 3);
    painter.drawRect(QRect(pointOf(row, at) - half, pointOf(row, at + mark->length) + half));
  }
  if (hasFocus() && row_ < 0) {
    painter.setPen(QPen(theme.accent, 1, Qt::DotLine));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(body().adjusted(0, 0, -1, -1));
  }
  if (cursor_ && *cursor_ >= window_.from && *cursor_ <= window_.to) {
    painter.setPen(theme.ink);
    painter.drawLine(QPointF(scale().pixel(*cursor_), body().top()), QPointF(scale().pixel(*cursor_), body().bottom()));
  }
}

void GanttView::resizeEvent(QResizeEvent* /*event*/) {
  setWindow(window_.from, window_.to - window_.from);
}

void GanttView::scrollContentsBy(int dx, int /*dy*/) {
  if (dx != 0) {
    window_.setWindow(std::lerp(gantt_.from, gantt_.to, 1.0 * horizontalScrollBar()->value() / kScrollSteps),
                      window_.to - window_.from, gantt_.from, gantt_.to);
    Q_EMIT scaleChanged();
  }
  viewport()->update();
}

bool GanttView::viewportEvent(QEvent* event) {
  if (event->type() == QEvent::Leave) {
    setCursorAt({});
    Q_EMIT cursorMoved({});
  } else if (const auto* help = dynamic_cast<QHelpEvent*>(event); help && event->type() == QEvent::ToolTip) {
    const int row = rowAt(help->y());
    const double at = std::clamp(scale().at(help->x()), window_.from, window_.to);
    QToolTip::showText(help->globalPos(),
                       row >= 0 && gantt_.tooltip ? plainTip(gantt_.tooltip(row, at, markAt(help->pos()))) : QString(),
                       this);
    return true;
  }
  return QAbstractScrollArea::viewportEvent(event);
}

void GanttView::wheelEvent(QWheelEvent* event) {
  if ((event->modifiers() & Qt::ControlModifier) != 0) {
    zoom(std::pow(0.998, event->angleDelta().y()), scale().at(event->position().x()));
  } else {
    QAbstractScrollArea::wheelEvent(event);
  }
}

void GanttView::mousePressEvent(QMouseEvent* event) {
  grabbed_ = event->pos();
  const Gantt::Mark* mark = markAt(grabbed_);
  clicked_ = scale().at(event->position().x());
  if (drag_ == Drag::Mark) return;
  grip_ = mark ? clicked_ - mark->at : 0;
  if (event->button() == Qt::LeftButton) drag_ = mark && mark->id >= 0 && movable_ ? Drag::Pressed : Drag::Pan;
  choose(rowAt(grabbed_.y()), mark);
}

void GanttView::mouseMoveEvent(QMouseEvent* event) {
  const double at = scale().at(event->position().x());
  if (drag_ == Drag::Pressed && (event->pos() - grabbed_).manhattanLength() >= QApplication::startDragDistance())
    drag_ = Drag::Mark;
  if (drag_ == Drag::Mark) {
    draggedRow_ = rowAt(event->pos().y()) < 0 ? row_ : rowAt(event->pos().y());
    draggedAt_ = std::clamp(at - grip_, gantt_.from, gantt_.to);
    Q_EMIT markDragged(draggedAt_);
  } else if (drag_ == Drag::Pan) {
    setWindow(window_.from + scale().at(std::exchange(grabbed_, event->pos()).x()) - scale().at(event->pos().x()),
              window_.to - window_.from);
  }
  viewport()->setCursor(movable_ && (drag_ == Drag::Mark || markAt(event->pos())) ? Qt::SizeHorCursor
                                                                                  : Qt::ArrowCursor);
  const Gantt::Mark* under = markAt(event->pos());
  setCursorAt(drag_ == Drag::Mark || at < window_.from || at > window_.to ? std::nullopt
                                                                          : std::optional(under ? under->at : at));
  Q_EMIT cursorMoved(cursor_);
}

void GanttView::mouseReleaseEvent(QMouseEvent* /*event*/) {
  if (std::exchange(drag_, Drag::None) == Drag::Mark) Q_EMIT dragEnded(true);
}

void GanttView::mouseDoubleClickEvent(QMouseEvent* event) {
  if (row_ >= 0 && row_ == rowAt(event->pos().y())) Q_EMIT activated();
}

void GanttView::contextMenuEvent(QContextMenuEvent* event) {
  if (row_ < 0 || isDragging()) return;
  Q_EMIT menuRequested(event->reason() == QContextMenuEvent::Mouse
                           ? event->globalPos()
                           : viewport()->mapToGlobal(pointOf(row_, currentAt())));
}

void GanttView::focusOutEvent(QFocusEvent* event) {
  if (std::exchange(drag_, Drag::None) == Drag::Mark) Q_EMIT dragEnded(false);
  QAbstractScrollArea::focusOutEvent(event);
}

void GanttView::stepToMark(int direction) {
  const int row = std::max(row_, shown_.front());
  const std::vector<Gantt::Mark>& marks = gantt_.rows[row].marks;
  if (marks.empty()) return;
  const std::ptrdiff_t now = selectedMark() ? selectedMark() - marks.data() : -direction;
  choose(row, &marks[std::clamp<std::ptrdiff_t>(now + direction, 0, std::ssize(marks) - 1)]);
}

void GanttView::keyPressEvent(QKeyEvent* event) {
  const int key = shown_.empty() ? 0 : event->key();
  const int direction = key == Qt::Key_Left || key == Qt::Key_Up ? -1 : 1;
  if (key == Qt::Key_Escape && drag_ == Drag::Mark) {
    drag_ = Drag::None;
    Q_EMIT dragEnded(false);
  } else if (isDragging()) {
    return;
  } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
    const int row =
        shown_[row_ < 0 ? 0 : std::clamp(placeOf(row_) + direction, 0, static_cast<int>(shown_.size()) - 1)];
    const std::vector<Gantt::Mark>& marks = gantt_.rows[row].marks;
    const auto nearest = std::ranges::min_element(
        marks, {}, [at = selectedMark() ? selectedMark()->at : window_.from](const Gantt::Mark& mark) {
          return std::abs(mark.at - at);
        });
    choose(row, nearest == marks.end() ? nullptr : &*nearest);
  } else if ((key == Qt::Key_Left || key == Qt::Key_Right) && (event->modifiers() & Qt::ControlModifier) == 0) {
    stepToMark(direction);
  } else if ((key == Qt::Key_Left || key == Qt::Key_Right) && movable_ && selectedMark()) {
    Q_EMIT markNudged(direction);
  } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
    zoom(key == Qt::Key_Minus ? 1.5 : 1 / 1.5);
  } else if (key == Qt::Key_Return && row_ >= 0) {
    Q_EMIT activated();
  } else {
    QAbstractScrollArea::keyPressEvent(event);
  }
}

}  // namespace roundhouse::ui
