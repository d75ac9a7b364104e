#include "core/report/depot/board.h"

#include <cmath>

namespace roundhouse {
namespace {

BoardDay emptyDay(const Result& result, int day) {
  const fleet::Depot& depot = *result.depot;
  BoardDay own{.day = day, .planned = day >= 0 && day < depot.study.days};
  const int slot = depot.workdays.lastSlotBy(day);
  if (slot < 0 || depot.workdays.dayOf(slot) != day) return own;
  own.open = true;
  own.bays = depot.capacity.countIn(slot, fleet::Capacity::kBays);
  own.labour = std::max(0.0, result.evaluation->taken.at(slot, fleet::Capacity::kLabour));
  if (const double most = depot.capacity.most(slot, fleet::Capacity::kLabour); most < fleet::kNoLimit)
    own.labourLimit = most;
  own.reserve = depot.capacity.reserveIn(slot);
  for (const Minutes open : day::openingOf(depot, slot)) own.opening.push_back(open.after(-day * kMinutesInDay));
  return own;
}

day::DayLayout layoutOf(const Result& result, int lastDay) {
  return {*result.depot, plansOf(*result.evaluation), result.study().whatIf, lastDay};
}

Term termFor(const fleet::Depot& depot, const day::LaidVisit& laid, const day::Operation& operation) {
  if (operation.isOnPart)
    return {operation.work, verbatim(findById(depot.project.components, operation.work)->label())};
  if (operation.work.empty()) return {"stop", laid.visit < 0 ? say("Still in") : say("In and out")};
  const fleet::MadeTask* open = depot.openWork(operation.work);
  if (depot.stop && operation.work == depot.stop->id) return {"stop", say("In and out")};
  return {open ? open->work : operation.work, labelOf(depot, operation.work)};
}

/// What lies of a visit between one day's opening and the next's.
void fillIn(const fleet::Depot& depot, const day::LaidVisit& laid, const BoardDay& day, BoardEntry& entry) {
  const int midnight = day.day * kMinutesInDay;
  const auto within = [&](Minutes time, Minutes open) {
    return Minutes{std::max(time.from - midnight, open.from), std::min(time.to - midnight, open.to)};
  };
  const Minutes whole = day::spanOf(depot, depot.slotFor(day.day)).after(-midnight);
  entry.time = within(laid.placement.time, whole);
  entry.hours = 0;
  for (const Minutes open : day.opening)
    entry.hours += 1.0 * std::max(0, within(entry.time.after(midnight), open).length()) / kMinutesInHour;
  for (const day::Stretch& own : laid.placement.stretches) {
    if (const Minutes time = within(own.time, whole); time.length() > 0)
      entry.stretches.push_back({time, own.person, termFor(depot, laid, laid.order.operations[own.operation])});
  }
  std::ranges::stable_sort(entry.stretches, {}, [](const BoardStretch& own) { return own.time.from; });
}

void enter(const Result& result, const day::LaidVisit& laid, Days days, std::vector<BoardDay>& board) {
  const fleet::Depot& depot = *result.depot;
  const fleet::Workdays& workdays = depot.workdays;
  const CostedVisit* visit = laid.visit < 0 ? nullptr : &result.evaluation->unit(laid.unit).visits[laid.visit];
  const bool isPlaced = laid.placement.bay != kNoBay;
  if (std::max(visit ? visit->lastDay : depot.units[laid.unit].freeFrom, laid.placement.time.to / kMinutesInDay) <
      days.first)
    return;
  int lastInBay = laid.slot;
  while (isPlaced && lastInBay + 1 < workdays.size() &&
         workdays.dayOf(lastInBay + 1) * kMinutesInDay < laid.placement.time.to) {
    const std::vector<Minutes> next = day::openingOf(depot, lastInBay + 1);
    if (!next.empty() && next.front().from >= laid.placement.time.to) break;
    ++lastInBay;
  }
  const bool goesOutside = visit && visit->demand.outside > 0;
  const int last = visit && (!isPlaced || goesOutside) ? std::max(lastInBay, depot.slotFor(visit->lastDay)) : lastInBay;
  for (int slot = laid.slot; slot <= last; ++slot) {
    if (!days.holds(workdays.dayOf(slot))) continue;
    BoardDay& day = board[workdays.dayOf(slot) - days.first];
    const double hours = visit ? visit->hours - (slot - laid.slot) * workdays.dayHours() : 0;
    BoardEntry entry{.unit = laid.unit,
                     .visit = laid.visit,
                     .bay = slot <= lastInBay ? laid.placement.bay : kNoBay,
                     .isOutside = laid.isOutside() || (isPlaced && slot > lastInBay),
                     .hours = std::clamp(hours, 0.0, workdays.dayHours()),
                     .dayOfVisit = slot - laid.slot + 1,
                     .length = last - laid.slot + 1,
                     .fits = laid.fits(),
                     .isPinned = visit && laid.order.isPinned};
    if (entry.bay != kNoBay && !day.opening.empty()) fillIn(depot, laid, day, entry);
    day.planned = true;
    day.entries.push_back(std::move(entry));
  }
}

/// Calls `each(date, entry)` within the result's scope.
template <class Each>
void forEachEntry(const Result& result, Each each) {
  const std::vector<std::size_t> units = unitsIn(result, result.scope);
  Days days = daysIn(result, result.scope);
  if (days.last >= result.depot->study.days - 1) {
    for (const Arrival& arrival : arrivalsIn(result, result.scope))
      days.last = std::max(days.last, arrival.visit->lastDay);
  }
  for (const BoardDay& day : boardOf(result, days)) {
    for (const BoardEntry& entry : day.entries) {
      if (entry.visit >= 0 && std::ranges::binary_search(units, entry.unit))
        each(1.0 * result.depot->start + day.day, entry);
    }
  }
}

}  // namespace

std::vector<const UnitEvaluation*> plansOf(const Evaluation& evaluation) {
  std::vector<const UnitEvaluation*> plans;
  plans.reserve(evaluation.units.size());
  for (const auto& plan : evaluation.units) plans.push_back(plan.get());
  return plans;
}

std::vector<BoardDay> boardOf(const Result& result, Days days) {
  std::vector<BoardDay> board;
  for (int day = days.first; day <= days.last; ++day) board.push_back(emptyDay(result, day));
  for (day::DayLayout layout = layoutOf(result, days.last); !layout.isDone();) {
    for (const day::LaidVisit& laid : layout.next()) enter(result, laid, days, board);
  }
  for (BoardDay& day : board) {
    std::ranges::stable_sort(
        day.entries, {}, [](const BoardEntry& own) { return std::tuple(own.bay == kNoBay, own.bay, own.time.from); });
  }
  return board;
}

Message describeWork(const Result& result, const BoardEntry& entry) {
  if (entry.visit < 0) return say("Still in");
  return describeWork(result, result.evaluation->unit(entry.unit).visits[entry.visit]);
}

Message describePlace(const BoardEntry& entry) {
  if (entry.bay == kNoBay) return entry.isOutside ? say("At a supplier's") : say("No bay");
  return say("%1, %2", say("Bay %1", entry.bay + 1), clockText(entry.time));
}

Cell bayOf(const BoardEntry& entry) {
  if (entry.bay != kNoBay) return entry.bay + 1.0;
  return entry.isOutside ? Term{"outside", say("Supplier")} : Term{"", say("No bay")};
}

std::vector<std::string> peopleOf(const Result& result, const BoardEntry& entry) {
  std::vector<std::string> names;
  for (const BoardStretch& own : entry.stretches) {
    if (own.person == kNobody) continue;
    if (const std::string& name = result.depot->study.people[own.person].id; std::ranges::count(names, name) == 0)
      names.push_back(name);
  }
  return names;
}

Table boardTable(const Result& result) {
  Table table{"board",
              say("By day and bay"),
              {{"date", say("Date"), Unit::Date},
               {"bay", say("Bay"), Unit::Count},
               {"unit", say("Unit")},
               {"work", say("Work to do")},
               {"hours", say("Takes"), Unit::Hours},
               {"from", say("From")}}};
  forEachEntry(result, [&](double date, const BoardEntry& entry) {
    const bool hasBay = entry.bay != kNoBay;
    table.rows.push_back({date, hasBay ? Cell(entry.bay + 1.0) : Cell(), result.project->fleet[entry.unit].id,
                          describeWork(result, entry), entry.hours,
                          hasBay ? Cell(clockText(entry.time.from)) : Cell()});
  });
  return table;
}

Table dayPlanTable(const Result& result) {
  Table table{"day_plan",
              say("By hour and person"),
              {{"date", say("Date"), Unit::Date},
               {"from", say("From")},
               {"to", say("To")},
               {"person", say("Person")},
               {"bay", say("Bay"), Unit::Count},
               {"unit", say("Unit")},
               {"work", say("Work to do")}}};
  forEachEntry(result, [&](double date, const BoardEntry& entry) {
    for (const BoardStretch& own : entry.stretches)
      table.rows.push_back({date, clockText(own.time.from),
                            own.time.to == kMinutesInDay ? "24:00" : clockText(own.time.to),
                            own.person == kNobody ? Cell() : Cell(result.depot->study.people[own.person].id),
                            entry.bay + 1.0, result.project->fleet[entry.unit].id, own.work});
  });
  return table;
}

Problems layoutWarnings(const Result& result) {
  const fleet::Depot& depot = *result.depot;
  const TroubleIndex troubles(*result.evaluation);
  Problems warnings;
  for (day::DayLayout layout = layoutOf(result, std::min(day::kDaysLaidOut, depot.study.keepDays) - 1);
       !layout.isDone();) {
    for (const day::LaidVisit& laid : layout.next()) {
      if (laid.fits() || laid.visit < 0) continue;
      const CostedVisit& visit = result.evaluation->unit(laid.unit).visits[laid.visit];
      if (troubles.has(laid.unit, visit)) continue;
      const std::string& unit = depot.units[laid.unit].id;
      const Quantity date = asDate(depot.start + visit.day);
      warnings.push_back(
          warning("no_layout", {},
                  laid.placement.bay == kNoBay
                      ? say("No time was found for unit %1 on %2, with a bay and the right people free", unit, date)
                      : say("The visit of unit %1 on %2 runs on into the next working day", unit, date)));
    }
  }
  return warnings;
}

}  // namespace roundhouse
