#include "core/io/import/records.h"

#include <algorithm>

namespace roundhouse {

const std::string& Values::text(std::size_t row) const {
  static const std::string none;
  return has(row) ? words[static_cast<std::size_t>(numbers[row])] : none;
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
  note(error("bad_cell", placeOf(record, column), std::move(why)));
}

void Records::note(Problem problem) {
  constexpr std::size_t kMostListed = 1000;
  if (problems.size() < kMostListed || (problem.code != "bad_cell" && problem.code != "skipped_row")) {
    problems.push_back(std::move(problem));
    return;
  }
  auto rest = std::ranges::find(problems.rbegin(), problems.rend(), "more", &Problem::code);
  Problem& count = rest == problems.rend() ? problems.emplace_back(warning("more", {Area::File, fileName}, {})) : *rest;
  count.severity = std::max(count.severity, problem.severity);
  count.message = say("%1 more cells or rows like these are not listed", ++unlisted_);
}

bool Records::failed() const {
  return std::ranges::count(problems, Severity::Error, &Problem::severity) > 0;
}

}  // namespace roundhouse
