#include "core/edit/incidents.h"

#include "core/edit/first_day.h"
#include "core/edit/records.h"
#include "core/edit/unit_names.h"
#include "core/edit/visit_edits.h"
#include "core/plan/depot/disruptions.h"
#include "core/report/depot/board.h"
#include "core/report/depot/issued.h"
#include "core/report/depot/timetable.h"
#include "core/schema/date.h"
#include "core/schema/text.h"
#include "core/schema/wording.h"

namespace roundhouse {
namespace {

using IncidentKind = Incident::Kind;

/// Anything longer is a time out of service, for the fleet list.
constexpr int kMostDaysOfIncident = 366;
constexpr double kMostHoursOfIncident = 1000;
constexpr std::size_t kMostUnitsNamed = 14;

[[noreturn]] void refuseIncident(Message why) {
  throw BadInput(error("missing", {}, std::move(why)));
}

class IncidentClerk {
 public:
  IncidentClerk(Project& project, const Result& timetable, const Incident& incident)
      : project_(project),
        timetable_(timetable),
        depot_(*timetable.depot),
        incident_(incident),
        study_(*findById(project.studies, timetable.studyId)),
        options_(std::get<FleetStudy>(study_.method)),
        from_(dayIn(incident.from, 0)),
        hours_(incident.hours.value_or(incident.usualHours())) {
    if (from_ < 0) refuseIncident(say("%1 is before the plan's first day, %2", dateOf(from_), dateOf(0)));
    if (!(hours_ > 0 && hours_ <= kMostHoursOfIncident))
      refuseIncident(say("The hours must be more than 0, and at most %1", asCount(kMostHoursOfIncident)));
  }

  Message enter() {
    pinEdits(study_);
    switch (incident_.kind) {
      case IncidentKind::Done: return confirm();
      case IncidentKind::DidNotCome: return stayAway();
      case IncidentKind::Overrun: return overrun();
      case IncidentKind::WaitsForParts: return waitForParts();
      case IncidentKind::PersonOff: return takeOff();
      case IncidentKind::Breakdown: return breakDown();
      case IncidentKind::Defect:
      case IncidentKind::Campaign: break;
    }
    return raise();
  }

 private:
  Quantity dateOf(int day) const { return asDate(depot_.start + day); }
  std::string isoOf(int day) const { return isoDate(depot_.start + day); }
  int nextWorkingDay(int day) const { return depot_.workdays.dayOf(depot_.workdays.firstSlotFrom(day)); }

  int dayIn(const std::string& date, int otherwise) const {
    if (date.empty()) return otherwise;
    if (!fromIsoDate(date)) refuseIncident(say("\"%1\" is not a date such as %2", date, "2027-01-04"));
    if (depot_.dayOf(date) > kMostDaysOfIncident)
      refuseIncident(say("%1 is more than a year ahead", dateOf(depot_.dayOf(date))));
    return depot_.dayOf(date);
  }

  int lastDayFrom(int first, int otherwise) const {
    const int last = dayIn(incident_.until, otherwise);
    if (last < first) refuseIncident(say("%1 is before %2", dateOf(last), dateOf(first)));
    return last;
  }

  const fleet::Vehicle& oneUnit() const {
    std::vector<std::size_t> units = unitsNamed(project_, incident_.units);
    if (units.empty()) units = unitsQuoted(project_, incident_.text);
    if (units.size() != 1) refuseIncident(say("Name one unit, by its number or its registration"));
    const fleet::Vehicle& unit = depot_.units[units.front()];
    if (unit.outOfService) refuseIncident(say("Unit %1 is out of service", unit.id));
    return unit;
  }

  /// The first that has not ended before the incident's day.
  const CostedVisit& visitOf(const fleet::Vehicle& unit) const {
    const std::vector<CostedVisit>& visits = timetable_.evaluation->unit(unit.index).visits;
    const auto found = std::ranges::lower_bound(visits, from_, {}, &CostedVisit::lastDay);
    if (found == visits.end() || found->day >= nextWorkingDay(from_) + kDaysInWeek)
      refuseIncident(say("Unit %1 has no visit within a week from %2", unit.id, dateOf(from_)));
    return *found;
  }

