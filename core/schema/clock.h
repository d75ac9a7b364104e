#pragma once

#include <optional>
#include <string>
#include <string_view>

// Times of day are minutes from midnight, and text such as "06:30" in files.

namespace roundhouse {

inline constexpr int kMinutesInHour = 60;
inline constexpr int kMinutesInDay = 24 * kMinutesInHour;

/// The minutes from `from` up to, but without, `to`.
struct Minutes {
  int from = 0;
  int to = 0;

  int length() const { return to - from; }
  bool overlaps(Minutes other) const { return from < other.to && other.from < to; }
  Minutes after(int minutes) const { return {from + minutes, to + minutes}; }
  auto operator<=>(const Minutes&) const = default;
};

/// Reads "6", "06:30", "6.30", "0630", "2 pm", and the share of a day that a spreadsheet stores.
std::optional<int> minuteIn(std::string_view text);
/// Two such times, as in "07:00-09:30". If the second is not after the first, it is of the next day.
std::optional<Minutes> minutesIn(std::string_view text);
/// The time of day, on whichever day the minute lies.
std::string clockText(int minute);
std::string clockText(Minutes minutes);

}  // namespace roundhouse
