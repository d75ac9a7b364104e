#include "core/model/studies/fleet.h"

#include <array>
#include <set>

#include "core/schema/date.h"

namespace roundhouse {

const std::vector<Choice>& choicesOf(FleetSolver /*type*/) {
  static const std::vector<Choice> choices{{"optimal", say("Least cost")}, {"when_due", say("Everything when due")}};
  return choices;
}

namespace {

std::vector<Field> aimFields() {
  return {field("start", &FleetStudy::start, say("First day"), say("Nothing is planned before this day."))
              .in(Unit::Date)
              .required(),
          field("days", &FleetStudy::days, say("Days ahead"), say("How far ahead to plan."))
              .in(Unit::Days)
              .from(1)
              .upTo(15'000)
              .required(),
          minimiseField<FleetStudy>(),
          field("on_time", &FleetStudy::onTime, say("On time"),
                say("The chance that a task is done in time, although mileage varies and visits slip. With 0 the plan "
                    "allows for no chance at all."))
              .probability()
              .from(0)
              .below(1),
          field("target", &FleetStudy::target, say("Target"),
                say("Each unit's reliability must be at least this all along."))
              .probability()
              .above(0)
              .below(1)
              .emptyMeans(say("none"))
              .advanced(),
          measureField<FleetStudy>().shownWith("target", ""),
          missionField<FleetStudy>().shownWith("measure", "mission")};
}

std::vector<Field> bayFields() {
  return {
      field("bays", &FleetStudy::bays, say("Bays"), say("How many units the depot can hold at once."))
          .from(1)
          .upTo(1e6)
          .required(),
      field("shift_hours", &FleetStudy::shiftHours, say("Hours a day"), say("How long a bay works on a working day."))
          .in(Unit::Hours)
          .above(0)
          .upTo(24),
      field("share_bays", &FleetStudy::shareBays, say("Bays by the hour"),
            say("Short visits share a bay's day. Otherwise each visit takes whole days."))};
}

std::vector<Field> visitFields() {
  return {
      field("stop_hours", &FleetStudy::stopHours, say("Hours of a stop"),
            say("What every visit takes, before any jobs."))
          .in(Unit::Hours)
          .from(0)
          .upTo(1e5),
      field("stop_cost", &FleetStudy::stopCost, say("Cost of a stop"), say("What it costs to bring a unit in at all."))
          .in(Unit::Money)
          .from(0)
          .upTo(1e15),
      field("overnight_cost", &FleetStudy::overnightCost, say("Cost of a night"),
            say("What it costs to have a unit in on a working day when it was in on the one before."))
          .in(Unit::Money)
          .from(0)
          .upTo(1e15)
          .advanced(),
      field("closed_on", &FleetStudy::closedOn, say("Closed on"), say("The days of the week without work."))
          .emptyMeans(say("no day")),
      field("holidays", &FleetStudy::holidays, say("Holidays"),
            say("Other days without work, with semicolons between them. Write a range as first - last."))
          .in(Unit::Date)
          .emptyMeans(say("none")),
      field("changes", &FleetStudy::changes, say("Dated changes"),
            say("Days with other limits, such as a bay that is shut."))
          .advanced(),
      field("every", &FleetStudy::every, say("A stop every"),
            say("A unit comes in for each multiple of this on its odometer, and tasks are left out."))
          .in(Unit::Usage)
          .above(0)
          .emptyMeans(say("as the tasks need"))
          .advanced(),
      field("every_days", &FleetStudy::everyDays, say("Or at least every"),
            say("A stop also falls due this long after the last, if that comes first. Both counts then start again."))
          .in(Unit::Days)
          .from(1)
          .upTo(15'000)
          .emptyMeans(say("no limit"))
          .shownWith("every", ""),
      field("early_days", &FleetStudy::earlyDays, say("At most early by"),
            say("A visit may come this long before its stop is due, and never after."))
          .in(Unit::Days)
          .from(0)
          .upTo(1000)
          .shownWith("every", "")};
}

std::vector<Field> storeFields() {
  return {field("lead_days", &FleetStudy::leadDays, say("Lead time"),
                say("How long before a visit its spares must be ordered."))
              .in(Unit::Days)
              .from(0)
              .upTo(3000),
          field("service_level", &FleetStudy::serviceLevel, say("Service level"),
                say("The chance that the shelf covers all failures until the next delivery."))
              .probability()
              .above(0)
              .below(1)
              .advanced(),
          field("stock", &FleetStudy::stock, say("Spares in stock"),
                say("Spares that are not listed can be had in any number."))
              .advanced(),
          field("orders", &FleetStudy::orders, say("Orders placed"), say("Spares that are on their way.")).advanced()};
}

std::vector<Field> searchFields() {
  return {field("solver", &FleetStudy::solver, say("Solver"),
                say("When due is today's practice: each task on its last day, with those of the next two weeks, and "
                    "parts left to fail."))
              .advanced(),
          field("keep_days", &FleetStudy::keepDays, say("Keep visits for"),
                say("When the timetable is planned again after a change, the visits of these next days stay where they "
                    "are if they can."))
              .in(Unit::Days)
              .from(0)
              .upTo(1000)
              .advanced(),
          crewsField<FleetStudy>().advanced(),
          conditionsField<FleetStudy>().advanced(),
          onFailureOfAllField<FleetStudy>().advanced(),
          timeLimitField<FleetStudy>(),
          madeUpField<FleetStudy>().unseen(),
          field("people", &FleetStudy::people, say("People"), {}).unseen(),
          field("issued", &FleetStudy::issued, {}, {}).unseen()};
}

template <class Item>
void checkNamesOneKind(const std::vector<Item>& items, const Place& list, Problems& problems) {
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (items[i].part.empty() && items[i].component.empty())
      problems.push_back(unfinished("missing", list.inside("[" + std::to_string(i + 1) + "]"),
                                    say("it must name a part or a component")));
  }
}

/// For each day of the week on which the depot opens.
std::vector<std::vector<Minutes>> shiftsByWeekday(const FleetStudy& study) {
  std::vector<std::vector<Minutes>> week;
  for (int day = 0; day < kDaysInWeek; ++day) {
    if (!study.opensOn(static_cast<Weekday>(day))) continue;
    week.emplace_back();
    for (const Person& person : study.people) {
      if (person.worksOn(static_cast<Weekday>(day))) week.back().push_back(person.shiftMinutes());
    }
  }
  return week;
}

}  // namespace

bool FleetStudy::opensOn(Weekday day) const {
  return std::ranges::count(closedOn, day) == 0 &&
         (people.empty() || std::ranges::any_of(people, [day](const Person& own) { return own.worksOn(day); }));
}

double FleetStudy::usualDayHours() const {
  std::vector<double> hours;
  for (const std::vector<Minutes>& shifts : shiftsByWeekday(*this)) hours.push_back(hoursOf(unionOf(shifts)));
  std::ranges::sort(hours);
  return hours.empty() || hours[hours.size() / 2] <= 0 ? shiftHours : std::min(hours[hours.size() / 2], 24.0);
}

std::optional<double> FleetStudy::usualCrewHours() const {
  if (people.empty()) return crewHours;
  const std::vector<std::vector<Minutes>> week = shiftsByWeekday(*this);
  double mean = 0;
  for (const std::vector<Minutes>& shifts : week) mean += hoursOf(shifts) / static_cast<double>(week.size());
  return mean;
}

const Schema& FleetStudy::schema() {
  static const Schema declared = declare<FleetStudy>({
      .key = "fleet",
      .label = say("The depot's timetable"),
      .help = say("Which unit comes in on which day, and for what work, within the depot's bays and people."),
      .fields = joined({aimFields(), bayFields(), limitFields<FleetStudy>(say("no limit")),
                        limitFieldsByName<FleetStudy>(say("no limit")), visitFields(), storeFields(), searchFields()}),
  });
  return declared;
}

void FleetStudy::check(const Place& place, Problems& problems) const {
  checkMeasure(measure, mission, place, problems);
  if (!madeUp.empty()) warnOfMadeUp(madeUp, encode(*this), schema(), place, problems);
  checkNamesOneKind(stock, place.inside("stock"), problems);
  checkNamesOneKind(orders, place.inside("orders"), problems);
  for (std::size_t i = 0; i < changes.size(); ++i) {
    if (changes[i].to < changes[i].from)
      problems.push_back(unfinished("bad_date", place.inside("changes[" + std::to_string(i + 1) + "]"),
                                    say("its last day is before its first")));
  }
  if (everyDays && !every)
    problems.push_back(warning("no_effect", place.inside("every_days"),
                               say("it has no effect where visits come from the tasks; give the limit to a task")));
  std::set<std::string> names;
  for (std::size_t i = 0; i < people.size(); ++i) {
    const Place own = place.inside("people[" + std::to_string(i + 1) + "]");
    people[i].check(own, problems);
    if (!names.insert(people[i].id).second)
      problems.push_back(unfinished("duplicate_id", own, say("\"%1\" is listed twice", people[i].id)));
  }
  if (shiftsByWeekday(*this).empty())
    problems.push_back(unfinished("missing", place.inside("closed_on"), say("the depot must be open on some day")));
}

}  // namespace roundhouse
