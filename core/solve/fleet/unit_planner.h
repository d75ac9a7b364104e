#pragma once

#include "core/solve/fleet/beam.h"
#include "core/solve/fleet/refit.h"

namespace roundhouse::fleet {

/// Plans one unit within the room that the others leave it. It refers to the evaluator and the penalties.
class UnitPlanner {
 public:
  /// Throws BadInput if the unit has too many visits ahead. If the deadline passes before it has its tables, it only
  /// follows today's practice.
  UnitPlanner(const Evaluator& evaluator, std::size_t unit, const Penalties& penalties, const Holds& holds,
              const Deadline& deadline);

  const Fixings& fixings() const { return fixings_; }
  /// The risk of its most overdue item; 0 if it has none.
  double urgency() const;
  /// Costs a plan, and weighs what is wrong with it.
  Route judge(UnitPlan plan) const;
  /// Beyond what its fixed visits do.
  bool usesMargins(const Route& route) const;
  /// Whether the plan makes every pinned visit and job, and none that is forbidden.
  bool honoursPins(const UnitPlan& plan) const;

  /// Finds its best plan in an empty depot, and a bound. A search of its jobs gets so many ticks.
  void prepare(const ResidualCapacity& empty, const Deadline& deadline, long ticks);
  /// That plan; null if it follows today's practice.
  const Route* ideal() const { return ideal_ ? &*ideal_ : nullptr; }
  /// No plan that keeps its limits costs less. Nothing if that is not known.
  std::optional<double> bound() const { return bound_; }
  /// The same among the plans that are late no longer than this one is. Nothing if it stands still for longer than need
  /// be.
  std::optional<double> boundBeside(const Route& own, const Deadline& deadline) const;
  const UnitProblem& problem() const { return *problem_; }
  bool choosesJobsFromTables() const { return fromTables_; }
  /// About how many labels one plan takes.
  long effort() const { return effort_; }
  /// Whether its pins and its parts' own limits could not both be kept.
  bool wasEased() const { return eased_; }
  /// The visit with only the work that the law asks for, or that keeps the unit off the road.
  CostedVisit coreOf(CostedVisit visit) const;
  /// The plan with each visit that does not fit cut down to its core, or else left out.
  Route shed(const Route& route, const ResidualCapacity& room) const;

  /// How one plan is looked for.
  struct Request {
    const ResidualCapacity& room;
    const Deadline& deadline;
    long& labels;                   ///< Is given the effort.
    std::size_t width = 0;          ///< Of the beam.
    const Route* toBeat = nullptr;  ///< It may give up where it finds nothing that scores less at the room's prices.
  };
  std::optional<Route> plan(const Request& request) const;

 private:
  void prepareJobs(const ResidualCapacity& empty, const Deadline& deadline, long ticks);
  std::optional<Route> planFromTables(Router& router, const Request& request) const;
  Route planAroundJobs(const Request& request) const;
  /// The stops on the best days for this plan's jobs, with those jobs.
  Route moved(const Route& work, const Request& request) const;
  std::optional<Refitter::Refit> refitted(const UnitPlan& days, Refitter::Limits limits, const Request& request) const;
  std::optional<BeamPlan> routed(Router& router, const Request& request, double ceiling = kNoLimit) const;
  /// Keeps the better of the two.
  void offer(Route& best, Route other, const ResidualCapacity& room) const;
  void offerRefit(Route& best, const UnitPlan& days, const Request& request) const;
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
  std::unique_ptr<const UnitProblem> problem_;
  bool fromTables_ = false;  // Otherwise the problem counts planned work only, and holds no reliability.
  long effort_ = 0;
  double dailyWaste_ = 0;  // See BeamOptions.
  std::optional<Route> ideal_;
  std::optional<double> bound_;

  bool eased_ = false;
};

using Planners = std::vector<std::unique_ptr<UnitPlanner>>;

/// Of a beam where time is no object.
inline constexpr std::size_t kFullWidth = 8;

}  // namespace roundhouse::fleet
