#pragma once

#include <string_view>
#include <vector>

#include "core/report/result.h"

namespace roundhouse {

/// Days of a timetable, as day numbers with both ends included.
struct Period {
  std::string_view key;
  Message label;
  int from = 0;
  int to = 0;
};

/// The Monday of the week that is being worked, as a day number. Once its last working day is over, that is the next.
int currentMonday(const fleet::Depot& depot, int today);
/// This week, next week, this month and so on, cut to the timetable's days; those outside it are left out. Before the
/// timetable begins, they count from its first day.
std::vector<Period> periodsOf(const fleet::Depot& depot, int today);
/// The last twelve months on record, and other periods to look back on.
std::vector<Period> pastPeriodsOf(const Project& project);
/// The scope of these days, which leaves an end open where it is the timetable's own.
Scope scopeOf(const fleet::Depot& depot, int from, int to, std::vector<std::string> units);
/// The same for the period with this key. Throws BadInput if there is none.
Scope scopeOf(const fleet::Depot& depot, std::string_view period, int today, std::vector<std::string> units);

}  // namespace roundhouse
