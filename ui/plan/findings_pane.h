#pragma once

#include <QWidget>

#include "ui/document/workspace.h"

class QProgressBar;
class QStackedWidget;
class QTabWidget;

namespace roundhouse::ui {

class ChartView;
class Headline;
class Note;
class TableView;

/// One look around the chosen study's result, kept up to date while it is in view.
class FindingsPane : public QWidget {
 public:
  /// `controls`, if any, go above the findings, or beside them if they are a form.
  FindingsPane(Workspace& workspace, Look look, QWidget* controls, Qt::Orientation beside);

 protected:
  void showEvent(QShowEvent* event) override;
  void hideEvent(QHideEvent* event) override;

 private:
  QString advice() const;
  void refresh();
  void showFindings();

  Workspace& workspace_;
  Look look_;
  FindingsRunner& runner_;
  bool wanting_ = false;
  std::shared_ptr<const Findings> shown_;
  QStackedWidget* stack_;
  Note *empty_, *notes_;
  Headline* headline_;
  ChartView* chart_;
  QTabWidget* details_;
  QWidget* busy_;
  QProgressBar* progress_;
  std::vector<TableView*> tables_;
};

/// "99.1% to 99.3%" under each of a simulation's figures; nothing for other findings.
QString intervalOf(const Figure& figure, const Words& words);

}  // namespace roundhouse::ui
