#include "ui/results/result_pane.h"

#include <QPushButton>
#include <QVBoxLayout>

#include "core/edit/issue.h"
#include "ui/common/widgets.h"
#include "ui/results/result_view.h"

namespace roundhouse::ui {

ResultPane::ResultPane(Workspace& workspace, QAction* optimise, QWidget* parent)
    : QStackedWidget(parent),
      workspace_(workspace),
      empty_(emptyPane()),
      release_(new QPushButton(tx("Release all pins"))),
      view_(new ResultView(workspace, optimise)) {
  empty_->setObjectName("advice");
  release_->setObjectName("releasePinsButton");
  auto* middle = new QVBoxLayout(new QWidget);
  middle->addStretch();
  middle->addWidget(empty_);
  middle->addWidget(release_, 0, Qt::AlignCenter);
  middle->addStretch();
  addWidget(middle->parentWidget());
  connect(release_, &QPushButton::clicked, &workspace, &Workspace::releasePins);
  addWidget(view_);
  connect(&workspace.plan(), &StudyRunner::resultChanged, this, &ResultPane::showResult);
  connect(&workspace.baseline(), &StudyRunner::resultChanged, this, &ResultPane::showResult);
  connect(&workspace.plan(), &StudyRunner::stateChanged, this, &ResultPane::showState);
  connect(&workspace.document(), &Document::changed, this, &ResultPane::showState);
  showState();
}

void ResultPane::showEvent(QShowEvent* /*event*/) {
  showResult();
}

void ResultPane::showResult() {
  if (const auto result = workspace_.plan().result(); result && !result->figures.empty() && isVisible()) {
    view_->showResult(result, workspace_.baseline().result(), {result->project->usageUnit, result->project->currency});
  }
  showState();
}

QString ResultPane::advice() const {
  const StudyRunner& plan = workspace_.plan();
  const Words words = workspace_.document().words();
  if (!plan.refusal().empty()) return tx("This study cannot be run yet.") + "\n\n" + words(plan.refusal());
  if (const auto result = plan.result()) {
    if (!result->figures.empty()) return {};
    QStringList lines;
    for (const Problem& reason : result->reasons) {
      const bool remedy = reason.severity == Severity::Warning;
      if (remedy && !lines.contains(tx("What would help:"))) lines << QString() << tx("What would help:");
      lines << capitalised(words(reason.place.area == Area::Study ? reason.message
                                                                  : byName(reason, workspace_.project()).describe())) +
                   ".";
    }
    return lines.join('\n');
  }
  if (plan.isRunning()) return tx("Working…");
  if (plan.study()) return words(plan.study()->methodSchema().help) + "\n\n" + tx("Press Run.");
  if (workspace_.project().components.empty())
    return tx("Add components on the System page, then come back and choose New study.");
  return tx("Choose New study, and pick the question that you want answered.");
}

void ResultPane::showState() {
  const StudyRunner& plan = workspace_.plan();
  empty_->setText(advice());
  release_->setVisible(plan.result() && plan.study() && hasPins(*plan.study()));
  empty_->setColour(plan.result() || !plan.refusal().empty() ? &Theme::ink : &Theme::faint);
  setCurrentIndex(empty_->text().isEmpty() ? 1 : 0);
  view_->setNotice(plan.isRunning() ? tx("Working…") : plan.isStale() ? tx("Out of date: press Run") : QString());
}

}  // namespace roundhouse::ui
