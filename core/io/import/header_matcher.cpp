// Which column has which meaning, by the headers alone.

#include <algorithm>

#include "core/io/import/heading.h"
#include "core/io/import/meanings.h"
#include "core/io/number_text.h"

namespace roundhouse {
namespace {

/// How far a header is from a meaning. It compares by its members in order, and lower is closer.
struct Distance {
  enum class Rank : std::uint8_t { Chosen, Exact, OwnName, UsualName };

  bool otherMeter = false;  ///< It could not be converted.
  bool strange = false;     ///< The meaning knows none of its cells.
  bool loose = false;       ///< Only one of its two rows matches.
  Rank rank = Rank::UsualName;
  int position = 0;  ///< Among the meaning's names.
  int variant = 0;   ///< Among the header's.
  bool converted = false;

  auto operator<=>(const Distance&) const = default;
};

constexpr int kAfterAllNames = 1000;

std::optional<Distance> distanceToChosen(const Header& header, const std::string& chosen) {
  if (header.text == chosen) return Distance{.rank = Distance::Rank::Chosen};
  const auto found = std::ranges::find(header.names, folded(chosen));
  if (found == header.names.end() || found->empty()) return std::nullopt;
  return Distance{.rank = Distance::Rank::Chosen, .variant = 1 + static_cast<int>(found - header.names.begin())};
}

/// Only the first `variants` names of the header count.
std::optional<Distance> distanceByName(const Header& header, std::size_t variants, const Meaning& meaning) {
  if (header.text == meaning.exactName) return Distance{.rank = Distance::Rank::Exact};
  const bool isDaily = meaning.type == Meaning::Type::DailyUsage;
  if (meaning.isUsage() && (header.measuresOther || header.isMoney())) return std::nullopt;
  if (header.period && meaning.isUsage() && (!isDaily || *header.period < 1)) return std::nullopt;
  for (std::size_t variant = 0; variant < variants; ++variant) {
    const int position = header.names[variant].empty() ? -1 : positionAmong(header.names[variant], meaning.names);
    if (position < 0) continue;
    return Distance{.loose = variant >= header.loose,
                    .rank = meaning.exactName.empty() ? Distance::Rank::UsualName : Distance::Rank::OwnName,
                    .position = position,
                    .variant = static_cast<int>(variant)};
  }
  const bool isPace = isDaily && header.period;
  return isPace ? std::optional(Distance{.position = kAfterAllNames + static_cast<int>(*header.period)}) : std::nullopt;
}

struct Offer {
  Distance distance;
  std::size_t meaning;
  int column;

  auto operator<=>(const Offer&) const = default;
};

/// Whether the column has filled cells, and this holds for them all.
template <class Holds>
bool allCells(const Sample& rows, int column, Holds holds) {
  return std::ranges::any_of(rows, [&](const auto& row) { return !row[column].empty(); }) &&
         std::ranges::all_of(rows, [&](const auto& row) { return row[column].empty() || holds(row[column]); });
}

bool isYesOrNo(const std::string& cell) {
  return flagIn(cell) && !readNumber(cell).isNumber();
}

std::vector<Offer> offersOf(const Heading& heading, const HeaderMatcher& matcher, const Sample& rows) {
  std::vector<Offer> offers;
  for (int column = 0; column < std::ssize(heading.headers); ++column) {
    const Header& header = heading.headers[column];
    if (header.text.empty()) continue;
    // "Interval (days)" is known as a whole, and so is no "Interval".
    const bool whole = std::ranges::any_of(
        matcher.meanings, [&](const Meaning& meaning) { return isAmong(header.names[0], meaning.names); });
    for (std::size_t m = 0; m < matcher.meanings.size(); ++m) {
      const Meaning& meaning = matcher.meanings[m];
      const auto chosen = matcher.options.columns.find(meaning.key);
      const bool told = chosen != matcher.options.columns.end();
      std::optional<Distance> distance = told ? distanceToChosen(header, chosen->second)
                                              : distanceByName(header, whole ? 1 : header.names.size(), meaning);
      if (!distance || (!told && column == heading.measure)) continue;
      if (!told && meaning.isUsage() && header.unit && matcher.wanted) {
        distance->otherMeter = header.unit->dimension != matcher.wanted->dimension;
        distance->converted = header.unit->size != matcher.wanted->size;
      }
      // "Completed" may head dates, or yes and no.
      const bool takesDates = meaning.type == Meaning::Type::Date || meaning.type == Meaning::Type::UsageOrDate;
      if (!told && takesDates && allCells(rows, column, isYesOrNo)) continue;
      distance->strange = !told && meaning.recognises && allCells(rows, column, [&](const std::string& cell) {
        return !meaning.recognises(cell) && !flagIn(cell);
      });
      offers.push_back({*distance, m, column});
    }
  }
  std::ranges::sort(offers);
  return offers;
}

Problem whichOf(const std::vector<int>& columns, const Heading& heading, const Meaning& meaning, const Place& place) {
  const std::string& first = heading.headers[columns[0]].text;
  const std::string& second = heading.headers[columns[1]].text;
  return error("choose_column", place,
               first == second
                   ? say("columns %1 and %2 are both headed \"%3\"", columns[0] + 1, columns[1] + 1, first)
                   : say(R"(either "%1" or "%2" could be the column for: %3)", first, second, meaning.label));
}

}  // namespace

void HeaderMatcher::match(Heading& heading, const Sample& rows) const {
  heading.columns.assign(meanings.size(), -1);
  heading.recognised = 0;
  heading.problems.clear();
  const std::vector<Offer> offers = offersOf(heading, *this, rows);
  for (auto first = offers.begin(); first != offers.end();) {
    const Offer& offer = *first;
    std::vector<int> free;
    for (; first != offers.end() && first->distance == offer.distance && first->meaning == offer.meaning; ++first) {
      if (std::ranges::count(heading.columns, first->column) == 0) free.push_back(first->column);
    }
    if (free.empty() || heading.columns[offer.meaning] >= 0) continue;
    const Meaning& meaning = meanings[offer.meaning];
    heading.columns[offer.meaning] =
        free.size() > 1 && meaning.picks ? meaning.picks(free, heading.headers, rows) : free.front();
    ++heading.recognised;
    if (offer.distance.loose && !meaning.exactName.empty())
      heading.problems.push_back(warning(
          "guessed_column", place, say("column %1 was read as: %2", heading.nameOf(free.front()), meaning.label)));
    if (free.size() > 1 && !meaning.picks) heading.problems.push_back(whichOf(free, heading, meaning, place));
  }
}

}  // namespace roundhouse
