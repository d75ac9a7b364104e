#include "core/plan/depot/running.h"

#include <cmath>

namespace roundhouse::fleet {
namespace {

/// The daily usage of a unit that has none.
constexpr double kCreep = 1e-15;
/// The share of its daily usage that a unit gains on a day on which it does not run.
constexpr double kCreepWhileOut = 1e-10;

}  // namespace

Running::Running(const UnitState& unit, const Workdays& workdays, std::vector<Spell> standstills)
    : standstills_(std::move(standstills)),
      odometer_(unit.odometer),
      daily_(unit.dailyUsage),
      dailyMeter2_(unit.dailyMeter2.value_or(0)) {
  const int start = workdays.start();
  UsageCalendar calendar{.season = unit.season};
  for (const Spell& absence : absencesOf(unit)) {
    if (absence.back <= start) continue;
    calendar.idle.push_back(absence);
    const int back = absence.back == kNoDay ? kNoDay : absence.back - start;
    const int slot = workdays.firstSlotFrom(back);
    absences_.push_back(
        {{std::max(absence.from - start, 0), back}, slot < workdays.size() ? workdays.dayOf(slot) : back});
    endsIdle_ = back == kNoDay;
  }
  for (const Spell& standstill : standstills_)
    calendar.idle.push_back({start + standstill.from, start + standstill.back});
  if (calendar.isEven()) return;
  double run = 0;
  for (int day = 0; day <= workdays.dayOf(workdays.size() - 1); ++day) {
    run_.push_back(static_cast<int>(std::lround(run)));
    run += calendar.shareOn(start + day);
  }
}

int Running::lastDayWithin(double daysRun) const {
  const int run = static_cast<int>(std::floor(std::clamp<double>(daysRun, -kNoDay, kNoDay)));
  if (run_.empty() || run < 0) return run;
  if (run < run_.back()) return static_cast<int>(std::ranges::upper_bound(run_, run) - run_.begin()) - 1;
  return endsIdle_ ? kNoDay : std::min(kNoDay, static_cast<int>(run_.size()) - 1 + run - run_.back());
}

int Running::deferred(int day) const {
  for (const Absence& absence : absences_) {
    if (std::max(day, 0) >= absence.from && day < absence.workable) day = absence.workable;
  }
  return day;
}

double Running::dayAt(double usage) const {
  constexpr double kRounding = 1e-6;
  const double run = usage / usagePace();
  if (run_.empty() || run <= kRounding) return run;
  const int before = lastDayWithin(run - kRounding);
  return before + (run - daysRun(before)) / std::max(1, daysRun(before + 1) - daysRun(before));
}

double Running::usagePace() const {
  return daily_ > 0 ? daily_ : kCreep;
}

double Running::usageBy(int day) const {
  return (daysRun(day) + (run_.empty() ? 0 : day * kCreepWhileOut)) * usagePace();
}

}  // namespace roundhouse::fleet
