#pragma once

#include <map>

#include "core/io/raw_table.h"

namespace roundhouse {

struct CellAddress {
  std::size_t column = 0;  ///< From 1; 0 if it is not given.
  int row = 0;
};

/// Such as "B7".
CellAddress addressOf(std::string_view text);

/// A sheet's merged cells. Only the first of them has a value, which holds for the rows below it too.
class MergedCells {
 public:
  MergedCells() = default;
  /// Each such as "A2:A5".
  explicit MergedCells(const std::vector<std::string_view>& references);

  /// Rows must come in order. The text that is filled in lasts until the next.
  void fill(RawRow& row);
  void rewind();

 private:
  struct Range {
    CellAddress first, last;
  };
  struct Top {
    int lastRow = 0;
    std::string text;
    RawCell::Type type = RawCell::Type::Text;
    std::string unit, shown;
  };

  std::vector<Range> ranges_;
  std::size_t next_ = 0;
  std::map<std::size_t, Top> open_;  // By column.
};

}  // namespace roundhouse
