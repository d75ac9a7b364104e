#pragma once

#include <QWidget>

#include "core/solve/result.h"
#include "ui/common/words.h"

class QSplitter;
class QStackedWidget;
class QTabWidget;

namespace roundhouse::ui {

class ChartView;
class GanttView;
class Headline;
class Note;
class ScheduleView;
class TableView;

/// Any method's result: its figures, its plan or its first chart, and tabs with its tables and other charts.
class ResultView : public QWidget {
  Q_OBJECT

 public:
  explicit ResultView(QWidget* parent = nullptr);

  void showResult(std::shared_ptr<const Result> result, std::shared_ptr<const Result> baseline, const Words& words);
  /// Replaces the verdict while the result is out of date; empty text brings it back.
  void setNotice(const QString& text);
  GanttView& gantt();

 Q_SIGNALS:
  void componentChosen(const std::string& id);

 private:
  void fillTabs();
  void followGantt();
  void followTable();
  void showCrews(std::size_t interval);

  std::shared_ptr<const Result> result_;
  Words words_;
  Headline* headline_;
  Note* verdict_;
  QWidget* zoom_;
  QStackedWidget* stage_;
  ScheduleView* schedule_;
  ChartView* chart_;
  QTabWidget* tabs_;
  GanttView* crews_;
  std::vector<TableView*> tables_;
  std::vector<ChartView*> charts_;
};

}  // namespace roundhouse::ui
