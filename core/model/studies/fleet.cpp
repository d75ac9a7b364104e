#include "core/model/studies/fleet.h"

#include <array>

namespace roundhouse {

const std::vector<Choice>& choicesOf(Weekday /*type*/) {
  static const std::vector<Choice> choices{{"monday", say("Monday")},       {"tuesday", say("Tuesday")},
                                           {"wednesday", say("Wednesday")}, {"thursday", say("Thursday")},
                                           {"friday", say("Friday")},       {"saturday", say("Saturday")},
                                           {"sunday", say("Sunday")}};
  return choices;
}

const Schema& Stock::schema() {
  static const Schema declared = declare<Stock>({
      .label = say("Stock"),
      .fields = {field("component", &Stock::component, say("Component"), say("What the spares are for."))
                     .naming(Refers::Component)
                     .required(),
                 field("spare", &Stock::spare, say("Spare"), say("The id of one of the component's other spares."))
                     .emptyMeans(say("genuine")),
                 field("on_hand", &Stock::onHand, say("On the shelf"), say("How many there are on the first day."))
                     .from(0)
                     .required(),
                 field("lead_days", &Stock::leadDays, say("Lead time"),
                       say("Until an order placed on the first day can arrive, the plan makes do with the shelf."))
                     .in(Unit::Days)
                     .from(0)
                     .upTo(3000)
                     .emptyMeans(say("as other spares"))},
      .goesWithReferences = true,
  });
  return declared;
}

const Schema& FleetStudy::schema() {
  static const Schema
      declared =
          declare<FleetStudy>(
              {
                  .key = "fleet",
                  .label = say("The depot's timetable"),
                  .help = say("Which unit comes in on which day, and for what work, within the depot's bays."),
                  .fields =
                      {
                          field("start", &FleetStudy::start, say("First day"),
                                say("The day of the fleet's odometer readings."))
                              .in(Unit::Date)
                              .required(),
                          field("days", &FleetStudy::days, say("Days ahead"), say("How far ahead to plan."))
                              .in(Unit::Days)
                              .from(1)
                              .upTo(15'000)
                              .required(),
                          field("every", &FleetStudy::every, say("A stop every"),
                                say("A unit comes in for each multiple of this on its odometer."))
                              .in(Unit::Usage)
                              .above(0)
                              .required(),
                          field("every_days", &FleetStudy::everyDays, say("Or at least every"),
                                say("A stop also falls due this long after the last, if that comes first. Both counts "
                                    "then start again."))
                              .in(Unit::Days)
                              .from(1)
                              .upTo(15'000)
                              .emptyMeans(say("no limit")),
                          field("target", &FleetStudy::target, say("Target"),
                                say("Each unit's reliability must be at least this all along."))
                              .probability()
                              .above(0)
                              .below(1)
                              .required(),
                          measureField<FleetStudy>(),
                          missionField<FleetStudy>().shownWith("measure", "mission"),
                          field("bays", &FleetStudy::bays, say("Bays"),
                                say("How many units the depot can hold at once."))
                              .from(1)
                              .upTo(1e6)
                              .required(),
                          field("early_days", &FleetStudy::earlyDays, say("At most early by"),
                                say("A visit may come this long before its stop is due, and never after."))
                              .in(Unit::Days)
                              .from(0)
                              .upTo(1000),
                          field("stop_hours", &FleetStudy::stopHours, say("Hours of a stop"),
                                say("What every visit takes, before any jobs."))
                              .in(Unit::Hours)
                              .from(0)
                              .upTo(1e5),
                          field("shift_hours", &FleetStudy::shiftHours, say("Hours a day"),
                                say("How long a bay works on a working day."))
                              .in(Unit::Hours)
                              .above(0)
                              .upTo(24),
                          field("closed_on", &FleetStudy::closedOn, say("Closed on"),
                                say("The days of the week without work."))
                              .emptyMeans(say("no day")),
                          field("holidays", &FleetStudy::holidays, say("Holidays"),
                                say("Other days without work, with semicolons between them. Write a range as first - "
                                    "last."))
                              .in(Unit::Date)
                              .emptyMeans(say("none")),
                          field("lead_days", &FleetStudy::leadDays, say("Lead time"),
                                say("How long before a visit its spares must be ordered."))
                              .in(Unit::Days)
                              .from(0)
                              .upTo(3000),
                          field("stock", &FleetStudy::stock, say("Spares in stock"),
                                say("Spares that are not listed can be had in any number.")),
                          field("keep_days", &FleetStudy::keepDays, say("Keep visits for"),
                                say("After a visit or a failure is recorded, the visits of these next days stay where "
                                    "they are if they can."))
                              .in(Unit::Days)
                              .from(0)
                              .upTo(1000)
                              .advanced(),
                          crewsField<FleetStudy>().advanced(),
                          conditionsField<FleetStudy>(),
                          onFailureOfAllField<FleetStudy>().advanced(),
                          timeLimitField<FleetStudy>(),
                      },
              });
  return declared;
}

void FleetStudy::check(const Place& place, Problems& problems) const {
  checkMeasure(measure, mission, place, problems);
  const auto closed = [this](int day) { return std::ranges::count(closedOn, static_cast<Weekday>(day)) > 0; };
  if (std::ranges::all_of(std::array{0, 1, 2, 3, 4, 5, 6}, closed))
    problems.push_back(unfinished("missing", place.inside("closed_on"), say("the depot must be open on some day")));
}

}  // namespace roundhouse
