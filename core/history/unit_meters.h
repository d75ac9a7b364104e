#pragma once

#include "core/history/timeline.h"

namespace roundhouse {

/// A unit's exported and recorded rows that count on a day, each list in order.
struct UnitRows {
  std::vector<Reading> readings;
  std::vector<const WorkOrder*> orders;
  std::vector<const LogEntry*> records;
};

/// Gives the timeline its meters, its daily usage and season, and the day on which it was new. Its statements must be
/// in order. Returns the total that each order showed, where that is believed.
std::vector<std::optional<double>> readMeters(const Events& events, const FleetUnit& unit, const UnitRows& rows,
                                              UnitTimeline& own);

}  // namespace roundhouse
