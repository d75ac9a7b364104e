#include <algorithm>
#include <utility>

#include "core/io/date_text.h"
#include "core/io/delimited.h"
#include "core/io/encoding.h"
#include "core/io/import/column_reader.h"
#include "core/io/import/heading.h"
#include "core/io/import/sheet_choice.h"
#include "core/io/import/unit_conversion.h"
#include "core/io/number_text.h"
#include "core/io/table_text.h"
#include "core/io/workbook.h"

namespace roundhouse {
namespace {

bool isBlank(const RawCell& cell) {
  return trimmed(cell.text).empty();
}

constexpr std::string_view kTotalWords =
    "total totals sum grandtotal subtotal fleettotal average mean summe gesamt gesamtsumme zwischensumme "
    "gesamtergebnis "
    "ergebnis insgesamt mittelwert durchschnitt 合计 总计 小计 平均 平均值";

/// "Total" alone; or with more words, such as "Total (North depot)", if the rest of the row is only figures.
bool isRowOfTotals(std::string_view text, const RawRow& row, std::size_t width) {
  constexpr std::size_t kLongestLabel = 60;
  if (text.size() > kLongestLabel) return false;
  if (isAmong(folded(text), kTotalWords)) return true;
  std::size_t figures = 0;
  for (const RawCell& cell : row.cells) {
    if (isBlank(cell) || trimmed(cell.text).data() == text.data()) continue;
    if (cell.type == RawCell::Type::Date || !readNumber(cell.text).isNumber()) return false;
    ++figures;
  }
  if (figures == 0 || !hasWordAmong(text, kTotalWords)) return false;
  // "Total Energies 3" and "Mean Machine" are units, and have all their cells.
  const bool isFull = figures + 1 >= width;
  return !isFull || (hasWordAmong(text, "total totals subtotal sum summe 合计 总计 小计") &&
                     (text.back() < '0' || text.back() > '9'));
}

class TableReader {
 public:
  TableReader(Records& records, const std::vector<Meaning>& meanings, const std::string& usageUnit,
              const ReadOptions& options, const Steering& steering)
      : records_(records),
        meanings_(meanings),
        usageUnit_(usageUnit),
        options_(options),
        steering_(steering),
        place_{Area::File, records.fileName},
        matcher_{meanings, options, usageUnitNamed(options.fileUnit.empty() ? usageUnit : options.fileUnit), place_} {}

  void read(std::string bytes) {
    if (bytes.size() > kLargestTableFile)
      throw BadInput(
          error("limit", place_, say("it is larger than the limit of %1 MB", kLargestTableFile / 1'000'000)));
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
      throw BadInput(error("unsupported", place_,
                           say("it is an old .xls file or has a password; save it as a plain .xlsx or as CSV")));
    }
    bytes.starts_with("PK\x03\x04") ? openWorkbook(std::move(bytes)) : openText(std::move(bytes));
    records_.found.headerRow = heading_.row;
    for (int column = 0; column < std::ssize(heading_.headers); ++column)
      records_.headers.push_back(heading_.nameOf(column));
    append(records_.problems, heading_.problems);
    records_.measureColumn = heading_.measure;
    if (records_.headers.empty()) throw BadInput(error("empty", place_, say("there is nothing in it")));
    takeColumns();
    readRows();
    if (records_.size() == 0) throw BadInput(error("empty", place_, say("it has no rows of data")));
    settleDoubts();
    convertUnits(readers_, meanings_, measures_, usageUnit_, options_, records_);
  }

 private:
  void openText(std::string bytes) {
    DecodedText decoded = decodeText(std::move(bytes), options_.encoding, place_);
    records_.found.encoding = decoded.encoding;
    if (decoded.guessed)
      records_.note(warning("guessed_encoding", place_, say("it is not UTF-8, and was read as %1", decoded.encoding)));
    const std::string_view text = decoded.text;
    if (const std::string start = folded(text.substr(0, text.find_first_of(" >\n")));
        isAmong(start, "<xml <html <!doctype <table mimeversion"))
      throw BadInput(error("unsupported", place_,
                           say("it is a web page or XML; open it in a spreadsheet, and save it as .xlsx or CSV")));
    const std::size_t mark = text.starts_with('"') ? 1 : 0;
    const bool declared = text.size() > mark + 4 && text[mark + 3] == '=' && folded(text.substr(mark, 3)) == "sep";
    const std::size_t start =
        declared ? std::min(text.find_first_not_of("\r\n", text.find_first_of("\r\n")), text.size()) : 0;
    const char separator = options_.separator.value_or(declared ? text[mark + 4] : guessSeparator(text));
    if (static_cast<unsigned char>(separator) >= 0x80)
      throw BadInput(error("unsupported", place_, say("the separator must be an ASCII character")));
    records_.found.separator = separator;
    source_ = std::make_unique<DelimitedReader>(std::move(decoded.text), separator, place_, start);
    heading_ = Heading::find(*source_, matcher_);
  }

