#include "core/report/depot/delays.h"

#include <map>

#include "core/plan/depot/limits.h"
#include "core/report/depot/dues.h"
#include "core/report/depot/timetable.h"
#include "core/report/troubles.h"
#include "core/schema/date.h"
#include "core/solve/fleet/fleet.h"

namespace roundhouse {
namespace {

using Fault = Violation::Kind;
using fleet::Capacity;

/// The cause of a delay is looked for on this many working days up to the one on which it was due.
constexpr int kSlotsLookedAt = 7;

Quantity dateOf(const fleet::Depot& depot, double day) {
  return asDate(depot.start + static_cast<int>(day));
}

/// Why work that was due on this day is done at `visit`, or with null not at all.
Message causeOfDelay(const Result& result, std::size_t unit, int due, const CostedVisit* visit,
                     const fleet::Demand& demand) {
  const fleet::Depot& depot = *result.depot;
  const UnitEvaluation& plan = result.evaluation->unit(unit);
  if (plan.edited) return say("you have changed this unit's visits");
  if (visit && visit->pinned) return say("that visit is pinned");
  const int dueSlot = depot.workdays.lastSlotBy(due);
  const int lastSlot = depot.workdays.lastSlotBy(depot.study.days - 1);
  if (!visit && !depot.capacity.couldTake(demand, depot.workdays.slotsFor(demand.hours), lastSlot))
    return say("it takes more than the depot has on any day (%1)",
               nameOf(depot, scarcest(result, unit, demand, 0, lastSlot).value_or(Capacity::kBays)));
  const int madeSlot = visit ? depot.slotFor(visit->day) : lastSlot + 1;
  const bool backlog = dueSlot < 0;
  const std::optional<int> resource =
      scarcest(result, unit, demand, dueSlot - kSlotsLookedAt + 1, backlog ? madeSlot - 1 : dueSlot);
  if (backlog && resource)
    return say("it was overdue when the plan began, and the days before are full (%1)", nameOf(depot, *resource));
  if (backlog) return due < 0 ? say("it was overdue when the plan began") : say("the depot is closed until then");
  if (resource)
    return say("no room was found in the week of %1 (%2)", asDate(mondayOf(depot, due)), nameOf(depot, *resource));
  return say("the depot is closed, or the unit cannot come in, on the days before");
}

const CostedVisit* visitCalled(const UnitEvaluation& plan, const std::string& id) {
  const auto found = std::ranges::find(plan.visits, id, &CostedVisit::id);
  return found == plan.visits.end() ? nullptr : &*found;
}

Message whyBelowTarget(const Result& result, const UnitEvaluation& plan, std::size_t index) {
  const fleet::Depot& depot = *result.depot;
  const fleet::Vehicle& unit = depot.units[index];
  const Violation& fault = *std::ranges::find_if(plan.violations, &Violation::isOfWork);
  const int day = static_cast<int>(std::min<double>(depot.study.days, std::round(plan.running->dayAt(fault.at))));
  const auto visit = std::ranges::find(plan.visits, day, &CostedVisit::day);
  const int safe = result.evaluator->lastSafeDay(index, day);
  const Message cause = visit == plan.visits.begin() && visit != plan.visits.end()
                            ? causeOfDelay(result, index, safe, &*visit, visit->demand)
                        : plan.edited ? say("you have changed this unit's visits")
                                      : say("no work that fits was found to hold it");
  return say("Unit %1 is short of its requirements by %2, and falls to %3: %4", unit.id, dateOf(depot, day),
             asProbability(plan.lowest.works), cause);
}

Message whyShort(const Result& result, const UnitEvaluation& plan, std::size_t index) {
  const fleet::Depot& depot = *result.evaluator->depot();
  const std::string& unit = depot.project.fleet[index].id;
  if (!depot.stop) return whyBelowTarget(result, plan, index);
  const int first = plan.visits.empty() ? depot.study.days : plan.visits.front().day;
  const int safe = first == 0 ? 0 : result.evaluator->lastSafeDay(index, first);
  const Quantity lowest = asProbability(plan.lowest.works);
  if (safe < 0)
    return say("Unit %1 is short of its requirements already, and falls to %2; bring it in now", unit, lowest);
  if (safe < first)
    return say("Unit %1 cannot reach its first stop within its requirements; bring it in by %2", unit,
               asDate(depot.start + safe));
  if (plan.edited)
    return say(
        "Unit %1 is short of its requirements with your changes, and falls to %2; add jobs, or optimise the rest", unit,
        lowest);
  if (!plan.forbidden.empty() || std::ranges::count(result.study().whatIf.pins, unit, &Decision::unit) > 0 ||
      std::ranges::any_of(plan.visits, &Visit::pinned))
    return say("Unit %1 is short of its requirements with your pins, and falls to %2; release some", unit, lowest);
  return say(
      "No work was found that takes unit %1 from stop to stop within its requirements; space the stops closer, or "
      "lower the target",
      unit);
}

/// The day on which the part reaches its highest age; nothing if it is its reliability that falls short.
std::optional<int> dayOfHighestAge(const Result& result, std::size_t unit, const Violation& fault) {
  const Schedule schedule = result.evaluator->scheduleOf(unit, result.evaluation->unit(unit).plan());
  const Interval& run = *std::ranges::find(schedule.intervals, fault.at, &Interval::end);
  const FittedPart& part =
      *std::ranges::find_if(run.parts, [&](const FittedPart& own) { return own.component->id == fault.component; });
  const double pace = part.pace(findById(result.project->conditions, schedule.setting.conditions));
  const double left = part.component->maxAge.value_or(fleet::kNoLimit) - part.age;
  if (left >= run.run() * pace) return std::nullopt;
  const double day = result.evaluation->unit(unit).running->dayAt(run.stop.at + left / pace);
  return static_cast<int>(std::floor(std::clamp<double>(day, -1, result.depot->study.days)));
}

Trouble overAge(const Result& result, std::size_t unit, const Component& component, int due) {
  const fleet::Depot& depot = *result.depot;
  const fleet::Vehicle& own = depot.units[unit];
  const std::vector<CostedVisit>& visits = result.evaluation->unit(unit).visits;
  const auto found = std::ranges::find_if(
      visits, [&](const CostedVisit& visit) { return visit.day > due && visit.worksOn(component.id); });
  const CostedVisit* visit = found == visits.end() ? nullptr : &*found;
  const Action replacement = Job{}.on(component, 0);
  const auto isShort = [&](const fleet::Shelf& shelf) {
    return shelf.isDrawnOnBy(replacement) && std::max(due, 0) < shelf.refilledOn &&
           (!visit || shelf.supplyBy(visit->day) > shelf.supplyBy(visit->day - kDaysInWeek) ||
            visit->day >= shelf.refilledOn);
  };
  const Message cause =
      !component.replace && component.spares.empty() ? say("it has no cost of replacement")
      : depot.stop                                   ? say("no stop comes sooner")
      : std::ranges::any_of(depot.shelves, isShort)
          ? say("there is no spare before then")
          : causeOfDelay(result, unit, due, visit,
                         visit ? visit->demand : depot.demandOf(own, Visit{.actions = {replacement}}));
  const Message what =
      due < 0 ? say("%1 of unit %2 is past its highest age", component.label(), own.id)
              : say("%1 of unit %2 reaches its highest age on %3", component.label(), own.id, dateOf(depot, due));
  return {error(keyOf(Fault::OwnLimit), {},
                visit ? say("%1, and is changed on %2: %3", what, dateOf(depot, visit->day), cause)
                      : say("%1, and is not changed: %2", what, cause)),
          unit, visit ? std::optional(visit->day) : std::nullopt, due};
}

bool isStatutory(const fleet::Depot& depot, const Violation& fault) {
  return !fault.task.empty() && depot.task(fault.task).statutory;
}

Message banFor(const Message& delay) {
  return say("Keep the unit off the road until this statutory task is done. %1", delay);
}

Trouble delayOf(const Result& result, std::size_t unit, const Violation& fault) {
  const fleet::Depot& depot = *result.depot;
  const CostedVisit* visit = visitCalled(result.evaluation->unit(unit), fault.visit);
  Message text = inCalendarWords(depot, fault);
  const bool missed = fault.kind == Fault::MissedTask;
  std::optional<int> due;
  if (missed || fault.kind == Fault::LateTask) {
    due = static_cast<int>(missed ? fault.at : fault.limit);
    const fleet::Demand demand = visit ? visit->demand : depot.demandOf(depot.units[unit], std::vector{fault.task});
    text = say("%1: %2", text, causeOfDelay(result, unit, *due, visit, demand));
  }
  if (isStatutory(depot, fault)) text = banFor(text);
  return {error(keyOf(fault.kind), {}, std::move(text)), unit, visit ? std::optional(visit->day) : std::nullopt, due};
}

/// A task that is late only because it comes with one that is later still need not be named, unless it is statutory.
bool goesWithAnother(const fleet::Depot& depot, const UnitEvaluation& plan, const Violation& fault) {
  if (fault.task.empty() || isStatutory(depot, fault)) return false;
  return std::ranges::any_of(plan.violations, [&](const Violation& other) {
    return other.kind == fault.kind && other.task != fault.task &&
           std::tie(other.visit, other.at, other.limit) == std::tie(fault.visit, fault.at, fault.limit) &&
           covers(other.task, fault.task, depot.project.tasks);
  });
}

void nameUnit(const Result& result, std::size_t unit, std::vector<Trouble>& troubles) {
  const UnitEvaluation& plan = result.evaluation->unit(unit);
  bool fallsShort = false;
  for (const Violation& fault : plan.violations) {
    if (const std::optional<int> due =
            fault.kind == Fault::OwnLimit ? dayOfHighestAge(result, unit, fault) : std::nullopt) {
      troubles.push_back(overAge(result, unit, *findById(result.project->components, fault.component), *due));
    } else if (fault.isOfWork() && !std::exchange(fallsShort, true)) {
      troubles.push_back({error("no_plan", {}, whyShort(result, plan, unit)), unit});
    } else if (fault.isOnDay() && !goesWithAnother(*result.depot, plan, fault)) {
      troubles.push_back(delayOf(result, unit, fault));
    }
  }
}

Message needOf(const fleet::Depot& depot, const Violation& fault) {
  if (fault.kind == Fault::NoBay && !depot.study.shareBays)
    return fault.value <= depot.workdays.dayHours()
               ? say("a bay is needed")
               : say("%1 bays are needed", asCount(fault.value / depot.workdays.dayHours()));
  const Unit unit = depot.capacity.resources()[fault.resource].countsUnits() ? Unit::Count : Unit::Hours;
  return say("%1: %2 in a day, against a limit of %3", nameOf(depot, fault.resource), Quantity{fault.value, unit},
             Quantity{fault.limit, unit});
}

void nameWeeks(const fleet::Depot& depot, const Evaluation& evaluation, std::vector<Trouble>& troubles) {
  std::map<std::pair<int, int>, std::pair<const Violation*, std::vector<std::string>>> weeks;
  for (const Violation& fault : evaluation.violations) {
    if (fault.kind != Fault::NoBay && fault.kind != Fault::NoRoom) continue;
    auto& [worst, ids] = weeks[{mondayOf(depot, static_cast<int>(fault.at)), fault.resource}];
    if (!worst || fault.value - fault.limit > worst->value - worst->limit) worst = &fault;
    if (const std::string& id = depot.project.fleet[fault.unit].id; ids.empty() || ids.back() != id) ids.push_back(id);
  }
  for (auto& [key, week] : weeks) {
    auto& [worst, ids] = week;
    for (const fleet::Stay& stay : depot.stays) {
      if (worst->at <= stay.lastDay && std::ranges::count(ids, stay.unit) == 0) ids.push_back(stay.unit);
    }
    troubles.push_back({error(keyOf(worst->kind), {},
                              say("The week of %1 does not fit as planned: %2, for %3", asDate(key.first),
                                  needOf(depot, *worst), nameList(ids))),
                        worst->unit, static_cast<int>(worst->at)});
  }
}

Message remedyFor(const Result& result) {
  const fleet::Depot& depot = *result.depot;
  const Message remedy = depot.stop ? say("Add bays or hours a day, or let visits come earlier")
                                    : say("Add bays, people or hours a day, or give the tasks a tolerance");
  const std::optional<Overload>& overload = result.appraisal->overload;
  if (!overload) return say("No way was found to fit all the work in time, though there may be one. %1", remedy);
  const Unit unit = depot.capacity.resources()[overload->resource].countsUnits() ? Unit::Count : Unit::Hours;
  return say("The work cannot all fit in time. %1: what falls due by %2 takes at least %3, and the depot has %4. %5",
             nameOf(depot, overload->resource), dateOf(depot, overload->day), Quantity{overload->needed, unit},
             Quantity{overload->available, unit}, remedy);
}

void nameShortages(const fleet::Depot& depot, const Violations& faults, std::vector<Trouble>& troubles) {
  std::map<std::pair<std::string, std::string>, std::vector<const Violation*>> shelves;
  for (const Violation& fault : faults) {
    if (fault.kind == Fault::Shortage)
      shelves[{findById(depot.project.components, fault.component)->stockId(), fault.spare}].push_back(&fault);
  }
  for (const auto& [kind, draws] : shelves) {
    std::vector<std::string> ids;
    double missing = 0;
    for (const Violation* draw : draws) {
      ids.push_back(depot.project.fleet[draw->unit].id);
      missing = std::max(missing, draw->value - draw->limit);
    }
    const std::string& name = fleet::stockLabel(depot.project, kind.first);
    troubles.push_back({error(keyOf(Fault::Shortage), {},
                              say("The spares for %1 run out on %2; get %3 more by then, for %4",
                                  kind.second == kGenuine ? verbatim(name) : say("%1 (%2)", name, kind.second),
                                  dateOf(depot, draws.front()->at), Quantity{missing, Unit::Count}, nameList(ids))),
                        draws.front()->unit, static_cast<int>(draws.front()->at)});
  }
}

}  // namespace

std::optional<int> scarcest(const Result& result, std::size_t unit, const fleet::Demand& demand, int first, int last) {
  const fleet::Depot& depot = *result.depot;
  fleet::Load others = result.evaluation->taken;
  fleet::book(depot, result.evaluation->unit(unit), -1, others);
  std::vector<int> refusals(depot.capacity.resources().size());
  for (int start = std::max(first, 0); start <= last; ++start) {
    depot.capacity.spread(
        demand, start, depot.workdays.slotsFor(demand.hours), [&](int slot, int resource, double amount) {
          if (amount > 0 &&
              others.at(slot, resource) + amount > depot.capacity.most(slot, resource) + fleet::kCapacityTolerance)
            ++refusals[resource];
        });
  }
  const auto most = std::ranges::max_element(refusals);
  return *most > 0 ? std::optional(static_cast<int>(most - refusals.begin())) : std::nullopt;
}

Message inCalendarWords(const fleet::Depot& depot, const Violation& fault) {
  const std::string& unit = depot.project.fleet[fault.unit].id;
  const Message task = fault.task.empty() ? Message() : labelOf(depot, fault.task);
  const Quantity at = dateOf(depot, fault.at);
  const Quantity limit = dateOf(depot, std::max<double>(-kFurthestDay, fault.limit));
  switch (fault.kind) {
    case Fault::MissedTask:
      return say("%1 of unit %2, to be done by %3, is not planned", task, unit,
                 dateOf(depot, std::max<double>(-kFurthestDay, fault.at)));
    case Fault::Away:
      return fault.at <= fault.limit ? say("Unit %1 is still in on %2, when its next visit begins", unit, at)
                                     : say("Unit %1 is out of service on %2, the day of its visit", unit, at);
    default: return say("%1 of unit %2, to be done by %3, is planned for %4", task, unit, limit, at);
  }
}

std::vector<Message> bansBefore(const Result& result, std::size_t unit, const Visit& visit) {
  std::vector<Message> bans;
  for (const fleet::Obligation& own : result.depot->units[unit].obligations) {
    if (own.grounds && own.isDoneAt(visit)) bans.push_back(say("%1: %2", say("Off the road"), own.task->label()));
  }
  for (const Violation& fault : result.evaluation->unit(unit).violations) {
    if (fault.kind == Fault::LateTask && fault.visit == visit.id && isStatutory(*result.depot, fault))
      bans.push_back(banFor(inCalendarWords(*result.depot, fault)));
  }
  return bans;
}

std::vector<Trouble> troublesIn(const Result& result) {
  const Evaluation& evaluation = *result.evaluation;
  std::vector<Trouble> troubles;
  for (std::size_t u = 0; u < evaluation.units.size(); ++u) nameUnit(result, u, troubles);
  std::ranges::stable_sort(troubles, {}, [](const Trouble& trouble) { return trouble.day.value_or(-1); });
  nameWeeks(*result.depot, evaluation, troubles);
  nameShortages(*result.depot, evaluation.violations, troubles);
  const auto lacksRoom = [](const Violation& fault) {
    return fault.kind == Fault::NoBay || fault.kind == Fault::NoRoom ||
           (fault.kind == Fault::LateTask && fault.limit > 0) || (fault.kind == Fault::MissedTask && fault.at > 0);
  };
  if (!result.unedited && std::ranges::any_of(evaluation.violations, lacksRoom))
    troubles.push_back({warning("remedy", {}, remedyFor(result))});
  return troubles;
}

std::vector<Trouble> troublesWithinScope(const Result& result) {
  const Days days = daysIn(result, result.scope);
  const std::vector<std::size_t> units = unitsIn(result, result.scope);
  std::vector<Trouble> troubles = troublesIn(result);
  std::erase_if(troubles, [&](const Trouble& trouble) {
    return (trouble.unit && !std::ranges::binary_search(units, *trouble.unit)) ||
           trouble.day.value_or(days.first) < days.first ||
           trouble.since.value_or(trouble.day.value_or(days.first)) > days.last;
  });
  if (std::ranges::none_of(troubles, [](const Trouble& trouble) { return trouble.unit.has_value(); })) troubles.clear();
  return troubles;
}

Problems troublesOf(const Result& result, std::size_t unit) {
  std::vector<Trouble> own;
  nameUnit(result, unit, own);
  Problems problems;
  for (Trouble& trouble : own) problems.push_back(std::move(trouble.problem));
  for (const Violation& fault : result.evaluation->violations) {
    if (fault.unit == unit && (fault.kind == Fault::NoBay || fault.kind == Fault::NoRoom))
      problems.push_back(
          error(keyOf(fault.kind), {},
                say("There is no room on %1: %2", dateOf(*result.depot, fault.at), needOf(*result.depot, fault))));
  }
  return problems;
}

}  // namespace roundhouse
