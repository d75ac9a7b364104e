// A small depot whose timetables can be worked out by hand.
#pragma once

#include "tests/support/samples.h"

namespace roundhouse::test {

/// Forty days from Monday 4 January 2027, with a stop every 200 and one bay.
FleetStudy shortTimetable();

/// Each unit has one part, "a", which holds 90% up to the age of 472. The study is called "depot".
Project depotOf(const std::vector<FleetUnit>& units, const FleetStudy& study = shortTimetable());

std::vector<int> visitDays(const Result& result);

/// The same start and bay, for visits that come from tasks, and for the least total.
FleetStudy taskTimetable(int days = 40);
/// It has no components. Each unit runs 10 a day, and has had every task on the day before the first.
Project depotWithTasks(const std::vector<Task>& tasks, int units, const FleetStudy& study = taskTimetable());
/// Twenty vans with a check, a service, electrical work and a test at a supplier's, in two bays with three people on
/// different shifts. It allows for chance.
Project depotWithPeople();
FleetStudy& optionsOf(Project& project);
/// Such as "9 A; 19 B+test pump".
std::string diaryOf(const Result& result, std::size_t unit);

/// The bus example with this many copies of its fleet, each a little different, and a depot to match.
Project busFleet(int copies);
/// Units with so many tasks that do not nest, of which the first two are statutory, in a depot whose labour they take
/// this share of.
Project fleetWithManyTasks(Dice& dice, int units, int tasks, double load);

/// Some units with a little of everything that a depot can have. `scale` stretches its intervals and lives.
Project randomDepot(Dice& dice, int units, int days, double scale);
/// The least cost of any timetable that keeps every limit, by listing them all; nothing if there is none.
std::optional<double> cheapestTimetable(const Result& result);

}  // namespace roundhouse::test
