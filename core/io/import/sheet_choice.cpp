#include "core/io/import/sheet_choice.h"

#include <algorithm>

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
