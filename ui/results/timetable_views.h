#pragma once

#include <QObject>
#include <set>

#include "ui/common/search.h"
#include "ui/document/workspace.h"
#include "ui/fleet/fleet_gantt.h"
#include "ui/plan/view.h"

namespace roundhouse::ui {

class Dashboard;
class DayView;
class FindingsView;
class Happenings;
class FleetView;
class TimetableEditor;
class WeekView;

/// The views that only a timetable has: the morning, the day, the week, the whole chart and the budget. They share one
/// selection and one search. The morning and the budget are worked out when they come into view.
class TimetableViews : public QObject {
  Q_OBJECT

 public:
  TimetableViews(Workspace& workspace, QWidget* parent);

  std::vector<View> views() const;
  void showResult(std::shared_ptr<const Result> result, const Words& words);
  void narrow(const Search& search);
  /// The unit's visit nearest to this day number, or with nothing the unit alone.
  void select(const std::string& unit, std::optional<int> day);
  TimetableEditor& editor() { return *editor_; }

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void shareWhatIsShown();
  void bringUpToDate();

  Workspace& workspace_;
  Words words_;
  QWidget* today_;
  Dashboard* morning_;
  Happenings* happenings_;
  DayView* day_;
  WeekView* week_;
  FleetView* chart_;
  FindingsView* budget_;
  TimetableEditor* editor_;
  std::set<const QWidget*> stale_;
};

}  // namespace roundhouse::ui
