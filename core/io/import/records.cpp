#include "core/io/import/records.h"

#include <algorithm>
#include <utility>

namespace roundhouse {
namespace {

constexpr std::size_t kMostListedAlike = 5;
constexpr std::size_t kMostRowsNamed = 10;

}  // namespace

const std::string& Values::text(std::size_t row) const {
  static const std::string none;
  return has(row) ? words[static_cast<std::size_t>(numbers[row])] : none;
}

double Values::instant(std::size_t row, double otherwise) const {
  const auto zone = zones.find(row);
  return number(row, otherwise) - (zone == zones.end() ? 0 : zone->second);
}

const Values& Records::operator[](std::string_view meaning) const {
  static const Values absent;
  const auto entry = values.find(meaning);
  return entry == values.end() ? absent : entry->second;
}

Place Records::placeOf(std::size_t record, const Values& column) const {
  return {.area = Area::File, .id = fileName, .row = rows[record], .column = column.header};
}

void Records::refuse(std::size_t record, const Values& column, Message why) {
  badCells_.emplace(rows[record], column.column);
  note(error("bad_cell", placeOf(record, column), std::move(why)));
}

void Records::leaveOut(int row, Message why) {
  note(leftOut.emplace_back(warning("skipped_row", {.area = Area::File, .id = fileName, .row = row}, std::move(why))));
}

void Records::note(Problem problem) {
  const bool isOfRow = problem.place.row > 0 && !problem.code.starts_with("choose_");
  if (isOfRow && problem.severity == Severity::Error) badRows.insert(problem.place.row);
  if (isOfRow) {
    Alike& alike = alike_[{problem.place.column, problem.message.pattern}];
    if (alike.count++ == 0) alike.first = problem;
    if (alike.count > kMostListedAlike) {
      if (alike.rows.size() < kMostRowsNamed) alike.rows.push_back(std::to_string(problem.place.row));
      return;
    }
  }
  problems.push_back(std::move(problem));
}

bool Records::isUsed(int column) const {
  return column == measureColumn ||
         std::ranges::any_of(values, [&](const auto& entry) { return entry.second.column == column; });
}

bool Records::lacks(const Meaning& meaning) const {
  return meaning.required && std::ranges::none_of(values, [&](const auto& entry) {
           return entry.first == meaning.key || isAmong(entry.first, meaning.unless);
         });
}

void Records::sumUp() {
  std::ranges::stable_sort(problems, {}, [](const Problem& problem) {
    return std::pair(problem.severity == Severity::Warning, problem.place.row);
  });
  for (auto& [key, alike] : std::exchange(alike_, {})) {
    if (alike.count <= kMostListedAlike) continue;
    const auto last = std::ranges::find_if(problems.rbegin(), problems.rend(), [&, own = &key](const Problem& problem) {
      return problem.place.column == own->first && problem.message.pattern == own->second;
    });
    if (alike.count > kMostListedAlike + alike.rows.size()) alike.rows.emplace_back("…");
    problems.insert(last.base(), {alike.first.severity,
                                  "more",
                                  {.area = Area::File, .id = fileName, .column = key.first},
                                  say("more rows like these: %1 (%2)", alike.count - kMostListedAlike,
                                      nameList(alike.rows, alike.rows.size()))});
  }
}

bool Records::failed() const {
  return std::ranges::count(problems, Severity::Error, &Problem::severity) > 0;
}

}  // namespace roundhouse
