#pragma once

#include <QAbstractScrollArea>

#include "ui/common/search.h"
#include "ui/plots/gantt.h"
#include "ui/plots/time_scale.h"

namespace roundhouse::ui {

/// A Gantt chart in the window. It paints only the rows in view. Ctrl and the wheel, or + and -, zoom; dragging the
/// background pans; the arrow keys go from mark to mark, and with Ctrl they move the mark.
class GanttView : public QAbstractScrollArea {
  Q_OBJECT

 public:
  explicit GanttView(QWidget* parent = nullptr);

  /// The zoom stays if the chart covers the same stretch as the last.
  void showGantt(Gantt gantt);
  void showRow(int index, Gantt::Row row);
  /// Shows only the rows whose labels the search finds. They keep their indices.
  void narrow(const Search& search);
  const std::vector<int>& shownRows() const { return shown_; }
  const Gantt& gantt() const { return gantt_; }
  TimeScale scale() const;
  void zoom(double factor, std::optional<double> about = {});
  void setCursorAt(std::optional<double> at);
  void setWindow(double from, double length);
  void setMovable(bool movable) { movable_ = movable; }
  bool isDragging() const { return drag_ == Drag::Mark; }

  /// The row that the pointer was last dragged over.
  int draggedRow() const { return draggedRow_; }
  int currentRow() const { return row_; }
  std::optional<int> currentMark() const { return mark_; }
  /// The current mark's place, or else where the chart was last clicked, or else its middle.
  double currentAt() const;
  /// Emits nothing.
  void setCurrent(int row, std::optional<int> mark = {});
  QPoint pointOf(int row, double at) const;

 Q_SIGNALS:
  void scaleChanged();
  void cursorMoved(std::optional<double> at);
  void currentChanged();
  /// A double click, or Return.
  void activated();
  void menuRequested(QPoint globalPosition);
  void markDragged(double at);
  void dragEnded(bool dropped);
  void markNudged(int direction);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void scrollContentsBy(int dx, int dy) override;
  bool viewportEvent(QEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void focusOutEvent(QFocusEvent* event) override;

 private:
  enum class Drag : std::uint8_t { None, Pan, Pressed, Mark };

  QRect body() const;
  int rowHeight() const;
  int rowAt(int y) const;
  /// Among those shown; of the next, if it is not shown itself.
  int placeOf(int row) const;
  void findRows();
  const Gantt::Mark* markAt(QPoint point) const;
  const Gantt::Mark* selectedMark() const;
  void choose(int row, const Gantt::Mark* mark);
  void stepToMark(int direction);

  Gantt gantt_;
  Search search_;
  std::vector<int> shown_;
  TimeScale window_;
  int labelWidth_ = 100;
  int row_ = -1;
  std::optional<int> mark_;
  std::optional<double> cursor_;
  double clicked_ = -1;
  double grip_ = 0;  // From the dragged mark to where it was grabbed.
  double draggedAt_ = 0;
  int draggedRow_ = -1;
  bool movable_ = false;
  Drag drag_ = Drag::None;
  QPoint grabbed_;
};

}  // namespace roundhouse::ui