  void openWorkbook(std::string bytes) {
    Workbook workbook(std::move(bytes), place_);
    std::tie(source_, heading_) = chooseSheet(workbook, matcher_, records_);
  }

  void takeColumns() {
    records_.found.fileUnit = options_.fileUnit.empty() ? usageUnit_ : options_.fileUnit;
    for (std::size_t m = 0; m < meanings_.size(); ++m) {
      const int column = heading_.columns[m];
      if (column >= 0) {
        Values& values = records_.values[meanings_[m].key] = {column, heading_.nameOf(column)};
        readers_.emplace_back(column, ColumnReader(meanings_[m], heading_.headers[column], values, records_, options_));
      } else if (!meanings_[m].required || heading_.hasAnyOf(meanings_[m].unless, meanings_)) {
        continue;
      } else if (!options_.columns.contains(meanings_[m].key)) {
        records_.note(error("choose_column", place_,
                            say("no column was found for: %1. The headers are %2", meanings_[m].label,
                                nameList(records_.headers, 20))));
      } else if (!records_.failed()) {
        records_.note(error("choose_column", place_, say("a column is needed for: %1", meanings_[m].label)));
      }
    }
  }

  /// Why the row is no data; empty if it is.
  Message whySkipped(const RawRow& row, const RawCell& first, bool afterGap) const {
    const std::string_view text = trimmed(first.text);
    if (text.front() >= '0' && text.front() <= '9' && !afterGap) return {};
    if (isRowOfTotals(text, row, heading_.headers.size()))
      return say("\"%1\" was taken for a row of totals, and left out", text);
    const auto repeats = [&](const auto& reader) {
      return reader.first < std::ssize(row.cells) &&
             trimmed(row.cells[reader.first].text) == heading_.headers[reader.first].text;
    };
    if (heading_.row > 0 && !readers_.empty() && std::ranges::all_of(readers_, repeats))
      return say("the header is repeated here, and was left out");
    const bool alone = std::ranges::count_if(row.cells, std::not_fn(isBlank)) == 1 && heading_.headers.size() > 1;
    const bool prose = text.find(':') != std::string_view::npos || std::ranges::count(text, ' ') > 1 ||
                       (afterGap && text.find(' ') != std::string_view::npos);
    if ((text.starts_with("# ") ||
         (alone && (prose || text.starts_with('#') || text.starts_with("--") || text.starts_with("```")))) &&
        !readNumber(text).isNumber()) {
      return say("\"%1\" was taken for a note, and left out", text);
    }
    return {};
  }

  void checkWidth(const RawRow& row, const Place& place) {
    for (std::size_t c = heading_.headers.size(); c < row.cells.size(); ++c) {
      if (isBlank(row.cells[c])) continue;
      const bool shifted =
          records_.found.separator && (readNumber(row.cells[c].text).isNumber() || records_.found.separator == ',');
      records_.note(
          shifted ? error("bad_cell", place,
                          say("\"%1\" lies beyond the last header; has a separator within a value shifted the cells?",
                              row.cells[c].text))
                  : warning("skipped_row", place,
                            say("\"%1\" lies beyond the last header, and was left out", row.cells[c].text)));
      return;
    }
  }

