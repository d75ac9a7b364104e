#include "ui/document/study_runner.h"

#include "core/model/items.h"
#include "core/model/study_inputs.h"
#include "core/model/validation.h"
#include "core/report/own_plan.h"
#include "core/report/run.h"

namespace roundhouse::ui {

StudyRunner::StudyRunner(Document& document, bool extras) : document_(document), extras_(extras) {
  delay_.setSingleShot(true);
  delay_.setInterval(40);
  connect(&delay_, &QTimer::timeout, this, [this] { start(solved_); });
  connect(&worker_, &Worker::busyChanged, this, &StudyRunner::stateChanged);
  connect(&document, &Document::changed, this, &StudyRunner::follow);
  connect(&document, &Document::replaced, this, [this] {
    live_ = false;
    recent_.clear();
    setStudy({});
  });
}

void StudyRunner::setStudy(const std::string& id) {
  if (id == studyId_) return;
  studyId_ = id;
  attempted_.reset();
  refusal_.clear();
  delay_.stop();
  worker_.cancel();
  solved_.reset();
  show(nullptr);
  Q_EMIT studyChanged();
  follow();
}

bool StudyRunner::solvesAlike(const Project& other) const {
  return sameInputs(other, document_.project(), studyId_) &&
         findById(other.studies, studyId_)->whatIf.withoutEdits() == study()->whatIf.withoutEdits();
}

void StudyRunner::follow() {
  if (!study()) {
    setStudy({});
    return;
  }
  if (!live_) return;
  // Edits that are not fit to be run, such as a bad date in a file, must reach the solver's checks.
  if (!atLeast(Severity::Unfinished, concerning(document_.problems(), studyId_)).empty()) {
    recent_.clear();
    solved_.reset();
    attempted_.reset();
  }
  if (attempted_ && solvesAlike(*attempted_)) {
    if (solved_ && !stale_ && presented_ != study()->whatIf) present(solved_);
    return;
  }
  attempted_ = document_.snapshot();
  worker_.cancel();
  refusal_.clear();
  for (const auto& known : recent_) {
    if (known->studyId != studyId_ || !solvesAlike(*known->project)) continue;
    delay_.stop();
    present(known);
    return;
  }
  delay_.start();
  // New pins change only what the planner's own plan is set against, so that plan need not wait for the solver.
  if (solved_ && study()->whatIf.hasEdits() && sameInputs(*solved_->project, document_.project(), studyId_))
    return present(solved_);
  stale_ = true;
  Q_EMIT stateChanged();
}

void StudyRunner::run() {
  start(stale_ || delay_.isActive() ? solved_ : nullptr);
}

void StudyRunner::start(const std::shared_ptr<const Result>& earlier) {
  delay_.stop();
  live_ = true;
  if (!study()) return;
  attempted_ = document_.snapshot();
  refusal_.clear();
  progress_ = {};
  const auto work = [this, project = attempted_, problems = document_.problems(), id = studyId_, extras = extras_,
                     earlier](const Worker::Link& link) {
    const auto report = [&](const Progress& progress) {
      link.post([this, progress] {
        progress_ = progress;
        if (progress.partial) {
          show(progress.partial);
          stale_ = true;
        }
        Q_EMIT stateChanged();
      });
    };
    return std::make_shared<const Result>(runSolver(
        project, problems, id, {.stop = link.stop, .progress = report, .extras = extras, .earlier = earlier}));
  };
  const auto keep = [this](std::shared_ptr<const Result> result) {
    remember(result);
    present(std::move(result));
  };
  worker_.start(work, keep, [this](const Problems& problems) {
    refusal_ = problems;
    stale_ = result_ != nullptr;
  });
}

void StudyRunner::remember(std::shared_ptr<const Result> solved) {
  constexpr std::size_t kMostRemembered = 8;
  recent_.insert(recent_.begin(), std::move(solved));
  recent_.resize(std::min(recent_.size(), kMostRemembered));
}

void StudyRunner::stop() {
  delay_.stop();
  worker_.stop();
  Q_EMIT stateChanged();
}

void StudyRunner::present(std::shared_ptr<const Result> solved) {
  solved_ = std::move(solved);
  presented_ = study()->whatIf;
  show(withEdits(solved_, document_.snapshot()));
}

void StudyRunner::show(std::shared_ptr<const Result> result) {
  result_ = std::move(result);
  stale_ = false;
  Q_EMIT resultChanged();
  Q_EMIT stateChanged();
}

}  // namespace roundhouse::ui
