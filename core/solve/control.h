#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <optional>
#include <stop_token>

#include "core/schema/message.h"
#include "core/solve/solution.h"

namespace roundhouse {

inline constexpr double kDefaultTimeLimit = 10;

struct Result;

struct Progress {
  double share = 0;  ///< Of the work, or of the time limit, from 0 to 1.
  std::optional<double> best;
  std::optional<double> bound;
  Unit unit = Unit::Money;
  std::shared_ptr<const Result> partial;  ///< From methods whose answer fills in as they go.
};

/// How the caller steers a run.
struct Control {
  std::stop_token stop;
  std::optional<double> timeLimit;  ///< In seconds; it overrides the study's own.
  /// Called on the solver's thread, at most some ten times a second.
  std::function<void(const Progress&)> progress;
  /// Also work out what serves only to look around the answer: fronts, sweeps, comparisons and curves.
  bool extras = false;
  /// The same study's result before the last change. A timetable keeps the visits of its next weeks, and starts from
  /// it.
  std::shared_ptr<const Result> earlier;
};

/// A solver's view of its Control: whether to go on, and where to report. `expired` may be asked from any thread.
class Deadline {
 public:
  Deadline(const Control& control, std::optional<double> studyLimit);

  /// For one thread's part of a search, which is to come out the same on any machine. Its shares are of so many ticks,
  /// and the clock of the whole only cuts it short. It refers to `whole`, and reports nothing.
  Deadline(const Deadline& whole, long ticks);

  bool expired() const { return control_.stop.stop_requested() || elapsedShare() >= 1; }
  double limit() const { return limit_; }
  /// Why a search that did not finish has ended.
  Ending interruption() const;
  const std::stop_token& stop() const { return control_.stop; }
  double elapsedShare() const;
  double secondsLeft() const { return (1 - elapsedShare()) * limit_; }

  /// Reports the best so far and its bound.
  void report(std::optional<double> best, std::optional<double> bound, Unit unit = Unit::Money);
  /// Reports a share of the work, and the answer so far, which is only made when a report is due.
  void preview(double share, const std::function<std::shared_ptr<const Result>()>& partial);
  /// Reports the same again, with the time that has passed; then says whether to give up.
  bool tick();

 private:
  const Control& control_;
  const Deadline* whole_ = nullptr;
  double limit_;  // In seconds, or in the ticks of a part.
  double ticks_ = 0;
  std::chrono::steady_clock::time_point start_;
  std::optional<double> lastReport_;
  Progress progress_;
};

}  // namespace roundhouse
