#pragma once

#include "core/solve/control.h"
#include "core/solve/fleet/fixings.h"
#include "core/solve/fleet/residual_capacity.h"

namespace roundhouse::fleet {

/// Chooses one unit's jobs for visits whose days and tasks are given. It refers to its arguments.
class Refitter {
 public:
  struct Refit {
    UnitPlan plan;
    bool proven = false;  ///< No other jobs on these days cost less.

    bool eased = false;  ///< Its pins, or its parts' own limits, could not be kept and were set aside.
  };
  /// What it may take from the depot; null for as much as it likes.
  struct Limits {
    const ResidualCapacity* hours = nullptr;
    const ResidualCapacity* spares = nullptr;
  };

  Refitter(const Evaluator& evaluator, std::size_t unit, const Fixings& fixings);

  /// At each visit, the pinned jobs and then the replacements that buy most for their cost, until the unit reaches the
  /// next. It takes no time to speak of.
  UnitPlan byRule(UnitPlan plan) const;
  /// The cheapest jobs, by the search of the `stops` method. Where the target is out of reach it comes as close as it
  /// can. Nothing if it is stopped first, or finds none within the limits.
  std::optional<Refit> bySearch(UnitPlan plan, Limits limits, Deadline& budget) const;
  /// No jobs that hold the target cost less, on whichever day of its window each visit is made. 0 if not known.
  double leastWork(std::span<const Spell> windows, Deadline& budget) const;

 private:
  Setting settingFor(const std::vector<Visit>& visits, const ResidualCapacity* hours) const;
  double hoursForJobs(const std::vector<Visit>& visits, std::size_t k, const ResidualCapacity& room) const;
  void denySpares(const std::vector<Visit>& visits, const ResidualCapacity& room, bool afterDraws,
                  Setting& setting) const;
  std::optional<Refit> search(UnitPlan plan, const Setting& setting, Deadline& budget) const;
  std::vector<const Decision*> pinsOf(const Visit& visit) const;

  const Evaluator& evaluator_;
  const Depot& depot_;
  std::size_t index_;
  const Vehicle& unit_;
  const Fixings& fixings_;
};

}  // namespace roundhouse::fleet
