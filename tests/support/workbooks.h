#pragma once

#include <string>
#include <variant>
#include <vector>

namespace roundhouse::test {

struct Formatted {
  double number;
  std::string format;
};
using SheetCell = std::variant<std::string, double, Formatted>;
using SheetCells = std::vector<std::vector<SheetCell>>;

/// The bytes of an .xlsx file with these named sheets, written by libxlsxwriter.
std::string workbookOf(const std::vector<std::pair<std::string, SheetCells>>& sheets);

}  // namespace roundhouse::test
