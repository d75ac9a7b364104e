#include "core/plan/depot/running.h"

#include <cmath>

#include "core/schema/date.h"

namespace roundhouse::fleet {
namespace {

/// The daily usage of a unit that has none.
constexpr double kCreep = 1e-15;
/// The share of its daily usage that a unit gains on a day out of service.
constexpr double kCreepWhileOut = 1e-10;

}  // namespace

std::vector<std::pair<int, int>> absencesOf(const FleetUnit& unit) {
  if (unit.outOfService) return {{-kNoDay, kNoDay}};
  std::vector<std::pair<int, int>> absences;
  if (!unit.inService.empty()) absences.emplace_back(-kNoDay, fromIsoDate(unit.inService).value());
  if (unit.outFrom.empty() && unit.outUntil.empty()) return absences;
  const int from = unit.outFrom.empty() ? -kNoDay : fromIsoDate(unit.outFrom).value();
  const int back = unit.outUntil.empty() ? kNoDay : fromIsoDate(unit.outUntil).value() + 1;
  if (!absences.empty() && from <= absences.front().second) return {{-kNoDay, std::max(back, absences.front().second)}};
  absences.emplace_back(from, back);
  return absences;
}

Running::Running(const FleetUnit& unit, const Workdays& workdays)
    : odometer_(unit.odometer),
      daily_(unit.dailyUsage),
      meter2_(unit.meter2.value_or(0)),
      dailyMeter2_(unit.dailyMeter2.value_or(0)) {
  const int read = unit.readOn.empty() ? 0 : fromIsoDate(unit.readOn).value() - workdays.start();
  daysSinceRead_ = -read;
  for (auto [from, back] : absencesOf(unit)) {
    from -= workdays.start();
    back = back == kNoDay ? kNoDay : back - workdays.start();
    daysSinceRead_ -= std::clamp(0, from, back) - std::clamp(read, from, back);
    const int slot = workdays.firstSlotFrom(back);
    if (back > 0) gaps_.push_back({std::max(from, 0), back, slot < workdays.size() ? workdays.dayOf(slot) : back});
  }
}

int Running::lastDayWithin(double daysRun) const {
  int day = static_cast<int>(std::floor(std::clamp<double>(daysRun, -kNoDay, kNoDay)));
  for (const Gap& gap : gaps_) day += day >= gap.from ? gap.back - gap.from : 0;
  return std::min(day, kNoDay);
}

int Running::deferred(int day) const {
  for (const Gap& gap : gaps_) {
    if (std::max(day, 0) >= gap.from && day < gap.workable) day = gap.workable;
  }
  return day;
}

double Running::dayAt(double usage) const {
  constexpr double kRounding = 1e-6;
  double day = usage / usagePace();
  for (const Gap& gap : gaps_) day += day > gap.from + kRounding ? gap.back - gap.from : 0;
  return day;
}

double Running::usagePace() const {
  return daily_ > 0 ? daily_ : kCreep;
}

double Running::usageBy(int day) const {
  const int run = daysRun(day);
  return (run + (day - run) * kCreepWhileOut) * usagePace();
}

}  // namespace roundhouse::fleet
