#include "ui/fleet/consequence_pane.h"

#include <QBoxLayout>

#include "ui/common/table_view.h"
#include "ui/common/widgets.h"
#include "ui/plan/headline.h"

namespace roundhouse::ui {

std::shared_ptr<const Result> currentTimetable(const StudyRunner& plan) {
  return plan.result() && plan.result()->depot && !plan.isStale() ? plan.result() : nullptr;
}

ConsequencePane::ConsequencePane(Workspace& workspace, std::shared_ptr<const Result> timetable)
    : workspace_(workspace),
      timetable_(std::move(timetable)),
      headline_(new Headline),
      notes_(new Note),
      refusal_(new Note({}, &Theme::bad)),
      moves_(new TableView) {
  constexpr int kPauseInTyping = 150;
  notes_->setObjectName("consequences");
  refusal_->setObjectName("refusal");
  moves_->setObjectName("table_moves");
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  for (QWidget* widget : std::initializer_list<QWidget*>{refusal_, headline_, notes_, moves_}) {
    layout->addWidget(widget, widget == moves_ ? 100 : 0);
    widget->hide();
  }
  layout->addStretch(1);
  // The buttons under it are not to jump about.
  if (timetable_) setMinimumSize(44 * fontMetrics().height(), 14 * fontMetrics().height());
  delay_.setSingleShot(true);
  delay_.setInterval(kPauseInTyping);
  connect(&delay_, &QTimer::timeout, this, &ConsequencePane::start);
}

void ConsequencePane::propose(const std::function<Change()>& make) {
  worker_.cancel();
  delay_.stop();
  planned_.reset();
  accepting_.clear();
  change_ = {};
  try {
    change_ = make();
  } catch (const BadInput& bad) {
    return refuse(bad.problems());
  }
  for (QWidget* widget : std::initializer_list<QWidget*>{refusal_, headline_, moves_}) widget->hide();
  if (!timetable_) return;
  notes_->tell(tx("Working…"));
  delay_.start();
}

void ConsequencePane::start() {
  delay_.stop();
  worker_.start([project = workspace_.document().snapshot(), before = timetable_,
                 change = change_](const Worker::Link& link) { return replan(*project, before, change, {link.stop}); },
                [this](Replanning done) { show(std::move(done)); },
                [this](const Problems& problems) { refuse(problems); });
}

void ConsequencePane::show(Replanning done) {
  const Words words = workspace_.document().words();
  const Findings& found = planned_.emplace(std::move(done)).consequences;
  headline_->showFigures(found.figures, words);
  notes_->tell(words.sentences(found.notes));
  moves_->show(found.tables.front(), words);
  moves_->setVisible(!found.tables.front().rows.empty());
  if (accepting_.isEmpty()) return;
  if (!planned_->isGrave) return commit();
  accepting_.clear();
  refusal_->tell(tx("Look at this first: a statutory visit moves, or something no longer fits. Then accept it again."));
}

void ConsequencePane::refuse(const Problems& problems) {
  for (QWidget* widget : std::initializer_list<QWidget*>{notes_, headline_, moves_}) widget->hide();
  // Until it is accepted, an empty field is no fault.
  refusal_->setColour(std::exchange(accepting_, {}).isEmpty() ? &Theme::faint : &Theme::bad);
  refusal_->tell(capitalised(workspace_.document().words()(problems)));
}

void ConsequencePane::accept(const QString& text) {
  refusal_->setColour(&Theme::bad);
  if (!change_) return;
  accepting_ = text;
  if (planned_ || !timetable_) return commit();
  if (!worker_.isBusy()) start();
}

void ConsequencePane::commit() {
  if (planned_) workspace_.plan().remember(planned_->timetable);
  const Problems problems = workspace_.document().edit(accepting_, [this](Project& project) {
    if (!planned_) change_(project);
    if (planned_) project = *planned_->timetable->project;
  });
  if (!problems.empty()) return refuse(problems);
  Q_EMIT accepted();
}

}  // namespace roundhouse::ui
