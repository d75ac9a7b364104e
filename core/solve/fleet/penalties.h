#pragma once

#include "core/plan/depot/depot.h"

namespace roundhouse::fleet {

/// Work that is not done within the plan counts as this much later than its end.
inline constexpr int kDaysLateIfMissed = 30;
/// The risk of a part that is known to have failed. That of other work is the share used of its limit, at least 1.
inline constexpr double kRiskOfFailedPart = 3;
inline constexpr double kHighestRisk = 10;
/// What a statutory task has on top. A day of it outweighs years of any other item.
inline constexpr double kRiskOfStatutoryTask = 1e5 * kHighestRisk;
/// And how much more its margin counts.
inline constexpr double kWeightOfStatutoryMargin = 20;

/// What is charged while one obligation waits: for its margin with the square of the share that is used up, and then
/// for each day that it is late.
struct DelayWeights {
  double margin = 0;
  double day = 0;

  /// For the days from `from` to `until`.
  double between(int safe, int limit, int from, int until) const {
    if (until <= safe) return 0;
    const auto square = [&](int at) {
      const double share = std::clamp((at - safe) / (limit - safe + 1.0), 0.0, 1.0);
      return share * share;
    };
    return (safe < limit ? margin * (square(until) - square(from)) : 0) +
           day * std::max(0, until - std::max(limit, from));
  }
};

/// What a plan's visit does to those that are fixed.
enum class Change : std::uint8_t {
  None,
  Amends,  ///< It adds to the sheets that the workshop has: more work, or a further visit.
  Breaks,  ///< A fixed visit is not made on its day with all its work.
};

/// What the search charges for all that is no cost. Each weight outweighs those below it, and `kept` outweighs any cost
/// that one visit could save. Labels and whole plans are charged by the same members.
struct Penalties {
  explicit Penalties(const Depot& depot) {
    const Project& project = depot.project;
    dearest = std::max({1.0, depot.fullStopCost(), depot.study.overnightCost});
    for (const Task& task : project.tasks) dearest = std::max(dearest, project.fullCost(task.cost, task.hours));
    for (const Component& component : project.components) {
      for (const Work& work : {component.failureWork(), component.replace.value_or(Work{})})
        dearest = std::max(dearest, project.fullCost(work.cost, work.hours));
    }
    for (double* weight : {&overbooked, &late, &shortage, &margin, &kept, &amended, &negligible, &visit, &early})
      *weight *= dearest;
  }

  double dearest = 1;       ///< Of any one piece of work. The weights are multiples of it.
  double overbooked = 1e5;  ///< For an hour or a unit beyond a limit.
  double late = 1e3;        ///< For a day by which an item is late, times its risk.
  double shortage = 300;    ///< For a spare that the shelf does not have.
  /// For the whole of a margin.
  double margin = 50;
  /// For a visit that does not stay where it was, with all its work. If staying without its jobs cost less, the unit
  /// would come in twice to be spared the difference.
  double kept = 10;
  double amended = 1;
  double negligible = 1e-6;  ///< Scores that differ by less are equal.
  double visit = 2e-7;       ///< For coming in at all, so that work is done together where that costs nothing.
  double early = 1e-9;       ///< For a day between a visit and the day that it is due.

  /// For an item of this risk that is still owed on the days from `from` to `until`, and is late after `limit`.
  double lateness(double risk, int limit, int from, int until) const {
    return late * risk * std::max(0, until - std::max(limit, from));
  }
  /// The day on which work counts as done if the plan does not do it.
  static int whenMissed(const Depot& depot) { return depot.study.days + kDaysLateIfMissed; }
  double of(Change change) const { return change == Change::Breaks ? kept : change == Change::Amends ? amended : 0; }
};

}  // namespace roundhouse::fleet
