#pragma once

#include <QWidget>

#include "ui/document/workspace.h"

class QStackedWidget;

namespace roundhouse::ui {

class Note;
class ResultView;
class StudyBar;

/// Runs the chosen study and shows its result.
class PlanPage : public QWidget {
 public:
  explicit PlanPage(Workspace& workspace, QWidget* parent = nullptr);
  QList<QAction*> commands() const;

   void addButton(QAction* action, const QString& text);

 private:
  void showResult();
  void showState();
  QString advice() const;

  Workspace& workspace_;
  StudyBar* bar_;
  QStackedWidget* stack_;
  Note* empty_;
  ResultView* view_;
};

}  // namespace roundhouse::ui
