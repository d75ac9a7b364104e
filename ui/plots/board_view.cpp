#include "ui/plots/board_view.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <cmath>
#include <span>

namespace roundhouse::ui {

BoardView::BoardView(QWidget* parent) : QAbstractScrollArea(parent), painter_({}, font(), 1, 0) {
  setFrameShape(NoFrame);
  // A scroll bar that came and went would change the width, and so the height, for ever.
  setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
  viewport()->setMouseTracking(true);
}

void BoardView::showBoard(Board board) {
  constexpr int kLinesInRow = 12;
  const double room = viewport()->height() - painter_.headerHeight() - 1;
  const double rows = std::max<double>(1, static_cast<double>(board.rows.size()));
  painter_ = {std::move(board), font(), 1.0 * viewport()->width(),
              std::min<double>(kLinesInRow * fontMetrics().height(), std::floor(room / rows))};
  verticalScrollBar()->setRange(0, std::max(0, qCeil(painter_.rowsHeight() - room)));
  verticalScrollBar()->setPageStep(qRound(room));
  verticalScrollBar()->setSingleStep(fontMetrics().height());
  viewport()->update();
}

void BoardView::select(std::optional<int> id) {
  const bool moved = std::exchange(selected_, id) != id;
  if (const int card = selectedCard(); moved && card >= 0 && drag_ == Drag::None) {
    QScrollBar& bar = *verticalScrollBar();
    const QRect box = painter_.cardBox(card).toAlignedRect();
    bar.setValue(std::min(box.top() - 2, std::max(bar.value(), box.bottom() + 4 - bar.pageStep())));
  }
  viewport()->update();
}

double BoardView::rowsTop() const {
  return painter_.headerHeight() - verticalScrollBar()->value();
}

QPoint BoardView::pointOfCard(std::size_t card) const {
  return (painter_.cardBox(card).center() + QPointF(0, rowsTop())).toPoint();
}

QPoint BoardView::pointOfColumn(int column) const {
  return {qRound((painter_.columnLeft(column) + painter_.columnLeft(column + 1)) / 2), viewport()->height() / 2};
}

int BoardView::cardAt(QPoint point) const {
  for (int card = 0; card < std::ssize(board().cards) && point.y() > painter_.headerHeight(); ++card) {
    if (!board().cards[card].dimmed && painter_.cardBox(card).contains(point.x(), point.y() - rowsTop())) return card;
  }
  return -1;
}

int BoardView::selectedCard() const {
  const auto found =
      std::ranges::find_if(board().cards, [this](const Board::Card& card) { return card.id == selected_; });
  return found == board().cards.end() ? -1 : static_cast<int>(found - board().cards.begin());
}

void BoardView::paintEvent(QPaintEvent* /*event*/) {
  const Theme theme = Theme::onScreen();
  QPainter painter(viewport());
  painter.fillRect(viewport()->rect(), theme.paper);
  painter.translate(0, rowsTop());
  painter_.paintRows(painter, theme, 0, static_cast<int>(board().rows.size()), selected_);
  painter.resetTransform();
  painter_.paintHeader(painter, theme);
  if (!hasFocus() || selectedCard() >= 0) return;
  painter.setPen(QPen(theme.accent, 1, Qt::DotLine));
  painter.drawRect(viewport()->rect().adjusted(0, 0, -1, -1));
}

void BoardView::resizeEvent(QResizeEvent* /*event*/) {
  showBoard(board());
}

void BoardView::mousePressEvent(QMouseEvent* event) {
  if (isDragging()) return;
  grabbed_ = event->pos();
  const int card = cardAt(grabbed_);
  drag_ = card >= 0 && movable_ && event->button() == Qt::LeftButton ? Drag::Pressed : Drag::None;
  Q_EMIT chosen(card);
}

void BoardView::mouseMoveEvent(QMouseEvent* event) {
  if (drag_ == Drag::Pressed && (event->pos() - grabbed_).manhattanLength() >= QApplication::startDragDistance())
    drag_ = Drag::Moving;
  viewport()->setCursor(isDragging()                            ? Qt::ClosedHandCursor
                        : movable_ && cardAt(event->pos()) >= 0 ? Qt::OpenHandCursor
                                                                : Qt::ArrowCursor);
  if (isDragging()) Q_EMIT draggedTo(painter_.columnAt(event->position().x()));
}

void BoardView::endDrag(bool dropped) {
  if (std::exchange(drag_, Drag::None) == Drag::Moving) Q_EMIT dragEnded(dropped);
}

void BoardView::mouseReleaseEvent(QMouseEvent* /*event*/) {
  endDrag(true);
}

void BoardView::mouseDoubleClickEvent(QMouseEvent* event) {
  if (cardAt(event->pos()) >= 0) Q_EMIT activated();
}

void BoardView::contextMenuEvent(QContextMenuEvent* event) {
  if (selectedCard() < 0 || isDragging()) return;
  Q_EMIT menuRequested(event->reason() == QContextMenuEvent::Mouse
                           ? event->globalPos()
                           : viewport()->mapToGlobal(pointOfCard(selectedCard())));
}

void BoardView::focusOutEvent(QFocusEvent* event) {
  endDrag(false);
  QAbstractScrollArea::focusOutEvent(event);
}

void BoardView::step(int direction) {
  const std::vector<Board::Card>& cards = board().cards;
  const auto isRunningOn = [&](int card) {
    return std::ranges::any_of(std::span(cards).first(card),
                               [&](const Board::Card& other) { return other.id == cards[card].id; });
  };
  for (int card = selectedCard() < 0 ? 0 : selectedCard() + direction; card >= 0 && card < std::ssize(cards);
       card += direction) {
    if (!cards[card].dimmed && !isRunningOn(card)) {
      Q_EMIT chosen(card);
      return;
    }
  }
}

void BoardView::keyPressEvent(QKeyEvent* event) {
  const int key = event->key();
  const int direction = key == Qt::Key_Left || key == Qt::Key_Up      ? -1
                        : key == Qt::Key_Right || key == Qt::Key_Down ? 1
                                                                      : 0;
  if (isDragging()) {
    if (key == Qt::Key_Escape) endDrag(false);
  } else if (direction != 0 && (event->modifiers() & Qt::ControlModifier) == 0) {
    step(direction);
  } else if ((key == Qt::Key_Left || key == Qt::Key_Right) && movable_ && selectedCard() >= 0) {
    Q_EMIT nudged(direction);
  } else if (key == Qt::Key_Return && selectedCard() >= 0) {
    Q_EMIT activated();
  } else {
    QAbstractScrollArea::keyPressEvent(event);
  }
}

}  // namespace roundhouse::ui
