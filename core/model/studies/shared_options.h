// Options that several methods have in common.
#pragma once

#include "core/schema/codec.h"

namespace roundhouse {

enum class Measure : std::uint8_t { SinceNew, PerInterval, Mission };
const std::vector<Choice>& choicesOf(Measure /*type*/);

enum class Minimise : std::uint8_t { PlannedCost, TotalCost };
const std::vector<Choice>& choicesOf(Minimise /*type*/);

struct Mission {
  double length = 100;
  std::string conditions;
  std::string role;
  std::vector<std::string> functions;
  Record extra;
  static const Schema& schema();
  bool operator==(const Mission&) const = default;
};

/// Usages closer than this share of their size are the same point.
inline constexpr double kUsageTolerance = 1e-9;
bool isMultiple(double usage, double step);

template <class T>
Field horizonField() {
  return field("horizon", &T::horizon, say("Horizon"), say("How far ahead to plan."))
      .in(Unit::Usage)
      .above(0)
      .required();
}

template <class T>
Field conditionsField() {
  return field("conditions", &T::conditions, say("Conditions"), say("The terrain or climate in which the system runs."))
      .naming(Refers::Conditions)
      .emptyMeans(say("As rated"));
}

template <class T>
Field measureField() {
  return field("measure", &T::measure, say("Measure"),
               say("Since new: a failed part stays failed until it is changed (cautious). Per interval: everything "
                   "works on leaving each stop. Mission: the chance of finishing a mission that starts now."));
}

template <class T>
Field missionField() {
  return field("mission", &T::mission, say("Mission"), say("The mission that the system must be ready for."));
}

template <class T>
Field minimiseField() {
  return field("minimise", &T::minimise, say("Keep lowest"),
               say("The total counts planned work, its downtime, the failures to expect and the life that is used "
                   "up. Planned work alone leaves failures out, and so needs a target."));
}

template <class T>
Field stopCostField() {
  return field("stop_cost", &T::stopCost, say("Cost of a stop"),
               say("Added once for each stop at which any work is done."))
      .in(Unit::Money)
      .from(0)
      .upTo(1e15);
}

template <class T>
Field crewsField() {
  return field("crews", &T::crews, say("Crews"),
               say("How many jobs can go on at once. A job keeps one crew until it is done."))
      .from(1)
      .upTo(1000);
}

template <class T>
Field timeLimitField() {
  return field("time_limit", &T::timeLimit, say("Time limit"),
               say("After this long the search hands back its best plan, and how far from proven it is."))
      .in(Unit::Seconds)
      .above(0)
      .emptyMeans(verbatim(10))
      .advanced();
}

/// The mission measure needs a mission.
void checkMeasure(Measure measure, const std::optional<Mission>& mission, const Place& place, Problems& problems);

}  // namespace roundhouse