  void readRows() {
    constexpr std::size_t kSample = 100;
    int last = heading_.lastRow;
    std::vector<std::string> hidden;
    for (RawRow row; records_.size() < options_.mostRows && source_->next(row);) {
      const auto first = std::ranges::find_if_not(row.cells, isBlank);
      if (row.number <= heading_.lastRow || first == row.cells.end() || options_.skippedRows.contains(row.number))
        continue;
      const auto here = [&] { return Place{.area = Area::File, .id = place_.id, .row = row.number}; };
      if (Message why = whySkipped(row, *first, std::exchange(last, row.number) + 1 < row.number); !why.empty()) {
        records_.leaveOut(row.number, std::move(why));
        continue;
      }
      if (row.hidden) hidden.push_back(std::to_string(row.number));
      if (heading_.measure >= 0)
        measures_.emplace_back(heading_.measure < std::ssize(row.cells) ? trimmed(row.cells[heading_.measure].text)
                                                                        : "");
      if (row.cells.size() > heading_.headers.size()) checkWidth(row, here());
      records_.rows.push_back(row.number);
      for (auto& [column, reader] : readers_)
        reader.read(column < std::ssize(row.cells) ? row.cells[column] : RawCell{});
      if (records_.sample.size() < kSample) {
        std::vector<std::string>& cells = records_.sample.emplace_back(heading_.headers.size());
        for (std::size_t c = 0; c < cells.size() && c < row.cells.size(); ++c) cells[c] = row.cells[c].text;
      }
      if (records_.size() % 4096 != 0) continue;
      if (records_.size() * std::max<std::size_t>(readers_.size(), 1) > kMostTableCells) {
        throw BadInput(
            error("limit", here(), say("the table has more than the limit of %1 cells to read", kMostTableCells)));
      }
      if (steering_.stop.stop_requested()) throw Cancelled();
      if (steering_.progress) steering_.progress(source_->progress());
    }
    if (!hidden.empty())
      records_.note(
          warning("hidden_rows", place_,
                  say("these rows are hidden in the sheet, and were read all the same: %1", nameList(hidden))));
  }

  void settleDoubts() {
    Evidence numbers;
    Evidence dates;
    for (const auto& [column, reader] : readers_) {
      Evidence& all = reader.holdsDates() ? dates : numbers;
      all = {all.first || reader.evidence().first, all.second || reader.evidence().second};
    }
    // Columns that are not wanted can still give the table's habits away.
    for (std::size_t c = 0; c < records_.headers.size(); ++c) {
      const bool spare = std::ranges::count(heading_.columns, c) == 0;
      for (std::size_t r = 0; spare && r < records_.sample.size(); ++r) {
        const NumberReading number = readNumber(records_.sample[r][c]);
        const DateReading date = readDate(records_.sample[r][c]);
        if (records_.found.separator && number.unit.empty() && !numbers.first && !numbers.second)
          numbers.see(number.withPoint.has_value(), number.withComma.has_value());
        if (!dates.first && !dates.second) dates.see(date.dayFirst.has_value(), date.monthFirst.has_value());
      }
    }
    if (const auto point = numbers.verdict()) records_.found.decimalMark = *point ? '.' : ',';
    records_.found.dayFirst = dates.verdict();
    for (auto& entry : readers_) entry.second.settle(numbers, dates, records_.found.separator);
  }

  Records& records_;
  const std::vector<Meaning>& meanings_;
  const std::string& usageUnit_;
  const ReadOptions& options_;
  const Steering& steering_;
  Place place_;
  HeaderMatcher matcher_;
  std::unique_ptr<RowSource> source_;
  Heading heading_;
  ColumnReaders readers_;
  std::vector<std::string> measures_;  // For each record, if the table has a column of them.
};

}  // namespace

Records readRecords(std::string bytes, const std::string& fileName, const std::vector<Meaning>& meanings,
                    const std::string& usageUnit, const ReadOptions& options, const Steering& steering) {
  Records records;
  records.fileName = fileName;
  try {
    TableReader(records, meanings, usageUnit, options, steering).read(std::move(bytes));
  } catch (const BadInput& bad) {
    append(records.problems, bad.problems());
    records.rows.clear();
    records.badRows.clear();
  }
  return records;
}

std::vector<std::string> glancesAt(const std::string& bytes) {
  constexpr std::size_t kBytes = 200'000;
  constexpr std::size_t kSheets = 12;
  constexpr int kRows = 100;
  // An even length keeps UTF-16 whole.
  if (!bytes.starts_with("PK\x03\x04"))
    return {bytes.substr(0, bytes.size() > kBytes ? bytes.rfind('\n', kBytes) & ~std::size_t{1} : bytes.size())};
  std::vector<std::string> glances;
  try {
    Workbook workbook(bytes, {});
    for (std::size_t i = 0; i < std::min(workbook.sheets().size(), kSheets) && (i == 0 || !workbook.sheets()[i].hidden);
         ++i) {
      const std::unique_ptr<RowSource> rows = workbook.rows(i);
      std::string& text = glances.emplace_back("sep=\t\n");
      RawRow row;
      for (int count = 0; count < kRows && rows->next(row); ++count) {
        for (const RawCell& cell : row.cells)
          text.append(spreadsheetField(std::string(cell.text), '\t')).push_back('\t');
        text.push_back('\n');
      }
    }
  } catch (const BadInput&) {
    return glances;  // Reading it in earnest will say what is wrong.
  }
  return glances;
}

}  // namespace roundhouse
