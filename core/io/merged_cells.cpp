#include "core/io/merged_cells.h"

#include <algorithm>
#include <charconv>

namespace roundhouse {

CellAddress addressOf(std::string_view text) {
  constexpr std::size_t kPastAnyColumn = 100'000;
  CellAddress address;
  for (; !text.empty() && text.front() >= 'A' && text.front() <= 'Z' && address.column < kPastAnyColumn;
       text.remove_prefix(1))
    address.column = address.column * 26 + (text.front() - 'A' + 1);
  std::from_chars(text.data(), text.data() + text.size(), address.row);
  return address;
}

MergedCells::MergedCells(const std::vector<std::string_view>& references) {
  for (const std::string_view reference : references) {
    const Range range{addressOf(reference), addressOf(reference.substr(reference.find(':') + 1))};
    if (range.first.column > 0 && range.first.column <= kMostTableColumns) ranges_.push_back(range);
  }
  std::ranges::stable_sort(ranges_, {}, [](const Range& range) { return range.first.row; });
}

void MergedCells::fill(RawRow& row) {
  std::erase_if(open_, [&](const auto& entry) { return entry.second.lastRow < row.number; });
  for (; next_ < ranges_.size() && ranges_[next_].first.row <= row.number; ++next_) {
    const auto& [first, last] = ranges_[next_];
    if (first.row < row.number || first.column > row.cells.size()) continue;
    const RawCell& cell = row.cells[first.column - 1];
    open_[first.column] = {last.row, std::string(cell.text), cell.type, std::string(cell.unit),
                           std::string(cell.shown)};
    const std::size_t end = std::min(last.column, kMostTableColumns);
    row.cells.resize(std::max(row.cells.size(), end));
    for (std::size_t column = first.column; column < end; ++column) row.cells[column].spanned = true;
  }
  // A row with nothing of its own only makes the one above it taller.
  if (row.cells.empty()) return;
  for (const auto& [column, top] : open_) {
    row.cells.resize(std::max(row.cells.size(), column));
    if (RawCell& cell = row.cells[column - 1]; cell.text.empty()) cell = {top.text, top.type, top.unit, top.shown};
  }
}

void MergedCells::rewind() {
  next_ = 0;
  open_.clear();
}

}  // namespace roundhouse
