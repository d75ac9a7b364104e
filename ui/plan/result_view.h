#pragma once

#include <QWidget>

#include "core/solve/result.h"
#include "ui/common/words.h"

class QTabWidget;

namespace roundhouse::ui {

class ChartView;
class DiagramScene;
class DiagramView;
class FleetView;
class GanttView;
class Headline;
class Note;
class ScheduleView;
class TableView;

/// Any method's result: its figures, tabs with its pictures, and under them tabs with its tables.
class ResultView : public QWidget {
  Q_OBJECT

 public:
  explicit ResultView(QWidget* parent = nullptr);

  void showResult(std::shared_ptr<const Result> result, const std::shared_ptr<const Result>& baseline,
                  const Words& words);
  /// Replaces the verdict while the result is out of date; empty text brings it back.
  void setNotice(const QString& text);
  GanttView& gantt();

 Q_SIGNALS:
  void componentChosen(const std::string& id);
  /// The study's options that choose the point that was clicked.
  void picked(const roundhouse::Record& options);

 private:
  using Tabs = std::vector<std::pair<QWidget*, QString>>;

  static void setTabs(QTabWidget& tabs, const Tabs& wanted, bool keepChoice);
  Tabs pictures();
  Tabs tables();
  void followGantt();
  void followTable();
  void showCrews(std::size_t interval);

  std::shared_ptr<const Result> result_;
  Words words_;
  Headline* headline_;
  Note* verdict_;
  QWidget* zoom_;
  QTabWidget* stage_;
  QTabWidget* details_;
  ScheduleView* schedule_;
  FleetView* fleet_;
  GanttView* crews_;
  DiagramScene* design_;
  DiagramView* designView_;
  std::vector<TableView*> tables_;
  std::vector<ChartView*> charts_;
};

}  // namespace roundhouse::ui
