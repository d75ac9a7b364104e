// Dates are day numbers from 1 January 1970, and ISO text in files.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace roundhouse {

/// Nothing for a day that does not exist, or a year outside 1800 to 2400.
std::optional<int> dayNumber(int year, int month, int day);
std::optional<int> fromIsoDate(std::string_view text);
std::string isoDate(int day);
int today();
/// For tests, whose plans would otherwise move on with the calendar.
void pinToday(int day);
int firstOfMonth(int day);
int lastOfMonth(int day);
/// January is 0.
int monthOf(int day);
/// The last day of so many calendar months that begin on this day: twelve from 10 March end on 9 March.
int endOfMonths(int first, int months);
inline constexpr int kDaysInWeek = 7;
inline constexpr double kDaysInMonth = 365.25 / 12;

/// Monday is 0.
inline int weekdayOf(int day) {
  return ((day + 3) % 7 + 7) % 7;
}

}  // namespace roundhouse
