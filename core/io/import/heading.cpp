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
  std::vector<bool> spanned;

  const std::string& at(std::size_t column) const {
    static const std::string none;
    return column < cells.size() ? cells[column] : none;
  }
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
    for (const RawCell& cell : row.cells) {
      line.cells.emplace_back(trimmed(cell.text));
      line.spanned.push_back(cell.spanned);
    }
    if (line.filled() > 0 && (row.number >= through || lines.size() < 60)) lines.push_back(std::move(line));
  }
  source.rewind();
  return lines;
}

std::vector<Header> headersIn(const Line& line) {
  std::vector<Header> headers;
  headers.reserve(line.cells.size());
  for (const std::string& cell : line.cells) headers.push_back(Header::of(cell));
  return headers;
}

/// The headers of two rows in which some upper cells stand over several columns; none if the rows are not like that.
/// A text file has no merged cells, so there an empty cell continues the one on its left.
std::vector<Header> headersIn(const Line& upper, const Line& lower) {
  if (upper.number + 1 != lower.number || upper.hasFigures() || lower.hasFigures()) return {};
  const bool hasMerges = std::ranges::count(upper.spanned, true) > 0;
  std::vector<Header> headers;
  std::string group;
  bool spans = false;
  for (std::size_t c = 0; c < std::max(upper.cells.size(), lower.cells.size()); ++c) {
    const bool continues =
        upper.at(c).empty() && (hasMerges ? c < upper.spanned.size() && upper.spanned[c] : !lower.at(c).empty());
    if (!continues) group = upper.at(c);
    spans = spans || (upper.at(c).empty() && !lower.at(c).empty());
    headers.push_back(Header::of(group, lower.at(c)));
  }
  return spans ? headers : std::vector<Header>();
}

bool hasUnitInCell(const std::string& cell) {
  const NumberReading reading = readNumber(cell);
  return reading.isNumber() && !reading.unit.empty();
}

bool takeUnitRow(const Line& line, const Line& next, Heading& heading) {
  // "10000 km" is a unit above plain figures, and a figure beside a name or above others like it.
  for (std::size_t c = 0; c < line.cells.size(); ++c) {
    if (hasUnitInCell(line.cells[c]) &&
        (!usageUnitNamed(line.cells[c]) || next.cells.empty() || hasUnitInCell(next.at(c))))
      return false;
  }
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
    if (auto unit = usageUnitNamed(line.cells[c])) {
      if (unit->days != 1) heading.headers[c].period = unit->days;
      heading.headers[c].unit = std::move(unit);
    }
    heading.headers[c].percent = heading.headers[c].percent || folded(line.cells[c]) == "%";
  }
  heading.lastRow = line.number;
  return true;
}

/// The column whose cells are all units of measure; -1 if there is none.
int measureColumnOf(const std::vector<Header>& headers, const Sample& rows) {
  static constexpr std::string_view kNames =
      "uom unitofmeasure unitofmeasurement measure measureunit measureunitid meterunit meterunits odometerunit "
      "usageunit "
      "charactunit characteristicunit masseinheit mengeneinheit merkmalseinheit zaehlereinheit me 计量单位";
  for (int column = 0; column < std::ssize(headers); ++column) {
    // SAP heads the unit of a duration "Unit", and has the vehicle under "Equipment".
    const bool isHours =
        !rows.empty() &&
        std::ranges::all_of(rows,
                            [&](const auto& row) { return isAmong(row[column], "H h MIN ") || row[column].empty(); }) &&
        isAmong(headers[column].names[0], "unit einheit") &&
        std::ranges::any_of(headers, [](const Header& other) { return other.names[0] == "equipment"; });
    const bool named = isHours || isAmong(headers[column].names[0], kNames);
    int units = 0;
    int others = 0;
    for (const auto& row : rows) {
      // A unit may well be called "D" or "H".
      const std::string& cell = row[column];
      const bool isUnit = usageUnitNamed(cell) && !readNumber(cell).isNumber();
      units += isUnit && (named || cell.size() > 1) ? 1 : 0;
      others += isUnit || cell.empty() ? 0 : 1;
    }
    if (units > 0 && (named || (others == 0 && hasWordAmong(headers[column].text, "unit units einheit 单位"))))
      return column;
  }
  return -1;
}

