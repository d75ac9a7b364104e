#pragma once

#include <QAbstractScrollArea>

#include "ui/plots/board.h"

namespace roundhouse::ui {

/// A board in the window, whose header stays in view. The arrow keys go from card to card, and with Ctrl they move it.
class BoardView : public QAbstractScrollArea {
  Q_OBJECT

 public:
  explicit BoardView(QWidget* parent = nullptr);

  void showBoard(Board board);
  const Board& board() const { return painter_.board(); }
  /// Emits nothing.
  void select(std::optional<int> id);
  void setMovable(bool movable) { movable_ = movable; }
  bool isDragging() const { return drag_ == Drag::Moving; }
  QPoint pointOfCard(std::size_t card) const;
  QPoint pointOfColumn(int column) const;

 Q_SIGNALS:
  /// A card's index, or -1 for none.
  void chosen(int card);
  /// A double click, or Return.
  void activated();
  void menuRequested(QPoint globalPosition);
  /// See BoardPainter::columnAt.
  void draggedTo(int column);
  void dragEnded(bool dropped);
  void nudged(int direction);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void focusOutEvent(QFocusEvent* event) override;

 private:
  enum class Drag : std::uint8_t { None, Pressed, Moving };

  double rowsTop() const;
  int cardAt(QPoint point) const;
  int selectedCard() const;
  void step(int direction);
  void endDrag(bool dropped);

  BoardPainter painter_;
  std::optional<int> selected_;
  bool movable_ = false;
  Drag drag_ = Drag::None;
  QPoint grabbed_;
};

}  // namespace roundhouse::ui
