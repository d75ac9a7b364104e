#include "core/solve/fleet/bays.h"

#include <cmath>
#include <set>

#include "core/schema/date.h"

namespace roundhouse::fleet {

Workdays::Workdays(const FleetStudy& study) : shiftHours_(study.shiftHours) {
  const int start = fromIsoDate(study.start).value();
  std::set<int> holidays;
  for (const std::string& holiday : study.holidays) holidays.insert(fromIsoDate(holiday).value());
  for (int day = 0, beyond = 0; beyond <= kLongestVisit; ++day) {
    if (holidays.contains(start + day) ||
        std::ranges::count(study.closedOn, static_cast<Weekday>(weekdayOf(start + day))) > 0)
      continue;
    days_.push_back(day);
    if (day >= study.days) ++beyond;
  }
}

int Workdays::slotsFor(double hours) const {
  return static_cast<int>(std::clamp<double>(std::ceil(hours / shiftHours_ - 1e-12), 1, kLongestVisit));
}

int Bays::clashes(int start, int length, int more) const {
  return static_cast<int>(std::count_if(load_.begin() + start, load_.begin() + start + length,
                                        [&](int load) { return load + more > count_; }));
}

int Bays::bestStart(const Window& window, int length) const {
  int best = window.latest;
  int fewest = length + 1;
  for (int start = window.latest; start >= window.earliest && fewest > 0; --start) {
    if (const int own = clashes(start, length); own < fewest) std::tie(best, fewest) = std::pair(start, own);
  }
  return best;
}

void Bays::book(int start, int length, int units) {
  for (int slot = start; slot < start + length; ++slot) load_[slot] += units;
}

int Bays::excess() const {
  int total = 0;
  for (const int load : load_) total += std::max(0, load - count_);
  return total;
}

}  // namespace roundhouse::fleet
