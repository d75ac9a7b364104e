#include "core/io/delimited.h"

#include <algorithm>
#include <map>

#include "core/io/number_text.h"

namespace roundhouse {

DelimitedReader::DelimitedReader(std::string text, char separator, Place place, std::size_t start)
    : text_(std::move(text)), separator_(separator), place_(std::move(place)), start_(start), position_(start) {
  if (separator == ' ') std::ranges::replace(text_, '\t', ' ');
}

void DelimitedReader::rewind() {
  position_ = start_;
  rows_ = 0;
}

std::optional<std::string_view> DelimitedReader::quoted(std::size_t open) {
  std::size_t close = open + 1;
  bool escaped = false;
  for (; (close = text_.find('"', close)) != std::string::npos && close + 1 < text_.size() && text_[close + 1] == '"';
       close += 2)
    escaped = true;
  if (close == std::string::npos) {
    Place where = place_;
    where.row = rows_;
    throw BadInput(error("open_quote", where, say("a quote is opened here and never closed")));
  }
  std::size_t end = close + 1;
  while (!endsField(end) && text_[end] == ' ') ++end;
  const std::string_view inner = std::string_view(text_).substr(open + 1, close - open - 1);
  // Text that only begins with a quoted word, such as "A" side, is taken as it stands.
  if (!endsField(end)) return std::nullopt;
  position_ = end;
  if (!escaped) return inner;
  std::string& text = unescaped_.emplace_back();
  for (std::size_t i = 0; i < inner.size(); i += inner[i] == '"' ? 2 : 1) text += inner[i];
  return text;
}

std::string_view DelimitedReader::field() {
  std::size_t first = position_;
  while (first < text_.size() && text_[first] == ' ') ++first;
  if (separator_ == ' ') position_ = first;
  if (text_[first] == '=' && text_[first + 1] == '"') ++first;
  if (text_[first] == '"') {
    if (const auto inner = quoted(first)) return *inner;
  }
  first = position_;
  while (!endsField(position_)) ++position_;
  return std::string_view(text_).substr(first, position_ - first);
}

bool DelimitedReader::next(RawRow& row) {
  if (position_ >= text_.size()) return false;
  row.number = ++rows_;
  row.cells.clear();
  unescaped_.clear();
  const std::size_t first = position_;
  row.cells.push_back({field()});
  while (position_ < text_.size() && text_[position_] == separator_ && row.cells.size() <= kMostTableColumns) {
    ++position_;
    row.cells.push_back({field()});
  }
  if (position_ - first >= kMostTableColumns || rows_ > kMostTableRows) checkLimits(row, place_);
  // A line may end in LF, CR LF, CR, or CR CR LF.
  const std::size_t afterReturns = std::min(text_.find_first_not_of('\r', position_), text_.size());
  position_ = text_[afterReturns] == '\n' ? afterReturns + 1 : position_ + 1;
  return true;
}

char guessSeparator(std::string_view text) {
  const std::string sample(text.substr(0, 1U << 16U));
  char best = '\t';
  std::pair<double, std::size_t> bestScore{0.0, 0};
  for (const char separator : {'\t', ';', '|', ',', ' '}) {
    std::map<std::size_t, int> rowsByWidth;
    int rows = 0;
    bool wordy = false;
    try {
      DelimitedReader reader(sample, separator, {});
      for (RawRow row; rows < 200 && reader.next(row);) {
        const auto filled =
            std::ranges::count_if(row.cells, [](const RawCell& cell) { return !trimmed(cell.text).empty(); });
        if (filled == 0) continue;
        ++rows;
        ++rowsByWidth[separator == ' ' ? filled : row.cells.size()];
        wordy = wordy || (filled > 1 && std::ranges::any_of(row.cells, [](const RawCell& cell) {
                            return !readNumber(cell.text).isNumber();
                          }));
      }
    } catch (const BadInput&) {
      // The sample may end within a quote; the rows before that still count. So does a row that is too wide.
      if (rows++ == 0 && static_cast<std::size_t>(std::ranges::count(sample, separator)) >= kMostTableColumns &&
          sample.find('"') == std::string::npos)
        return separator;
    }
    // Commas and spaces also stand within numbers, so they separate only if they split some words too.
    if (!wordy && (separator == ',' || separator == ' ')) continue;
    int split = 0;
    std::pair<int, std::size_t> commonest{0, 0};
    for (const auto& [width, count] : rowsByWidth) {
      split += width > 1 ? count : 0;
      if (width > 1) commonest = std::max(commonest, {count, width});
    }
    const double weight = separator == ' ' ? 0.3 : separator == ',' ? 0.8 : 1;
    const std::pair score{weight * (split + commonest.first) / std::max(rows, 1), commonest.second};
    if (score > bestScore && (separator != ' ' || commonest.first * 10 >= rows * 9))
      std::tie(best, bestScore) = std::pair(separator, score);
  }
  return best;
}

}  // namespace roundhouse
