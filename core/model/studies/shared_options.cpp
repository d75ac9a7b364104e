#include "core/model/studies/shared_options.h"

#include <cmath>

namespace roundhouse {

const std::vector<Choice>& choicesOf(Measure /*type*/) {
  static const std::vector<Choice> choices{
      {"since_new", say("Since new")}, {"per_interval", say("Per interval")}, {"mission", say("Mission")}};
  return choices;
}

const std::vector<Choice>& choicesOf(Minimise /*type*/) {
  static const std::vector<Choice> choices{{"planned_cost", say("Planned work only")},
                                           {"total_cost", say("Total cost")}};
  return choices;
}

const Schema& Mission::schema() {
  static const Schema declared = declare<Mission>({
      .fields =
          {
              field("length", &Mission::length, say("Length"), say("The usage that one mission takes."))
                  .in(Unit::Usage)
                  .above(0)
                  .required(),
              field("conditions", &Mission::conditions, say("Conditions"),
                    say("The terrain or climate of the mission."))
                  .naming(Refers::Conditions)
                  .emptyMeans(say("As rated")),
              field("role", &Mission::role, say("Role"), say("A named set of functions that the mission needs."))
                  .naming(Refers::Role)
                  .emptyMeans(say("None")),
              field("functions", &Mission::functions, say("Functions"),
                    say("Parts that serve none of these, nor any of the role's, count as working."))
                  .emptyMeans(say("all")),
          },
  });
  return declared;
}

bool isMultiple(double usage, double step) {
  return std::abs(std::remainder(usage, step)) <= kUsageTolerance * std::max(usage, step);
}

void checkMeasure(Measure measure, const std::optional<Mission>& mission, const Place& place, Problems& problems) {
  if (measure == Measure::Mission && !mission) {
    problems.push_back(
        unfinished("missing", place.inside("mission"), say("the mission measure needs a mission with a length")));
  }
}

}  // namespace roundhouse
