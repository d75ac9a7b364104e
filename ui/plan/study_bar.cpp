#include "ui/plan/study_bar.h"

#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

#include "core/edit/issue.h"
#include "core/model/editing.h"
#include "ui/common/widgets.h"

namespace roundhouse::ui {

StudyBar::StudyBar(Workspace& workspace, QWidget* parent)
    : QWidget(parent),
      workspace_(workspace),
      studies_(new Dropdown("study", tx("Study"))),
      baselines_(new Dropdown("baseline", tx("Compare with"))),
      run_(makeAction(
          this, "run", tx("&Run"),
          [this] {
            workspace_.run();
            Q_EMIT workspace_.visitRequested({.area = Area::Study});
          },
          Qt::Key_F5, "run")),
      stop_(makeAction(
          this, "stop", tx("&Stop"), [this] { workspace_.stop(); }, Qt::SHIFT | Qt::Key_F5, "stop")),
      optimise_(makeAction(
          this, "optimiseRest", tx("&Optimise the rest"),
          [this] {
            workspace_.editStudy(tx("Optimise the rest"), [](Study& study) {
              study.whatIf = study.whatIf.withoutEdits();
              std::erase_if(study.whatIf.visits, [](const StoredVisit& held) { return held.hold == Hold::Kept; });
            });
          },
          Qt::CTRL | Qt::Key_R)),
      release_(makeAction(this, "releasePins", tx("Release all &pins"), [this] { workspace_.releasePins(); })),
      duplicate_(makeAction(this, "duplicateStudy", tx("&Duplicate this study"), [this] { duplicate(); })),
      remove_(makeAction(this, "removeStudy", tx("De&lete this study"),
                         [this] {
                           workspace_.document().edit(
                               tx("Delete the study"), [id = workspace_.plan().studyId()](Project& project) {
                                 std::erase_if(project.studies, [&](const Study& study) { return study.id == id; });
                               });
                         })),
      add_(new QMenu(tx("&New study"), this)) {
  add_->setToolTipsVisible(true);
  add_->setIcon(icon("add"));
  add_->menuAction()->setIconText(tx("New study"));
  add_->menuAction()->setObjectName("newStudy");
  for (const Schema* method : Codec<Study>::schema().alternatives) {
    QAction* action = makeAction(add_, "new_" + qt(method->key), Words()(method->label), [this, method] {
      workspace_.addStudy(method->key);
      Q_EMIT workspace_.visitRequested({.area = Area::Study});
    });
    action->setToolTip(plainTip(Words()(method->help)));
    add_->addAction(action);
  }
  QToolButton* add = buttonFor(add_->menuAction(), tx("Ask another question about this system"));
  add->setPopupMode(QToolButton::InstantPopup);
  studies_->setToolTip(plainTip(tx("The question to answer")));
  baselines_->setToolTip(plainTip(tx("The study that the figures and the curve are set against")));

  auto* layout = new QHBoxLayout(this);
  layout->setContentsMargins({});
  studies_->setMinimumContentsLength(5);
  baselines_->setMinimumContentsLength(5);
  layout->addWidget(studies_, 5);
  layout->addWidget(buttonFor(run_, tx("Find the answer, and keep it up to date")));
  layout->addWidget(buttonFor(stop_, tx("Stop, and keep the best plan so far")));
  layout->addWidget(add);
  layout->addSpacing(12);
  layout->addWidget(new QLabel(tx("Compare with")));
  layout->addWidget(baselines_, 5);

  connect(studies_, &QComboBox::activated, this, [this] {
    workspace_.chooseStudy(studies_->currentKey());
    workspace_.select({.area = Area::Study, .id = studies_->currentKey()});
  });
  connect(baselines_, &QComboBox::activated, this,
          [this] { workspace_.baseline().setStudy(baselines_->currentKey()); });
  connect(&workspace.document(), &Document::changed, this, &StudyBar::refresh);
  connect(&workspace.plan(), &StudyRunner::studyChanged, this, &StudyBar::refresh);
  connect(&workspace.plan(), &StudyRunner::stateChanged, this, &StudyBar::refresh);
  connect(&workspace.baseline(), &StudyRunner::studyChanged, this, &StudyBar::refresh);
  refresh();
}

QList<QAction*> StudyBar::commands() const {
  return {run_, stop_, optimise_, release_, add_->menuAction(), duplicate_, remove_};
}

void StudyBar::duplicate() {
  Study copy = *workspace_.plan().study();
  copy.name = Words().text(say("%1 (copy)", copy.label()));
  copy.id = freshId(copy.id + "_",
                    [&](const std::string& id) { return findById(workspace_.project().studies, id) != nullptr; });
  workspace_.document().edit(tx("Duplicate the study"), [&](Project& project) { project.studies.push_back(copy); });
  workspace_.chooseStudy(copy.id);
  workspace_.select(copy.place());
}

void StudyBar::refresh() {
  const StudyRunner& plan = workspace_.plan();
  Dropdown::Options studies;
  Dropdown::Options others{{"", tx("Nothing")}};
  for (const Study& study : workspace_.project().studies) {
    const bool known = !std::holds_alternative<UnknownStudy>(study.method);
    studies.emplace_back(study.id, known ? qt(study.label()) : tx("%1 (not available in this version)", study.label()));
    if (known && study.id != plan.studyId()) others.push_back(studies.back());
  }
  studies_->offer(studies, plan.studyId());
  baselines_->offer(others, workspace_.baseline().studyId());
  for (QAction* action : {run_, duplicate_, remove_}) action->setEnabled(plan.study() != nullptr);
  stop_->setEnabled(plan.isRunning());
  const WhatIf none;
  const WhatIf& whatIf = plan.study() ? plan.study()->whatIf : none;
  optimise_->setEnabled(whatIf.hasEdits() || std::ranges::count(whatIf.visits, Hold::Kept, &StoredVisit::hold) > 0);
  release_->setEnabled(plan.study() && hasPins(*plan.study()));
}

}  // namespace roundhouse::ui
