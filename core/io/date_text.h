#pragma once

#include <optional>
#include <string_view>

namespace roundhouse {

/// A date as people write it, read both ways: 03/04/2027 is in April or in March. Days count from 1 January 1970, and
/// a time of day is a fraction.
struct DateReading {
  std::optional<double> dayFirst;
  std::optional<double> monthFirst;
  double zone = 0;  ///< How far the time as written is ahead of UTC, in days, if it says.

  bool isDate() const { return dayFirst || monthFirst; }
};

/// Knows ISO, 4.3.2027, 4/3/27, 2027年3月4日, English and German month names, times of day and time zones.
DateReading readDate(std::string_view text);

/// Whether the text is what systems write for no date, such as 1970-01-01, 00.00.0000 or 31/12/9999.
bool isPlaceholderDate(std::string_view text);
bool isPlaceholderDay(double day);

/// A number in a column of dates: a spreadsheet's serial, or 20270304.
std::optional<double> dateOfNumber(double number);

/// The serial of 1 January 1970 in a spreadsheet.
inline constexpr double kSerialOfEpoch = 25569;

}  // namespace roundhouse
