#pragma once

#include "core/report/depot/board.h"
#include "ui/plots/gantt.h"

namespace roundhouse::ui {

enum class DayRows : std::uint8_t { Bays, People };

/// One working day by the hour.
struct DayGantt {
  struct Handle {
    std::size_t entry = 0;  ///< Among the day's.
    int row = 0;
    int from = 0;  ///< Where it begins, which by person may be after its visit does.
  };

  Gantt gantt;
  std::vector<Handle> handles;  ///< By the marks' ids.
  /// The rows from this one on are of units without a bay or at a supplier's.
  int ownRows = 0;
};

/// The rows by person are the study's people, in their order.
DayGantt dayGantt(const Result& result, const BoardDay& day, DayRows rows, const Words& words);
/// "Tue 5 Jan 2027", for a day number.
QString dayTitle(int date, const Words& words);

}  // namespace roundhouse::ui
