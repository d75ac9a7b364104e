#include "core/edit/records.h"

#include "core/edit/visit_edits.h"
#include "core/plan/depot/windows.h"
#include "core/report/plan_tables.h"
#include "core/report/timetable.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

LogEntry entryFor(const Result& timetable, const FleetUnit& unit, const CostedVisit& visit) {
  LogEntry entry{.unit = unit.id,
                 .date = isoDate(timetable.depot->start + visit.day),
                 .until = isoDate(timetable.depot->start + visit.lastDay)};
  if (!visit.added) entry.stop = visit.stop;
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
        now_(before_.start) {}

  void advanceTo(int day) {
    if (day <= now_) return;
    for (FleetUnit& unit : project_.fleet) {
      if (options_.everyDays && unit.lastVisit.empty()) unit.lastVisit = isoDate(now_);
      std::vector<FittedPart> parts = before_.partsOf(unit);
      for (FittedPart& part : parts) runOn(unit, part, (day - now_) * unit.dailyUsage);
      store(unit, parts, (day - now_) * unit.dailyUsage);
    }
    for (Study& study : project_.studies) {
      if (auto* other = std::get_if<FleetStudy>(&study.method); other && other->start == isoDate(now_))
        other->start = isoDate(day);
    }
    now_ = day;
  }

  /// The entry's day must not be after the fleet's. What is on record for a later day stands.
  void apply(LogEntry entry) {
    FleetUnit& unit = *findById(project_.fleet, entry.unit);
    const double since = (now_ - fromIsoDate(entry.date).value()) * unit.dailyUsage;
    std::vector<LogEntry> later;
    std::ranges::copy_if(project_.log, std::back_inserter(later),
                         [&](const LogEntry& other) { return other.unit == unit.id && other.date > entry.date; });
    const double correction = entry.odometer && later.empty() ? *entry.odometer + since - unit.odometer : 0;
    entry.odometer = entry.odometer.value_or(std::max(0.0, unit.odometer - since));
    std::vector<FittedPart> parts = before_.partsOf(unit);
    for (FittedPart& part : parts) runOn(unit, part, correction);
    const auto onThatDay = [&](const std::string& component, const std::function<void(FittedPart&)>& change) {
      FittedPart& now = parts[indexOf(component)];
      FittedPart then = now;
      runOn(unit, then, -since);
      change(then);
      runOn(unit, then, since);
      const auto worksOnIt = [&](const LogEntry& other) {
        return std::ranges::count(other.actions, component, &Decision::component) > 0;
      };
      if (std::ranges::none_of(later, worksOnIt)) now = then;
    };
    if (!entry.failed.empty()) onThatDay(entry.failed, [](FittedPart& part) { part.failed = true; });
    for (const Decision& action : entry.actions)
      onThatDay(action.component, [&](FittedPart& part) { work(part, action); });
    store(unit, parts, correction);
    if (entry.stop) serve(unit, *entry.stop, entry.date, *entry.odometer);
    project_.log.push_back(std::move(entry));
  }

  /// A forbidden stop that has gone by is not owed.
  void passForbiddenStops() {
    for (std::size_t u = 0; u < project_.fleet.size(); ++u) {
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
      holds.push_back({unit->id, visit->stop, isoDate(start + visit->day), Hold::Kept, visit->added});
    }
    sortHolds(holds);
  }

 private:
  std::size_t indexOf(const std::string& component) const {
    const int index = indexById(project_.components, component);
    if (index < 0) throw BadInput(error("unknown_id", {}, say("there is no component \"%1\"", component)));
    return index;
  }

  std::optional<fleet::Window> windowBefore(const std::string& unit, double stop) const {
    const std::vector<fleet::Window> windows = fleet::dueWindows(before_, *findById(before_.project.fleet, unit));
    const auto found =
        std::ranges::find_if(windows, [&](const fleet::Window& window) { return samePoint(window.stop, stop); });
    return found == windows.end() ? std::nullopt : std::optional(*found);
  }

  void serve(FleetUnit& unit, double stop, const std::string& date, double reading) {
    const std::optional<fleet::Window> window = windowBefore(unit.id, stop);
    const double following = std::max(unit.nextStop.value_or(0), window ? window->following : stop + options_.every);
    unit.lastVisit = std::max(unit.lastVisit, date);
    unit.nextStop = options_.everyDays ? following : std::max(following, fleet::multipleAfter(reading, options_.every));
    std::erase_if(study_.whatIf.pins,
                  [&](const Decision& pin) { return pin.unit == unit.id && pin.at < stop * (1 + kUsageTolerance); });
  }

  /// The usage may be negative, to go back to an earlier reading.
  void runOn(const FleetUnit& unit, FittedPart& part, double usage) const {
    part.age = std::max(0.0, part.aged(usage, findById(project_.conditions, before_.conditionsOf(unit))).age);
  }

  /// A stop that the odometer passes on the way stays owed.
  void store(FleetUnit& unit, const std::vector<FittedPart>& parts, double usage) const {
    const double next = fleet::nextStopOf(options_, unit);
    unit.odometer += usage;
    if (next <= unit.odometer) unit.nextStop = next;
    for (const FittedPart& part : parts) {
      const std::string& id = part.component->id;
      if (unit.ages.contains(id) || part.age != unit.odometer) unit.ages[id] = part.age;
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
    if (spare && spare->stock > 0) --*spare->stock;
    const auto shelf = std::ranges::find_if(options_.stock, [&](const Stock& stock) {
      return stock.onHand > 0 && Decision{.component = stock.component, .spare = stock.spare}.covers(action);
    });
    if (shelf != options_.stock.end()) --shelf->onHand;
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
  const double expected = std::max(0.0, own.odometer + (day - plan.start) * own.dailyUsage);
  // A slip of one digit would otherwise age every part by years, or make it new.
  if (entry.odometer &&
      std::abs(*entry.odometer - expected) > std::max(timetable.depot->study.every / 2, 60 * own.dailyUsage)) {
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
}

}  // namespace roundhouse
