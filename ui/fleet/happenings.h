#pragma once

#include <QAction>

#include "core/edit/incidents.h"
#include "ui/document/workspace.h"

class QMenu;

namespace roundhouse::ui {

/// The commands that enter what has happened, for the selected unit or visit. Today, the boards' menus and the menu bar
/// share them.
class Happenings : public QObject {
 public:
  Happenings(Workspace& workspace, QWidget* parent);

  const QList<QAction*>& commands() const { return all_; }
  QAction* inspectAction() const { return inspect_; }
  QWidget* makeBar();
  void extendMenu(QMenu& menu) const;

 private:
  QAction* actionFor(Incident::Kind kind) const { return all_[2 + static_cast<int>(kind)]; }
  void refresh();

  Workspace& workspace_;
  QAction* inspect_;
  QList<QAction*> all_;  // A visit, a failure, and then each kind of incident.
};

}  // namespace roundhouse::ui
