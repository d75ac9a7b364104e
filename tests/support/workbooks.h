#pragma once

#include <string>
#include <variant>
#include <vector>

namespace roundhouse::test {

struct Formatted {
  double number;
  std::string format;
};
/// A cell that takes in so many more rows and columns.
struct Spanning {
  std::string text;
  int down = 0;
  int across = 0;
};
using SheetCell = std::variant<std::string, double, Formatted, Spanning>;
using SheetCells = std::vector<std::vector<SheetCell>>;

/// The bytes of an .xlsx file with these named sheets, written by libxlsxwriter. One whose name is in brackets is
/// hidden.
std::string workbookOf(const std::vector<std::pair<std::string, SheetCells>>& sheets);

}  // namespace roundhouse::test
