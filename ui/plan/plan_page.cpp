#include "ui/plan/plan_page.h"

#include <QStackedWidget>
#include <QVBoxLayout>

#include "ui/common/widgets.h"
#include "ui/plan/result_view.h"
#include "ui/plan/study_bar.h"
#include <QToolButton>

namespace roundhouse::ui {

PlanPage::PlanPage(Workspace& workspace, QWidget* parent)
    : QWidget(parent), workspace_(workspace), bar_(new StudyBar(workspace)), stack_(new QStackedWidget), empty_(emptyPane()), view_(new ResultView) {
  empty_->setObjectName("advice");
  stack_->addWidget(empty_);
  stack_->addWidget(view_);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins(8, 6, 8, 0);
  layout->addWidget(bar_);
  layout->addWidget(stack_, 1);
  connect(&workspace.plan(), &StudyRunner::resultChanged, this, &PlanPage::showResult);
  connect(&workspace.baseline(), &StudyRunner::resultChanged, this, &PlanPage::showResult);
  connect(&workspace.plan(), &StudyRunner::stateChanged, this, &PlanPage::showState);
  connect(&workspace.document(), &Document::changed, this, &PlanPage::showState);
  connect(view_, &ResultView::componentChosen, this, [this](const std::string& id) {
    const bool known = findById(workspace_.project().components, id) != nullptr;
    workspace_.select(known ? Place{Area::Component, id} : Place{Area::Study, workspace_.plan().studyId()});
  });
  showState();
}

QList<QAction*> PlanPage::commands() const { return bar_->commands(); }

void PlanPage::addButton(QAction* action, const QString& text) {
  QToolButton* button = buttonFor(action);
  action->setIconText(text);
  bar_->layout()->addWidget(button);
}

void PlanPage::showResult() {
  if (const auto result = workspace_.plan().result(); result && !result->figures.empty()) {
    view_->showResult(result, workspace_.baseline().result(), {result->project->usageUnit, result->project->currency});
  }
  showState();
}

QString PlanPage::advice() const {
  const StudyRunner& plan = workspace_.plan();
  const Words words = workspace_.document().words();
  if (!plan.refusal().empty()) return tx("This study cannot be run yet.") + "\n\n" + words(plan.refusal());
  if (const auto result = plan.result()) {
    if (!result->figures.empty()) return {};
    QStringList lines;
    for (const Problem& reason : result->reasons) {
      const bool remedy = reason.severity == Severity::Warning;
      if (remedy && !lines.contains(tx("What would help:"))) lines << QString() << tx("What would help:");
      lines << capitalised(words(reason.place.area == Area::Study ? reason.message : reason.describe())) + ".";
    }
    return lines.join('\n');
  }
  if (plan.isRunning()) return tx("Working…");
  if (plan.study()) return words(plan.study()->methodSchema().help) + "\n\n" + tx("Press Run.");
  if (workspace_.project().components.empty()) return tx("Add components on the System page, then come back and choose New study.");
  return tx("Choose New study, and pick the question that you want answered.");
}

void PlanPage::showState() {
  const StudyRunner& plan = workspace_.plan();
  empty_->setText(advice());
  empty_->setColour(plan.result() || !plan.refusal().empty() ? &Theme::ink : &Theme::faint);
  stack_->setCurrentIndex(empty_->text().isEmpty() ? 1 : 0);
  view_->setNotice(plan.isRunning() ? tx("Planning again…") : plan.isStale() ? tx("Out of date: press Run") : QString());
}

}  // namespace roundhouse::ui
