#pragma once

#include <QWidget>
#include <map>

#include "core/report/next_steps.h"
#include "ui/document/workspace.h"

class QGridLayout;

namespace roundhouse::ui {

class Note;

/// What is done and what is next on the way to a timetable that is fit to issue, each with the button that does it.
class StepList : public QWidget {
 public:
  /// The whole list, for a project that has no timetable yet.
  StepList(Workspace& workspace, QAction* import, QAction* start);
  /// Only what is left to do for a timetable; it hides itself when that is nothing.
  explicit StepList(Workspace& workspace);

 private:
  struct Line {
    Note* text;
    QWidget* buttons;
  };
  void addLine(Step::Kind kind, const QList<QAction*>& actions);
  void addChecks();
  void goTo(Step::Kind kind);
  std::vector<Step> steps() const;
  void refresh();

  Workspace& workspace_;
  QGridLayout* grid_;
  std::map<Step::Kind, Line> lines_;
};

}  // namespace roundhouse::ui
