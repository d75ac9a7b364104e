#include "core/plan/depot/obligations.h"

#include <cmath>

#include "core/history/standstill.h"
#include "core/model/studies/stops.h"
#include "core/schema/date.h"

namespace roundhouse::fleet {
namespace {

/// Open work with no due date is to be done within so many days of being raised.
constexpr int kDaysForOpenWork = 28;

double multipleAfter(double usage, double every) {
  constexpr double kRounding = 1e-12;
  return (std::floor(usage / every + kRounding) + 1) * every;
}

/// A visit is the next stop if it was recorded as that, or was planned work not far short of it.
TaskDone lastStopOf(const Task& stop, const Vehicle& unit) {
  const double every = stop.every.value();
  const Moment& from = unit.stopsCountFrom;
  // A visit serves the stops of the next days too. Anything further ahead is left over from a wider spacing.
  double next =
      std::min(unit.nextStop.value_or(multipleAfter(from.usage, every)),
               multipleAfter(from.usage, every) + every + unit.dailyUsage * (stop.earlyDays.value() + kDaysToCatchUp));
  std::optional<int> day = fromIsoDate(unit.lastVisit);
  for (const auto& [when, record] : unit.visitsMade) {
    const bool isDue =
        when.usage >= next - every / 2 || (stop.everyDays && when.day >= day.value_or(from.day) + *stop.everyDays / 2);
    if (when.day < from.day || !(record ? record->stop.has_value() : isDue)) continue;
    next = stop.everyDays
               ? when.usage + every
               : std::max(next, multipleAfter(std::max(record ? record->stop.value() : next, when.usage), every));
    day = std::max(day, std::optional(when.day));
  }
  return {.day = day, .odometer = (stop.everyDays ? next : multipleAfter(next, every) - every) - every};
}

class ObligationMaker {
 public:
  ObligationMaker(Depot& depot, const WhatIf& whatIf)
      : depot_(depot), project_(depot.project), doneBy_(project_.tasks.size()) {
    for (const Task& outer : project_.tasks) {
      for (const Task* inner : coveredBy(outer, project_.tasks))
        doneBy_[inner - project_.tasks.data()].push_back(&outer);
    }
    for (const Build& build : depot.builds)
      tasks_.push_back(&build == &depot.builds.back() ? std::vector<const Task*>() : project_.tasksOf(build.type));
    const FleetStudy& study = depot.study;
    if (!study.every) return;
    depot.stop = &(depot.madeTasks["@stop"] = {{.id = "@stop",
                                                .every = study.every,
                                                .everyDays = study.everyDays,
                                                .fixedGrid = !study.everyDays,
                                                .earlyDays = study.earlyDays}});
    for (const StoredVisit& held : whatIf.visits) {
      if (held.hold == Hold::Cancelled) waived_[held.unit].push_back(held.stop);
    }
  }

  void equip(Vehicle& unit) {
    unit.running = std::make_shared<const Running>(unit, depot_.workdays);
    if (unit.outOfService) return;
    if (depot_.stop) addStops(unit);
    for (const Task* task : depot_.stop ? std::span<const Task* const>() : tasks_[unit.build]) addTask(unit, *task);
    for (const OpenWork& work : unit.openWork) addOpenWork(unit, work);
    std::vector<std::string> failed;
    for (const PartState& part : unit.parts) {
      if (part.failed) failed.push_back(part.id);
    }
    unit.vitalFailures = vitalAmong(project_, unit, failed);

    int release = unit.vitalFailures.empty() ? 0 : firstDayFrom(unit, 0);
    for (const Obligation& own : unit.obligations) {
      if (own.grounds || (own.task->statutory && own.clock.limit(0) < 0))
        release = std::max(release, firstDayFrom(unit, own.clock.earliest(0)));
    }
    if (release == 0) return;
    unit.running = std::make_shared<const Running>(unit, depot_.workdays,
                                                   std::vector<Spell>{{0, std::min(release, depot_.study.days)}});
    for (Obligation& own : unit.obligations) own.clock = own.clock.withRunning(*unit.running);
  }

