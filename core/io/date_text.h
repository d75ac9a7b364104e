#pragma once

#include <optional>
#include <string_view>

namespace roundhouse {

/// A date as people write it, read both ways: 03/04/2027 is in April or in March. Days count from 1 January 1970, and
/// a time of day is a fraction.
struct DateReading {
  std::optional<double> dayFirst;
  std::optional<double> monthFirst;

  bool isDate() const { return dayFirst || monthFirst; }
};

/// Knows ISO, 4.3.2027, 4/3/27, 2027年3月4日, and English and German month names.
DateReading readDate(std::string_view text);

/// A number in a column of dates: a spreadsheet's serial, or 20270304.
std::optional<double> dateOfNumber(double number);

/// The serial of 1 January 1970 in a spreadsheet.
inline constexpr double kSerialOfEpoch = 25569;

}  // namespace roundhouse
