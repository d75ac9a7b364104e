#include "ui/fleet/step_list.h"

#include <QGridLayout>
#include <QToolButton>

#include "ui/common/widgets.h"

namespace roundhouse::ui {

StepList::StepList(Workspace& workspace, QAction* import, QAction* start)
    : workspace_(workspace), grid_(new QGridLayout(this)) {
  grid_->setVerticalSpacing(14);
  addLine(Step::Kind::Files, {import});
  addLine(Step::Kind::Work, {makeAction(this, "typeTasks", tx("Type them…"),
                                        [this] { Q_EMIT workspace_.visitRequested({Area::Task}); })});
  addLine(Step::Kind::Timetable, {start});
  addChecks();
}

StepList::StepList(Workspace& workspace) : workspace_(workspace), grid_(new QGridLayout(this)) {
  grid_->setContentsMargins(4, 2, 0, 6);
  grid_->setVerticalSpacing(2);
  addChecks();
}

void StepList::addChecks() {
  setObjectName("steps");
  const auto accept = [this] {
    workspace_.editStudy(tx("Accept the bays"),
                         [](Study& study) { std::get<FleetStudy>(study.method).madeUp.clear(); });
  };
  addLine(Step::Kind::Workshop,
          {makeAction(this, "changeBays", tx("Change them"), [this] { goTo(Step::Kind::Workshop); }),
           makeAction(this, "acceptBays", tx("They are right"), accept)});
  addLine(Step::Kind::Prices,
          {makeAction(this, "typePrices", tx("Go to the first"), [this] { goTo(Step::Kind::Prices); })});
  grid_->setColumnStretch(2, 1);
  connect(&workspace_.document(), &Document::changed, this, &StepList::refresh);
  connect(&workspace_.plan(), &StudyRunner::studyChanged, this, &StepList::refresh);
  refresh();
}

void StepList::addLine(Step::Kind kind, const QList<QAction*>& actions) {
  const Line line{new Note, new QWidget};
  line.text->setObjectName("step" + QString::number(static_cast<int>(kind)));
  line.text->setWordWrap(false);
  auto* buttons = new QHBoxLayout(line.buttons);
  buttons->setContentsMargins(12, 0, 0, 0);
  for (QAction* action : actions) buttons->addWidget(buttonFor(action));
  buttons->addStretch();
  const int row = static_cast<int>(lines_.size());
  grid_->addWidget(line.text, row, 0);
  grid_->addWidget(line.buttons, row, 1);
  lines_.emplace(kind, line);
}

std::vector<Step> StepList::steps() const {
  return firstSteps(workspace_.project(), workspace_.document().problems(), workspace_.plan().studyId());
}

void StepList::goTo(Step::Kind kind) {
  const std::vector<Step> all = steps();
  Q_EMIT workspace_.visitRequested(std::ranges::find(all, kind, &Step::kind)->place);
}

void StepList::refresh() {
  const bool whole = lines_.contains(Step::Kind::Files);
  bool isNext = true;
  bool any = false;
  for (const Step& step : steps()) {
    const auto line = lines_.find(step.kind);
    if (line == lines_.end()) continue;
    const bool isCheck = step.kind >= Step::Kind::Workshop;
    const QString text = Words()(step.text);
    line->second.text->setText(step.done ? "✓ " + text : whole ? (isNext ? "➔ " : "○ ") + text : tx("To do: %1", text));
    line->second.text->setColour(step.done ? &Theme::good
                                 : !whole  ? &Theme::caution
                                 : isNext  ? &Theme::ink
                                           : &Theme::faint);
    line->second.text->setVisible(whole || !step.done);
    line->second.buttons->setVisible(!step.done && (!isCheck || step.place.area != Area::None));
    isNext = isNext && step.done;
    any = any || !step.done;
  }
  if (!whole) setMaximumHeight(any ? QWIDGETSIZE_MAX : 0);
}

}  // namespace roundhouse::ui
