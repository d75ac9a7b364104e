#include "core/io/raw_table.h"

namespace roundhouse {

void checkLimits(const RawRow& row, const Place& place) {
  Message why;
  if (row.number > kMostTableRows) why = say("the table has more than the limit of %1 rows", kMostTableRows);
  if (row.cells.size() > kMostTableColumns)
    why = say("the row has more than the limit of %1 columns", kMostTableColumns);
  for (const RawCell& cell : row.cells) {
    if (cell.text.size() > kLongestCell)
      why = say("a cell is longer than the limit of %1 bytes; is a closing quote missing?", kLongestCell);
  }
  if (why.empty()) return;
  Place where = place;
  where.row = row.number;
  throw BadInput(error("limit", where, why));
}

}  // namespace roundhouse
