#pragma once

#include <deque>
#include <string>

#include "core/io/raw_table.h"

namespace roundhouse {

/// CSV and its kin, as RFC 4180 and as spreadsheets really write it: any line ends, quoted line breaks, stray quotes,
/// spaces around quoted fields, and Excel's ="007". A space as the separator stands for any run of white space.
class DelimitedReader : public RowSource {
 public:
  /// Rows before `start`, such as a "sep=" line, are passed over.
  DelimitedReader(std::string text, char separator, Place place, std::size_t start = 0);

  bool next(RawRow& row) override;
  void rewind() override;
  double progress() const override { return static_cast<double>(position_) / static_cast<double>(text_.size() + 1); }

 private:
  bool endsField(std::size_t at) const {
    return at >= text_.size() || text_[at] == separator_ || text_[at] == '\n' || text_[at] == '\r';
  }
  std::string_view field();
  std::optional<std::string_view> quoted(std::size_t open);

  std::string text_;
  char separator_;
  Place place_;
  std::size_t start_;
  std::size_t position_;
  int rows_ = 0;
  std::deque<std::string> unescaped_;
};

/// The separator that splits the first rows most evenly.
char guessSeparator(std::string_view text);

}  // namespace roundhouse
