#pragma once

#include <QWidget>

#include "core/edit/visit_edits.h"
#include "ui/fleet/fleet_gantt.h"

class QLineEdit;

namespace roundhouse::ui {

class ChartView;
class Dropdown;
class GanttView;
class Note;

/// The fleet's visits by unit or by bay, to search, filter and sort.
class FleetView : public QWidget {
  Q_OBJECT

 public:
  explicit FleetView(QWidget* parent = nullptr);

  /// The selection stays on the same visit, and after an edit of the timetable the rows stay in their order.
  void showResult(std::shared_ptr<const Result> result, const Words& words);
  const std::shared_ptr<const Result>& result() const { return result_; }
  /// Draws the current row and the curve with other visits for the current unit.
  void showTrial(const Result& trial);

  GanttView& gantt() { return *gantt_; }
  /// The current unit's reliability, on the chart's axis. The caller finds it a place.
  ChartView& curve() { return *curve_; }

  bool isByBay() const;
  std::optional<VisitRef> current() const;
  /// The unit's visit nearest to this day, or with nothing the unit alone.
  void select(const std::string& unit, std::optional<int> day);

 Q_SIGNALS:
  /// The units in view; empty if all are.
  void narrowed(const std::vector<std::string>& units);

 private:
  bool passes(std::size_t unit, const QStringList& terms, std::string_view filter, const TroubleIndex& troubles) const;
  void sortUnits();
  void refresh();
  void showSelection();
  void showCurve();
  void alignCurve();

  std::shared_ptr<const Result> result_;
  Words words_;
  std::vector<std::size_t> order_;
  std::shared_ptr<const std::vector<FleetRow>> rows_;
  std::string selectedUnit_;
  std::optional<int> selectedDay_;  // A day number.
  QLineEdit* search_;
  Dropdown *filter_, *sorting_;
  Note* count_;
  GanttView* gantt_;
  ChartView* curve_;
};

}  // namespace roundhouse::ui
