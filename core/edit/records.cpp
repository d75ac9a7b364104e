#include "core/edit/records.h"

#include "core/edit/first_day.h"
#include "core/model/inheritance.h"
#include "core/model/validation.h"
#include "core/plan/depot/bookings.h"
#include "core/report/depot/timetable.h"
#include "core/report/plan_tables.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

std::vector<Arrival> arrivalsBefore(const Result& timetable, const LogEntry& entry) {
  std::vector<Arrival> arrivals = arrivalsIn(timetable, {.to = fromIsoDate(entry.date).value() - 1});
  // A visit that came late is the entry itself.
  const auto own =
      std::ranges::find_if(arrivals, [&](const Arrival& arrival) { return arrival.unit->id == entry.unit; });
  if (own != arrivals.end() && entry.failed.empty()) arrivals.erase(own);
  return arrivals;
}

void checkWork(const Project& project, const UnitState& unit, const LogEntry& entry) {
  const Place place{Area::Unit, unit.id};
  const VehicleType* type = findById(project.types, unit.type);
  const std::vector<const Component*> components = project.componentsOf(type);
  const auto fitted = [&](const std::string& id) -> const Component& {
    const auto found = std::ranges::find(components, id, &Component::id);
    if (found == components.end()) throw BadInput(error("unknown_id", place, nothingCalled(Refers::Component, id)));
    return **found;
  };
  if (!entry.failed.empty()) fitted(entry.failed);
  for (const std::string& id : entry.tasks) {
    if (std::ranges::count(project.tasksOf(type), id, &Task::id) == 0)
      throw BadInput(error("unknown_id", place, nothingCalled(Refers::Task, id)));
  }
  for (const std::string& id : entry.openWork) {
    if (!findById(unit.openWork, id)) throw BadInput(error("unknown_id", place, say("it has no open work \"%1\"", id)));
  }
  for (const Decision& done : entry.actions) {
    const Component& component = fitted(done.component);
    const Action action = done.action(0);
    const Job job{action.kind, findById(component.spares, action.spare)};
    FittedPart part = partIn(unit, component);
    part.failed = part.failed || entry.failed == component.id;
    if (!part.takes(job) || job.spareId() != action.spare || (action.kind == ActionKind::Service && !component.service))
      throw BadInput(error("impossible_action", {Area::Component, component.id},
                           say("it cannot take the job \"%1\"", describe(action))));
  }
}

/// Returns the index of its unit. Throws BadInput.
std::size_t checkEntry(const Project& project, const Study* timetable, const LogEntry& entry) {
  constexpr double kMostDaysOff = 60;
  const int index = indexById(project.fleet, entry.unit);
  if (index < 0) throw BadInput(error("unknown_id", {}, say("The fleet has no unit \"%1\"", entry.unit)));
  const int day = fromIsoDate(entry.date).value();
  const FleetStudy* options = timetable ? &std::get<FleetStudy>(timetable->method) : nullptr;
  const int start = options ? fromIsoDate(options->start).value() : day;
  if (options && std::abs(day - start) >= options->days) {
    throw BadInput(
        error("out_of_range", {Area::Unit, entry.unit},
              say("%1 is too far from the plan's first day, %2; import a fresh fleet list and change that day",
                  asDate(day), asDate(start))));
  }
  const UnitState unit = stateOn(Events(project, start), index, day);
  // A slip of one digit would otherwise age every part by years, or make it new.
  if (entry.odometer && unit.dailyUsage > 0 &&
      std::abs(*entry.odometer - unit.odometer) > kMostDaysOff * unit.dailyUsage) {
    throw BadInput(error(
        "out_of_range", {Area::Unit, entry.unit},
        say("a reading of %1 is far from the %2 expected; if it is right, correct the unit in the fleet list first",
            asUsage(*entry.odometer), asUsage(unit.odometer))));
  }
  checkWork(project, unit, entry);
  return index;
}

/// The spares of a part that cannot be ordered again are the same for all its positions.
void useUpSpares(Project& project, const LogEntry& entry) {
  for (const Decision& job : entry.actions) {
    Component& component = *findById(project.components, job.component);
    Part* kind = inheritsKey(component, "spares") ? findById(project.parts, component.part) : nullptr;
    if (Spare* spare = findById(kind ? kind->spares : component.spares, job.spare); spare && spare->stock > 0)
      --*spare->stock;
  }
  inheritFromParts(project);
}

}  // namespace

LogEntry entryFor(const fleet::Depot& depot, const fleet::Vehicle& unit, const CostedVisit& visit) {
  StoredVisit work = fleet::toStore(depot, unit, visit, Hold::Kept);
  return {.unit = unit.id,
          .date = work.date,
          .until = isoDate(depot.start + visit.lastDay),
          .stop = depot.stop && !work.added ? std::optional(visit.stop) : std::nullopt,
          .actions = std::move(work.actions),
          .tasks = std::move(work.tasks),
          .openWork = std::move(work.openWork)};
}