  void dropHolds(const fleet::Vehicle& unit, int first, int last) {
    std::erase_if(study_.whatIf.visits, [&](const StoredVisit& held) {
      return held.unit == unit.id && held.date >= isoOf(first) && held.date <= isoOf(last);
    });
  }

  void hold(StoredVisit visit) {
    study_.whatIf.visits.push_back(std::move(visit));
    sortHolds(study_.whatIf.visits);
  }

  /// With its parts, which a pin by itself would leave to the solver.
  void pin(const fleet::Vehicle& unit, const Visit& visit, const std::string& openWork = {}) {
    dropHolds(unit, visit.day, visit.day);
    StoredVisit stored = fleet::toStore(depot_, unit, visit, Hold::Pinned);
    if (!openWork.empty()) stored.openWork.push_back(openWork);
    std::erase_if(study_.whatIf.pins, [&](const Decision& own) {
      return own.unit == unit.id && samePoint(own.at.value_or(0), visit.stop);
    });
    for (Decision& job : std::exchange(stored.actions, {})) {
      std::tie(job.unit, job.at) = std::pair(unit.id, visit.stop);
      study_.whatIf.pins.push_back(std::move(job));
    }
    hold(std::move(stored));
  }

  void markAsMissed(const fleet::Vehicle& unit, int first, int last) {
    for (StoredVisit& issued : options_.issued) {
      if (issued.unit == unit.id && issued.hold == Hold::Kept && issued.date >= isoOf(first) &&
          issued.date <= isoOf(last))
        issued.hold = Hold::Missed;
    }
  }

  /// Its number is one that no job has had.
  OpenWork& addWork(const std::string& text, std::vector<std::string> units, int from) {
    if (trimmed(text).empty()) refuseIncident(say("Say what is to be done"));
    std::size_t number = project_.openWork.size();
    const auto isTaken = [&](const std::string& id) {
      return findById(project_.openWork, id) || std::ranges::any_of(project_.log, [&](const LogEntry& entry) {
               return std::ranges::count(entry.openWork, id) > 0;
             });
    };
    while (isTaken("RH-" + std::to_string(++number))) {
    }
    return project_.openWork.emplace_back(OpenWork{.id = "RH-" + std::to_string(number),
                                                   .text = std::string(trimmed(text)),
                                                   .units = std::move(units),
                                                   .cost = incident_.cost,
                                                   .hours = hours_,
                                                   .from = isoOf(from)});
  }

  Message confirm() {
    const std::vector<std::size_t> units = unitsNamed(project_, incident_.units);
    std::vector<LogEntry> entries;
    std::vector<Message> named;
    for (const auto& [unit, booking] : unconfirmedVisitsOf(depot_)) {
      if (std::ranges::count(units, unit->index) == 0) continue;
      CostedVisit made{booking.left};
      made.lastDay = made.day < 0 ? lastDayOfPast(made.day, depot_.demandOf(*unit, booking.left).hours) : made.day;
      entries.push_back(entryFor(depot_, *unit, made));
      named.push_back(say("%1 (%2)", unit->id, workOf(depot_, made)));
    }
    if (entries.empty()) refuseIncident(say("Name units that have an issued visit which is past and not confirmed"));
    enterInLog(project_, &study_, std::move(entries));
    return say("Recorded as done: %1.", named);
  }

  /// The depot's calendar begins with its first day, so the days before go by the week.
  int lastDayOfPast(int day, double hours) const {
    for (int more = depot_.workdays.slotsFor(hours) - 1; more > 0;) {
      const std::string date = isoOf(++day);
      more -= options_.opensOn(static_cast<Weekday>(weekdayOf(depot_.start + day))) &&
                      std::ranges::count(options_.holidays, date) == 0
                  ? 1
                  : 0;
    }
    return day;
  }

