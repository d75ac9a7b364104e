#include "core/io/import/heading.h"

#include <algorithm>
#include <span>

#include "core/io/date_text.h"
#include "core/io/number_text.h"

namespace roundhouse {
namespace {

struct Line {
  int number = 0;
  std::vector<std::string> cells;

  std::size_t filled() const { return cells.size() - std::ranges::count(cells, ""); }
  bool hasFigures() const {
    return std::ranges::any_of(cells, [](const std::string& cell) {
      return (readNumber(cell).isNumber() && readNumber(cell).unit.empty()) || readDate(cell).isDate();
    });
  }
};

std::vector<Line> firstLines(RowSource& source, int through) {
  std::vector<Line> lines;
  for (RawRow row; (lines.size() < 60 || lines.back().number < through + 20) && source.next(row);) {
    Line line{row.number};
    for (const RawCell& cell : row.cells) line.cells.emplace_back(trimmed(cell.text));
    if (line.filled() > 0 && (row.number >= through || lines.size() < 60)) lines.push_back(std::move(line));
  }
  source.rewind();
  return lines;
}

/// Lower is closer; -1 for no match. Unless the user has chosen the column, only its first `variants` names count.
int closeness(const Header& header, int variants, const Meaning& meaning, const ReadOptions& options) {
  const auto chosen = options.columns.find(meaning.key);
  const bool told = chosen != options.columns.end();
  if (header.text.empty()) return -1;
  if (header.text == (told ? chosen->second : meaning.exactName)) return told ? 0 : 10;
  for (int variant = 0; variant < (told ? std::ssize(header.names) : variants); ++variant) {
    const std::string& name = header.names[variant];
    const int position = name.empty() ? -1
                         : told       ? positionAmong(name, folded(chosen->second))
                                      : positionAmong(name, meaning.names);
    if (position >= 0)
      return told ? 1 + std::min(variant, 8)
                  : (meaning.exactName.empty() ? 200 : 20) + 10 * position + std::min(variant, 8);
  }
  return -1;
}

Heading match(const Line& line, const std::vector<Meaning>& meanings, const ReadOptions& options, const Place& place) {
  Heading heading{.row = line.number, .lastRow = line.number, .columns = std::vector(meanings.size(), -1)};
  std::vector<std::tuple<int, std::size_t, int>> offers;
  for (const std::string& cell : line.cells) {
    const int column = static_cast<int>(heading.headers.size());
    const Header& header = heading.headers.emplace_back(Header::of(cell));
    // "Interval (days)" is known as a whole, and so is no "Interval".
    const bool whole =
        std::ranges::any_of(meanings, [&](const Meaning& meaning) { return isAmong(header.names[0], meaning.names); });
    for (std::size_t m = 0; m < meanings.size() && !cell.empty(); ++m) {
      if (const int distance =
              closeness(header, whole ? 1 : static_cast<int>(header.names.size()), meanings[m], options);
          distance >= 0)
        offers.emplace_back(distance, m, column);
    }
  }
  std::ranges::sort(offers);
  std::vector<int> distances(meanings.size());
  for (const auto& [distance, m, column] : offers) {
    if (std::ranges::count(heading.columns, column) > 0) continue;
    if (heading.columns[m] < 0) {
      std::tie(heading.columns[m], distances[m]) = std::pair(column, distance);
      ++heading.recognised;
    } else if (distances[m] == distance) {
      heading.problems.push_back(error(
          "choose_column", place,
          say("columns %1 and %2 are both headed \"%3\"", heading.columns[m] + 1, column + 1, line.cells[column])));
    }
  }
  return heading;
}

bool takeUnitRow(const Line& line, Heading& heading) {
  const auto isUnit = [](const std::string& cell) {
    return usageUnitNamed(cell) || cell == "-" || cell.starts_with('(') || cell.starts_with('[') ||
           isAmong(folded(cell), "% € $ £ ¥ eur usd cny rmb 元 °c");
  };
  const auto units = static_cast<std::size_t>(std::ranges::count_if(line.cells, isUnit));
  // A dash stands for no unit, but beside a name it is a record's missing figure.
  const auto dashes = static_cast<std::size_t>(std::ranges::count(line.cells, "-"));
  // A table of names alone may have a record called "d" or "m".
  if (2 * units < line.filled() || line.hasFigures() || (units == dashes && dashes < line.filled())) return false;
  for (std::size_t c = 0; c < line.cells.size() && c < heading.headers.size(); ++c) {
    if (auto unit = usageUnitNamed(line.cells[c])) heading.headers[c].unit = std::move(unit);
    heading.headers[c].percent = heading.headers[c].percent || folded(line.cells[c]) == "%";
  }
  heading.lastRow = line.number;
  return true;
}

/// Columns that were given by number, and those that only their cells give away.
void placeTheRest(Heading& heading, std::span<const Line> data, const std::vector<Meaning>& meanings,
                  const ReadOptions& options, const Place& place) {
  const int width = static_cast<int>(heading.headers.size());
  for (std::size_t m = 0; m < meanings.size(); ++m) {
    const auto chosen = options.columns.find(meanings[m].key);
    if (heading.columns[m] >= 0 || chosen == options.columns.end() || chosen->second.empty()) continue;
    const double number = readPlainNumber(chosen->second).value_or(0);
    if (number >= 1 && number <= width) {
      std::ranges::replace(heading.columns, static_cast<int>(number) - 1, -1);
      heading.columns[m] = static_cast<int>(number) - 1;
    } else {
      heading.problems.push_back(error("choose_column", place, say("there is no column \"%1\"", chosen->second)));
    }
  }
  for (std::size_t m = 0; m < meanings.size(); ++m) {
    if (heading.columns[m] >= 0 || !meanings[m].recognises || options.columns.contains(meanings[m].key) || data.empty())
      continue;
    std::vector<int> fitting;
    for (int column = 0; column < width; ++column) {
      const auto fits = [&](const Line& line) {
        return column < std::ssize(line.cells) && meanings[m].recognises(line.cells[column]);
      };
      if (std::ranges::count(heading.columns, column) == 0 &&
          10 * std::ranges::count_if(data, fits) > 7 * std::ssize(data))
        fitting.push_back(column);
    }
    if (fitting.size() != 1) continue;
    heading.columns[m] = fitting.front();
    heading.problems.push_back(warning(
        "guessed_column", place, say("column %1 was read as: %2", heading.nameOf(fitting.front()), meanings[m].label)));
  }
}

}  // namespace

std::string Heading::nameOf(int column) const {
  return headers[column].text.empty() ? std::to_string(column + 1) : headers[column].text;
}

Heading Heading::find(RowSource& source, const std::vector<Meaning>& meanings, const ReadOptions& options,
                      const Place& place) {
  const std::vector<Line> lines = firstLines(source, options.headerRow.value_or(0));
  Heading best{.columns = std::vector(meanings.size(), -1)};
  std::size_t widest = 0;
  for (const Line& line : lines) widest = std::max(widest, line.filled());
  for (const Line& line : lines) {
    if (options.headerRow && line.number != *options.headerRow) continue;
    Heading heading = match(line, meanings, options, place);
    // With no header that is known, the first full row of words will do. A row with figures in it needs more proof.
    const bool wordy = !line.hasFigures();
    if (!options.headerRow && !wordy && heading.recognised < 2) {
      if (2 * line.filled() > widest && (best.row > 0 || widest == 1)) break;
      continue;
    }
    const bool fuller = heading.recognised == best.recognised &&
                        line.filled() > best.headers.size() - std::ranges::count(best.headers, "", &Header::text);
    if (heading.recognised > best.recognised || fuller) best = std::move(heading);
  }
  auto data = std::ranges::find_if(lines, [&](const Line& line) { return line.number > best.row; });
  if (best.row > 0 && data != lines.end() && takeUnitRow(*data, best)) ++data;
  while (best.row > 0 && !best.headers.empty() && best.headers.back().text.empty()) best.headers.pop_back();
  for (auto line = data; line != lines.end() && best.row == 0; ++line)
    best.headers.resize(std::max(best.headers.size(), line->cells.size()));
  placeTheRest(best, {data, lines.end()}, meanings, options, place);
  return best;
}

}  // namespace roundhouse
