#include "ui/document/study_runner.h"

#include "core/model/items.h"
#include "core/solve/run.h"

namespace roundhouse::ui {

StudyRunner::StudyRunner(Document& document, bool extras) : document_(document), extras_(extras) {
  delay_.setSingleShot(true);
  delay_.setInterval(40);
  connect(&delay_, &QTimer::timeout, this, &StudyRunner::run);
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
  show(nullptr);
  Q_EMIT studyChanged();
  follow();
}

bool StudyRunner::sameInputs(const Project& other) const {
  return &other == &document_.project() || inputsOf(other, studyId_) == inputsOf(document_.project(), studyId_);
}

void StudyRunner::follow() {
  if (!study()) {
    setStudy({});
    return;
  }
  if (!live_ || (attempted_ && sameInputs(*attempted_))) return;
  attempted_ = document_.snapshot();
  worker_.cancel();
  refusal_.clear();
  for (const auto& known : recent_) {
    if (known->studyId != studyId_ || !sameInputs(*known->project)) continue;
    delay_.stop();
    show(known);
    return;
  }
  stale_ = true;
  delay_.start();
  Q_EMIT stateChanged();
}

void StudyRunner::run() {
  delay_.stop();
  live_ = true;
  if (!study()) return;
  attempted_ = document_.snapshot();
  refusal_.clear();
  progress_ = {};
  const auto work = [this, project = attempted_, id = studyId_, extras = extras_](const Worker::Link& link) {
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
    return std::make_shared<const Result>(
        roundhouse::run(project, id, {.stop = link.stop, .progress = report, .extras = extras}));
  };
  const auto keep = [this](std::shared_ptr<const Result> result) {
    recent_.insert(recent_.begin(), result);
    recent_.resize(std::min<std::size_t>(recent_.size(), 8));
    show(std::move(result));
  };
  worker_.start(work, keep, [this](const Problems& problems) { refusal_ = problems; });
}

void StudyRunner::stop() {
  delay_.stop();
  worker_.stop();
  Q_EMIT stateChanged();
}

void StudyRunner::show(std::shared_ptr<const Result> result) {
  result_ = std::move(result);
  stale_ = false;
  Q_EMIT resultChanged();
  Q_EMIT stateChanged();
}

}  // namespace roundhouse::ui
