// Headers and the units in them, as people write them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/schema/text.h"

namespace roundhouse {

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
  /// If it speaks of so much a day, a week, a month or a year, the days in that.
  std::optional<double> period;
  /// The names from here on are those of only one of the two rows of a header.
  std::size_t loose = SIZE_MAX;

  bool measuresOther = false;  ///< It has a unit that is none of usage, such as kW or bar.

  /// Whether it speaks of a cost or a price, or names a currency.
  bool isMoney() const;

  static Header of(std::string_view text);
  /// A header of two rows, such as "Fitted at" above "Motor".
  static Header of(std::string_view above, std::string_view below);
};

}  // namespace roundhouse
