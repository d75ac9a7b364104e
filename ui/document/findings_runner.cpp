#include "ui/document/findings_runner.h"

#include "core/report/findings/findings.h"
#include "core/report/review/review.h"

namespace roundhouse::ui {

Findings lookAround(Look look, const Result& result, const Project& project, const Control& control,
                    const Scope& past) {
  if (look == Look::Review) return reviewOf(project, past);
  if (look == Look::Scenarios) return compareScenarios(result, project.scenarios, control);
  if (look == Look::Limits) return priceLimits(result);
  if (look == Look::Sweep) return sweepTarget(result, control);
  if (look == Look::Uncertainty) return carryUncertainty(result, control);
  return simulatePlan(result, project.simulation.value_or(SimulationOptions()), control);
}

FindingsRunner::FindingsRunner(Document& document, StudyRunner& plan, Look look)
    : document_(document), plan_(plan), look_(look) {
  connect(&document, &Document::changed, this, &FindingsRunner::follow);
  connect(&plan, &StudyRunner::stateChanged, this, &FindingsRunner::follow);
  connect(&plan, &StudyRunner::studyChanged, this, [this] {
    findings_.reset();
    Q_EMIT changed();
  });
  connect(&worker_, &Worker::busyChanged, this, &FindingsRunner::changed);
}

FindingsRunner::Inputs FindingsRunner::inputs() const {
  const Project& project = document_.project();
  return {plan_.isStale() ? nullptr : plan_.result(),
          look_ == Look::Scenarios ? project.scenarios : std::vector<Scenario>(),
          look_ == Look::Simulation ? project.simulation : std::nullopt,
          look_ == Look::Review ? document_.snapshot() : nullptr, past_};
}

void FindingsRunner::want(bool wanted) {
  wanted_ += wanted ? 1 : -1;
  if (wanted_ == 0) stop();
  if (wanted && !isRunning()) retry();
}

void FindingsRunner::lookBackOn(Scope past) {
  past_ = std::move(past);
  follow();
}

void FindingsRunner::stop() {
  worker_.cancel();
}

void FindingsRunner::retry() {
  if (!done_) attempted_ = {};
  follow();
}

void FindingsRunner::follow() {
  Inputs now = inputs();
  if (now == attempted_) return;
  const std::shared_ptr<const Result> result = std::get<0>(now);
  done_ = false;
  progress_ = 0;
  refusal_.clear();
  attempted_ = wanted_ > 0 ? std::move(now) : Inputs();
  worker_.cancel();
  if (result && wanted_ > 0) {
    const auto work = [this, look = look_, result, project = document_.snapshot(),
                       past = past_](const Worker::Link& link) {
      const auto report = [&, shown = 0.0](const Progress& progress) mutable {
        if (progress.share < shown + 0.01) return;
        link.post([this, share = shown = progress.share] {
          progress_ = share;
          Q_EMIT changed();
        });
      };
      return std::make_shared<const Findings>(
          lookAround(look, *result, *project, {.stop = link.stop, .progress = report}, past));
    };
    const auto settle = [this](std::shared_ptr<const Findings> findings, const Problems& refusal) {
      std::tie(findings_, refusal_, done_) = std::tuple(std::move(findings), refusal, true);
      Q_EMIT changed();
    };
    worker_.start(
        work, [settle](std::shared_ptr<const Findings> findings) { settle(std::move(findings), {}); },
        [settle](const Problems& problems) { settle(nullptr, problems); });
  }
  Q_EMIT changed();
}

}  // namespace roundhouse::ui