void enterInLog(Project& project, Study* timetable, std::vector<LogEntry> entries) {
  const int day = fromIsoDate(entries.back().date).value();
  if (timetable) pinEdits(*timetable);
  // The visit that was made is held no longer, and its work is not to close the next.
  for (const LogEntry& entry : entries) {
    for (StoredVisit& held :
         timetable&& entry.failed.empty() ? std::span(timetable->whatIf.visits) : std::span<StoredVisit>()) {
      if (held.unit == entry.unit && held.date > entry.date) held.since = isoDate(fromIsoDate(entry.date).value() + 1);
    }
  }
  for (LogEntry& entry : entries) useUpSpares(project, project.log.emplace_back(std::move(entry)));
  moveFirstDay(project, day);
}

void keepNearVisits(Study& study, const Result& timetable, int day) {
  const fleet::Depot& depot = *timetable.depot;
  std::vector<StoredVisit>& holds = study.whatIf.visits;
  std::erase_if(holds, [](const StoredVisit& held) { return held.hold == Hold::Kept; });
  const auto issued = fleet::byUnit(depot, depot.study.issued);
  for (const auto& [unit, visit] :
       arrivalsIn(timetable, {.to = std::max(day, depot.start) + depot.study.keepDays - 1})) {
    const auto isIt = [&, own = visit](const StoredVisit* other) {
      return other->hold == Hold::Kept && other->id == own->id && depot.dayOf(other->date) == own->day;
    };
    if (!visit->pinned && std::ranges::none_of(issued[unit->index], isIt))
      holds.push_back(fleet::toStore(depot, *unit, *visit, Hold::Kept));
  }
  sortHolds(holds);
}

LogEntry visitAsPlanned(const Result& timetable, std::size_t unit) {
  const fleet::Vehicle& own = timetable.depot->units[unit];
  const std::vector<CostedVisit>& visits = timetable.evaluation->unit(unit).visits;
  if (visits.empty()) throw BadInput(error("missing", {Area::Unit, own.id}, say("it has no visit in the timetable")));
  return entryFor(*timetable.depot, own, visits.front());
}

std::size_t visitsBefore(const Result& timetable, const LogEntry& entry) {
  return arrivalsBefore(timetable, entry).size();
}

void record(Project& project, const Result& timetable, LogEntry entry, bool earlierDone) {
  const fleet::Depot& depot = *timetable.depot;
  Study& study = *findById(project.studies, timetable.studyId);
  const std::vector<CostedVisit>& visits = timetable.evaluation->unit(checkEntry(project, &study, entry)).visits;
  const int day = fromIsoDate(entry.date).value();
  keepNearVisits(study, timetable, day);
  pinEdits(study);
  if (entry.failed.empty() && !visits.empty()) {
    const CostedVisit& made = visits.front();
    const int length = depot.workdays.lastSlotBy(made.lastDay) - depot.workdays.lastSlotBy(made.day);
    const int slot = depot.workdays.lastSlotBy(day - depot.start);
    entry.until = isoDate(slot < 0 ? day + length : std::max(day, depot.start + depot.workdays.dayOf(slot + length)));
    std::erase_if(study.whatIf.visits, [&](const StoredVisit& held) {
      return held.unit == entry.unit && depot.dayOf(held.date) == made.day;
    });
    std::erase_if(study.whatIf.pins, [&](const Decision& pin) {
      return pin.unit == entry.unit && samePoint(pin.at.value_or(0), made.stop);
    });
  }
  std::vector<LogEntry> entries;
  for (const auto& [unit, visit] : earlierDone ? arrivalsBefore(timetable, entry) : std::vector<Arrival>())
    entries.push_back(entryFor(depot, *unit, *visit));
  entries.push_back(std::move(entry));
  enterInLog(project, &study, std::move(entries));
}

void record(Project& project, const std::string& studyId, LogEntry entry) {
  refuseBadDates(project);
  Study* timetable = timetableOf(project, studyId);
  const std::size_t index = checkEntry(project, timetable, entry);
  if (timetable && entry.failed.empty()) {
    const fleet::Depot depot(project, *timetable);
    const fleet::Vehicle& unit = depot.units[index];
    if (const fleet::Obligation* stop = depot.stop ? unit.obligation(depot.stop->id) : nullptr)
      entry.stop = stop->clock.gridPoint(0).value_or(unit.odometer);
  }
  enterInLog(project, timetable, {std::move(entry)});
}

}  // namespace roundhouse
