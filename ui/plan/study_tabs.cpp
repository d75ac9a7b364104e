#include "ui/plan/study_tabs.h"

#include <QHBoxLayout>
#include <QTabBar>
#include <QToolButton>

#include "core/report/findings/scenario_inputs.h"
#include "ui/common/widgets.h"
#include "ui/plan/findings_pane.h"
#include "ui/plan/look_controls.h"
#include "ui/plan/result_pane.h"

namespace roundhouse::ui {

StudyTabs::StudyTabs(Workspace& workspace, QAction* optimise, QWidget* parent)
    : QWidget(parent), workspace_(workspace), tabs_(new QTabBar), stack_(new QStackedWidget), editing_(new QWidget) {
  tabs_->setObjectName("looks");
  tabs_->setAccessibleName(tx("What to show"));
  tabs_->setDocumentMode(true);
  tabs_->setExpanding(false);
  for (const QString& title :
       {tx("Result"), tx("Scenarios"), tx("What the limits cost"), tx("Cost against the target"), tx("Simulation")})
    tabs_->addTab(title);
  auto* result = new ResultPane(workspace);
  stack_->addWidget(result);
  auto* buttons = new QHBoxLayout(editing_);
  buttons->setContentsMargins({});
  buttons->addWidget(result->editBar());
  if (optimise)
    buttons->addWidget(
        buttonFor(optimise, tx("Set your changes aside, keep what is pinned or forbidden, and plan the rest again")));
  auto* line = new QHBoxLayout;
  line->addWidget(tabs_, 1);
  line->addWidget(editing_);
  line->addStrut(editing_->sizeHint().height());
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->setSpacing(3);
  layout->addLayout(line);
  layout->addWidget(stack_, 1);
  connect(tabs_, &QTabBar::currentChanged, this, &StudyTabs::showTab);
  connect(&workspace.plan(), &StudyRunner::resultChanged, this, &StudyTabs::refresh);
  connect(&workspace.document(), &Document::replaced, tabs_, [this] { tabs_->setCurrentIndex(0); });
  refresh();
}

void StudyTabs::showTab(int tab) {
  if (tab > 0 && !looks_[tab - 1]) {
    const Look look = kLooks[tab - 1];
    QWidget* controls = look == Look::Scenarios    ? makeScenarioBar(workspace_)
                        : look == Look::Simulation ? makeSimulationForm(workspace_)
                                                   : nullptr;
    stack_->addWidget(looks_[tab - 1] = new FindingsPane(workspace_, look, controls,
                                                         look == Look::Simulation ? Qt::Horizontal : Qt::Vertical));
  }
  stack_->setCurrentWidget(tab > 0 ? looks_[tab - 1] : stack_->widget(0));
  const std::vector<Scenario>& scenarios = workspace_.project().scenarios;
  if (!isVisible()) return refresh();
  if (tab > 0 && kLooks[tab - 1] == Look::Scenarios && !scenarios.empty()) {
    workspace_.select({Area::Scenario, scenarios.front().id});
  } else if (const Study* study = workspace_.plan().study()) {
    workspace_.select(study->place());
  }
  refresh();
}

void StudyTabs::refresh() {
  const std::shared_ptr<const Result> result = workspace_.plan().result();
  const bool planned = result && result->evaluation;
  editing_->setVisible(tabs_->currentIndex() == 0 && planned);
  const auto offer = [this](Look look, bool applies) {
    const int tab = 1 + static_cast<int>(look);
    if (tabs_->isTabVisible(tab) != applies) tabs_->setTabVisible(tab, applies);
  };
  offer(Look::Limits,
        workspace_.plan().study() && std::holds_alternative<FleetStudy>(workspace_.plan().study()->method));
  if (!result) return;
  offer(Look::Sweep, sweptTargetOf(*result).has_value());
  offer(Look::Simulation, result->evaluator != nullptr);
}

}  // namespace roundhouse::ui
