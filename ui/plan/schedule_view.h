#pragma once

#include <QSplitter>

#include "core/report/result.h"
#include "ui/common/words.h"

namespace roundhouse::ui {

class ChartView;
class GanttView;

/// A plan's Gantt chart over its reliability curve, on one axis and with one cursor.
class ScheduleView : public QSplitter {
 public:
  explicit ScheduleView(QWidget* parent = nullptr);

  /// The result must have a schedule.
  void showResult(const std::shared_ptr<const Result>& result, const Result* baseline, const Words& words);
  /// The same for a plan that is being dragged: less finely, and against the solver's curve.
  void showTrial(const std::shared_ptr<const Result>& trial, const Words& words);
  GanttView& gantt() { return *gantt_; }

 private:
  void alignCurve();

  GanttView* gantt_;
  ChartView* curve_;
  std::optional<Chart::Series> unedited_;
};

}  // namespace roundhouse::ui
