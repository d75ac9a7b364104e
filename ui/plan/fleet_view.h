#pragma once

#include <QWidget>

#include "core/solve/result.h"
#include "ui/plots/gantt.h"

class QLineEdit;

namespace roundhouse::ui {

class Dropdown;
class GanttView;

/// A row for each of these units, by date. The result must have a depot's plan.
Gantt fleetGantt(const std::shared_ptr<const Result>& result, const std::vector<std::size_t>& units,
                 const Words& words);

/// The fleet's visits, to search and sort. A double click opens a unit's own plan.
class FleetView : public QWidget {
  Q_OBJECT
 public:
  explicit FleetView(QWidget* parent = nullptr);
  void showResult(std::shared_ptr<const Result> result, const Words& words);
  GanttView& gantt() { return *gantt_; }

 private:
  void refresh();
  void openUnit(int row);

  std::shared_ptr<const Result> result_;
  Words words_;
  std::vector<std::size_t> units_;
  QLineEdit* search_;
  Dropdown* order_;
  GanttView* gantt_;
};

}  // namespace roundhouse::ui
