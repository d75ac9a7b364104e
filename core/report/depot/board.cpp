// A timetable counts the bays' hours, and names no bay. They are given out here, day by day and the longest visit
// first: each takes the first bay that has room on all of its days. If the hours fit the depot but no single bay, it
// takes the emptiest, and the foreman splits it.

#include "core/report/depot/board.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace roundhouse {
namespace {

/// The hours taken in each bay of each slot.
class BayBook {
 public:
  explicit BayBook(const Result& result) : depot_(*result.depot), taken_(result.evaluation->taken) {}

  int baysIn(int slot) const {
    return static_cast<int>(std::lround(depot_.capacity.most(slot, fleet::Capacity::kBays) / depot_.study.shiftHours));
  }

  /// Books a bay for these hours in the slots from `first` on.
  int book(int first, const std::vector<double>& hours) {
    const int bay = choose(first, hours);
    for (int k = 0; bay != BoardEntry::kNoBay && k < std::ssize(hours); ++k) {
      std::vector<double>& slot = used_[first + k];
      if (std::ssize(slot) <= bay) slot.resize(bay + 1);
      slot[bay] += claimOf(hours[k]);
    }
    return bay;
  }

 private:
  double claimOf(double hours) const { return depot_.study.shareBays ? hours : depot_.study.shiftHours; }

  double fullestDay(int bay, int first, const std::vector<double>& hours) {
    double fullest = 0;
    for (int k = 0; k < std::ssize(hours); ++k) {
      const std::vector<double>& slot = used_[first + k];
      fullest = std::max(fullest, (bay < std::ssize(slot) ? slot[bay] : 0) + claimOf(hours[k]));
    }
    return fullest;
  }

  int choose(int first, const std::vector<double>& hours) {
    int bays = baysIn(first);
    bool overbooked = false;
    for (int slot = first; slot < first + std::ssize(hours); ++slot) {
      bays = std::min(bays, baysIn(slot));
      overbooked = overbooked || taken_.at(slot, fleet::Capacity::kBays) >
                                     depot_.capacity.most(slot, fleet::Capacity::kBays) + fleet::kCapacityTolerance;
    }
    std::pair emptiest{fleet::kNoLimit, BoardEntry::kNoBay};
    for (int bay = 0; bay < bays; ++bay) {
      const double fullest = fullestDay(bay, first, hours);
      if (fullest <= depot_.study.shiftHours + fleet::kCapacityTolerance) return bay;
      emptiest = std::min(emptiest, {fullest, bay});
    }
    return overbooked ? BoardEntry::kNoBay : emptiest.second;
  }

  const fleet::Depot& depot_;
  const fleet::Load& taken_;
  std::map<int, std::vector<double>> used_;
};

}  // namespace

std::vector<BoardDay> boardOf(const Result& result, Days days) {
  const fleet::Depot& depot = *result.depot;
  const fleet::Workdays& workdays = depot.workdays;
  const double shift = depot.study.shiftHours;
  BayBook book(result);
  std::vector<BoardDay> board;
  for (int day = days.first; day <= days.last; ++day) {
    BoardDay& own = board.emplace_back(BoardDay{.day = day, .planned = day >= 0 && day < depot.study.days});
    const int slot = workdays.lastSlotBy(day);
    if (slot < 0 || workdays.dayOf(slot) != day) continue;
    own.open = true;
    own.bays = book.baysIn(slot);
    own.labour = std::max(0.0, result.evaluation->taken.at(slot, fleet::Capacity::kLabour));
    if (const double most = depot.capacity.most(slot, fleet::Capacity::kLabour); most < fleet::kNoLimit)
      own.labourLimit = most;
  }
  const auto place = [&](std::size_t unit, int visit, int first, const std::vector<double>& hours) {
    const int bay = book.book(first, hours);
    const int length = static_cast<int>(hours.size());
    for (int k = 0; k < length; ++k) {
      const int day = workdays.dayOf(first + k);
      if (!days.holds(day)) continue;
      board[day - days.first].planned = true;
      board[day - days.first].entries.push_back({unit, visit, bay, hours[k], k + 1, length});
    }
  };
  for (const fleet::Stay& stay : depot.stays) {
    const int unit = indexById(depot.project.fleet, stay.unit);
    if (const int slots = workdays.lastSlotBy(stay.lastDay) + 1; unit >= 0 && slots > 0)
      place(unit, -1, 0, std::vector(slots, shift));
  }
  std::vector<Arrival> arrivals = arrivalsIn(result, {.to = depot.start + days.last});
  std::ranges::stable_sort(arrivals, {},
                           [](const Arrival& own) { return std::pair(own.visit->day, -own.visit->hours); });
  for (const auto& [unit, visit] : arrivals) {
    std::vector<double> hours(workdays.slotsFor(visit->hours), shift);
    hours.back() = std::min(shift, visit->hours - shift * static_cast<double>(hours.size() - 1));
    const std::size_t index = unit - result.project->fleet.data();
    place(index, static_cast<int>(visit - result.evaluation->unit(index).visits.data()), depot.slotFor(visit->day),
          hours);
  }
  return board;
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
      table.rows.push_back(
          {1.0 * result.depot->start + day.day, entry.bay == BoardEntry::kNoBay ? Cell() : Cell(entry.bay + 1.0),
           result.project->fleet[entry.unit].id,
           describeWork(result, result.evaluation->unit(entry.unit).visits[entry.visit]), entry.hours});
    }
  }
  return table;
}

}  // namespace roundhouse
