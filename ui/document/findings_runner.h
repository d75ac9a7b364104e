#pragma once

#include <array>

#include "ui/document/study_runner.h"

namespace roundhouse::ui {

enum class Look : std::uint8_t { Review, Scenarios, Limits, Sweep, Uncertainty, Simulation };
inline constexpr std::array kLooks{Look::Review, Look::Scenarios,   Look::Limits,
                                   Look::Sweep,  Look::Uncertainty, Look::Simulation};

/// Throws BadInput and Cancelled. The scenarios, the simulation's options and the history are `project`'s.
Findings lookAround(Look look, const Result& result, const Project& project, const Control& control,
                    const Scope& past = {});

/// Keeps one look around the study's result up to date, for as long as anyone wants it.
class FindingsRunner : public QObject {
  Q_OBJECT

 public:
  FindingsRunner(Document& document, StudyRunner& plan, Look look);

  /// Each call with true needs one with false.
  void want(bool wanted);
  void stop();
  /// Starts again after a stop.
  void retry();
  /// The days that a review looks back on.
  const Scope& past() const { return past_; }
  void lookBackOn(Scope past);

  bool isRunning() const { return worker_.isBusy(); }
  double progress() const { return progress_; }
  /// They stay, out of date, while newer ones are on their way.
  std::shared_ptr<const Findings> findings() const { return findings_; }
  bool isCurrent() const { return findings_ && done_ && inputs() == attempted_; }
  const Problems& refusal() const { return refusal_; }

 Q_SIGNALS:
  void changed();

 private:
  using Inputs = std::tuple<std::shared_ptr<const Result>, std::vector<Scenario>, std::optional<SimulationOptions>,
                            std::shared_ptr<const Project>, Scope>;
  Inputs inputs() const;
  void follow();

  Document& document_;
  StudyRunner& plan_;
  Look look_;
  int wanted_ = 0;
  Scope past_;
  Inputs attempted_;
  bool done_ = false;
  double progress_ = 0;
  std::shared_ptr<const Findings> findings_;
  Problems refusal_;
  Worker worker_;
};

}  // namespace roundhouse::ui
