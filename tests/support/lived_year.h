#pragma once

#include "core/model/project.h"

// A depot that is run week by week on the product's timetables, with luck that the product does not know.

namespace roundhouse::test {

struct LivedYear {
  int tasks = 0;
  int lateTasks = 0;
  int lapsedDays = 0;  ///< On which a unit ran with a statutory task overdue.
  int visits = 0;
  int visitsOnTheirDay = 0;
  int announced = 0;  ///< Visits that were issued for the week after.
  int stood = 0;      ///< Those of them that kept their day.
  int failures = 0;
  double spent = 0;          ///< With downtime.
  double slowestMonday = 0;  ///< Seconds, for learning and planning.

  double onTime() const { return 1 - 1.0 * lateTasks / tasks; }
};

/// The project's lives and prices are the truth. Its first study is a timetable that begins on a Monday and has crew
/// hours, and its tasks go by distance and days. Each Monday the week's orders and readings are learned, and two weeks
/// are issued. The same seed gives each unit the same mileage, defects and lives, whatever is planned.
LivedYear liveYear(Project project, int weeks, unsigned seed);

}  // namespace roundhouse::test
