#pragma once

#include "core/plan/evaluation.h"
#include "core/solve/fleet/prices.h"

namespace roundhouse::fleet {

/// One unit's plan as the search handles it: judged, with what it takes from the depot.
struct Route {
  UnitEvaluation plan;
  std::vector<std::pair<int, int>> draws;  ///< A shelf and a day for each spare that may be short.
  double cost = 0;
  double penalty = 0;  ///< See Penalties.

  double score() const { return cost + penalty; }
};

/// What is left of the depot's capacity and its shelves, and at what price. It refers to the depot and the prices,
/// which must outlive it.
class ResidualCapacity {
 public:
  ResidualCapacity(const Depot& depot, const Prices& prices);
  /// With room for any visit on any day.
  static ResidualCapacity unlimited(const Depot& depot, const Prices& prices);

  /// Infinite where it may not be booked. No price buys more than an empty depot has.
  double priceOf(const Demand& demand, int slot) const;
  double priceOfSpare(int shelf, int day) const;
  double priceOf(const Route& route) const;
  /// Whether the plan, which is booked, takes anything of which too much is taken.
  bool isInConflict(const Route& route) const;
  /// Below 0 where it is overbooked.
  double left(int slot, int resource) const { return left_.at(slot, resource); }

  bool fits(const Demand& demand, int slot) const;
  /// Whether all its visits do that are not pinned.
  bool fits(const Route& route) const;
  /// How many more can be drawn on this day without leaving a later visit short.
  int sparesLeft(int shelf, int day) const {
    return day < std::ssize(shelves_[shelf].left) ? shelves_[shelf].left[day] : INT_MAX;
  }
  /// Whether the shelves have all that it draws.
  bool supplies(const Route& route) const { return countShort(route) == 0; }

  /// Leaves no room for any visit in this slot.
  void withhold(int slot) { left_.at(slot, Capacity::kUnits) = 0; }
  /// With -1, cancels.
  void book(const Route& route, int sign);
  void book(const CostedVisit& visit, int sign);

  /// The hours and units that are booked beyond the limits, added up.
  double excess() const { return excess_; }
  /// The spares that are drawn beyond what the shelves have.
  int shortage() const;

 private:
  /// By day, until the shelf is refilled.
  struct ShelfUse {
    std::vector<int> drawn;
    std::vector<int> left;
  };

  void recount(int shelf);

  /// The draws that the shelves cannot meet.
  int countShort(const Route& route) const;

  const Depot* depot_;
  const Prices* prices_;
  Load left_;
  double excess_ = 0;
  std::vector<ShelfUse> shelves_;
};

}  // namespace roundhouse::fleet