  Message stayAway() {
    const fleet::Vehicle& unit = oneUnit();
    const int day = visitOf(unit).day;
    const int last = lastDayFrom(day, day);
    markAsMissed(unit, day, last);
    dropHolds(unit, day, last);
    for (int away = day; away <= last; ++away) {
      if (nextWorkingDay(away) == away) hold({.unit = unit.id, .date = isoOf(away), .hold = Hold::Cancelled});
    }
    return say("Unit %1 does not come in from %2 to %3, and still owes its work.", unit.id, dateOf(day), dateOf(last));
  }

  Message overrun() {
    const fleet::Vehicle& unit = oneUnit();
    const CostedVisit& visit = visitOf(unit);
    const std::string work =
        "+ " + (incident_.text.empty() ? Wording().text(describeWork(timetable_, visit)) : incident_.text);
    const std::string id = addWork(work, {unit.id}, visit.day).id;
    pin(unit, visit, id);
    // It is done when the visit is.
    for (StoredVisit& issued : options_.issued) {
      if (issued.unit == unit.id && issued.id == visit.id) issued.openWork.push_back(id);
    }
    return say("The visit of unit %1 on %2 takes %3 more.", unit.id, dateOf(visit.day), asHours(hours_));
  }

  /// From this day on, the first on which the people and the bays for such a visit are there at all.
  int firstDayFor(const fleet::Demand& demand, int day) const {
    const int first = depot_.workdays.firstSlotFrom(day);
    for (int slot = first; slot < first + kDaysInWeek; ++slot) {
      if (depot_.capacity.couldTakeIn(demand, depot_.workdays.slotsFor(demand.hours), slot))
        return depot_.workdays.dayOf(slot);
    }
    return nextWorkingDay(day);
  }

  Message waitForParts() {
    const fleet::Vehicle& unit = oneUnit();
    Visit visit = visitOf(unit);
    const int back = firstDayFor(visitOf(unit).demand, lastDayFrom(visit.day + 1, visit.day + 1));
    FleetUnit& row = project_.fleet[unit.index];
    if (row.outFrom > isoOf(back))
      refuseIncident(say("Unit %1 has other days out of service ahead; change those in the fleet list", unit.id));
    std::tie(row.outFrom, row.outUntil) = std::pair(isoOf(visit.day), isoOf(back - 1));
    markAsMissed(unit, visit.day, back - 1);
    dropHolds(unit, visit.day, back);
    std::tie(visit.day, visit.id) = std::pair(back, std::string());
    pin(unit, visit);
    return say("Unit %1 stands outside the bays, and its visit is finished on %2.", unit.id, dateOf(back));
  }

  Message takeOff() {
    const int first = incident_.from.empty() ? nextWorkingDay(0) : from_;
    const int last = lastDayFrom(first, first);
    if (!options_.people.empty()) {
      const auto person = std::ranges::find(options_.people, folded(incident_.person),
                                            [](const Person& own) { return folded(own.id); });
      if (person == options_.people.end()) refuseIncident(say("Name one of the depot's people"));
      person->away.push_back({isoOf(first), isoOf(last)});
      return say("%1 is away from %2 to %3.", person->id, dateOf(first), dateOf(last));
    }
    if (!options_.crewHours && !options_.labourHours)
      refuseIncident(
          say("The timetable has no people and no crew's hours, so an absence changes nothing; give either first"));
    // A day may have other hours already.
    const auto limit = options_.crewHours ? &LimitChange::crewHours : &LimitChange::labourHours;
    const std::size_t known = options_.changes.size();
    for (int slot = depot_.workdays.firstSlotFrom(first); depot_.workdays.dayOf(slot) <= last; ++slot) {
      const double had =
          options_.crewHours ? depot_.capacity.crewIn(slot) : depot_.capacity.most(slot, fleet::Capacity::kLabour);
      const double left = std::max(0.0, had - options_.shiftHours);
      if (options_.changes.size() == known || options_.changes.back().*limit != left)
        options_.changes.emplace_back(LimitChange{.from = isoOf(depot_.workdays.dayOf(slot))}).*limit = left;
      options_.changes.back().to = isoOf(depot_.workdays.dayOf(slot));
    }
    return say("The crew has %1 a day less from %2 to %3.", asHours(options_.shiftHours), dateOf(first), dateOf(last));
  }

