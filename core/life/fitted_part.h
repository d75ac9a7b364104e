#pragma once

#include "core/life/life.h"
#include "core/model/action.h"
#include "core/model/project.h"

namespace roundhouse {

/// Something that can be done to a component: fit one of its spares, service it, or repair it.
struct Job {
  ActionKind kind = ActionKind::Replace;
  const Spare* spare = nullptr;  ///< Null for the genuine part.
  double cost = 0;
  double hours = 0;
  std::optional<double> labour;

  std::string spareId() const;
  Action on(const Component& component, double at) const { return {at, component.id, kind, spareId(), {}}; }
  bool operator==(const Job&) const = default;
};

/// The genuine replacement first, then the spares that are in stock, the service, and the repair of a failed part.
std::vector<Job> jobsFor(const Component& component, bool failed);
inline std::vector<Job> jobsFor(const Component& component) {
  return jobsFor(component, component.failed);
}
/// A replacement with all that a failure adds to it.
Job afterFailure(const Component& component, Job job);
/// Nothing if the component has no such job.
std::optional<Job> jobFor(const Component& component, const Action& action);

/// What is left of a part's life, counted in the system's usage from now.
struct Remaining {
  Life life;
  double age = 0;
  double pace = 1;  ///< Effective age gained per unit of usage.
  double factor = 1;

  double hazard(double usage) const { return factor * life.hazardAfter(age, usage * pace); }
  double hazardRate(double usage) const { return pace > 0 ? factor * pace * life.hazardRate(age + usage * pace) : 0; }
  Chance chance(double usage) const { return Chance::fromHazard(hazard(usage)); }
  /// The same at many usages, with what they share worked out once.
  std::vector<Chance> chances(const std::vector<double>& usages) const;
  /// The hazard from age 0 until this much more usage has passed.
  double hazardSinceNew(double usage) const { return factor * life.hazard(age + usage * pace); }
  /// Infinite if the hazard is never reached. A guess saves time.
  double usageAtHazard(double cumulative, double guess = 0) const;
};

struct Ties;

/// The part that is fitted in a component's position. It refers to the component, which must outlive it and have a
/// life law. Null conditions are the rated ones.
struct FittedPart {
  const Component* component = nullptr;
  double age = 0;
  double ageAfterAction = 0;
  double lifeFactor = 1;
  double hazardFactor = 1;
  int services = 0;
  bool failed = false;
  double watchedFrom = 0;  ///< The age at the last action, or today's if there has been none.
  double meterPace = 1;    ///< What the meter that it ages by gains for each unit of usage.
  double duty = 1;         ///< The share of that at which it ages: less for a spare that waits.
  const Ties* ties =
      nullptr;             ///< For searches, where its position has spares or common causes. See plan/unit_system.h.
  bool stopsUnit = false;  ///< Its unit stands still while it is failed, and the job that mends it bears the failure.

  static FittedPart fittedIn(const Component& component, const Project& project);
  /// A genuine part as a crew leaves it, human error included.
  static FittedPart newIn(const Component& component) { return FittedPart{&component}.after(Job{}); }
  static std::vector<FittedPart> allFittedIn(const Project& project);

  double pace(const Conditions* conditions) const;
  Remaining remaining(const Conditions* conditions) const;
  FittedPart aged(double usage, const Conditions* conditions) const;
  /// A failed part cannot be serviced, and only a failed one can be repaired.
  bool takes(const Job& job) const {
    return job.kind == ActionKind::Replace || failed == (job.kind == ActionKind::Repair);
  }
  FittedPart after(const Job& job) const;
  FittedPart serviced() const;
  bool operator==(const FittedPart&) const = default;
};

}  // namespace roundhouse
