#pragma once

#include <QStackedWidget>

#include "ui/document/workspace.h"

namespace roundhouse::ui {

class Dropdown;
class StudyTabs;

/// A redundancy study: its catalogue, its best design, and the way from that to a system to plan for.
class DesignPage : public QStackedWidget {
  Q_OBJECT

 public:
  /// `run` and `pdf` are the window's own commands.
  DesignPage(Workspace& workspace, QAction* run, QAction* stop, QAction* pdf, QWidget* parent = nullptr);

  /// Chooses one of the project's redundancy studies, unless one is chosen already.
  void takeOver();
  void showCatalogue();

 Q_SIGNALS:
  void importRequested();

 private:
  bool isDesigning() const;
  void refresh();
  void useDesign();

  Workspace& workspace_;
  Dropdown* studies_;
  QAction* use_;
  StudyTabs* tabs_ = nullptr;
};

}  // namespace roundhouse::ui