/// A cost, a year or an order's number is no life, however much it looks like one.
bool mayBeGuessed(const Header& header) {
  return !header.isMoney() && !header.period &&
         !hasWordAmong(
             header.text,
             "id no nr number order year serial weight litres liters fuel nummer auftrag jahr 编号 单号 年份");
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
    const bool needless = heading.hasAnyOf(meanings[m].unless, meanings);
    if (heading.columns[m] >= 0 || needless || !meanings[m].recognises || options.columns.contains(meanings[m].key) ||
        data.empty())
      continue;
    std::vector<int> fitting;
    for (int column = 0; column < width; ++column) {
      const auto fits = [&](const Line& line) {
        return column < std::ssize(line.cells) && meanings[m].recognises(line.cells[column]);
      };
      if (std::ranges::count(heading.columns, column) == 0 &&
          (meanings[m].spansSheets || mayBeGuessed(heading.headers[column])) &&
          10 * std::ranges::count_if(data, fits) > 7 * std::ssize(data))
        fitting.push_back(column);
    }
    if (fitting.size() > 1 && meanings[m].required)
      heading.problems.push_back(error("choose_column", place,
                                       say(R"(either "%1" or "%2" could be the column for: %3)",
                                           heading.nameOf(fitting[0]), heading.nameOf(fitting[1]), meanings[m].label)));
    if (fitting.size() != 1) continue;
    heading.columns[m] = fitting.front();
    heading.problems.push_back(warning(
        "guessed_column", place, say("column %1 was read as: %2", heading.nameOf(fitting.front()), meanings[m].label)));
  }
}

Heading matched(int row, int lastRow, std::vector<Header> headers, const HeaderMatcher& matcher) {
  Heading heading{.row = row, .lastRow = lastRow, .headers = std::move(headers)};
  matcher.match(heading, {});
  return heading;
}

/// The heading with the row above or below it, if together they say more.
Heading withSecondRow(const Heading& single, std::span<const Line> lines, const HeaderMatcher& matcher) {
  for (std::size_t i = 0; i + 1 < lines.size(); ++i) {
    if (lines[i].number != single.row && lines[i + 1].number != single.row) continue;
    Heading both = matched(single.row, lines[i + 1].number, headersIn(lines[i], lines[i + 1]), matcher);
    // A title stands at the left, and a group's name further right.
    const bool groups = lines[i + 1].number == single.row && lines[i].at(0).empty() && both.recognised >= 2;
    const bool saysMore = both.recognised >= single.recognised && both.columns != single.columns;
    if (groups || saysMore) return both;
  }
  return single;
}

Heading bestRowOf(std::span<const Line> lines, const HeaderMatcher& matcher) {
  const std::optional<int> chosen = matcher.options.headerRow;
  Heading best;
  std::size_t widest = 0;
  for (const Line& line : lines) widest = std::max(widest, line.filled());
  for (const Line& line : lines) {
    if (chosen && line.number != *chosen) continue;
    // A row with figures in it needs more proof. With no header that is known, the first full row of words will do.
    const bool wordy = !line.hasFigures();

    Heading heading = matched(line.number, line.number, headersIn(line), matcher);
    if (!chosen && !wordy && heading.recognised < 2) {
      if (2 * line.filled() > widest && (best.row > 0 || widest == 1)) break;
      continue;
    }
    const bool fuller = heading.recognised == best.recognised &&
                        line.filled() > best.headers.size() - std::ranges::count(best.headers, "", &Header::text);
    if (heading.recognised > best.recognised || fuller) best = std::move(heading);
  }
  return best.row > 0 ? withSecondRow(best, lines, matcher) : best;
}

}  // namespace

bool Heading::hasAnyOf(std::string_view keys, const std::vector<Meaning>& meanings) const {
  return std::ranges::any_of(meanings, [&](const Meaning& meaning) {
    return isAmong(meaning.key, keys) && columns[&meaning - meanings.data()] >= 0;
  });
}

std::string Heading::nameOf(int column) const {
  return headers[column].text.empty() ? std::to_string(column + 1) : headers[column].text;
}

Heading Heading::find(RowSource& source, const HeaderMatcher& matcher) {
  const ReadOptions& options = matcher.options;
  const std::vector<Line> lines = firstLines(source, options.headerRow.value_or(0));
  Heading best = bestRowOf(lines, matcher);
  auto data = std::ranges::find_if(lines, [&](const Line& line) { return line.number > best.lastRow; });
  if (best.row > 0 && data != lines.end() && takeUnitRow(*data, data + 1 == lines.end() ? Line() : data[1], best))
    ++data;
  while (best.row > 0 && !best.headers.empty() && best.headers.back().text.empty()) best.headers.pop_back();
  for (auto line = data; line != lines.end() && best.row == 0; ++line)
    best.headers.resize(std::max(best.headers.size(), line->cells.size()), Header::of({}));
  Sample rows;
  for (auto line = data; line != lines.end(); ++line) rows.emplace_back(line->cells).resize(best.headers.size());
  if (std::ranges::any_of(matcher.meanings, &Meaning::isUsage)) best.measure = measureColumnOf(best.headers, rows);
  matcher.match(best, rows);
  placeTheRest(best, {data, lines.end()}, matcher.meanings, options, matcher.place);
  return best;
}

}  // namespace roundhouse