  /// The work of the first day that began before this minute cannot be moved any more.
  void keepWhatHasBegun(int minute) {
    const std::vector<BoardDay> board = boardOf(timetable_, {0, 0});
    for (const BoardEntry& entry : board.front().entries) {
      if (entry.visit < 0 || entry.bay == kNoBay || entry.time.from >= minute) continue;
      const CostedVisit& visit = timetable_.evaluation->unit(entry.unit).visits[entry.visit];
      pin(depot_.units[entry.unit], visit);
      VisitDetail detail = detailOf(timetable_, entry.unit, visit);
      const std::vector<std::string> people = peopleOf(timetable_, entry);
      std::tie(detail.from, detail.bay, detail.person) =
          std::tuple(clockText(entry.time.from), entry.bay + 1, people.empty() ? std::string() : people.front());
      storeDetail(study_.whatIf, std::move(detail));
    }
  }

  Message breakDown() {
    const fleet::Vehicle& unit = oneUnit();
    if (!incident_.at.empty() && !minuteIn(incident_.at))
      refuseIncident(say("\"%1\" is not a time such as %2", incident_.at, "10:30"));
    const int day = nextWorkingDay(std::max(0, unit.freeFrom));
    OpenWork& work = addWork(incident_.text, {unit.id}, 0);
    work.grounds = true;
    const std::vector<CostedVisit>& visits = timetable_.evaluation->unit(unit.index).visits;
    const auto planned = std::ranges::find(visits, day, &CostedVisit::day);
    Visit visit = planned != visits.end() ? Visit(*planned)
                                          : Visit{.stop = unit.running->odometerOn(day), .day = day, .id = work.id};
    pin(unit, visit, work.id);
    if (!incident_.at.empty() && day == 0 && planned == visits.end()) {
      keepWhatHasBegun(minuteIn(incident_.at).value());
      study_.whatIf.details.push_back({unit.id, visit.id, isoOf(day), clockText(minuteIn(incident_.at).value())});
    }
    return say("Unit %1 is off the road, and takes a bay for %2 on %3.", unit.id, asHours(hours_), dateOf(day));
  }

  Message raise() {
    std::vector<std::string> ids;
    for (const std::size_t unit :
         incident_.kind == IncidentKind::Defect ? std::vector{oneUnit().index} : unitsNamed(project_, incident_.units))
      ids.push_back(project_.fleet[unit].id);
    if (ids.empty()) refuseIncident(say("Name the units, a type, or a range such as 101-112"));
    OpenWork& work = addWork(incident_.text, ids, from_);
    work.grounds = incident_.grounds;
    if (!incident_.until.empty()) work.due = isoOf(lastDayFrom(from_, from_));
    return say("Open work %1, of %2 each, is raised for %3.", work.id, asHours(hours_), nameList(ids, kMostUnitsNamed));
  }

  Project& project_;
  const Result& timetable_;
  const fleet::Depot& depot_;
  const Incident& incident_;
  Study& study_;
  FleetStudy& options_;
  int from_;
  double hours_;
};

}  // namespace

const std::vector<Choice>& choicesOf(Incident::Kind /*type*/) {
  static const std::vector<Choice> choices{{"done", say("Done as issued")}, {"did-not-come", say("Did not come")},
                                           {"overrun", say("Overruns")},    {"waits", say("Waits for parts")},
                                           {"off", say("Someone is off")},  {"breakdown", say("Breakdown")},
                                           {"defect", say("Defect")},       {"campaign", say("Campaign")}};
  return choices;
}

double Incident::usualHours() const {
  return kind == Kind::Breakdown ? fleet::kHoursOfUnplannedJob : kind == Kind::Overrun ? 2 : kUsualOrderHours;
}

Message enterIncident(Project& project, const Result& timetable, const Incident& incident) {
  return IncidentClerk(project, timetable, incident).enter();
}

}  // namespace roundhouse
