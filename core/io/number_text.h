#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/schema/text.h"

namespace roundhouse {

/// A number as people write it, read both ways: "1.250" is 1.25 with a decimal point and 1250 with a decimal comma.
struct NumberReading {
  std::optional<double> withPoint;
  std::optional<double> withComma;
  std::string unit;  ///< What stood before or after the digits, such as "km", "%" or "€".

  bool isNumber() const { return withPoint || withComma; }
  /// The reading with this decimal mark, or else the other.
  std::optional<double> preferring(char mark) const {
    return (mark == ',' && withComma) || !withPoint ? withComma : withPoint;
  }
};

/// Knows thousands marks (point, comma, space, apostrophe; Indian grouping too), exponents, and full-width digits.
/// Hours may be written as h:mm.
NumberReading readNumber(std::string_view text);

/// The quick way for digits with at most a sign, a decimal point and an exponent.
std::optional<double> readPlainNumber(std::string_view text);

}  // namespace roundhouse
