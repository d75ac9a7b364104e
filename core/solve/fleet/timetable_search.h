#pragma once

#include <random>

#include "core/solve/fleet/unit_planner.h"

namespace roundhouse::fleet {

using Planners = std::vector<std::unique_ptr<UnitPlanner>>;

/// Shares the depot out among the units. It refers to its arguments.
class TimetableSearch {
 public:
  /// How one unit is planned within a room. With a finite ceiling on the score it may give up.
  using Oracle = std::function<std::optional<Route>(const UnitPlanner&, const ResidualCapacity&, double ceiling)>;

  TimetableSearch(const Depot& depot, const Penalties& penalties, const Planners& planners, Oracle oracle,
                  Deadline& deadline);

  void useOracle(Oracle oracle) { oracle_ = std::move(oracle); }
  /// Gives every unit a plan: its own of `known` where there is one that still fits, and else the oracle's.
  void start(std::vector<std::optional<Route>> known);
  /// Plans each unit again that falls short of its ideal plan, within what the others leave.
  void replanEach(const std::vector<const Route*>& ideals);
  /// Lets each such unit push others aside, in this many rounds or up to this share of the time limit. `afterRound` is
  /// told of each.
  void runEjectionChains(const std::vector<const Route*>& ideals, int rounds, double untilShare,
                         const std::function<void()>& afterRound);
  /// Takes these plans in place of all that it has, if they fit and are better.
  void offer(std::vector<Route> plans);

  const std::vector<Route>& plans() const { return plans_; }
  double cost() const;
  bool keepsEveryLimit() const;
  /// Whether a round was broken off by the deadline.
  bool wasCutShort() const { return cutShort_; }

 private:
  struct Move {
    std::vector<std::size_t> units;
    double allowance = 0;                     ///< How much worse it may make the sum of the scores.
    std::vector<std::optional<Route>> plans;  ///< For each of the units; nothing where it keeps its own.
  };

  /// The slots in which a unit would like a visit of this length to begin.
  struct Span {
    int first = 0;
    int last = 0;
    int length = 1;
  };

  int lengthOf(const CostedVisit& visit) const { return depot_.workdays.slotsFor(visit.hours); }
  std::vector<Span> spansIfLate(const Route& own) const;
  double sharedPenalty(const ResidualCapacity& room) const;
  double score() const;
  /// Each unit that falls short of its ideal plan makes one move. Returns how many did.
  int playRound(const std::vector<const Route*>& ideals, bool withRivals, double temperature);
  bool fallsShort(std::size_t unit, const Route& ideal) const;
  void enter(std::size_t unit, Route plan);
  Route withdraw(std::size_t unit);
  /// The first unit is planned again with the others out of its way; then each of those, if its plan no longer fits.
  /// It changes nothing, and may run on any thread. The move has no plans if it loses more than its allowance.
  void work(Move& move) const;
  /// Takes the move's plans if they still fit and lose no more than its allowance.
  void commit(Move& move);
  /// Works the moves out side by side, commits them in turn, and clears them. No unit may be in two.
  void play(std::vector<Move>& moves);
  /// Some units that stand in this one's way.
  std::vector<std::size_t> rivalsOf(std::size_t unit, const Route& ideal);
  int roll(std::size_t count) { return static_cast<int>(random_() % count); }

  const Depot& depot_;
  const Penalties& penalties_;
  const Planners& planners_;
  Oracle oracle_;
  Deadline& deadline_;
  ResidualCapacity room_;
  std::vector<Route> plans_;
  std::vector<std::vector<std::size_t>> present_;  // By slot, the units that are in.
  std::vector<std::vector<std::size_t>> drawing_;  // By shelf, the units that draw on it.
  std::vector<std::size_t> order_;                 // The most urgent first.
  std::mt19937 random_{1};
  long commits_ = 0;
  bool cutShort_ = false;
};

}  // namespace roundhouse::fleet
