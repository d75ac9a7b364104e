#pragma once

#include <QStackedWidget>

#include "ui/document/workspace.h"
#include "ui/fleet/happenings.h"

namespace roundhouse::ui {

class Dropdown;
class StudyTabs;

/// The depot's timetable, and the record of what has happened since it was made.
class FleetPage : public QStackedWidget {
  Q_OBJECT

 public:
  /// The window's own commands, which the page has buttons for.
  struct Commands {
    QAction *run, *stop, *optimise, *pdf;
  };

  FleetPage(Workspace& workspace, const Commands& shared, QWidget* parent = nullptr);

  /// Chooses a timetable study if another kind is chosen, and plans it if that has not been done.
  void takeOver();
  void showToday();
  QList<QAction*> commands() const { return happenings_->commands(); }

 Q_SIGNALS:
  void importRequested();
  void settingsRequested();

 private:
  QWidget* makeBlank();
  bool hasTimetable() const;
  void refresh();

  Workspace& workspace_;
  Dropdown* studies_;
  StudyTabs* tabs_;

  QAction *import_, *start_;
  Happenings* happenings_;
};

}  // namespace roundhouse::ui
