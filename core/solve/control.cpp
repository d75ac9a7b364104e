#include "core/solve/control.h"

#include <algorithm>

namespace roundhouse {

namespace {

constexpr double kSecondsBetweenReports = 0.1;

}  // namespace

Deadline::Deadline(const Control& control, std::optional<double> studyLimit)
    : control_(control),
      limit_(control.timeLimit.value_or(studyLimit.value_or(kDefaultTimeLimit))),
      start_(std::chrono::steady_clock::now()) {}

Deadline::Deadline(const Deadline& whole, long ticks)
    : control_(whole.control_), whole_(&whole), limit_(static_cast<double>(ticks)) {}

double Deadline::elapsedShare() const {
  if (whole_) return whole_->expired() ? 1 : ticks_ / limit_;
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count() / limit_;
}

Ending Deadline::interruption() const {
  if (control_.stop.stop_requested()) return Ending::Stopped;
  return elapsedShare() >= 1 ? Ending::TimeLimit : Ending::SizeLimit;
}

void Deadline::report(std::optional<double> best, std::optional<double> bound, Unit unit) {
  progress_ = {progress_.share, best, bound, unit};
  tick();
}

void Deadline::preview(double share, const std::function<std::shared_ptr<const Result>()>& partial) {
  if (!control_.progress || (lastReport_ && (elapsedShare() - *lastReport_) * limit_ < kSecondsBetweenReports)) return;
  lastReport_ = elapsedShare();
  control_.progress({.share = share, .partial = partial()});
}

bool Deadline::tick() {
  ++ticks_;
  progress_.share = std::min(1.0, elapsedShare());
  if (!whole_ && control_.progress && progress_.best &&
      (!lastReport_ || (progress_.share - *lastReport_) * limit_ >= kSecondsBetweenReports)) {
    lastReport_ = progress_.share;
    control_.progress(progress_);
  }
  return control_.stop.stop_requested() || progress_.share >= 1;
}

}  // namespace roundhouse
