#pragma once

#include "core/plan/simulate.h"

namespace roundhouse {

/// What one run comes to.
struct Tally {
  double cost = 0;
  double hours = 0;
  double partFailures = 0;
  double systemFailures = 0;
  double replacements = 0;
  double untroubled = 0;
};

/// A course with what all its runs share worked out once. The project and the program must outlive it.
class Lifetime {
 public:
  Lifetime(const Project& project, const Program& program, Course course, OnFailure onFailure);

  double usage() const { return course_.setting.horizon; }
  /// Adds one run to each tally, and their failures to `failuresOfPart`. Each run draws from a stream of its own, which
  /// follows from `stream` and its number alone; the first is number `first`.
  void live(std::uint64_t stream, std::size_t first, std::span<Tally> tallies, std::span<double> failuresOfPart,
            const std::stop_token& stop) const;

 private:
  class Run;

  double hazardOf(const FittedPart& part, double run) const;
  double usageAtHazard(const FittedPart& part, double hazard) const;

  const Program& program_;
  Course course_;
  OnFailure onFailure_;
  const Conditions* conditions_;
  Evaluation evaluation_;
  std::vector<Job> jobs_;
  std::vector<bool> needed_;
  std::vector<double> hazards_;  // [interval * parts + part], while the part is as the plan has it.
};

}  // namespace roundhouse
