#include "core/edit/records.h"

#include "core/edit/visit_edits.h"
#include "core/model/inheritance.h"
#include "core/plan/depot/task_clock.h"
#include "core/plan/depot/windows.h"
#include "core/plan/edits.h"
#include "core/report/depot/timetable.h"
#include "core/report/plan_tables.h"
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

class Recorder {
 public:
  Recorder(Project& project, const Result& timetable)
      : project_(project),
        timetable_(timetable),
        study_(*findById(project.studies, timetable.studyId)),
        options_(std::get<FleetStudy>(study_.method)),
        before_(*timetable.depot),
        now_(before_.start) {
    // All units are brought to the plan's first day, so that one day stands for all their readings.
    for (FleetUnit& unit : project_.fleet) {
      if (unit.readOn.empty()) continue;
      const std::vector<FittedPart> parts = before_.partsOf(unit);
      const int days = before_.runningOf(unit).daysSinceRead();
      unit.readOn.clear();
      store(unit, parts, days, 0);
    }
  }

  /// The readings that had a date get the new one.
  void dateReadings() {
    for (std::size_t u = 0; u < project_.fleet.size(); ++u) {
      if (!before_.project.fleet[u].readOn.empty()) project_.fleet[u].readOn = isoDate(now_);
    }
  }

  void advanceTo(int day) {
    if (day <= now_) return;
    for (FleetUnit& unit : project_.fleet) {
      if (options_.everyDays && unit.lastVisit.empty()) unit.lastVisit = isoDate(now_);
      std::vector<FittedPart> parts = before_.partsOf(unit);
      const int days = daysRun(unit, now_, day);
      for (FittedPart& part : parts) runOn(unit, part, days, 0);
      store(unit, parts, days, 0);
    }
    takeDeliveries(day);
    for (Study& study : project_.studies) {
      if (auto* other = std::get_if<FleetStudy>(&study.method); other && other->start == isoDate(now_))
        other->start = isoDate(day);
    }
    now_ = day;
  }

  /// The entry's day must not be after the fleet's. What is on record for a later day stands.
  void apply(LogEntry entry) {
    FleetUnit& unit = *findById(project_.fleet, entry.unit);
    const int daysSince = daysRun(unit, fromIsoDate(entry.date).value(), now_);
    const double since = daysSince * unit.dailyUsage;
    std::vector<LogEntry> later;
    std::ranges::copy_if(project_.log, std::back_inserter(later),
                         [&](const LogEntry& other) { return other.unit == unit.id && other.date > entry.date; });
    const double correction = entry.odometer && later.empty() ? *entry.odometer + since - unit.odometer : 0;
    entry.odometer = entry.odometer.value_or(std::max(0.0, unit.odometer - since));
    std::vector<FittedPart> parts = before_.partsOf(unit);
    for (FittedPart& part : parts) runOn(unit, part, 0, correction);
    const auto onThatDay = [&](const std::string& component, const std::function<void(FittedPart&)>& change) {
      FittedPart& now = partIn(parts, unit, component);
      FittedPart then = now;
      runOn(unit, then, -daysSince, 0);
      change(then);
      runOn(unit, then, daysSince, 0);
      const auto worksOnIt = [&](const LogEntry& other) {
        return std::ranges::count(other.actions, component, &Decision::component) > 0;
      };
      if (std::ranges::none_of(later, worksOnIt)) now = then;
    };
    if (!entry.failed.empty()) onThatDay(entry.failed, [](FittedPart& part) { part.failed = true; });
    for (const std::string& id : entry.tasks) markDone(unit, id, entry, daysSince);
    std::vector<Decision> jobs = entry.actions;
    for (const Action& renewal : before_.renewalsOf(unit, entry.tasks)) {
      if (std::ranges::count(jobs, renewal.component, &Decision::component) == 0) jobs.push_back(Decision::of(renewal));
    }
    for (const Decision& action : jobs) onThatDay(action.component, [&](FittedPart& part) { work(part, action); });
    store(unit, parts, 0, correction);
    if (entry.stop && options_.every) serve(unit, *entry.stop, entry.date, *entry.odometer);
    project_.log.push_back(std::move(entry));
  }

