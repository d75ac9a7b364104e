#pragma once

#include <random>
#include <set>

#include "core/solve/fleet/unit_planner.h"

namespace roundhouse::fleet {

/// What it costs to make a usual visit a day sooner. Prices move in steps of about this.
double costOfDayEarly(const Planners& planners);

/// Shares the depot out among the units, by prices. It refers to its arguments.
class TimetableSearch {
 public:
  /// The plans to begin with need not fit.
  TimetableSearch(const Depot& depot, const Penalties& penalties, const Planners& planners, std::vector<Route> plans,
                  const Deadline& deadline);
  TimetableSearch(const TimetableSearch&) = delete;
  TimetableSearch& operator=(const TimetableSearch&) = delete;
  ~TimetableSearch() = default;

  /// Makes the plans fit, as far as the pins allow. The most urgent units are served first.
  void enforceLimits();
  /// Finds a cheap timetable that fits, starting from these prices. It spends about so many labels on the cost, and a
  /// few times as many to have nothing late. `afterRound` is told of its progress.
  void negotiate(const Load& prices, long labels, const std::function<void()>& afterRound);
  /// Takes these plans, which must fit, in place of all that it has if they are better.
  void offer(std::vector<Route> plans);

  /// The unit's best plan in the room that the others leave, with no visit in these slots; nothing if none fits.
  std::optional<Route> planWithout(std::size_t unit, const std::set<int>& slots) const;
  void replace(std::size_t unit, Route plan);

  const std::vector<Route>& plans() const { return plans_; }
  double cost() const;
  bool keepsEveryLimit() const;
  /// Whether any limit has been in the way.
  bool isCrowded() const { return room_.excess() > kCapacityTolerance || room_.shortage() > 0; }
  /// Those at which the units have last agreed, without what was bid to avoid lateness.
  const Load& prices() const { return agreed_; }

 private:
  double score() const;
  bool fallsShort(std::size_t unit) const;
  void resetPrices();
  void adopt(std::vector<Route> plans);
  std::optional<Route> planWithin(std::size_t unit, const ResidualCapacity& room, const Route* toBeat,
                                  long& labels) const;
  /// Books what can stay of the waiting units' visits, and returns that by unit.
  std::vector<std::vector<CostedVisit>> holdVisits(std::span<const std::size_t> waiting);
  /// Each unit that `wants` to at its turn is planned again at today's prices, and changes if it gains by that. Returns
  /// how many did.
  int playRound(const std::function<bool(std::size_t)>& wants);
  int playConflicts();
  /// By so much for a usual visit's worth, where too much is taken. Where room is left they fall.
  void adjustPrices(double step);
  void bargain(int rounds, const std::function<void()>& afterRound);
  void untangle(long untilSpent);
  void giveWay(int rounds);
  double highestSurcharge() const;
  /// Whether work of this risk is later than in an empty depot.
  bool hasGivenWay(std::size_t unit, double risk) const;
  bool anyHasGivenWay(double risk) const;
  void makeFit(int rounds);
  void queueBacklog();

  const Depot& depot_;
  const Penalties& penalties_;
  const Planners& planners_;
  const Deadline& deadline_;
  Prices prices_;
  Load agreed_;
  ResidualCapacity room_;
  std::vector<Route> plans_;
  std::vector<std::size_t> byUrgency_;
  std::mt19937 random_{1};

  long spent_ = 0;       // In labels.
  double dayEarly_ = 0;  // What it costs to make a usual visit a day sooner.
};

}  // namespace roundhouse::fleet
