#pragma once

#include <QWidget>

#include "ui/components/system_analysis.h"
#include "ui/diagram/diagram_scene.h"
#include "ui/document/workspace.h"

class QSpinBox;
class QStackedWidget;

namespace roundhouse::ui {

class AvailabilityView;
class ChartView;
class Dropdown;
class Editor;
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
  QWidget* makeTopics();
  QWidget* makeRequirements();
  /// For one of the project's AnalysisOptions.
  Editor* makeOption(std::string_view key);
  double target() const;
  void analyse();
  void showCurves();
  void readCursor();
  void showCursor(SystemReading reading);
  void findCutSets();
  void findAvailability();
  void showAdvice(const QString& text);

  Workspace& workspace_;
  std::shared_ptr<const SystemAnalysis> analysis_;
  std::shared_ptr<const Project> asked_;
  std::optional<double> stored_;  // The project's usage to judge at, when it was last looked at.
  std::optional<double> cursor_;
  bool cursorIsChosen_ = false;  // By the planner, and not only as the usual one.
  SystemReading reading_;
  std::optional<double> before_;  // The reliability at the same usage before the last edit.
  bool cutSetsWanted_ = false;
  Editor *at_, *target_;
  Note *figures_, *advice_, *cutCount_;
  Dropdown *conditions_, *colouring_, *topic_;
  ShadeLegend* legend_;
  QStackedWidget* stack_;
  ChartView *curve_, *uptime_;
  QStackedWidget* curves_;
  AvailabilityView* availability_;
  TableView *importance_, *cutSets_, *requirements_;
  QSpinBox* order_;
  Worker curveWorker_, cursorWorker_, cutWorker_, availabilityWorker_;
};

}  // namespace roundhouse::ui
