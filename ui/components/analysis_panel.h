#pragma once

#include <QWidget>

#include "core/system/system_life.h"
#include "ui/diagram/diagram_scene.h"
#include "ui/document/workspace.h"

class QSpinBox;
class QStackedWidget;

namespace roundhouse::ui {

class ChartView;
class Dropdown;
class Note;
class ShadeLegend;
class TableView;

/// The system left alone from today: its curve beside its parts', and what matters most at the cursor.
/// It follows every edit, off the GUI thread, while it is in view.
class AnalysisPanel : public QWidget {
  Q_OBJECT

 public:
  explicit AnalysisPanel(Workspace& workspace, QWidget* parent = nullptr);

 Q_SIGNALS:
  void readingsChanged(const roundhouse::ui::DiagramScene::Readings& readings);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  struct Analysis;
  struct AtCursor;

  QWidget* makeTopics();
  void analyse();
  void showCurves();
  void readCursor();
  void showCursor(const AtCursor& reading);
  void findCutSets();
  void showAdvice(const QString& text);

  Workspace& workspace_;
  std::shared_ptr<const Analysis> analysis_;
  std::shared_ptr<const Project> asked_;
  double askedTarget_ = 0;
  std::optional<double> cursor_;
  bool cutSetsWanted_ = false;
  std::vector<std::string> ranked_;
  Note *figures_, *advice_, *cutCount_;
  Dropdown *conditions_, *colouring_, *topic_;
  ShadeLegend* legend_;
  QStackedWidget* stack_;
  ChartView* curve_;

  TableView *importance_, *cutSets_, *allocation_;
  QSpinBox* order_;
  Worker curveWorker_, cursorWorker_, cutWorker_;
};

}  // namespace roundhouse::ui
