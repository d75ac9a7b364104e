#pragma once

#include "core/report/result.h"

// What does not fit in a timetable, in the planner's words.

namespace roundhouse {

/// A limit that a timetable breaks, or as a warning what would help.
struct Trouble {
  Problem problem;
  std::optional<std::size_t> unit;
  std::optional<int> day;    ///< Of the visit concerned.
  std::optional<int> since;  ///< The day on which the work was due, if it is late.
};

/// Each item that is late, with its cause; then the weeks that are overbooked, and the spares that run out.
std::vector<Trouble> troublesIn(const Result& result);

/// Those that bear on the days and the units of the result's scope.
std::vector<Trouble> troublesWithinScope(const Result& result);
/// The same for one unit, with each day on which it finds no room.
Problems troublesOf(const Result& result, std::size_t unit);

/// The ban on a unit that waits for this visit, for each statutory task that the visit does late.
std::vector<Message> bansBefore(const Result& result, std::size_t unit, const Visit& visit);

/// The resource that most often has no room for the demand in these slots, beside all but this unit's visits.
std::optional<int> scarcest(const Result& result, std::size_t unit, const fleet::Demand& demand, int first, int last);
/// A violation on one of the days of a unit's timetable, without its cause.
Message inCalendarWords(const fleet::Depot& depot, const Violation& fault);

}  // namespace roundhouse
