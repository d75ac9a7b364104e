// The keys that a Part and a Component share. Both have a member for each.
#pragma once

#include "core/model/component.h"

namespace roundhouse {

/// `fields`, followed by the shared ones.
template <class T>
std::vector<Field> withPartFields(std::vector<Field> fields) {
  const std::vector<Field> shared{
      field("life", &T::life, say("Life"), say("How long such a part lasts.")),
      field("life_source", &T::lifeSource, say("Source of the law"), say("Where the life law came from.")).advanced(),
      field("life_failures", &T::lifeFailures, {}, {}).from(0).unseen(),
      field("life_uncertainty", &T::lifeUncertainty, say("Uncertainty of the law"),
            say("How far the law may be out. A fit fills this in, with one entry for each failure mode."))
          .advanced(),
      field("starting_life", &T::startingLife, {}, {}).unseen(),
      madeUpField<T>(),
      field("age", &T::age, say("Age"), say("The usage of the part that is fitted today.")).in(Unit::Usage).from(0),
      field("history", &T::history, say("Usage history"),
            say("Usage in other conditions. Each stretch is weighted by its life factor and duty, "
                "and added to the age."))
          .advanced(),
      field("by_meter_2", &T::byMeter2, say("Ages by the second meter"),
            say("In a timetable its life and its ages are counted on the units' second meter, such as engine hours."))
          .advanced(),
      wordsField<T>(),
      field("failed", &T::failed, say("Has failed"), say("The part is out of order until it is replaced or repaired."))
          .advanced(),
      field("mtbf", &T::mtbf, say("MTBF"),
            say("Mean usage between failures. It only serves to share the target out among the "
                "components."))
          .in(Unit::Usage)
          .above(0)
          .emptyMeans(say("the law's mean"))
          .advanced(),
      field("functions", &T::functions, say("Functions"),
            say("What the part is needed for, such as mobility. A mission may need only some "
                "functions."))
          .advanced(),
      field("min_reliability", &T::minReliability, say("Lowest reliability"),
            say("The part's own reliability must not fall below this."))
          .probability()
          .below(1)
          .emptyMeans(say("no limit")),
      field("max_age", &T::maxAge, say("Highest age"), say("The part must not grow older than this."))
          .in(Unit::Usage)
          .above(0)
          .emptyMeans(say("no limit")),
      field("replace", &T::replace, say("Replacement"), say("Fitting a new, genuine part.")),
      field("failure", &T::failure, say("Failure"),
            say("What a failure in service costs in all, with the new part. Without it, a failure "
                "costs as much as a replacement.")),
      onFailureField<T>(say("Replaced, unless serviced")),
      field("mended_running", &T::mendedRunning, say("Mended while running"),
            say("The rest runs on during the hours of its failure, so they count as downtime only while the system is "
                "down. Otherwise the machine stops for the repair.")),
      field("repair_times", &T::repairTimes, say("Repair times"), say("How they vary about the hours of its failure."))
          .emptyMeans(say("Always the same"))
          .shownWith("mended_running", ""),
      field("repair_spread", &T::repairSpread, say("Spread of repairs"),
            say("Their standard deviation over their mean."))
          .above(0)
          .upTo(10)
          .emptyMeans(verbatim(0.5))
          .shownWith("repair_times", "lognormal"),
      field("spare_wait", &T::spareWait, say("Wait for a spare"), say("How long after a failure its repair can begin."))
          .in(Unit::Hours)
          .from(0)
          .upTo(1e6)
          .emptyMeans(say("none"))
          .shownWith("mended_running", ""),
      field("repair", &T::repair, say("Minimal repair"), say("Gets a failed part going again, as old as it was."))
          .advanced(),
      field("spares", &T::spares, say("Other spares"), say("Cheaper parts that could be fitted instead.")).advanced(),
      field("service", &T::service, say("Service"), say("Work that makes the part younger, but not new.")).advanced(),
      field("human_error", &T::humanError, say("Human error"), say("Mistakes made in fitting a part.")).advanced(),
      field("defects", &T::defects, say("Defects"), say("Faults that an inspection can find in time.")).advanced(),
  };
  fields.insert(fields.end(), shared.begin(), shared.end());
  return fields;
}

}  // namespace roundhouse
