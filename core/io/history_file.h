// The key `history` of a project file. It may have millions of rows, so they never become one tree of values.
#pragma once

#include "core/model/history.h"

namespace roundhouse {

inline constexpr std::string_view kHistoryKey = "history";

/// Takes the rows one by one, while the file is parsed.
class HistoryDecoder {
 public:
  /// Whether the row was one of its lists'. Throws BadInput for a malformed one.
  bool take(std::string_view list, const Value& row);
  /// `rest` is what remains under the key without the rows. Throws BadInput if that holds anything else.
  History finish(const Value& rest) &&;

 private:
  RowsByUnit rows_;
  std::size_t orders_ = 0, readings_ = 0;
};

/// Appends the value of the key as JSON, with a line for each row.
void appendHistory(std::string& text, const History& history);

}  // namespace roundhouse