 private:
  /// The first day from this one on which the unit could come in.
  int firstDayFrom(const Vehicle& unit, int day) const {
    const Workdays& workdays = depot_.workdays;
    int slot = std::min(workdays.firstSlotFrom(std::max(day, unit.freeFrom)), workdays.size() - 1);
    while (workdays.dayOf(slot) < depot_.study.days &&
           (unit.running->isOut(workdays.dayOf(slot)) || depot_.capacity.most(slot, Capacity::kBays) <= 0))
      ++slot;
    return workdays.dayOf(slot);
  }

  void addStops(Vehicle& unit) {
    const Task& stop = *depot_.stop;
    const int days = depot_.study.days;
    if (const double count =
            std::max(unit.dailyUsage * days / stop.every.value(), 1.0 * days / stop.everyDays.value_or(days));
        count > kMostStops + 1)
      throw BadInput(error(
          "limit", {}, say("Unit %1 has %2 stops ahead, and the limit is %3", unit.id, asCount(count), kMostStops)));
    unit.obligations.push_back(
        {&stop,
         {stop, unit, std::array{lastStopOf(stop, unit)}, *unit.running, depot_.workdays, waived_[unit.id]},
         {stop.id}});
  }

  void addTask(Vehicle& unit, const Task& task) {
    const std::vector<const Task*>& outers = doneBy_[&task - project_.tasks.data()];
    std::vector<TaskDone> done;
    std::ranges::copy_if(unit.tasksDone, std::back_inserter(done), [&](const TaskDone& own) {
      return std::ranges::count(outers, &project_.tasks[own.task]) > 0;
    });
    Obligation& own =
        unit.obligations.emplace_back(Obligation{&task, {task, unit, done, *unit.running, depot_.workdays}});
    for (const Task* outer : outers) own.doneBy.emplace_back(outer->id);
  }

  /// An order that has been raised for just one of the unit's tasks is that task, and not more work beside it.
  const Obligation* taskCalled(const Vehicle& unit, const std::string& text) const {
    const auto found = std::ranges::find_if(unit.obligations, [name = folded(text)](const Obligation& own) {
      return !own.clock.isOnce() && !name.empty() &&
             (folded(own.task->label()) == name || std::ranges::count(own.task->words, name, folded) > 0);
    });
    return found == unit.obligations.end() ? nullptr : &*found;
  }

  void addOpenWork(Vehicle& unit, const OpenWork& work) {
    const std::string id = "#" + work.id + " " + unit.id;
    MadeTask& task = depot_.madeTasks[id] = {{.id = id,
                                              .name = work.label(),
                                              .cost = work.cost,
                                              .hours = work.hours,
                                              .labour = work.labour,
                                              .renews = work.renews,
                                              .skill = work.skill,
                                              .outside = work.outside},
                                             work.id};
    if (const Obligation* same = work.retests.empty() ? taskCalled(unit, work.text) : unit.obligation(work.retests)) {
      std::tie(task.cost, task.hours, task.labour) = std::tie(same->task->cost, same->task->hours, same->task->labour);
      task.outside = same->task->outside;
      task.includes = {same->task->id};
      for (Obligation& own : unit.obligations) {
        if (std::ranges::count(own.doneBy, same->task->id) > 0) own.doneBy.emplace_back(task.id);
      }
    }
    const int from = work.from.empty() ? 0 : depot_.dayOf(work.from);
    const int soonest = firstDayFrom(unit, from);
    // What was raised before the unit came into the fleet list has some days from then.
    const int catchUp = unit.listed.day - depot_.start + kDaysToCatchUp;
    const int usual = std::max(soonest, std::min(std::max(from + kDaysForOpenWork, catchUp), depot_.study.days) - 1);
    const int due = work.due.empty() ? usual : depot_.dayOf(work.due);
    unit.obligations.push_back(
        {&task,
         {task, std::max(from, 0), work.grounds ? std::min(due, soonest) : due, *unit.running, depot_.workdays},
         {task.id},
         work.grounds});
  }

  Depot& depot_;
  const Project& project_;
  std::vector<std::vector<const Task*>> doneBy_;  // By task.
  std::vector<std::vector<const Task*>> tasks_;   // By build.
  std::unordered_map<std::string_view, std::vector<double>> waived_;
};

}  // namespace

void addObligations(Depot& depot, const WhatIf& whatIf) {
  ObligationMaker maker(depot, whatIf);
  for (Vehicle& unit : depot.units) maker.equip(unit);
}

}  // namespace roundhouse::fleet
