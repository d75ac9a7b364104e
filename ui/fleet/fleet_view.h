#pragma once

#include <QWidget>

#include "core/edit/visit_edits.h"
#include "ui/common/search.h"
#include "ui/fleet/fleet_gantt.h"

namespace roundhouse::ui {

class ChartView;
class Dropdown;
class GanttView;
class Note;

/// The fleet's visits with a row for each unit, to filter and sort, over the reliability of one of them.
class FleetView : public QWidget {
  Q_OBJECT

 public:
  explicit FleetView(QWidget* parent = nullptr);

  /// The selection stays on the same visit. After an edit of the timetable or a record, the rows stay in their order.
  void showResult(std::shared_ptr<const Result> result, const Words& words);
  const std::shared_ptr<const Result>& result() const { return result_; }
  /// Draws the current row and the curve with other visits for the current unit.
  void showTrial(const Result& trial);

  GanttView& gantt() { return *gantt_; }
  /// To the units whose number, type or planned work the search finds.
  void narrow(const Search& search);
  /// In the fleet's order.
  std::vector<std::size_t> shownUnits() const;
  std::optional<VisitRef> current() const;
  /// The unit's visit nearest to this day, or with nothing the unit alone.
  void select(const std::string& unit, std::optional<int> day);

 Q_SIGNALS:
  void rowsChanged();
  void selectionShown();

 private:
  bool passes(std::size_t unit, std::string_view filter, const TroubleIndex& troubles) const;
  void sortUnits();
  void refresh();
  void showSelection();
  void showCurve();
  void alignCurve();

  std::shared_ptr<const Result> result_;
  Words words_;
  std::vector<std::size_t> order_;
  std::shared_ptr<const Project> sortedFor_;
  std::shared_ptr<const std::vector<FleetRow>> rows_;
  std::string selectedUnit_;
  std::optional<int> selectedDay_;  // A day number.
  Search search_;
  Dropdown *filter_, *sorting_;
  Note* count_;
  GanttView* gantt_;
  ChartView* curve_;
};

}  // namespace roundhouse::ui
