#pragma once

#include "core/solve/control.h"
#include "core/solve/cycles/cycle.h"

namespace roundhouse {

/// The opportunistic rule: when one part falls due, each other that is within its margin of its threshold is done too.
class GroupingRule {
 public:
  /// The rule's progress along the horizon.
  struct Run {
    struct Member {
      Cycle cycle;
      double last = 0;  ///< Where its last action was.
    };
    std::vector<Member> members;
    double now = 0;
    double cost = 0;   ///< Of actions and failures, without downtime.
    double hours = 0;  ///< Of stops and failures.
    double longestJob = 0;
    int stops = 0;
  };

  /// Throws BadInput if a component lacks what the rule needs, or there would be too many stops.
  GroupingRule(const Project& project, const GroupingStudy& study, Problems& warnings);

  std::size_t size() const { return start_.members.size(); }
  const Run& start() const { return start_; }
  /// The widest margin that means anything.
  double widest(std::size_t i) const { return 1 - thresholds_[i]; }

  /// Closes the last stop, and goes on to the next. Returns false at the horizon, with the totals complete.
  bool advance(Run& run) const;
  /// How far the part's reliability is above its threshold at this stop.
  double slack(const Run& run, std::size_t i) const;
  void act(Run& run, std::size_t i, ActionKind kind) const;
  /// With the next action of the part's own cycle.
  void act(Run& run, std::size_t i) const { act(run, i, run.members[i].cycle.nextAction()); }
  bool isWithin(const Run& run, std::size_t i, double margin) const;
  bool mayService(const Run& run, std::size_t i) const {
    return run.members[i].cycle.part().services + 1 < longestCycles_[i];
  }
  /// Follows the margins to the horizon, from the decision on part `next` at the run's present stop.
  Run finish(Run run, std::size_t next, const std::vector<double>& margins, Actions* plan = nullptr) const;
  Run follow(const std::vector<double>& margins, Actions* plan = nullptr) const {
    return finish(start_, size(), margins, plan);
  }

  /// What the study wants least of. It only grows along a run.
  double loss(const Run& run) const {
    return objective_ == Objective::Cost ? project_.fullCost(run.cost, run.hours) : run.hours;
  }

 private:
  void chargeFailures(Run& run, std::size_t i) const;

  const Project& project_;
  Objective objective_;
  double horizon_;

  std::vector<double> thresholds_;
  std::vector<int> longestCycles_;
  Run start_;
};

struct Margins {
  std::vector<double> values;
  double loss = 0;
};

/// Simulated annealing in eight chains on all cores. The same seed and trials give the same margins on any number of
/// cores, unless the deadline runs out.
Margins searchMargins(const GroupingRule& rule, unsigned seed, int trials, const Deadline& deadline);

/// Branches on every comparison that the margins have not yet decided, which meets each distinct schedule once.
/// Improves `best`, and returns whether it got to the end within `mostNodes`.
bool proveMargins(const GroupingRule& rule, Margins& best, std::size_t mostNodes, Deadline& deadline);

}  // namespace roundhouse
