#include "core/report/depot/periods.h"

#include <algorithm>

#include "core/history/events.h"
#include "core/report/depot/issued.h"
#include "core/report/depot/timetable.h"
#include "core/schema/date.h"

namespace roundhouse {

int currentMonday(const fleet::Depot& depot, int today) {
  const int day = nearestDay(depot, today);
  const int slot = depot.workdays.firstSlotFrom(day);
  return mondayOf(depot, slot < depot.workdays.size() && depot.workdays.dayOf(slot) < depot.study.days
                             ? depot.workdays.dayOf(slot)
                             : day);
}

std::vector<Period> periodsOf(const fleet::Depot& depot, int today) {
  constexpr int kLongestMonth = 31;
  const int now = depot.start + nearestDay(depot, today);
  const int last = depot.start + depot.study.days - 1;
  const int monday = currentMonday(depot, today);
  const auto month = [&](int ahead) {
    int first = firstOfMonth(now);
    for (; ahead > 0; --ahead) first = firstOfMonth(first + kLongestMonth);
    return first;
  };
  const bool begun = today >= depot.start;
  std::vector<Period> periods{
      {"this-week", begun ? say("This week") : say("The first week"), monday, monday + kDaysInWeek - 1},
      {"next-week", begun ? say("Next week") : say("The second week"), monday + kDaysInWeek,
       monday + 2 * kDaysInWeek - 1},
      {"issued", say("The issued weeks"), now, lastIssuedDay(depot)},
      {"four-weeks", say("Four weeks"), monday, monday + 4 * kDaysInWeek - 1},
      {"this-month", begun ? say("This month") : say("The first month"), month(0), month(1) - 1},
      {"next-month", begun ? say("Next month") : say("The second month"), month(1), month(2) - 1},
      {"quarter", say("A quarter"), month(0), month(3) - 1},
      {"year", say("A year"), now, now + static_cast<int>(kDaysInYear) - 1},
      {"all", say("The whole plan"), depot.start, last}};
  for (Period& period : periods)
    std::tie(period.from, period.to) = std::pair(std::max(period.from, depot.start), std::min(period.to, last));
  std::erase_if(periods, [](const Period& period) { return period.to < period.from; });
  return periods;
}

std::vector<Period> pastPeriodsOf(const Project& project) {
  constexpr int kYear = static_cast<int>(kDaysInYear);
  constexpr int kQuarter = 13 * kDaysInWeek;
  const int last = lastDayKnown(project);
  const int year = std::stoi(isoDate(last));
  const int newYear = dayNumber(year, 1, 1).value();
  return {{"past-year", say("The last twelve months"), last + 1 - kYear, last},
          {"past-quarter", say("The last three months"), last + 1 - kQuarter, last},
          {"this-year", verbatim(asExact(year)), newYear, last},
          {"last-year", verbatim(asExact(year - 1)), dayNumber(year - 1, 1, 1).value_or(newYear), newYear - 1},
          {"past-years", say("The last five years"), last + 1 - 5 * kYear, last}};
}

Scope scopeOf(const fleet::Depot& depot, int from, int to, std::vector<std::string> units) {
  Scope scope{.units = std::move(units)};
  if (from > depot.start) scope.from = from;
  if (to < depot.start + depot.study.days - 1) scope.to = to;
  return scope;
}

Scope scopeOf(const fleet::Depot& depot, std::string_view period, int today, std::vector<std::string> units) {
  std::vector<std::string> keys;
  for (const Period& own : periodsOf(depot, today)) {
    if (own.key == period) return scopeOf(depot, own.from, own.to, std::move(units));
    keys.emplace_back(own.key);
  }
  throw BadInput(
      error("unknown_choice", {}, say("The timetable has no period \"%1\"; it has %2", period, nameList(keys))));
}

}  // namespace roundhouse
