#include "core/plan/depot/workdays.h"

#include <cmath>
#include <set>

#include "core/schema/date.h"

namespace roundhouse::fleet {

Workdays::Workdays(const FleetStudy& study)
    : start_(fromIsoDate(study.start).value()), dayHours_(study.usualDayHours()) {
  std::set<int> holidays;
  for (const std::string& holiday : study.holidays) holidays.insert(fromIsoDate(holiday).value());
  for (int day = 0, beyond = 0; beyond <= kLongestVisit; ++day) {
    const bool closed =
        holidays.contains(start_ + day) || !study.opensOn(static_cast<Weekday>(weekdayOf(start_ + day)));
    if (!closed) days_.push_back(day);
    if (!closed && day >= study.days) ++beyond;
    lastSlots_.push_back(size() - 1);
  }
}

}  // namespace roundhouse::fleet
