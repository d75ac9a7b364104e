// Headers and the units in them, as people write them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace roundhouse {

/// In lower case, without spaces and punctuation, with umlauts spelt out.
std::string folded(std::string_view text);

/// The position of a folded word in a list separated by spaces; -1 if it is not there.
int positionAmong(std::string_view word, std::string_view list);
inline bool isAmong(std::string_view word, std::string_view list) {
  return positionAmong(word, list) >= 0;
}

struct UsageUnit {
  enum class Dimension : std::uint8_t { Distance, Time, Cycles };
  Dimension dimension = Dimension::Distance;
  double size = 1;  ///< In km, hours or cycles.
  double days = 1;  ///< For a rate, the days that it is given for: 7 in km/week.
  std::string name;
};

/// Such as "km", "1000 miles", "万公里", "Std." or "mi/day".
std::optional<UsageUnit> usageUnitNamed(std::string_view text);

struct Header {
  std::string text;
  /// What it may be called, folded, the most literal first: whole, without brackets or unit, and each of its languages.
  std::vector<std::string> names;
  std::optional<UsageUnit> unit;
  bool percent = false;

  static Header of(std::string_view text);
};

}  // namespace roundhouse
