#pragma once

#include <QWidget>

#include "ui/document/workspace.h"

class QProgressBar;
class QStackedWidget;

namespace roundhouse::ui {

class FindingsView;
class Note;

/// One look around the chosen study's result, kept up to date while it is in view.
class FindingsPane : public QWidget {
 public:
  /// `controls`, if any, go above the findings, or beside them if they are a form.
  FindingsPane(Workspace& workspace, Look look, QWidget* controls, Qt::Orientation beside);

  FindingsView& view() { return *view_; }

 protected:
  void showEvent(QShowEvent* event) override;
  void hideEvent(QHideEvent* event) override;

 private:
  QString advice() const;
  void refresh();

  Workspace& workspace_;
  Look look_;
  FindingsRunner& runner_;
  bool wanting_ = false;
  std::shared_ptr<const Findings> shown_;
  QStackedWidget* stack_;
  Note* empty_;
  FindingsView* view_;
  QWidget* busy_;
  QProgressBar* progress_;
};

}  // namespace roundhouse::ui
