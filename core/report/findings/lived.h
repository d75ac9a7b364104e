#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// What became of a timetable's visits, over all the runs.
struct Lived {
  int runs = 0;
  double tasks = 0;
  double tasksOnTime = 0;
  double visits = 0;
  double visitsOnTheirDay = 0;
  double lapsedDays = 0;  ///< For which a statutory task was overdue.
};

/// Lives through the days of the result's timetable, with the disruptions that the depot has.
Lived liveTimetable(const Result& result, int runs, int seed, const std::stop_token& stop);

}  // namespace roundhouse