  /// A forbidden stop that has gone by is not owed.
  void passForbiddenStops() {
    for (std::size_t u = 0; options_.every && u < project_.fleet.size(); ++u) {
      FleetUnit& unit = project_.fleet[u];
      for (const Visit& stop : timetable_.evaluation->unit(u).skipped) {
        const bool isNext = options_.everyDays || samePoint(stop.stop, fleet::nextStopOf(options_, unit));
        if (before_.start + stop.due < now_ && isNext)
          serve(unit, stop.stop, options_.everyDays ? isoDate(before_.start + stop.due) : unit.lastVisit, 0);
      }
    }
  }

  /// Stops that fall due by date move with the visits before them, and their jobs' pins go along.
  void moveJobPins() {
    const fleet::Depot after(project_, options_);
    for (Decision& pin : study_.whatIf.pins) {
      const int u = indexById(project_.fleet, pin.unit);
      const std::optional<fleet::Window> old =
          u >= 0 && options_.everyDays ? windowBefore(pin.unit, pin.at.value_or(0)) : std::nullopt;
      const std::vector<fleet::Window> windows =
          old ? fleet::dueWindows(after, project_.fleet[u]) : std::vector<fleet::Window>();
      const auto distance = [&](const fleet::Window& window) {
        return std::abs(now_ + window.due - before_.start - old->due);
      };
      if (!windows.empty()) pin.at = std::ranges::min(windows, {}, distance).stop;
    }
  }

  /// `made` is the visit that the last entry stands for.
  void keepNearVisits(const Visit* made) {
    const int start = timetable_.depot->start;
    std::vector<HeldVisit>& holds = study_.whatIf.visits;
    std::erase_if(holds, [&](const HeldVisit& held) {
      const bool isMade = made && held.unit == project_.log.back().unit && held.date == isoDate(start + made->day);
      return held.hold == Hold::Kept || held.date < isoDate(now_) || isMade;
    });
    for (const auto& [unit, visit] : arrivalsIn(timetable_, {.to = now_ + options_.keepDays - 1})) {
      const auto pins = [&, id = unit->id, date = isoDate(start + visit->day)](const HeldVisit& held) {
        return held.unit == id && held.date == date;
      };
      if (start + visit->day < now_ || visit == made || std::ranges::any_of(holds, pins)) continue;
      std::optional<HeldVisit> hold = holdToKeep(before_, unit->id, *visit);
      if (hold && !repeats(*hold, project_.log.back())) holds.push_back(std::move(*hold));
    }
    sortHolds(holds);
    if (options_.every) return;
    std::erase_if(study_.whatIf.pins, [&](const Decision& pin) {
      const FleetUnit* unit = findById(project_.fleet, pin.unit);
      return (made && pin.unit == project_.log.back().unit && samePoint(pin.at.value_or(0), made->stop)) ||
             (unit && pin.at < unit->odometer - unit->dailyUsage);
    });
  }

 private:
  static FittedPart& partIn(std::vector<FittedPart>& parts, const FleetUnit& unit, const std::string& component) {
    const auto part =
        std::ranges::find_if(parts, [&](const FittedPart& own) { return own.component->id == component; });
    if (part == parts.end())
      throw BadInput(error("unknown_id", {Area::Unit, unit.id}, say("there is no component \"%1\"", component)));
    return *part;
  }

  /// Whether the visit would do again what has just been recorded.
  bool repeats(const HeldVisit& visit, const LogEntry& entry) const {
    const auto isDone = [&](const std::string& id) {
      return std::ranges::any_of(entry.tasks,
                                 [&](const std::string& outer) { return covers(outer, id, project_.tasks); });
    };
    const auto isChanged = [&](const std::string& id) {
      return std::ranges::count(entry.actions, id, &Decision::component) > 0;
    };
    return visit.unit == entry.unit &&
           (std::ranges::any_of(visit.tasks, isDone) || std::ranges::any_of(visit.replaces, isChanged));
  }

  /// Between two day numbers. Before the plan's first day it is taken to have run on every day.
  int daysRun(const FleetUnit& unit, int from, int to) const {
    const fleet::Running running = before_.runningOf(unit);
    return running.daysRun(to - before_.start) - running.daysRun(from - before_.start);
  }

