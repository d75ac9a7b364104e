#pragma once

#include "core/solve/fleet/refit.h"
#include "core/solve/fleet/unit_problem.h"

namespace roundhouse::fleet {

/// Plans one unit within the room that the others leave it. It refers to the evaluator and the weights.
class UnitPlanner {
 public:
  /// Throws BadInput if the unit has too many visits ahead.
  UnitPlanner(const Evaluator& evaluator, std::size_t unit, const Weights& weights,
              const std::vector<const HeldVisit*>& holds, const std::vector<const Decision*>& pins);

  const Diary& diary() const { return diary_; }
  /// The risk of its most overdue item; 0 if it has none.
  double urgency() const;
  /// Costs a plan, and weighs what is wrong with it.
  Itinerary judge(UnitPlan plan) const;
  /// Whether the plan makes every pinned visit and job, and none that is forbidden.
  bool honoursPins(const UnitPlan& plan) const;

  /// By today's practice.
  Itinerary planWhenDue(const Room& room) const;

  /// With no job but those that it must have, which leaves most room for the others.
  Itinerary planBare(const Room& room, const Deadline& deadline) const;

  /// Finds its best plan in an empty depot, and a bound. What it has not done by the deadline, it does without.
  void prepare(const Room& empty, const Deadline& deadline, double seconds);
  /// That plan; null if there was no time for it.
  const Itinerary* ideal() const { return ideal_ ? &*ideal_ : nullptr; }
  /// No plan that keeps its limits costs less. Nothing if that is not known.
  std::optional<double> bound() const { return bound_; }
  /// The same among the plans that are late no longer than this one is.
  std::optional<double> boundBeside(const Itinerary& own, const Deadline& deadline) const;
  /// Null if its jobs are not chosen from tables.
  const UnitProblem* tables() const { return priced_.get(); }
  /// Whether a search of its jobs ran out of time.
  bool wasCutShort() const { return cutShort_; }
  /// Whether its pins and its parts' own limits could not both be kept.
  bool wasEased() const { return eased_; }
  /// It may give up where it finds nothing that scores below the ceiling.
  std::optional<Itinerary> plan(const Room& room, const Deadline& deadline, double ceiling) const;

 private:
  void prepareJobs(const Room& empty, const Deadline& deadline, double seconds);
  std::optional<Itinerary> planFromTables(const Room& room, const Deadline& deadline, double ceiling) const;
  Itinerary planAroundJobs(const Room& room, const Deadline& deadline) const;
  /// The stops on days that have room for this plan's jobs, with those jobs.
  Itinerary moved(const Itinerary& work, const Room& room, const Deadline& deadline) const;
  /// Keeps the better of the two, if the other fits.
  void offer(Itinerary& best, Itinerary other, const Room& room) const;
  void offerRefit(Itinerary& best, const UnitPlan& days, const Room& room, const Deadline& deadline) const;
  double penaltyOf(const UnitEvaluation& plan) const;

  const Evaluator& evaluator_;
  const Depot& depot_;
  std::size_t index_;
  const Weights& weights_;
  Diary diary_;
  Refitter refitter_;
  UnitProblem plain_;  // It counts planned work only, and holds no reliability.
  std::unique_ptr<const UnitProblem> priced_;
  std::optional<Itinerary> ideal_;
  std::optional<double> bound_;
  bool cutShort_ = false;
  bool eased_ = false;
};

}  // namespace roundhouse::fleet
