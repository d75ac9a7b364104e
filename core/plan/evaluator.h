#pragma once

#include <stop_token>

#include "core/model/what_if.h"
#include "core/plan/depot/depot.h"
#include "core/plan/evaluation.h"
#include "core/system/structure.h"

namespace roundhouse {

/// One unit's plan in place of the one that it had.
struct Revision {
  std::size_t unit = 0;
  UnitPlan plan;
};

/// Costs and judges plans, whoever made them; nothing else does. It is immutable, and may be shared between threads.
/// Every member that takes a plan throws BadInput for an action that cannot be done at all.
class Evaluator {
 public:
  /// For the project's own machine. Both throw BadInput if there is nothing to plan for, or a diagram is too large.
  Evaluator(std::shared_ptr<const Project> project, Setting setting, const std::stop_token& stop = {});
  /// For the project's fleet. The study must be one of the project's.
  Evaluator(std::shared_ptr<const Project> project, const Study& study, const std::stop_token& stop = {});
  /// The same machine in another setting.
  Evaluator withSetting(Setting setting) const;
  /// The same with every failed part treated this way.
  Evaluator assuming(OnFailure onFailure) const;

  const Project& project() const { return *project_; }
  const UnitSystem& systemOf(std::size_t unit) const { return *systems_[buildOf(unit)]; }
  /// For searches. Its inputs are the `readingForSearch` of each of `partsOf`.
  const std::shared_ptr<const Program>& programOf(std::size_t unit) const { return systemOf(unit).byParts(); }
  /// Of a fleet, what its units share.
  const Setting& setting() const { return setting_; }
  /// Null for a lone machine.
  const std::shared_ptr<const fleet::Depot>& depot() const { return depot_; }
  /// Whether searches see the very reliabilities that plans are judged by, or have none to hold. Otherwise they err on
  /// the safe side, and can prove nothing.
  bool isSearchedExactly() const;
  std::size_t unitCount() const { return depot_ ? project_->fleet.size() : 1; }
  /// They refer to this evaluator.
  std::vector<FittedPart> partsOf(std::size_t unit) const;
  /// By the project's components, in the setting's own conditions.
  std::span<const Economics> economics() const { return economics_->all; }
  /// By the unit's fitted parts, in its conditions.
  std::span<const Economics> economicsOf(std::size_t unit) const { return economics_->kinds[economics_->kindOf[unit]]; }
  /// The usage from the start at which each visit takes place.
  std::vector<double> usagesAt(std::size_t unit, const UnitPlan& plan) const;
  double horizonOf(std::size_t unit) const;

  Evaluation evaluate(Plan plan) const;
  /// The same for a plan that differs from one of this evaluator's in a few units.
  Evaluation revise(const Evaluation& known, std::vector<Revision> revisions) const;
  /// One unit by itself, without the limits that it shares with others.
  Evaluation evaluateAlone(std::size_t unit, UnitPlan plan) const;
  /// For searches: one unit's verdicts, and only those lines of its ledger that are to be made least. Nothing is
  /// simulated, so parts that are left failed count as if they were replaced.
  UnitEvaluation check(std::size_t unit, UnitPlan plan, Minimise minimise = Minimise::PlannedCost) const;
  /// One unit's plan in full detail.
  Schedule scheduleOf(std::size_t unit, const UnitPlan& plan) const;
  /// The last day, up to `day`, to which a unit of the fleet holds with no work; -1 if it does not today.
  int lastSafeDay(std::size_t unit, int day) const;

 private:
  struct Prices {
    std::vector<Economics> all;
    std::vector<std::vector<Economics>> kinds;  ///< For each build in each of its conditions.
    std::vector<std::size_t> kindOf;            ///< By unit.
  };

  std::size_t buildOf(std::size_t unit) const { return depot_ ? depot_->units[unit].build : 0; }
  void tieParts();
  /// By the project's components; nothing for those that stop the machine.
  using Outages = std::vector<std::optional<Outage>>;
  Outages outagesOf(std::size_t unit, const std::string& conditions) const;
  std::vector<Economics> economicsIn(const std::string& conditions, const Outages& outages) const;
  void priceParts();
  /// The plan with the replacements marked that end a standstill.
  UnitPlan priced(std::size_t unit, UnitPlan plan) const;
  Schedule follow(std::size_t unit, Setting setting, Actions actions) const;
  /// What the visit's tasks renew, apart from the parts that have a job of their own.
  Actions renewalsAt(std::size_t unit, const Visit& visit) const;
  UnitEvaluation summarise(std::size_t unit, UnitPlan plan, const Schedule& schedule) const;
  std::shared_ptr<const UnitEvaluation> evaluateUnit(std::size_t unit, UnitPlan plan) const;

  std::shared_ptr<const Project> project_;
  std::shared_ptr<const fleet::Depot> depot_;
  Setting setting_;
  /// By unit, the stored visits whose ids its plans take.
  std::shared_ptr<const std::vector<std::vector<const StoredVisit*>>> booked_;
  std::vector<std::shared_ptr<const UnitSystem>> systems_;      // By build; null for those that no unit has.
  std::shared_ptr<const std::vector<std::vector<Ties>>> ties_;  // By unit and part.
  std::shared_ptr<const Prices> economics_;
};

}  // namespace roundhouse
