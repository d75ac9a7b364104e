#include "core/edit/unit_names.h"

#include <set>

#include "core/schema/text.h"

namespace roundhouse {
namespace {

/// People leave out the letters before a fleet number. A shorter number may be anything.
int onlyUnitNumbered(const Project& project, std::string_view number) {
  constexpr std::size_t kLeastDigits = 3;
  const auto hasIt = [&](const FleetUnit& unit) {
    return std::string_view(unit.id).substr(unit.id.find_last_not_of("0123456789") + 1) == number;
  };
  if (number.size() < kLeastDigits || std::ranges::count_if(project.fleet, hasIt) != 1) return -1;
  return static_cast<int>(std::ranges::find_if(project.fleet, hasIt) - project.fleet.begin());
}

/// By its number or its registration; -1 for none.
int unitCalled(const Project& project, std::string_view name) {
  const std::string key = unitKeyOf(name);
  const int exact = indexById(project.fleet, std::string(trimmed(name)));
  const auto found = std::ranges::find_if(project.fleet, [&](const FleetUnit& unit) {
    return !key.empty() &&
           (unitKeyOf(unit.id) == key || (!unit.registration.empty() && folded(unit.registration) == folded(name)));
  });
  if (exact >= 0) return exact;
  return found != project.fleet.end() ? static_cast<int>(found - project.fleet.begin())
                                      : onlyUnitNumbered(project, trimmed(name));
}

/// The units of "101-112" are those from the one to the other in the order of their numbers.
std::vector<std::size_t> unitsInRange(const Project& project, std::string_view range) {
  const auto orderOf = [&](std::size_t unit) {
    return std::pair(project.fleet[unit].id.size(), std::string_view(project.fleet[unit].id));
  };
  std::vector<std::size_t> units;
  for (std::size_t dash = range.find('-'); dash != std::string_view::npos && units.empty();
       dash = range.find('-', dash + 1)) {
    const int first = unitCalled(project, range.substr(0, dash));
    const int last = unitCalled(project, range.substr(dash + 1));
    for (std::size_t u = 0; first >= 0 && last >= 0 && u < project.fleet.size(); ++u) {
      if (orderOf(first) <= orderOf(u) && orderOf(u) <= orderOf(last) && !project.fleet[u].outOfService)
        units.push_back(u);
    }
  }
  return units;
}

std::vector<std::size_t> unitsOfItem(const Project& project, std::string_view item) {
  if (const int unit = unitCalled(project, item); unit >= 0) return {static_cast<std::size_t>(unit)};
  std::vector<std::size_t> units = unitsInRange(project, item);
  for (std::size_t u = 0; u < project.fleet.size(); ++u) {
    const VehicleType* type = findById(project.types, project.fleet[u].type);
    const bool isOfType = type && (folded(type->id) == folded(item) || folded(type->name) == folded(item));
    if ((isOfType || isAmong(folded(item), "all alle 全部")) && !project.fleet[u].outOfService) units.push_back(u);
  }
  return units;
}

/// A name may have a comma or a space in it, so the text is only split further where it names nothing as it is.
void addUnits(const Project& project, std::string_view text, std::span<const std::string_view> separators,
              std::set<std::size_t>& units) {
  if (folded(text).empty()) return;
  const std::vector<std::size_t> own = unitsOfItem(project, text);
  units.insert(own.begin(), own.end());
  if (!own.empty()) return;
  if (separators.empty()) throw BadInput(error("unknown_id", {}, say("The fleet has no unit \"%1\"", trimmed(text))));
  for (std::size_t from = 0; from <= text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators.front(), from), text.size());
    addUnits(project, text.substr(from, end - from), separators.subspan(1), units);
    from = end + 1;
  }
}

}  // namespace

std::vector<std::size_t> unitsNamed(const Project& project, std::string_view list) {
  constexpr std::array<std::string_view, 3> kSeparators{";\n\t", ",", " "};
  std::set<std::size_t> units;
  addUnits(project, narrowed(list), kSeparators, units);
  return {units.begin(), units.end()};
}

std::vector<std::size_t> unitsQuoted(const Project& project, std::string_view text) {
  constexpr std::size_t kMostWords = 3;
  constexpr std::size_t kWordsLookedAt = 40;
  const std::vector<Word> words = wordsOf(text);
  std::set<std::size_t> units;
  for (std::size_t first = 0; first < std::min(words.size(), kWordsLookedAt); ++first) {
    for (std::size_t last = std::min(first + kMostWords, words.size()); last-- > first;) {
      const int unit = unitCalled(project, {words[first].text.begin(), words[last].text.end()});
      if (unit < 0) continue;
      units.insert(unit);
      first = last;
    }
  }
  return {units.begin(), units.end()};
}

}  // namespace roundhouse
