#include "ui/plan/plan_page.h"

#include <QToolButton>
#include <QVBoxLayout>

#include "ui/common/widgets.h"
#include "ui/plan/result_pane.h"
#include "ui/plan/study_bar.h"

namespace roundhouse::ui {

PlanPage::PlanPage(Workspace& workspace, QWidget* parent) : QWidget(parent), bar_(new StudyBar(workspace)) {
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(8, 6, 8, 0);
  layout->addWidget(bar_);
  layout->addWidget(new ResultPane(workspace), 1);
}

QList<QAction*> PlanPage::commands() const {
  return bar_->commands();
}

void PlanPage::addButton(QAction* action, const QString& text) {
  bar_->layout()->addWidget(buttonFor(action));
  action->setIconText(text);
}

}  // namespace roundhouse::ui
