#include "core/io/import/sheet_choice.h"

#include <algorithm>

#include "core/io/date_text.h"
#include "core/io/number_text.h"

namespace roundhouse {
namespace {

constexpr std::size_t kMostSheetsTried = 50;

bool hasWhatIsRequired(const Heading& heading, const std::vector<Meaning>& meanings) {
  for (std::size_t m = 0; m < meanings.size(); ++m) {
    if (meanings[m].required && meanings[m].unless.empty() && heading.columns[m] < 0) return false;
  }
  // One known header is enough only for a table that needs no more.
  return heading.recognised >= (std::ranges::count(meanings, true, &Meaning::required) == 1 ? 1 : 2);
}

/// The rows of several sheets below their headers, numbered on from one to the next. With a `nameColumn`, each row ends
/// in its sheet's name.
class JoinedSheets : public RowSource {
 public:
  struct Sheet {
    std::string name;
    std::unique_ptr<RowSource> rows;
    int lastHeaderRow = 0;
  };

  JoinedSheets(std::vector<Sheet> sheets, std::optional<std::size_t> nameColumn)
      : sheets_(std::move(sheets)), nameColumn_(nameColumn) {}

  bool next(RawRow& row) override {
    for (; current_ < sheets_.size(); ++current_, before_ = last_) {
      const Sheet& sheet = sheets_[current_];
      while (sheet.rows->next(row)) {
        const bool isBlank =
            std::ranges::all_of(row.cells, [](const RawCell& cell) { return trimmed(cell.text).empty(); });
        if (row.number <= sheet.lastHeaderRow || isBlank) continue;
        last_ = row.number += before_;
        if (nameColumn_) row.cells.resize(*nameColumn_);
        if (nameColumn_) row.cells.push_back({sheet.name});
        return true;
      }
    }
    return false;
  }
  void rewind() override {
    for (const Sheet& sheet : sheets_) sheet.rows->rewind();
    current_ = before_ = last_ = 0;
  }
  double progress() const override { return static_cast<double>(current_) / static_cast<double>(sheets_.size()); }

 private:
  std::vector<Sheet> sheets_;
  std::optional<std::size_t> nameColumn_;
  std::size_t current_ = 0;
  int before_ = 0, last_ = 0;
};

/// Without a fleet to go by, a unit's name has a number, but is no date and no "Sheet2".
bool namesUnit(const std::string& sheet, const Meaning& unit) {
  if (unit.recognises) return unit.recognises(sheet);
  const std::string name = folded(sheet);
  const std::size_t digit = name.find_first_of("0123456789");
  const std::optional<double> number = readPlainNumber(name);
  return digit != std::string::npos && !readDate("1 " + sheet).isDate() && !readDate(sheet + "-01").isDate() &&
         !(number >= 1990 && number <= 2100) &&
         !isAmong(name.substr(0, digit), "sheet tabelle table page week wk kw q 工作表");
}

/// Joins the visible sheets of a log that have the chosen one's headers. Null if that sheet will do alone.
std::unique_ptr<RowSource> joinLikeSheets(Workbook& workbook, const HeaderMatcher& matcher, Heading& heading,
                                          std::size_t chosen, Records& records) {
  const auto unit = std::ranges::find_if(matcher.meanings, &Meaning::spansSheets);
  if (unit == matcher.meanings.end() || heading.row == 0) return nullptr;
  std::vector<JoinedSheets::Sheet> like;
  std::vector<std::string> names;
  for (std::size_t i = 0; i < workbook.sheets().size(); ++i) {
    if (i != chosen && (workbook.sheets()[i].hidden || !matcher.options.sheet.empty())) continue;
    std::unique_ptr<RowSource> rows = workbook.rows(i);
    const Heading own = Heading::find(*rows, matcher);
    if (std::ranges::equal(own.headers, heading.headers, {}, &Header::names, &Header::names))
      like.push_back({names.emplace_back(workbook.sheets()[i].name), std::move(rows), own.lastRow});
  }
  int& column = heading.columns[unit - matcher.meanings.begin()];
  const bool byName = column < 0 && 2 * std::ranges::count_if(
                                            names, [&](const std::string& name) { return namesUnit(name, *unit); }) >
                                        std::ssize(names);
  if (!byName && like.size() < 2) return nullptr;
  if (byName) {
    column = static_cast<int>(heading.headers.size());
    heading.headers.push_back(Header::of({}));
  }
  heading.lastRow = like.front().lastHeaderRow;
  records.note(warning("joined_sheets", matcher.place,
                       say("these sheets were read as one table, with their rows numbered on: %1", nameList(names))));
  return std::make_unique<JoinedSheets>(std::move(like), byName ? std::optional<std::size_t>(column) : std::nullopt);
}

/// By its name, or else by its number.
std::size_t indexOfSheet(const std::vector<std::string>& names, const HeaderMatcher& matcher) {
  const std::string& wanted = matcher.options.sheet;
  const auto named = std::ranges::find(names, folded(wanted), folded);
  if (named != names.end()) return named - names.begin();
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (std::to_string(i + 1) == wanted) return i;
  }
  throw BadInput(
      error("choose_sheet", matcher.place, say("there is no sheet \"%1\"; it has %2", wanted, nameList(names, 20))));
}

}  // namespace

std::pair<std::unique_ptr<RowSource>, Heading> chooseSheet(Workbook& workbook, const HeaderMatcher& matcher,
                                                           Records& records) {
  const std::vector<Workbook::Sheet>& sheets = workbook.sheets();
  for (const Workbook::Sheet& sheet : sheets) records.sheets.push_back(sheet.name);
  const bool named = !matcher.options.sheet.empty();
  const std::size_t first = named ? indexOfSheet(records.sheets, matcher) : 0;
  std::unique_ptr<RowSource> rows;
  Heading best;
  std::size_t chosen = first;
  std::map<std::size_t, int> fitting;
  for (std::size_t i = first; i < (named ? first + 1 : std::min(sheets.size(), kMostSheetsTried)); ++i) {
    if (sheets[i].hidden && !fitting.empty() && !sheets[chosen].hidden) break;
    std::unique_ptr<RowSource> own = workbook.rows(i);
    Heading heading = Heading::find(*own, matcher);
    if (hasWhatIsRequired(heading, matcher.meanings)) fitting[i] = heading.recognised;
    const bool wins = heading.recognised > best.recognised ||
                      (heading.recognised == best.recognised && sheets[i].inFront && fitting.contains(i));
    if (!rows || wins || best.headers.empty())
      std::tie(rows, best, chosen) = std::tuple(std::move(own), std::move(heading), i);
  }
  records.found.sheet = sheets[chosen].name;
  if (std::unique_ptr<RowSource> joined = joinLikeSheets(workbook, matcher, best, chosen, records))
    return {std::move(joined), std::move(best)};
  std::vector<std::string> rivals;
  for (const auto& [i, recognised] : fitting) {
    if (i != chosen && 2 * recognised > best.recognised) rivals.push_back(sheets[i].name);
  }
  if (!rivals.empty())
    records.note(warning("choose_sheet", matcher.place,
                         say("the sheet \"%1\" was read, and not %2", records.found.sheet, nameList(rivals))));
  if (!named && sheets[chosen].hidden)
    records.note(warning("choose_sheet", matcher.place,
                         say("the sheet \"%1\" was read, though it is hidden", records.found.sheet)));
  return {std::move(rows), std::move(best)};
}

}  // namespace roundhouse
