#include "core/plan/depot/workdays.h"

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
  constexpr double kRounding = 1e-12;
  return static_cast<int>(std::clamp<double>(std::ceil(hours / shiftHours_ - kRounding), 1, kLongestVisit));
}

}  // namespace roundhouse::fleet
