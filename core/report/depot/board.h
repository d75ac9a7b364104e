#pragma once

#include <optional>
#include <vector>

#include "core/report/depot/bay_packing.h"
#include "core/report/depot/timetable.h"

// A timetable by day and bay.

namespace roundhouse {

/// One visit in one bay on one of its days.
struct BoardEntry {
  std::size_t unit = 0;
  int visit = -1;  ///< In the unit's visits; -1 for the rest of one that was recorded as begun.
  int bay = kNoBay;
  double hours = 0;    ///< On this day, in this bay.
  int dayOfVisit = 1;  ///< Of its `length` working days.
  int length = 1;
  bool changesBay = false;  ///< The day has another entry for this visit.
};

struct BoardDay {
  int day = 0;
  bool planned = false;  ///< It is one of the plan's days, or a visit runs on into it.
  bool open = false;
  int bays = 0;
  double labour = 0;
  std::optional<double> labourLimit;  ///< For planned work.
  double reserve = 0;                 ///< The crew's hours that are kept free beside that.
  std::vector<BoardEntry> entries;    ///< In the order of the work.
};

/// Each of these days, which may reach outside the plan. A visit has the same bay whichever days are asked for.
std::vector<BoardDay> boardOf(const Result& result, Days days);
/// The same within the result's scope, with a row for each entry.
Table boardTable(const Result& result);
Message describeWork(const Result& result, const BoardEntry& entry);

}  // namespace roundhouse
