#pragma once

#include <array>

#include "core/history/meter.h"
#include "core/model/fleet_unit.h"

// On which days a unit runs, and how much.
namespace roundhouse {

/// A day that no history and no plan reaches.
inline constexpr int kNoDay = 1'000'000;
/// Work that was never done, or never falls due, may lie further off than a date can say. It is taken to be this far
/// off.
inline constexpr int kFurthestDay = 36'500;

/// From a day to before another.
struct Spell {
  int from = 0;
  int back = 0;

  bool holds(int day) const { return from <= day && day < back; }
  bool operator==(const Spell&) const = default;
};

/// The days on which the unit is out of service, in order and apart.
std::vector<Spell> absencesOf(const FleetUnit& unit);

/// Each month's daily usage as a share of the year's mean, from January.
using Season = std::array<double, 12>;

/// Nothing unless the last two years both rise and fall alike, and by much.
std::optional<Season> seasonOf(const Meter& meter);

struct UsageCalendar {
  std::vector<Spell> idle;
  std::optional<Season> season;

  bool isEven() const { return idle.empty() && !season; }
  /// A day's usage as a share of the mean.
  double shareOn(int day) const;
  /// The same from one morning to another, added up; negative if the second is the earlier.
  double daysRun(int from, int to) const;
};

}  // namespace roundhouse
