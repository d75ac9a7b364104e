#pragma once

#include "core/plan/depot/depot.h"
#include "core/plan/evaluation.h"

namespace roundhouse::fleet {

/// One unit's plan as the search handles it: judged, with what it takes from the depot.
struct Route {
  UnitEvaluation plan;
  std::vector<std::pair<int, int>> draws;  ///< A shelf and a day for each spare that may be short.
  double cost = 0;
  double penalty = 0;  ///< See Penalties.

  double score() const { return cost + penalty; }
};

/// What is left of the depot's capacity and its shelves. It refers to the depot, which must outlive it.
class ResidualCapacity {
 public:
  explicit ResidualCapacity(const Depot& depot);

  bool fits(const Demand& demand, int slot) const;
  /// Whether all its visits do that are not pinned.
  bool fits(const Route& route) const;
  /// How many more can be drawn on this day without leaving a later visit short.
  int sparesLeft(int shelf, int day) const {
    return day < std::ssize(shelves_[shelf].left) ? shelves_[shelf].left[day] : INT_MAX;
  }
  /// Whether the shelves have all that it draws.
  bool supplies(const Route& route) const;

  /// With -1, cancels.
  void book(const Route& route, int sign);
  void book(const CostedVisit& visit, int sign);

  /// The hours and units that are booked beyond the limits, added up. Only pinned visits can cause any.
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

  const Depot* depot_;
  Load left_;
  double excess_ = 0;
  std::vector<ShelfUse> shelves_;
};

}  // namespace roundhouse::fleet
