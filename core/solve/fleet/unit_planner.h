#pragma once

#include <set>

#include "core/plan/depot/depot.h"
#include "core/plan/depot/shelves.h"
#include "core/plan/evaluator.h"
#include "core/solve/control.h"

namespace roundhouse::fleet {

struct UnitCandidate : UnitEvaluation {
  bool proven = false;    ///< Nothing is cheaper on these days.
  bool cutShort = false;  ///< Its search ran out of time.
  bool eased = false;     ///< Its pins, or its parts' own limits, could not be kept and were set aside.

  bool isSound() const { return !eased && holds(); }
};

/// How much one unit's search may take.
struct Allowance {
  std::stop_token stop;
  /// Without any, the unit gets the allocation rule's plan, and a part at most one service in a life: the tables of
  /// every sequence of services take long to build.
  std::optional<double> seconds;
};

/// The work of one unit, for given visit days.
class UnitPlanner {
 public:
  /// A shelf, and the index of a visit that draws on it.
  using Draw = std::pair<const Shelf*, std::size_t>;

  /// `requirements` are the parts' shares of the target. Throws BadInput if the unit has too many stops.
  UnitPlanner(const Evaluator& evaluator, std::size_t unit, const std::vector<double>& requirements,
              const std::vector<const HeldVisit*>& holds, std::vector<const Decision*> pins);

  /// They do not overlap. The first ends before the unit would fall below the target, where it can.
  const std::vector<Window>& windows() const { return windows_; }
  std::vector<int> latestStarts() const;
  bool skipsStops() const { return !cancelled_.empty(); }

  /// From now on it takes from these shelves only what it is granted.
  void ration(std::span<const Shelf> shelves, std::set<Draw> granted);
  bool withinRations(const UnitCandidate& plan) const;

  /// The cheapest work for visits that begin in these slots and, if lengths are given, last no longer. Where the
  /// target is out of reach it comes as close as it can.
  UnitCandidate plan(const std::vector<int>& starts, const std::vector<int>& lengths, const Allowance& allowance) const;
  /// The same work on other days.
  UnitCandidate moved(const UnitCandidate& plan, const std::vector<int>& starts) const;

 private:
  /// Nothing if some part can be in no state at all, which takes `strict`: the pins, and the parts' own limits.
  std::optional<UnitCandidate> search(const std::vector<int>& starts, const std::vector<int>& lengths,
                                      const Allowance& allowance, bool strict) const;
  std::vector<Visit> visitsAt(const std::vector<int>& starts) const;
  bool denied(const Shelf& shelf, std::size_t index, const Visit& visit) const;
  UnitCandidate judge(std::vector<Visit> visits) const;

  const Evaluator& evaluator_;
  const Depot& depot_;
  std::size_t index_;
  const FleetUnit& unit_;
  const std::vector<double>& requirements_;
  std::vector<const Decision*> pins_;
  std::vector<Window> windows_;
  std::vector<Visit> cancelled_;
  std::span<const Shelf> shelves_;
  std::set<Draw> granted_;
};

}  // namespace roundhouse::fleet
