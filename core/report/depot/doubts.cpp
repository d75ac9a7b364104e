#include "core/report/depot/doubts.h"

#include <set>

#include "core/plan/depot/bookings.h"
#include "core/plan/depot/task_clock.h"
#include "core/report/depot/timetable.h"
#include "core/solve/fleet/fleet.h"

namespace roundhouse {
namespace {

void warn(Result& result, std::string_view code, Message message) {
  result.warnings.push_back(warning(code, result.study().place(), std::move(message)));
}

template <class Which>
std::vector<std::string> unitsWhere(const fleet::Depot& depot, Which which) {
  std::vector<std::string> ids;
  for (const fleet::Vehicle& unit : depot.units) {
    if (!unit.outOfService && which(unit)) ids.push_back(unit.id);
  }
  return ids;
}

void warnOfAges(const fleet::Depot& depot, Result& result) {
  std::set<const Component*> ageless;
  for (const fleet::Vehicle& unit : depot.units) {
    for (const Component* component : depot.buildOf(unit).components) {
      if (!unit.ages.contains(component->id)) ageless.insert(component);
    }
  }
  std::vector<std::string> names;
  names.reserve(ageless.size());
  for (const Component* component : ageless) names.push_back(component->label());
  if (!names.empty())
    warn(result, "missing_age",
         say("where a unit has no age for a part, the part is taken to be as old as the unit: %1", nameList(names)));
  const auto guessed = unitsWhere(depot, [](const fleet::Vehicle& unit) { return !unit.guessed.empty(); });
  if (!guessed.empty())
    warn(result, "guessed_age",
         say("these have parts that were fitted before the history began, whose ages are guesses: %1",
             nameList(guessed)));
  const auto meterless = unitsWhere(depot, [&](const fleet::Vehicle& unit) {
    const fleet::Build& build = depot.buildOf(unit);
    return !unit.dailyMeter2 && (std::ranges::any_of(build.components, &Component::byMeter2) ||
                                 std::ranges::any_of(unit.obligations, [](const fleet::Obligation& own) {
                                   return own.task->everyMeter2.has_value();
                                 }));
  });
  if (!meterless.empty())
    warn(result, "missing_meter",
         say("these have work that goes by the second meter, but no daily figure for it, so it stands still: %1",
             nameList(meterless)));
  std::vector<std::string> silent;
  for (const fleet::Vehicle& unit : depot.units) {
    if (unit.silentSince) silent.push_back(unit.id);
  }
  if (!silent.empty()) warn(result, "silent", describeSilence(silent));
  const auto untyped =
      unitsWhere(depot, [&](const fleet::Vehicle& unit) { return unit.type.empty() && !depot.project.types.empty(); });
  if (!untyped.empty())
    warn(result, "missing_type",
         say("these have no type, so they are taken to have every component and every task: %1", nameList(untyped)));
}

void warnOfStops(const fleet::Depot& depot, Result& result) {
  const auto undated = unitsWhere(depot, [&](const fleet::Vehicle& unit) {
    return depot.stop->everyDays && unit.lastVisit.empty() && unit.visitsMade.empty();
  });
  if (!undated.empty())
    warn(result, "missing_date",
         say("without the date of their last visit, these count their days from the plan's first: %1",
             nameList(undated)));

  if (!depot.project.tasks.empty())
    warn(result, "no_effect",
         say("it has stops of its own, so the project's tasks are left out; clear \"A stop every\" to plan by the "
             "tasks"));
}

void warnOfTasks(const fleet::Depot& depot, Result& result) {
  for (const Task& task : depot.project.tasks) {
    const auto has = [&](const fleet::Vehicle& unit) { return unit.obligation(task.id) != nullptr; };
    const auto guessed = unitsWhere(
        depot, [&](const fleet::Vehicle& unit) { return has(unit) && unit.obligation(task.id)->clock.isGuessed(); });
    if (!guessed.empty())
      warn(result, "missing_done",
           task.statutory ? say("nothing says when %1 was last done, so it is planned in the first two weeks; give its "
                                "date for: %2",
                                task.label(), nameList(guessed))
                          : say("nothing says when %1 was last done, so it is taken to have been on time at each "
                                "multiple of its interval: %2",
                                task.label(), nameList(guessed)));
    if (std::ranges::none_of(depot.units, has))
      warn(result, "unused", say("no unit's type has the task %1, so it is not planned", task.label()));
  }
  const auto ahead = unitsWhere(depot, [&](const fleet::Vehicle& unit) {
    return std::ranges::any_of(unit.done, [&](const auto& entry) {
      return entry.second.odometer > unit.running->odometerOn(1) ||
             (!entry.second.date.empty() && depot.dayOf(entry.second.date) > 0);
    });
  });
  if (!ahead.empty())
    warn(result, "done_ahead",
         say("these have a task on record beyond their odometer, or after the plan's first day: %1", nameList(ahead)));
  for (const auto& entry : depot.study.equipment) {
    if (depot.capacity.indexOf(fleet::Resource::Kind::Equipment, entry.first) < 0)
      warn(result, "unused", say("no task needs the equipment \"%1\"", entry.first));
  }
}

/// Work that falls due while a unit is out is not late until it is back, but the unit must not run before it is done.
void warnOfLapses(const fleet::Depot& depot, const fleet::Vehicle& unit, const UnitEvaluation& plan, Result& result) {
  for (const fleet::Obligation& own : unit.obligations) {
    own.follow(plan.visits, [&](fleet::TaskClock::State state, const Visit& visit) {
      const bool lapsed = visit.day > 0 && visit.day <= own.clock.limit(state) &&
                          own.clock.used(state, visit.day - 1) > 1 + own.task->tolerance.value_or(0);
      if (lapsed && !own.task->dueAt && !unit.running->isOut(visit.day - 1) &&
          unit.running->daysRun(visit.day) != visit.day)
        warn(result, "lapsed",
             say("%1 of unit %2 runs out while it is out of service; keep it off the road until its visit on %3",
                 labelOf(depot, own.task->id), unit.id, asDate(depot.start + visit.day)));
    });
  }
}

void warnOfStock(const fleet::Depot& depot, Result& result) {
  for (const fleet::Shelf& shelf : depot.shelves) {
    const auto hasIt = [&](const std::string& id) {
      return findById(findById(depot.project.components, id)->spares, shelf.spare) != nullptr;
    };
    const std::string& name = fleet::stockLabel(depot.project, shelf.stockId);
    if (shelf.spare != kGenuine && std::ranges::none_of(shelf.components, hasIt))
      warn(result, "unknown_id", say("%1 has no spare \"%2\", so that stock is not used", name, shelf.spare));
  }
}

/// The search holds a task's limit even against a pin, by doing the task once more.
void warnOfLatePin(const fleet::Vehicle& unit, const Visit& pinned, Result& result) {
  // A pin on a later round of the task is no repeat of the first.
  constexpr double kUsedIfRepeated = 0.5;
  const fleet::Depot& depot = *result.depot;
  for (const std::string& id : pinned.tasks) {
    const fleet::Obligation& own = *unit.obligation(id);
    std::vector<int> days;
    own.follow(result.evaluation->unit(unit.index).visits, [&](fleet::TaskClock::State /*state*/, const Visit& visit) {
      if (visit.day < pinned.day) days.push_back(visit.pinned ? -1 : visit.day);
    });
    if (days.size() == 1 && days.front() >= 0 && pinned.day > own.clock.limit(0) &&
        own.clock.used(own.clock.after(0, days.front()), pinned.day) < kUsedIfRepeated)
      warn(result, "late_pin",
           say("unit %1's visit pinned on %2 is too late for %3, so that is done on %4 too", unit.id,
               asDate(depot.start + pinned.day), labelOf(depot, id), asDate(depot.start + days.front())));
  }
}

void warnOfStandstills(const fleet::Depot& depot, const fleet::Vehicle& unit, const UnitEvaluation& plan,
                       Result& result) {
  for (const Spell& standstill : plan.running->standstills()) {
    result.warnings.push_back(
        warning("standstill", {Area::Unit, unit.id},
                standstill.back < depot.study.days
                    ? say("it may not run from %1 until its visit on %2", asDate(depot.start + standstill.from),
                          asDate(depot.start + standstill.back))
                    : say("it may not run from %1 on", asDate(depot.start + standstill.from))));
  }
}

}  // namespace

Message describeSilence(const std::vector<std::string>& units) {
  return say(
      "These have been silent for far longer than is their habit, and are taken to have left; a reading or a fleet "
      "list brings them back: %1",
      nameList(units, units.size()));
}

void warnOfGaps(Result& result) {
  const fleet::Depot& depot = *result.evaluator->depot();
  warnOfAges(depot, result);
  depot.stop ? warnOfStops(depot, result) : warnOfTasks(depot, result);
  warnOfStock(depot, result);
}

void warnOfPlan(Result& result) {
  const fleet::Depot& depot = *result.depot;
  const auto anyVisit = [&](const std::string& unit, auto which) {
    const int index = indexById(depot.project.fleet, unit);
    return index >= 0 && std::ranges::any_of(result.evaluation->unit(index).visits, which);
  };
  for (const Decision& pin : result.study().whatIf.pins) {
    const double stop = pin.at.value_or(0);
    // A ban holds for some weeks, whether or not there is a visit in them.
    const bool needsVisit = !pin.forbidden;
    if (!canBeDone(depot, pin) ||
        (needsVisit && !anyVisit(pin.unit, [&](const Visit& visit) { return samePoint(visit.stop, stop); })))
      warn(result, "idle_pin",
           say("unit %1's pin on %2 at %3 has no effect, since that stop or that spare is gone", pin.unit,
               findById(depot.project.components, pin.component)->label(), asUsage(stop)));
  }
  const auto holds = fleet::byUnit(depot, result.study().whatIf.visits);
  for (std::size_t u = 0; u < depot.units.size(); ++u) {
    const fleet::Vehicle& unit = depot.units[u];
    for (const fleet::Booking& held : fleet::bookingsOf(depot, unit, holds[u])) {
      if (held.left.pinned && held.status == fleet::VisitStatus::Due) warnOfLatePin(unit, held.left, result);
    }
    if (!absencesOf(unit).empty()) warnOfLapses(depot, unit, result.evaluation->unit(u), result);
    warnOfStandstills(depot, unit, result.evaluation->unit(u), result);
    for (const FailedPart& part : failedPartsOf(result, u))
      result.warnings.push_back(
          warning("failed_part", {Area::Unit, depot.project.fleet[u].id}, describe(result, part)));
  }
}

}  // namespace roundhouse
