#include "core/edit/records.h"

#include "core/edit/first_day.h"
#include "core/edit/recorder.h"
#include "core/edit/visit_edits.h"
#include "core/model/validation.h"
#include "core/plan/edits.h"
#include "core/report/depot/timetable.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

LogEntry entryFor(const Result& timetable, const FleetUnit& unit, const CostedVisit& visit) {
  LogEntry entry{.unit = unit.id,
                 .date = isoDate(timetable.depot->start + visit.day),
                 .until = isoDate(timetable.depot->start + visit.lastDay)};
  if (!visit.added && timetable.depot->study.every) entry.stop = visit.stop;
  entry.tasks = visit.tasks;
  for (const Action& action : visit.actions) entry.actions.push_back(Decision::of(action));
  return entry;
}

std::vector<Arrival> arrivalsBefore(const Result& timetable, const LogEntry& entry) {
  std::vector<Arrival> arrivals = arrivalsIn(timetable, {.to = fromIsoDate(entry.date).value() - 1});
  // A visit that came late is the entry itself.
  const auto own =
      std::ranges::find_if(arrivals, [&](const Arrival& arrival) { return arrival.unit->id == entry.unit; });
  if (own != arrivals.end() && entry.failed.empty()) arrivals.erase(own);
  return arrivals;
}

/// Whether the visit would do again what has just been recorded.
bool repeats(const Project& project, const HeldVisit& visit, const LogEntry& entry) {
  const auto isDone = [&](const std::string& id) {
    return std::ranges::any_of(entry.tasks, [&](const std::string& outer) { return covers(outer, id, project.tasks); });
  };
  const auto isChanged = [&](const std::string& id) {
    return std::ranges::count(entry.actions, id, &Decision::component) > 0;
  };
  return visit.unit == entry.unit &&
         (std::ranges::any_of(visit.tasks, isDone) || std::ranges::any_of(visit.replaces, isChanged));
}

/// Returns the index of its unit. Throws BadInput.
std::size_t checkEntry(const fleet::Depot& depot, const LogEntry& entry) {
  constexpr double kMostDaysOff = 60;
  const FleetUnit* unit = findById(depot.project.fleet, entry.unit);
  if (!unit) throw BadInput(error("unknown_id", {}, say("The fleet has no unit \"%1\"", entry.unit)));
  const int day = fromIsoDate(entry.date).value();
  if (std::abs(day - depot.start) >= depot.study.days) {
    throw BadInput(
        error("out_of_range", {Area::Unit, entry.unit},
              say("%1 is too far from the plan's first day, %2; import a fresh fleet list and change that day",
                  asDate(day), asDate(depot.start))));
  }
  const double expected = std::max(0.0, depot.runningOf(*unit).odometerOn(day - depot.start));
  // A slip of one digit would otherwise age every part by years, or make it new.
  if (entry.odometer && std::abs(*entry.odometer - expected) >
                            std::max(depot.study.every.value_or(0) / 2, kMostDaysOff * unit->dailyUsage)) {
    throw BadInput(error(
        "out_of_range", {Area::Unit, entry.unit},
        say("a reading of %1 is far from the %2 expected; if it is right, correct the unit in the fleet list first",
            asUsage(*entry.odometer), asUsage(expected))));
  }
  return unit - depot.project.fleet.data();
}

}  // namespace

LogEntry visitAsPlanned(const Result& timetable, std::size_t unit) {
  const FleetUnit& own = timetable.project->fleet[unit];
  const std::vector<CostedVisit>& visits = timetable.evaluation->unit(unit).visits;
  if (visits.empty()) throw BadInput(error("missing", {Area::Unit, own.id}, say("it has no visit in the timetable")));
  return entryFor(timetable, own, visits.front());
}

std::size_t visitsBefore(const Result& timetable, const LogEntry& entry) {
  return arrivalsBefore(timetable, entry).size();
}

void record(Project& project, const Result& timetable, LogEntry entry, bool earlierDone) {
  const fleet::Depot& plan = *timetable.depot;
  const std::size_t unit = checkEntry(plan, entry);
  const int day = fromIsoDate(entry.date).value();
  const std::vector<CostedVisit>& visits = timetable.evaluation->unit(unit).visits;
  const CostedVisit* made = entry.failed.empty() && !visits.empty() ? &visits.front() : nullptr;
  if (made) {
    const int length = plan.workdays.lastSlotBy(made->lastDay) - plan.workdays.lastSlotBy(made->day);
    const int slot = plan.workdays.lastSlotBy(day - plan.start);
    entry.until = isoDate(slot < 0 ? day + length : std::max(day, plan.start + plan.workdays.dayOf(slot + length)));
  }
  pinOwnVisits(project, timetable);
  Study& study = *findById(project.studies, timetable.studyId);
  Recorder recorder(project, study, plan);
  recorder.advanceTo(day);
  for (const auto& [other, visit] : earlierDone ? arrivalsBefore(timetable, entry) : std::vector<Arrival>())
    recorder.apply(entryFor(timetable, *other, *visit));
  recorder.apply(entry);
  recorder.passForbiddenStops(*timetable.evaluation);
  recorder.moveJobPins();
  keepNearVisits(project, study, &timetable, [&](const HeldVisit& held) {
    const bool isMade = made && held.unit == entry.unit && held.date == isoDate(plan.start + made->day);
    return isMade || (held.hold == Hold::Kept && repeats(project, held, entry));
  });
  std::erase_if(study.whatIf.pins, [&](const Decision& pin) {
    return !plan.study.every && made && pin.unit == entry.unit && samePoint(pin.at.value_or(0), made->stop);
  });
  recorder.dateReadings();
}

void record(Project& project, const std::string& studyId, LogEntry entry) {
  Study* chosen = timetableOf(project, studyId);
  // With no timetable, the fleet stands at its last readings.
  std::string lastRead;
  for (const FleetUnit& unit : project.fleet) lastRead = std::max(lastRead, unit.readOn);
  Study standIn{.method = FleetStudy{.start = lastRead.empty() ? entry.date : lastRead}};
  Study& study = chosen ? *chosen : standIn;
  refuseBadDates(project);
  const Project before = project;
  const FleetStudy options = std::get<FleetStudy>(study.method);
  const fleet::Depot depot(before, options);
  const FleetUnit& unit = before.fleet[checkEntry(depot, entry)];
  if (entry.failed.empty() && options.every) entry.stop = fleet::nextStopOf(options, unit);
  Recorder recorder(project, study, depot);
  recorder.advanceTo(fromIsoDate(entry.date).value());
  recorder.apply(entry);
  recorder.moveJobPins();
  keepNearVisits(project, study, nullptr, [&](const HeldVisit& held) {
    const bool isNear = fromIsoDate(held.date) < fromIsoDate(entry.date).value() + options.keepDays;
    return (isNear && repeats(project, held, entry)) ||
           (held.unit == entry.unit && entry.stop && samePoint(held.stop, *entry.stop));
  });
  recorder.dateReadings();
}

}  // namespace roundhouse
