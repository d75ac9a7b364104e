#include "core/edit/recorder.h"

#include "core/edit/first_day.h"
#include "core/history/unit_state.h"
#include "core/model/inheritance.h"
#include "core/model/validation.h"
#include "core/report/plan_tables.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

FittedPart& partAmong(std::vector<FittedPart>& parts, const FleetUnit& unit, const std::string& component) {
  const auto part = std::ranges::find_if(parts, [&](const FittedPart& own) { return own.component->id == component; });
  if (part == parts.end())
    throw BadInput(error("unknown_id", {Area::Unit, unit.id}, nothingCalled(Refers::Component, component)));
  return *part;
}

}  // namespace

Recorder::Recorder(Project& project, Study& study, const fleet::Depot& before)
    : project_(project),
      study_(study),
      options_(std::get<FleetStudy>(study.method)),
      before_(before),
      now_(before.start) {
  for (FleetUnit& unit : project_.fleet) {
    if (unit.readOn.empty()) continue;
    const std::vector<FittedPart> parts = before_.partsOf(unit);
    const int days = before_.runningOf(unit).daysSinceRead();
    unit.readOn.clear();
    store(unit, parts, days, 0);
  }
}

void Recorder::dateReadings() {
  for (std::size_t u = 0; u < project_.fleet.size(); ++u) {
    if (!before_.project.fleet[u].readOn.empty()) project_.fleet[u].readOn = isoDate(now_);
  }
}

void Recorder::advanceTo(int day) {
  if (day <= now_) return;
  for (FleetUnit& unit : project_.fleet) {
    if (options_.everyDays && unit.lastVisit.empty()) unit.lastVisit = isoDate(now_);
    std::vector<FittedPart> parts = before_.partsOf(unit);
    const int days = daysRun(unit, now_, day);
    for (FittedPart& part : parts) runOn(unit, part, days, 0);
    store(unit, parts, days, 0);
  }
  moveFirstDay(project_, options_, day);
  for (Study& study : project_.studies) {
    if (auto* other = std::get_if<FleetStudy>(&study.method); other && other->start == isoDate(now_))
      moveFirstDay(project_, *other, day);
  }
  now_ = day;
}

void Recorder::apply(LogEntry entry) {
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
    FittedPart& now = partAmong(parts, unit, component);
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
  const Moment when{fromIsoDate(entry.date).value(), *entry.odometer,
                    unit.meter2.value_or(0) - daysSince * unit.dailyMeter2.value_or(0)};
  const std::vector<const Task*>& tasks = before_.buildOf(unit).tasks;
  for (const std::string& id : entry.tasks) {
    const auto task = std::ranges::find(tasks, id, &Task::id);
    if (task == tasks.end())
      throw BadInput(error("unknown_id", {Area::Unit, unit.id}, nothingCalled(Refers::Task, id)));
    markDone(unit, **task, before_.project.tasks, when);
  }
  std::vector<Decision> jobs = entry.actions;
  for (const Action& renewal : before_.renewalsOf(unit, entry.tasks)) {
    if (std::ranges::count(jobs, renewal.component, &Decision::component) == 0) jobs.push_back(Decision::of(renewal));
  }
  for (const Decision& action : jobs) {
    onThatDay(action.component, [&](FittedPart& part) { work(part, action); });
    if (action.kind == ActionKind::Replace) std::erase(unit.guessed, action.component);
  }
  if (entry.failed.empty()) unit.visitsMade = unit.visitsMade.value_or(0) + 1;
  store(unit, parts, 0, correction);
  if (entry.stop && options_.every) serve(unit, *entry.stop, entry.date, *entry.odometer);
  project_.log.push_back(std::move(entry));
}

void Recorder::passForbiddenStops(const Evaluation& timetable) {
  for (std::size_t u = 0; options_.every && u < project_.fleet.size(); ++u) {
    FleetUnit& unit = project_.fleet[u];
    for (const Visit& stop : timetable.unit(u).skipped) {
      const bool isNext = options_.everyDays || samePoint(stop.stop, fleet::nextStopOf(options_, unit));
      if (before_.start + stop.due < now_ && isNext)
        serve(unit, stop.stop, options_.everyDays ? isoDate(before_.start + stop.due) : unit.lastVisit, 0);
    }
  }
}

void Recorder::moveJobPins() {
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

int Recorder::daysRun(const FleetUnit& unit, int from, int to) const {
  const fleet::Running running = before_.runningOf(unit);
  return running.daysRun(to - before_.start) - running.daysRun(from - before_.start);
}

std::optional<fleet::Window> Recorder::windowBefore(const std::string& unit, double stop) const {
  const std::vector<fleet::Window> windows = fleet::dueWindows(before_, *findById(before_.project.fleet, unit));
  const auto found =
      std::ranges::find_if(windows, [&](const fleet::Window& window) { return samePoint(window.stop, stop); });
  return found == windows.end() ? std::nullopt : std::optional(*found);
}

void Recorder::serve(FleetUnit& unit, double stop, const std::string& date, double reading) {
  const std::optional<fleet::Window> window = windowBefore(unit.id, stop);
  const double following =
      std::max(unit.nextStop.value_or(0), window ? window->following : stop + options_.every.value());
  unit.lastVisit = std::max(unit.lastVisit, date);
  unit.nextStop =
      options_.everyDays ? following : std::max(following, fleet::multipleAfter(reading, options_.every.value()));
  std::erase_if(study_.whatIf.pins,
                [&](const Decision& pin) { return pin.unit == unit.id && pin.at < stop * (1 + kUsageTolerance); });
}

void Recorder::runOn(const FleetUnit& unit, FittedPart& part, int days, double correction) const {
  const double usage =
      part.component->byMeter2 ? days * before_.runningOf(unit).usagePace() : days * unit.dailyUsage + correction;
  part.age = std::max(0.0, part.aged(usage, findById(project_.conditions, before_.conditionsOf(unit))).age);
}

void Recorder::store(FleetUnit& unit, const std::vector<FittedPart>& parts, int days, double correction) const {
  const double next = options_.every ? fleet::nextStopOf(options_, unit) : fleet::kNoLimit;
  unit.odometer = withoutNoise(std::max(0.0, unit.odometer + days * unit.dailyUsage + correction));
  if (unit.dailyMeter2) unit.meter2 = std::max(0.0, unit.meter2.value_or(0) + days * *unit.dailyMeter2);
  if (next <= unit.odometer) unit.nextStop = next;
  for (const FittedPart& part : parts) storePart(unit, part);
}

void Recorder::work(FittedPart& part, const Decision& done) {
  Component& component = *findById(project_.components, done.component);
  const Action action = done.action(0);
  Spare* spare = findById(component.spares, action.spare);
  const Job job{action.kind, spare};
  if (!part.takes(job) || job.spareId() != action.spare || (action.kind == ActionKind::Service && !component.service))
    throw BadInput(error("impossible_action", {Area::Component, component.id},
                         say("it cannot take the job \"%1\"", describe(action))));
  part = part.after(job);
  if (action.kind != ActionKind::Replace) return;
  takeFromShelf(project_, options_, component, done.spare);
  // The spares of a part that cannot be ordered again are the same for all its positions.
  Part* kind = inheritsKey(component, "spares") ? findById(project_.parts, component.part) : nullptr;
  if (kind) spare = findById(kind->spares, action.spare);
  if (spare && spare->stock > 0) --*spare->stock;
  if (kind && spare) inheritFromParts(project_);
}

}  // namespace roundhouse
