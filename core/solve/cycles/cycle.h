// The rule that `intervals`, `grouping` and `overhaul` share: act when the reliability since the last action has
// fallen to a threshold; so many services, then a replacement.
#pragma once

#include "core/life/fitted_part.h"
#include "core/plan/evaluator.h"

namespace roundhouse {

/// One part under the rule.
class Cycle {
 public:
  /// `count` intervals make a cycle.
  Cycle(const FittedPart& part, const Conditions* conditions, double threshold, int count);

  const FittedPart& part() const { return part_; }
  /// The usage from the last action until the threshold is reached; infinite if it never is.
  double length() const { return length_; }
  /// The expected failures in this much usage since the last action.
  double hazardAfter(double usage) const { return remaining_.hazard(usage); }
  ActionKind nextAction() const { return part_.services + 1 < count_ ? ActionKind::Service : ActionKind::Replace; }
  /// Carries out an action this much usage after the last.
  void act(double usage, ActionKind kind);
  void act(double usage) { act(usage, nextAction()); }

 private:
  FittedPart part_;
  const Conditions* conditions_;
  double allowed_;
  int count_;
  Remaining remaining_;
  double length_;
};

/// What a component must have for these methods. Throws BadInput.
struct Needs {
  bool replacement = true;
  bool threshold = false;
  bool defects = false;
};
const Component& componentFor(const Project& project, const std::string& id, Needs needs);

/// The most intervals that a cycle of this component can have: 1 without a service, and fewer than asked for, with a
/// warning, if its services would use up a degradation law's whole threshold.
int longestCycle(const Component& component, int wanted, Problems& warnings);

double fullCostOf(const Project& project, const std::optional<Work>& work);

struct CycleRates {
  std::vector<double> lengths;
  std::vector<double> rates;  ///< The cost per unit of usage of cycles of 1, 2... intervals.
  int best() const { return static_cast<int>(std::ranges::min_element(rates) - rates.begin()) + 1; }
};
/// For a new part and its own lowest reliability, with each interval lengthened by `added`. Throws BadInput.
CycleRates cycleRates(const Project& project, const Component& component, const Conditions* conditions, int most,
                      double added = 0);

/// The evaluator for a cycle of one component, which stands alone and starts new.
Evaluator loneEvaluator(const Project& project, const Component& component, const std::string& conditions,
                        double horizon, double threshold);

}  // namespace roundhouse
