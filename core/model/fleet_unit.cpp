#include "core/model/fleet_unit.h"

namespace roundhouse {

const Schema& PartState::schema() {
  static const Schema declared = declare<PartState>({
      .fields = {field("component", &PartState::id, say("Component"), {}).naming(Refers::Component).required(),
                 field("life_factor", &PartState::lifeFactor, {}, {}).above(0),
                 field("hazard_factor", &PartState::hazardFactor, {}, {}).above(0),
                 field("services", &PartState::services, {}, {}).from(0),
                 field("age_after_action", &PartState::ageAfterAction, {}, {}).from(0),
                 field("failed", &PartState::failed, {}, {})},
      .goesWithReferences = true,
  });
  return declared;
}

const Schema& LastDone::schema() {
  static const Schema declared = declare<LastDone>({
      .fields =
          {field("date", &LastDone::date, say("Date"), say("The day on which the task was last done.")).in(Unit::Date),
           field("odometer", &LastDone::odometer, say("Odometer"), say("The reading at which the task was last done."))
               .in(Unit::Usage)
               .from(0),
           field("meter_2", &LastDone::meter2, say("Second meter"), say("The reading at which the task was last done."))
               .from(0)},
  });
  return declared;
}

const Schema& FleetUnit::schema() {
  static const Schema
      declared =
          declare<FleetUnit>(
              {
                  .label = say("Unit"),
                  .fields =
                      {
                          field("unit", &FleetUnit::id, say("Unit"), say("The vehicle's number or name.")).required(),
                          field("type", &FleetUnit::type, say("Type"),
                                say("It decides the unit's components and tasks."))
                              .naming(Refers::Type)
                              .emptyMeans(say("None")),
                          field("odometer", &FleetUnit::odometer, say("Odometer"), say("Its usage so far."))
                              .in(Unit::Usage)
                              .from(0),
                          field("daily_usage", &FleetUnit::dailyUsage, say("Daily usage"),
                                say("How much it runs on an average day."))
                              .in(Unit::UsagePerDay)
                              .from(0),
                          field("ages", &FleetUnit::ages, say("Ages"),
                                say("The usage of each part that is fitted today."))
                              .in(Unit::Usage)
                              .from(0)
                              .naming(Refers::Component),
                          field("done", &FleetUnit::done, say("Last done"), {}).naming(Refers::Task).unseen(),
                          field(
                              "read_on", &FleetUnit::readOn, say("Read on"),
                              say("The day of its readings and ages. They run on from there to the plan's first day."))
                              .in(Unit::Date)
                              .emptyMeans(say("the plan's first day")),
                          field("in_service", &FleetUnit::inService, say("In service since"),
                                say("Before this day it does not run, and gets no work."))
                              .in(Unit::Date),
                          field("out_of_service", &FleetUnit::outOfService, say("Out for good"),
                                say("It is left out of every timetable.")),
                          field("out_from", &FleetUnit::outFrom, say("Out from"),
                                say("From this day it does not run, and gets no work."))
                              .in(Unit::Date),
                          field("out_until", &FleetUnit::outUntil, say("Out until"),
                                say("The last day on which it is out of service."))
                              .in(Unit::Date),
                          field("meter_2", &FleetUnit::meter2, say("Second meter"),
                                say("Its reading of a second meter, such as engine hours."))
                              .from(0)
                              .advanced(),
                          field("daily_meter_2", &FleetUnit::dailyMeter2, say("Second meter a day"),
                                say("How much the second meter gains on an average day."))
                              .from(0)
                              .advanced(),
                          field("registration", &FleetUnit::registration, say("Registration"),
                                say("Exports may name the unit by this."))
                              .advanced(),
                          field("purchase_price", &FleetUnit::purchasePrice,
                                say("Price new"), say("What a new one like it costs."))
                              .in(Unit::Money)
                              .above(0)
                              .upTo(1e15)
                              .emptyMeans(say("as its type"))
                              .advanced(),
                          field("resale_value", &FleetUnit::resaleValue, say("Resale value"),
                                say("What it would sell for today."))
                              .in(Unit::Money)
                              .from(0)
                              .upTo(1e15)
                              .advanced(),
                          field("conditions", &FleetUnit::conditions, say("Conditions"),
                                say("The terrain or climate in which this unit runs."))
                              .naming(Refers::Conditions)
                              .emptyMeans(say("As in the study")),
                          field("last_visit", &FleetUnit::lastVisit, say("Last visit"),
                                say("It is needed where stops also fall due by date."))
                              .in(Unit::Date),
                          field("next_stop", &FleetUnit::nextStop, say("Next stop at"),
                                say("The odometer reading of the first stop that it still owes."))
                              .in(Unit::Usage)
                              .from(0)
                              .emptyMeans(say("the next multiple")),
                          field("parts", &FleetUnit::parts, {}, {}).unseen(),

                          field("guessed", &FleetUnit::guessed, {}, {}).naming(Refers::Component).unseen(),

                      },
                  .area = Area::Unit,
              });
  return declared;
}

const std::vector<Choice>& choicesOf(Source /*type*/) {
  static const std::vector<Choice> choices{{"list", {}}, {"typed", {}}};
  return choices;
}

Statement Statement::of(const FleetUnit& unit, Source source) {
  const auto given = [](double figure) { return figure > 0 ? std::optional(figure) : std::nullopt; };
  return {unit.id,        unit.readOn,      source,    given(unit.odometer), given(unit.dailyUsage),
          unit.meter2,    unit.dailyMeter2, unit.ages, unit.parts,           unit.done,
          unit.lastVisit, unit.nextStop};
}

const Schema& Statement::schema() {
  static const Schema declared = declare<Statement>({
      .fields = {field("unit", &Statement::unit, {}, {}).naming(Refers::Unit).required(),
                 field("date", &Statement::date, {}, {}).in(Unit::Date).required(),
                 field("source", &Statement::source, {}, {}), field("odometer", &Statement::odometer, {}, {}).from(0),
                 field("daily_usage", &Statement::dailyUsage, {}, {}).from(0),
                 field("meter_2", &Statement::meter2, {}, {}).from(0),
                 field("daily_meter_2", &Statement::dailyMeter2, {}, {}).from(0),
                 field("ages", &Statement::ages, {}, {}).from(0).naming(Refers::Component),
                 field("parts", &Statement::parts, {}, {}),
                 field("done", &Statement::done, {}, {}).naming(Refers::Task),
                 field("last_visit", &Statement::lastVisit, {}, {}).in(Unit::Date),
                 field("next_stop", &Statement::nextStop, {}, {}).from(0),
                 field("after_work", &Statement::afterWork, {}, {})},
      .goesWithReferences = true,
  });
  return declared;
}

const Schema& LogEntry::schema() {
  static const Schema declared = declare<LogEntry>({
      .fields = {field("unit", &LogEntry::unit, say("Unit"), {}).naming(Refers::Unit),
                 field("date", &LogEntry::date, say("Date"), {}).in(Unit::Date).required(),
                 field("until", &LogEntry::until, say("Until"), {}).in(Unit::Date),
                 field("odometer", &LogEntry::odometer, say("Odometer"), {}).in(Unit::Usage).from(0),
                 field("stop", &LogEntry::stop, say("For the stop at"), {}).in(Unit::Usage).from(0),
                 field("failed", &LogEntry::failed, say("Failed part"), {}).naming(Refers::Component),
                 field("actions", &LogEntry::actions, say("Jobs"), {}),
                 field("tasks", &LogEntry::tasks, say("Tasks"), {}).naming(Refers::Task),
                 field("open_work", &LogEntry::openWork, say("Open work"), {})},
      .goesWithReferences = true,
  });
  return declared;
}

}  // namespace roundhouse
