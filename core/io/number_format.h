#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace roundhouse {

/// What a spreadsheet's number format says about a cell.
struct NumberFormat {
  enum class Kind : std::uint8_t { Number, Percent, Date, Duration };

  Kind kind = Kind::Number;
  std::string unit;  ///< The text around the digits.
  std::string mask;  ///< That text, with the places of the digits marked; empty if the number shows as it is.

  /// `code` is empty for a built-in format.
  static NumberFormat of(int id, std::string_view code);
  /// A whole number as the sheet shows it: 7 as "L-0007". Empty for any other number, or without a mask.
  std::string shown(double number) const;
};

}  // namespace roundhouse
