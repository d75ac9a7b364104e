#pragma once

#include "core/history/lives.h"

// What the depot pays for its work, and how often it does it, as its orders show.

namespace roundhouse {

/// What the orders that name one thing alone came to. Each is a mean, without figures that are far from the rest.
struct Price {
  std::optional<double> cost;
  std::optional<double> hours;   ///< Out of service, or else of labour.
  std::optional<double> labour;  ///< If the orders have both.
  std::size_t orders = 0;
  bool operator==(const Price&) const = default;
};

Price priceOf(const Timeline& timeline, const LifeGroup& group, bool failures);
Price priceOf(const Timeline& timeline, int task);

struct TaskHabit {
  std::optional<double> every;
  std::optional<int> everyDays;
  std::optional<int> everyMonths;
  std::optional<double> everyMeter2;
  std::vector<int> includedIn;  ///< The tasks after which it is not needed for a whole interval.
};

/// How often the depot has done a task. An interval in its name counts if the gaps bear it out, and a legal one is
/// never lengthened. Any other has no interval if no unit has had it twice.
TaskHabit habitOf(const Timeline& timeline, int task);
/// The indices of the types that have a task, in groups that do it after the same usage and at a like price. There is
/// one group unless the orders plainly show more.
std::vector<std::vector<int>> typesByPractice(const Timeline& timeline, int task);

}  // namespace roundhouse
