#pragma once

#include "core/report/result.h"

// The visits that were issued, or planned before the last change, and are now on another day.

namespace roundhouse {

struct Move {
  std::size_t unit = 0;
  Visit before;                        ///< With the work that it still had to do.
  const CostedVisit* after = nullptr;  ///< Null if none of that is planned.
  Message reason;
  bool isStatutory = false;
};

/// By the day that they had.
std::vector<Move> movesIn(const Result& result);
/// The same of these visits.
std::vector<Move> movesFrom(const Result& result, const std::vector<StoredVisit>& promised);
/// "Annual test of unit 12 moves from 5 Jan 2027 to 7 Jan 2027: that day has no room (Labour)".
Message describe(const Result& result, const Move& move);
/// Those of the scope's units.
Table movesTable(const Result& result, const std::vector<Move>& moves);
/// Of each with statutory work.
void warnOfMoves(Result& result);

}  // namespace roundhouse
