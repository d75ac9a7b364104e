// A table as a file has it, before its columns mean anything.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/schema/problem.h"

namespace roundhouse {

inline constexpr std::size_t kLargestTableFile = 1'000'000'000;
inline constexpr std::size_t kLargestUnpackedWorkbook = 300'000'000;
inline constexpr std::size_t kMostTableCells = 200'000'000;
inline constexpr int kMostTableRows = 30'000'000;
inline constexpr std::size_t kMostTableColumns = 5000;
inline constexpr std::size_t kLongestCell = 32'767;

struct RawCell {
  enum class Type : std::uint8_t {
    Text,
    Number,  ///< A workbook's own number, whose text has a decimal point whatever the locale.
    Share,   ///< The same with a per cent format.
    Date,    ///< A workbook's number with a date format: days since 30 December 1899.
    Error,   ///< A formula that failed, such as #N/A.
  };
  std::string_view text;
  Type type = Type::Text;
  std::string_view unit;   ///< What a number's format writes beside it, such as "mi".
  std::string_view shown;  ///< A number as its format writes it, such as "L-0007"; empty if it adds nothing.
  bool spanned = false;    ///< It is merged with the cell on its left.
};

struct RawRow {
  int number = 0;  ///< As a spreadsheet shows it.
  std::vector<RawCell> cells;
  bool hidden = false;
};

/// Hands out a table's rows one at a time. A row's text lasts until the next is asked for.
class RowSource {
 public:
  RowSource() = default;
  RowSource(const RowSource&) = delete;
  RowSource& operator=(const RowSource&) = delete;
  virtual ~RowSource() = default;

  /// False at the end. Throws BadInput.
  virtual bool next(RawRow& row) = 0;
  virtual void rewind() = 0;
  /// How much has been read, from 0 to 1.
  virtual double progress() const = 0;
};

/// Throws BadInput if the row is past a limit.
void checkLimits(const RawRow& row, const Place& place);

}  // namespace roundhouse
