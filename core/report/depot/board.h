#pragma once

#include <optional>
#include <vector>

#include "core/report/depot/timetable.h"
#include "core/solve/day/day_layout.h"

// A timetable by day, bay, person and hour.

namespace roundhouse {

using day::kNoBay;
using day::kNobody;

/// One person's unbroken time on one piece of work.
struct BoardStretch {
  Minutes time;  ///< From the day's midnight.
  int person = kNobody;
  Term work;
};

/// One visit on one of its days.
struct BoardEntry {
  std::size_t unit = 0;
  int visit = -1;  ///< In the unit's visits; -1 for the rest of one that was recorded as begun.
  int bay = kNoBay;
  bool isOutside = false;  ///< At a supplier's.
  Minutes time;            ///< In its bay, from the day's midnight.
  double hours = 0;
  int dayOfVisit = 1;  ///< Of its `length` working days.
  int length = 1;
  bool fits = true;  ///< It has a bay, and ends on the day that the timetable says.
  bool isPinned = false;
  std::vector<BoardStretch> stretches;
};

struct BoardDay {
  int day = 0;
  bool planned = false;  ///< It is one of the plan's days, or a visit runs on into it.
  bool open = false;
  int bays = 0;
  double labour = 0;
  std::optional<double> labourLimit;  ///< For planned work.
  double reserve = 0;                 ///< The crew's hours that are kept free beside that.
  std::vector<Minutes> opening;       ///< From its midnight.
  std::vector<BoardEntry> entries;    ///< By bay and time; those without a bay come last.
};

std::vector<const UnitEvaluation*> plansOf(const Evaluation& evaluation);
/// Each of these days, which may reach outside the plan. A visit has the same place whichever days are asked for.
std::vector<BoardDay> boardOf(const Result& result, Days days);
/// The same within the result's scope, with a row for each entry. It names no people.
Table boardTable(const Result& result);
/// A row for each stretch within the result's scope, with its person.
Table dayPlanTable(const Result& result);

Message describeWork(const Result& result, const BoardEntry& entry);
/// "Bay 2, 08:00–10:30".
Message describePlace(const BoardEntry& entry);
/// Its bay's number, or why it has none.
Cell bayOf(const BoardEntry& entry);
/// In the order in which they begin.
std::vector<std::string> peopleOf(const Result& result, const BoardEntry& entry);
/// One for each visit of the coming weeks that could not be laid out within its days.
Problems layoutWarnings(const Result& result);

}  // namespace roundhouse
