#pragma once

#include <QWidget>

#include "ui/fleet/fleet_board.h"

namespace roundhouse::ui {

class BoardView;
class Note;

/// One week of the timetable by day and bay, with buttons to go from week to week.
class WeekView : public QWidget {
  Q_OBJECT

 public:
  explicit WeekView(QWidget* parent = nullptr);

  /// It stays on its week if the timetable has that. `shown` are the units that a search leaves, in order.
  void showResult(std::shared_ptr<const Result> result, std::vector<std::size_t> shown, const Words& words);
  /// Draws the week with other visits for one unit.
  void showTrial(const Result& trial);
  /// It follows a visit that the planner has just moved out of the week.
  void select(std::optional<VisitRef> visit);
  BoardView& board() { return *board_; }
  /// A day number.
  int monday() const { return monday_; }

 Q_SIGNALS:
  void chosen(std::optional<roundhouse::ui::VisitRef> visit);
  /// The day of the plan on which the selected visit is to begin.
  void draggedTo(int day);
  void weekChanged();

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  void goTo(int date);
  void draw(const Result& result);
  void markSelection();

  std::shared_ptr<const Result> result_;
  std::vector<std::size_t> shown_;
  Words words_;
  int monday_ = 0;
  std::vector<VisitRef> visits_;
  std::optional<VisitRef> selected_;
  std::optional<int> selectedDate_;
  int grip_ = 0;  // The days from the dragged visit's first to the one that it was grabbed on.
  BoardView* board_;
  Note* title_;
  QAction *earlier_, *later_;
};

}  // namespace roundhouse::ui
