// A timetable counts the bays' hours, and names no bay. They are given out here, day by day from the plan's first.

#include "core/report/depot/board.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace roundhouse {
namespace {

int baysIn(const fleet::Depot& depot, int slot) {
  return static_cast<int>(std::lround(depot.capacity.most(slot, fleet::Capacity::kBays) / depot.study.shiftHours));
}

BoardDay emptyDay(const Result& result, int day) {
  const fleet::Depot& depot = *result.depot;
  BoardDay own{.day = day, .planned = day >= 0 && day < depot.study.days};
  const int slot = depot.workdays.lastSlotBy(day);
  if (slot < 0 || depot.workdays.dayOf(slot) != day) return own;
  own.open = true;
  own.bays = baysIn(depot, slot);
  own.labour = std::max(0.0, result.evaluation->taken.at(slot, fleet::Capacity::kLabour));
  if (const double most = depot.capacity.most(slot, fleet::Capacity::kLabour); most < fleet::kNoLimit)
    own.labourLimit = most;
  own.reserve = depot.capacity.reserveIn(slot);
  return own;
}

/// The work of each slot, without bays yet, of the visits that begin by this day.
std::map<int, std::vector<BoardEntry>> workBySlot(const Result& result, int lastDay) {
  const fleet::Depot& depot = *result.depot;
  const double shift = depot.study.shiftHours;
  std::map<int, std::vector<BoardEntry>> work;
  const auto add = [&](std::size_t unit, int visit, int first, int length, double hours) {
    for (int k = 0; k < length; ++k)
      work[first + k].push_back({unit, visit, kNoBay, std::min(shift, hours - shift * k), k + 1, length});
  };
  for (const fleet::Stay& stay : depot.stays) {
    const int unit = indexById(depot.project.fleet, stay.unit);
    const int slots = depot.workdays.lastSlotBy(stay.lastDay) + 1;
    if (unit >= 0) add(unit, -1, 0, slots, slots * shift);
  }
  std::vector<Arrival> arrivals = arrivalsIn(result, {.to = depot.start + lastDay});
  std::ranges::stable_sort(arrivals, {},
                           [](const Arrival& own) { return std::pair(own.visit->day, -own.visit->hours); });
  for (const auto& [unit, visit] : arrivals) {
    const std::size_t index = unit->index;
    add(index, static_cast<int>(visit - result.evaluation->unit(index).visits.data()), depot.slotFor(visit->day),
        depot.workdays.slotsFor(visit->hours), visit->hours);
  }
  return work;
}

/// `before` is the same of the slot before.
std::vector<BoardEntry> inBays(const fleet::Depot& depot, int slot, const std::vector<BoardEntry>& work,
                               const std::vector<BoardEntry>& before) {
  std::vector<BayClaim> claims;
  claims.reserve(work.size());
  for (const BoardEntry& entry : work) {
    const auto earlier = std::ranges::find_if(
        before, [&](const BoardEntry& other) { return other.unit == entry.unit && other.visit == entry.visit; });
    claims.push_back({depot.study.shareBays ? entry.hours : depot.study.shiftHours,
                      earlier == before.end() ? kNoBay : earlier->bay});
  }
  const std::vector<std::vector<BayShare>> shares = packBays(claims, baysIn(depot, slot), depot.study.shiftHours);
  std::vector<BoardEntry> entries;
  std::vector<std::size_t> order(work.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_partition(order, [&](std::size_t i) { return shares[i].size() == 1; });
  for (const std::size_t i : order) {
    for (const BayShare& share : shares[i]) {
      // A unit cannot be in two bays at once, so it is the first in one and the last in the other.
      const bool opensDay = shares[i].size() > 1 && &share == &shares[i].front();
      BoardEntry& entry = *entries.insert(opensDay ? entries.begin() : entries.end(), work[i]);
      entry.bay = share.bay;
      entry.changesBay = shares[i].size() > 1;
      if (entry.changesBay) entry.hours = share.hours;
    }
  }
  return entries;
}

}  // namespace

std::vector<BoardDay> boardOf(const Result& result, Days days) {
  const fleet::Depot& depot = *result.depot;
  std::vector<BoardDay> board;
  for (int day = days.first; day <= days.last; ++day) board.push_back(emptyDay(result, day));
  std::vector<BoardEntry> entries;
  for (const auto& [slot, work] : workBySlot(result, days.last)) {
    const int day = depot.workdays.dayOf(slot);
    if (day > days.last) break;
    entries = inBays(depot, slot, work, entries);
    if (day < days.first) continue;
    board[day - days.first].planned = true;
    board[day - days.first].entries = entries;
  }
  return board;
}

Message describeWork(const Result& result, const BoardEntry& entry) {
  if (entry.visit < 0) return say("Still in");
  const Message work = describeWork(result, result.evaluation->unit(entry.unit).visits[entry.visit]);
  return entry.changesBay ? say("%1 (changes bay)", work) : work;
}

Table boardTable(const Result& result) {
  Table table{"board",
              say("By day and bay"),
              {{"date", say("Date"), Unit::Date},
               {"bay", say("Bay"), Unit::Count},
               {"unit", say("Unit")},
               {"work", say("Work to do")},
               {"hours", say("Takes"), Unit::Hours}}};
  const std::vector<std::size_t> units = unitsIn(result, result.scope);
  for (BoardDay& day : boardOf(result, daysIn(result, result.scope))) {
    std::ranges::stable_sort(day.entries, {}, &BoardEntry::bay);
    for (const BoardEntry& entry : day.entries) {
      if (entry.visit < 0 || !std::ranges::binary_search(units, entry.unit)) continue;
      table.rows.push_back({1.0 * result.depot->start + day.day, entry.bay == kNoBay ? Cell() : Cell(entry.bay + 1.0),
                            result.project->fleet[entry.unit].id, describeWork(result, entry), entry.hours});
    }
  }
  return table;
}

}  // namespace roundhouse
