#pragma once

#include "core/model/project.h"

namespace roundhouse {

/// What one table brings for the history. Each unit's rows are in the table's order, and its `orders` in any state.
using Batch = std::vector<UnitHistory>;

struct IntakeCounts {
  std::size_t newOrders = 0;
  std::size_t knownOrders = 0;
  std::size_t outdated = 0;  ///< Of those, the ones that a newer export has otherwise.
  std::size_t withdrawn = 0;
  std::size_t newReadings = 0;
  std::size_t knownReadings = 0;
};

/// Adds a table to the project's history, so that nothing that comes again counts twice, and nothing older outranks
/// what is newer. `asOf` is the day on which it was exported, if that is known.
void takeIn(Project& project, Batch batch, std::optional<int> asOf, IntakeCounts& counts);

/// Tells a history's orders from those that an earlier one had, which must outlive it.
class KnownOrders {
 public:
  explicit KnownOrders(const History& earlier);
  bool has(const WorkOrder& order) const;

 private:
  std::unordered_map<std::string_view, const UnitHistory*> units_;
};

}  // namespace roundhouse