  /// Orders that have arrived by this day go on the shelf.
  void takeDeliveries(int day) {
    std::erase_if(options_.orders, [&](const SparesOrder& order) {
      if (order.date > isoDate(day)) return false;
      Stock* stock = stockOf(fleet::stockIdOf(project_, order), order.spare);
      (stock
           ? *stock
           : options_.stock.emplace_back(Stock{.component = order.component, .spare = order.spare, .part = order.part}))
          .onHand += order.count;
      return true;
    });
  }

  /// The row with most on its shelf; null if there is none.
  Stock* stockOf(const std::string& stockId, const std::string& spare) {
    const auto kindOf = [](const std::string& id) { return id.empty() ? std::string(kGenuine) : id; };
    Stock* fullest = nullptr;
    for (Stock& stock : options_.stock) {
      if (fleet::stockIdOf(project_, stock) == stockId && kindOf(stock.spare) == kindOf(spare) &&
          (!fullest || stock.onHand > fullest->onHand))
        fullest = &stock;
    }
    return fullest;
  }

  /// Notes the day and the readings from which the task, and each that it includes, count from now on.
  void markDone(FleetUnit& unit, const std::string& id, const LogEntry& entry, int daysSince) const {
    const std::vector<const Task*>& own = before_.buildOf(unit).tasks;
    const auto outer = std::ranges::find(own, id, &Task::id);
    if (outer == own.end())
      throw BadInput(error("unknown_id", {Area::Unit, unit.id}, say("there is no task \"%1\"", id)));
    const int day = before_.dayOf(entry.date);
    for (const Task* task : coveredBy(**outer, before_.project.tasks)) {
      LastDone& done = unit.done[task->id];
      if (done.date > entry.date && !task->fixedGrid) continue;
      const fleet::TaskClock clock(before_.project, *task, *findById(before_.project.fleet, unit.id), before_.workdays);
      // Within its tolerance, it counts from the day on which it was due.
      const int overrun = !task->fixedGrid && day <= clock.limit(0) ? std::max(0, day - clock.due(0)) : 0;
      int from = before_.start + day - overrun;
      if (const std::optional<int> last = fromIsoDate(done.date); last && task->fixedGrid && task->everyDays)
        from = *last +
               *task->everyDays * static_cast<int>(std::lround(static_cast<double>(from - *last) / *task->everyDays));
      done.date = isoDate(from);
      done.odometer = std::max(0.0, entry.odometer.value() - overrun * unit.dailyUsage);
      if (unit.meter2) done.meter2 = std::max(0.0, *unit.meter2 - (daysSince + overrun) * unit.dailyMeter2.value_or(0));
    }
  }

  std::optional<fleet::Window> windowBefore(const std::string& unit, double stop) const {
    const std::vector<fleet::Window> windows = fleet::dueWindows(before_, *findById(before_.project.fleet, unit));
    const auto found =
        std::ranges::find_if(windows, [&](const fleet::Window& window) { return samePoint(window.stop, stop); });
    return found == windows.end() ? std::nullopt : std::optional(*found);
  }

  void serve(FleetUnit& unit, double stop, const std::string& date, double reading) {
    const std::optional<fleet::Window> window = windowBefore(unit.id, stop);
    const double following =
        std::max(unit.nextStop.value_or(0), window ? window->following : stop + options_.every.value());
    unit.lastVisit = std::max(unit.lastVisit, date);
    unit.nextStop =
        options_.everyDays ? following : std::max(following, fleet::multipleAfter(reading, options_.every.value()));
    std::erase_if(study_.whatIf.pins,
                  [&](const Decision& pin) { return pin.unit == unit.id && pin.at < stop * (1 + kUsageTolerance); });
  }

  /// By days in service, and by a correction of the odometer. Both may be negative, to go back to an earlier reading.
  void runOn(const FleetUnit& unit, FittedPart& part, int days, double correction) const {
    const double usage =
        part.component->byMeter2 ? days * before_.runningOf(unit).usagePace() : days * unit.dailyUsage + correction;
    part.age = std::max(0.0, part.aged(usage, findById(project_.conditions, before_.conditionsOf(unit))).age);
  }

