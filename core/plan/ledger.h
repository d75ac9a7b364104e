#pragma once

#include <span>

#include "core/life/economics.h"
#include "core/plan/schedule.h"

namespace roundhouse {

/// The lines of a ledger.
struct Costs {
  double work = 0;      ///< The jobs, the tasks, and the cost of each stop with work.
  double downtime = 0;  ///< The hours of that work, and the nights in the shop.
  double failures = 0;  ///< Those to expect, with their downtime.
  /// The wear in the fitted parts and the run-down of the tasks at the end, less those at the start. It is no cash, and
  /// may be negative: it keeps a plan from looking cheap by leaving everything worn out on its last day.
  double lifeUsed = 0;
  /// For tasks that are done after they fall due. It is no cash either: it outweighs what being late would save.
  double lateness = 0;

  double cash() const { return work + downtime + failures; }
  double total() const { return cash() + lifeUsed + lateness; }
  Costs& operator+=(const Costs& other);
  bool operator==(const Costs&) const = default;
};

/// What a plan costs in all.
struct Ledger : Costs {
  /// One position's share, in which stops have no part.
  struct Position : Costs {
    double jobs = 0;
    double failureCount = 0;
    bool operator==(const Position&) const = default;
  };

  std::vector<Position> positions;  ///< By the project's components.
  double failureHours = 0;
  double failureLabour = 0;
  /// The cost of failures so far, at even steps from the start to the horizon.
  std::vector<double> failuresSoFar;
  /// The 95% half-width of `failures`, where parts that are left failed had to be simulated.
  double margin = 0;

  double failureCount() const;
  /// The cost of failures up to this share of the horizon.
  double failuresBy(double share) const;
  Ledger& operator+=(const Ledger& other);
  bool operator==(const Ledger&) const = default;
};

/// The lines `work` and `downtime` alone, which need no more than the schedule.
Ledger plannedLedger(const Schedule& schedule);
/// The other two lines, with parts that are left failed reckoned as if they were replaced.
Costs unplannedCosts(const Schedule& schedule, std::span<const Economics> economics);

/// All of it for the unit with this index, in a fleet of `units`. The larger that is, the coarser are `failuresSoFar`
/// and any simulation. `economics` are by fitted part.
Ledger fullLedger(const Schedule& schedule, std::span<const Economics> economics, std::size_t unit, std::size_t units);

}  // namespace roundhouse
