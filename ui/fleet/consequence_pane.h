#pragma once

#include <QTimer>
#include <QWidget>

#include "core/edit/replanning.h"
#include "ui/document/workspace.h"

namespace roundhouse::ui {

class Headline;
class Note;
class TableView;

/// Null while there is none, or it is out of date.
std::shared_ptr<const Result> currentTimetable(const StudyRunner& plan);

/// Plans a change through while its dialog is open, and shows what would move, cost and be at risk.
class ConsequencePane : public QWidget {
  Q_OBJECT

 public:
  /// It runs on another thread, so it must own what it uses. See `replan`.
  using Change = std::function<Message(Project&)>;

  /// Without a timetable there is nothing to show, and a change is only entered.
  ConsequencePane(Workspace& workspace, std::shared_ptr<const Result> timetable);

  /// `make` reads the dialog, and may throw BadInput.
  void propose(const std::function<Change()>& make);
  /// Enters the change as one undo step once it has been planned, unless that shows something grave which has not been
  /// seen yet.
  void accept(const QString& text);

 Q_SIGNALS:
  void accepted();

 private:
  void start();
  void show(Replanning done);
  void refuse(const Problems& problems);
  void commit();

  Workspace& workspace_;
  std::shared_ptr<const Result> timetable_;
  Change change_;
  std::optional<Replanning> planned_;
  QString accepting_;
  Headline* headline_;
  Note *notes_, *refusal_;
  TableView* moves_;
  QTimer delay_;
  Worker worker_;
};

}  // namespace roundhouse::ui
