#pragma once

#include <optional>

#include "core/life/renewal.h"
#include "core/model/project.h"

namespace roundhouse {

/// What one failure does to the system.
struct Outage {
  double hours = 0;     ///< For which the system is down.
  double uptime = 1;    ///< The share of the clock for which the part works, and so can fail.
  bool isExact = true;  ///< Otherwise it is only good enough to plan by.
};

/// What failures and ageing cost in one position, in one set of conditions. It refers to the component and the
/// conditions, which must outlive it. All costs are full ones, with their hours priced as downtime.
class Economics {
 public:
  /// No run may be longer than `longestRun`, on the meter that the part ages by. A part that is left failed is reckoned
  /// as if it were replaced, since what it really costs depends on the rest of the system. Without an `outage`,
  /// the machine stops for each repair.
  Economics(const Project& project, const Component& component, const Conditions* conditions, OnFailure onFailure,
            double longestRun, std::optional<Outage> outage = {});

  OnFailure onFailure() const { return onFailure_; }
  /// Of each of `failures`, which counts as if repairs took no time.
  double failureCost() const { return failureCost_; }
  const Outage& outage() const { return outage_; }
  /// Whether the ledger has to simulate what its failures cost, so that no search can prove a total.
  bool isSimulated() const { return onFailure_ == OnFailure::Leave || !outage_.isExact; }
  /// The failures to expect in a run without planned work. A part that has failed already counts as one, and is mended
  /// at once. A fixed reliability is that of the whole `horizon`.
  double failures(const FittedPart& part, double run, double horizon) const;
  /// How much of a replacement a part of this effective age has used up: 0 when new, all of it from the economic life
  /// on.
  double wear(double age) const;

  /// The effective age at which planned replacement costs least; nothing if the part is best run to failure.
  std::optional<double> economicLife() const { return economicLife_; }
  /// What replacing at that age saves over this much usage, from new, against never planning a replacement.
  double savingOver(double usage) const;

  /// What replacing at another age, or with nothing never, costs more over this much effective age than the best does.
  double lossAt(std::optional<double> age, double span) const;

 private:
  /// M, or for a patched part H.
  double failuresByAge(double age) const;
  void findEconomicLife(double price, std::optional<double> maxAge);

  const Conditions* conditions_;
  OnFailure onFailure_;
  Outage outage_;
  double failureCost_;
  double price_ = 0;

  Remaining newLife_;
  std::optional<RenewalFunction> overRuns_;
  std::optional<RenewalFunction> overLives_;
  std::optional<double> economicLife_;
  double untendedRate_ = 0;  // Without planned replacements, over the ages that were searched.
  double costRate_ = 0;      // Per unit of effective age, at the economic life.
};

/// That of its `failure`, which includes the new part, or else of its `replace`.
double fullFailureCost(const Project& project, const Component& component);
/// The cost per unit of usage of fitting a new part after each failure, and never before.
double runToFailureRate(const Project& project, const Component& component, const Conditions* conditions);

}  // namespace roundhouse
