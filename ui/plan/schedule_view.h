#pragma once

#include <QSplitter>

#include "core/solve/result.h"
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
  GanttView& gantt() { return *gantt_; }

 private:
  void alignCurve();

  GanttView* gantt_;
  ChartView* curve_;
};

}  // namespace roundhouse::ui
