#pragma once

#include "core/solve/fleet/refit.h"
#include "core/solve/fleet/unit_problem.h"

namespace roundhouse::fleet {

/// Plans one unit within the room that the others leave it. It refers to the evaluator and the penalties.
class UnitPlanner {
 public:
  /// Throws BadInput if the unit has too many visits ahead.
  UnitPlanner(const Evaluator& evaluator, std::size_t unit, const Penalties& penalties, const Holds& holds);

  const Fixings& fixings() const { return fixings_; }
  /// The risk of its most overdue item; 0 if it has none.
  double urgency() const;
  /// Costs a plan, and weighs what is wrong with it.
  Route judge(UnitPlan plan) const;
  /// Whether the plan makes every pinned visit and job, and none that is forbidden.
  bool honoursPins(const UnitPlan& plan) const;

  /// By today's practice.
  Route planWhenDue(const ResidualCapacity& room) const;

  /// With no job but those that it must have, which leaves most room for the others.
  Route planBare(const ResidualCapacity& room, const Deadline& deadline) const;

  /// Finds its best plan in an empty depot, and a bound. What it has not done by the deadline, it does without.
  void prepare(const ResidualCapacity& empty, const Deadline& deadline, double seconds);
  /// That plan; null if there was no time for it.
  const Route* ideal() const { return ideal_ ? &*ideal_ : nullptr; }
  /// No plan that keeps its limits costs less. Nothing if that is not known.
  std::optional<double> bound() const { return bound_; }
  /// The same among the plans that are late no longer than this one is. Nothing if it stands still for longer than need
  /// be.
  std::optional<double> boundBeside(const Route& own, const Deadline& deadline) const;
  /// Null if its jobs are not chosen from tables.
  const UnitProblem* tables() const { return priced_.get(); }
  /// Whether a search of its jobs ran out of time.
  bool wasCutShort() const { return cutShort_; }
  /// Whether its pins and its parts' own limits could not both be kept.
  bool wasEased() const { return eased_; }
  /// It may give up where it finds nothing that scores below the ceiling.
  std::optional<Route> plan(const ResidualCapacity& room, const Deadline& deadline, double ceiling) const;

 private:
  void prepareJobs(const ResidualCapacity& empty, const Deadline& deadline, double seconds);
  std::optional<Route> planFromTables(const ResidualCapacity& room, const Deadline& deadline, double ceiling) const;
  Route planAroundJobs(const ResidualCapacity& room, const Deadline& deadline) const;
  /// The stops on days that have room for this plan's jobs, with those jobs.
  Route moved(const Route& work, const ResidualCapacity& room, const Deadline& deadline) const;
  /// Keeps the better of the two, if the other fits.
  void offer(Route& best, Route other, const ResidualCapacity& room) const;
  void offerRefit(Route& best, const UnitPlan& days, const ResidualCapacity& room, const Deadline& deadline) const;
  /// The days on which each of the plan's visits could be made instead; none if other plans may have other visits.
  std::vector<Spell> windowsOf(const UnitPlan& plan) const;
  double latenessOf(const UnitEvaluation& plan) const;
  double changesOf(const UnitEvaluation& plan) const;

  const Evaluator& evaluator_;
  const Depot& depot_;
  std::size_t index_;
  const Penalties& penalties_;
  Fixings fixings_;
  Refitter refitter_;
  UnitProblem plain_;  // It counts planned work only, and holds no reliability.
  std::unique_ptr<const UnitProblem> priced_;
  std::optional<Route> ideal_;
  std::optional<double> bound_;
  bool cutShort_ = false;
  bool eased_ = false;
};

}  // namespace roundhouse::fleet