  /// A stop that the odometer passes on the way stays owed.
  void store(FleetUnit& unit, const std::vector<FittedPart>& parts, int days, double correction) const {
    const double next = options_.every ? fleet::nextStopOf(options_, unit) : fleet::kNoLimit;
    unit.odometer = std::max(0.0, unit.odometer + days * unit.dailyUsage + correction);
    if (unit.dailyMeter2) unit.meter2 = std::max(0.0, unit.meter2.value_or(0) + days * *unit.dailyMeter2);
    if (next <= unit.odometer) unit.nextStop = next;
    for (const FittedPart& part : parts) {
      const std::string& id = part.component->id;
      if (unit.ages.contains(id) || part.age != unit.ageOf(id, part.component->byMeter2)) unit.ages[id] = part.age;
      const PartState* old = findById(unit.parts, id);
      PartState state{id,
                      part.lifeFactor,
                      part.hazardFactor,
                      part.services,
                      part.ageAfterAction,
                      part.failed,
                      old ? old->extra : Record()};
      std::erase_if(unit.parts, [&](const PartState& other) { return other.id == id; });
      if (state != PartState{id}) unit.parts.push_back(std::move(state));
    }
  }

  void work(FittedPart& part, const Decision& done) {
    Component& component = *findById(project_.components, done.component);
    const Action action = done.action(0);
    Spare* spare = findById(component.spares, action.spare);
    const Job job{action.kind, spare};
    if (!part.takes(job) || job.spareId() != action.spare || (action.kind == ActionKind::Service && !component.service))
      throw BadInput(error("impossible_action", {Area::Component, component.id},
                           say("it cannot take the job \"%1\"", describe(action))));
    part = part.after(job);
    if (action.kind != ActionKind::Replace) return;
    if (Stock* stock = stockOf(component.stockId(), done.spare); stock && stock->onHand > 0) --stock->onHand;
    // The spares of a part that cannot be ordered again are the same for all its positions.
    Part* kind = inheritsKey(component, "spares") ? findById(project_.parts, component.part) : nullptr;
    if (kind) spare = findById(kind->spares, action.spare);
    if (spare && spare->stock > 0) --*spare->stock;
    if (kind && spare) inheritFromParts(project_);
  }

  Project& project_;
  const Result& timetable_;
  Study& study_;
  FleetStudy& options_;
  const fleet::Depot& before_;  // As the timetable was planned.
  int now_;
};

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
  const std::size_t unit = unitsIn(timetable, {.units = {entry.unit}}).front();
  const int day = fromIsoDate(entry.date).value();
  const fleet::Depot& plan = *timetable.depot;
  if (std::abs(day - plan.start) >= plan.study.days) {
    throw BadInput(
        error("out_of_range", {Area::Unit, entry.unit},
              say("%1 is too far from the plan's first day, %2; import a fresh fleet list and change that day",
                  asDate(day), asDate(plan.start))));
  }
  const FleetUnit& own = timetable.project->fleet[unit];
  const double expected = std::max(0.0, plan.runningOf(own).odometerOn(day - plan.start));
  // A slip of one digit would otherwise age every part by years, or make it new.
  if (entry.odometer &&
      std::abs(*entry.odometer - expected) > std::max(plan.study.every.value_or(0) / 2, 60 * own.dailyUsage)) {
    throw BadInput(error(
        "out_of_range", {Area::Unit, entry.unit},
        say("a reading of %1 is far from the %2 expected; if it is right, correct the unit in the fleet list first",
            asUsage(*entry.odometer), asUsage(expected))));
  }
  const std::vector<CostedVisit>& visits = timetable.evaluation->unit(unit).visits;
  const CostedVisit* made = entry.failed.empty() && !visits.empty() ? &visits.front() : nullptr;
  if (made) {
    const fleet::Workdays& workdays = timetable.depot->workdays;
    const int length = workdays.lastSlotBy(made->lastDay) - workdays.lastSlotBy(made->day);
    const int slot = workdays.lastSlotBy(day - plan.start);
    entry.until = isoDate(slot < 0 ? day + length : std::max(day, plan.start + workdays.dayOf(slot + length)));
  }
  pinOwnVisits(project, timetable);
  Recorder recorder(project, timetable);
  recorder.advanceTo(day);
  for (const auto& [other, visit] : earlierDone ? arrivalsBefore(timetable, entry) : std::vector<Arrival>())
    recorder.apply(entryFor(timetable, *other, *visit));
  recorder.apply(std::move(entry));
  recorder.passForbiddenStops();
  recorder.moveJobPins();
  recorder.keepNearVisits(made);
  recorder.dateReadings();
}

}  // namespace roundhouse
