#pragma once

#include "core/life/repair.h"
#include "core/plan/simulate.h"

namespace roundhouse {

/// What one run comes to.
struct Tally {
  double cost = 0;  ///< With the hours priced.
  double hours = 0;
  double partFailures = 0;
  double systemFailures = 0;
  double replacements = 0;
  double untroubled = 0;
  double hoursWithin = 0;  ///< Those of `hours` in which the clock ran on, since the parts were mended while running.
};

/// A schedule with what all its runs share worked out once.
class Lifetime {
 public:
  explicit Lifetime(Schedule schedule);

  double usage() const { return schedule_.setting.horizon; }
  /// How many entries `failuresOfPart` must have.
  std::size_t positions() const { return schedule_.project->components.size(); }
  /// Adds one run to each tally, and their failures to `failuresOfPart`. Each run draws from a stream of its own, which
  /// follows from `stream` and its number alone; the first is number `first`.
  void live(std::uint64_t stream, std::size_t first, std::span<Tally> tallies, std::span<Unplanned> failuresOfPart,
            const std::stop_token& stop) const;

 private:
  class Run;

  /// What is left until the part at this place next fails, or sets off a common cause. One that is left failed still
  /// can.
  Remaining nextEvent(std::size_t i, FittedPart part) const;
  double hazardOf(std::size_t i, const FittedPart& part, double run) const;
  double usageAtHazard(std::size_t i, const FittedPart& part, double hazard) const;

  Schedule schedule_;
  const Structure& structure_;
  const Conditions* conditions_;
  Tally planned_;
  std::vector<OnFailure> onFailure_;
  std::vector<bool> needed_;
  std::vector<double> triggerShares_;
  std::vector<std::optional<RepairTime>> repairTimes_;                    // Of the parts that are mended while running.
  std::vector<std::optional<std::pair<FittedPart, Remaining>>> whenNew_;  // Where the hazard can be inverted at once.
  // The diagram's series factors, and which each part is in; only where parts are mended while running.
  std::vector<Factor> factors_;
  std::vector<int> factorOf_;
  std::vector<double> hazards_;  // [interval * parts + part], while the part is as the plan has it.
};

}  // namespace roundhouse
