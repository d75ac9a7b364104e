#pragma once

#include "core/history/timeline.h"
#include "core/report/result.h"

namespace roundhouse::review {

/// What some work orders cost.
struct Bills {
  double sum = 0;
  double squares = 0;
  double count = 0;

  void add(double cost) { *this += {cost, cost * cost, 1}; }
  Bills& operator+=(const Bills& more);
};

/// The chance of `own` or more, if each of `all` falls to it with this chance. They must include its own.
double chanceOfAsMuch(const Bills& own, const Bills& all, double share);

/// A depot's history, and the days and units of it that are looked back on. It refers to the project.
struct Past {
  /// Throws BadInput.
  Past(const Project& source, const Scope& scope);

  const Project& project;
  Timeline timeline;
  Spell known;   ///< The days that the records cover.
  Spell period;  ///< Within those.
  std::vector<std::size_t> units;

  bool hasAllUnits() const { return units.size() == project.fleet.size(); }
  /// Those of these days on which the unit was in the fleet, and on record.
  Spell watched(std::size_t unit, Spell days) const;
  double usageIn(std::size_t unit, Spell days) const;
  std::span<const PastOrder> ordersIn(std::size_t unit, Spell days) const;
  bool isUnplanned(const PastOrder& past) const { return timeline.corrections.isFailure(*past.order); }
  /// The days with a breakdown or another unplanned order.
  double failuresIn(std::size_t unit, Spell days) const;
  /// Among the project's types; their count if it has none.
  std::size_t typeOf(std::size_t unit) const;
  Term typeName(std::size_t type) const;
  /// The period cut at the first of each month.
  std::vector<Spell> months() const;
};

inline double lengthOf(Spell days) {
  return std::max(0, days.back - days.from);
}
inline Spell overlapOf(Spell a, Spell b) {
  return {std::max(a.from, b.from), std::max({a.from, b.from, std::min(a.back, b.back)})};
}
/// Rates of failure are given for so much usage.
inline constexpr double kUsageOfRates = 1000;

}  // namespace roundhouse::review
