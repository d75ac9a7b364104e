#pragma once

#include <span>

#include "core/report/depot/board.h"
#include "ui/fleet/fleet_gantt.h"
#include "ui/plots/board.h"

namespace roundhouse::ui {

/// A week of a timetable as a board.
struct WeekBoard {
  Board board;                   ///< Its days are numbered as the plan's.
  std::vector<VisitRef> visits;  ///< By the cards' ids.
};

/// `week` is seven days from a Monday on; the weekdays on which the depot is always closed get no column. The cards of
/// other units than `shown`, which are in order, are dimmed.
WeekBoard weekBoard(const Result& result, std::span<const BoardDay> week, const std::vector<std::size_t>& shown,
                    const Words& words);

}  // namespace roundhouse::ui
