#include "core/schema/clock.h"

#include <cmath>
#include <regex>

#include "core/schema/text.h"

namespace roundhouse {
namespace {

constexpr std::size_t kLongestTime = 40;

}  // namespace

std::optional<int> minuteIn(std::string_view text) {
  if (text.size() > kLongestTime) return std::nullopt;
  static const std::regex kShare(R"(0[.,](\d+))");
  static const std::regex kTime(R"((?:\d{4}-\d\d-\d\d[ t])?(\d\d?)(?:[:.h]?(\d\d)(?::\d\d)?)? ?(am|pm|uhr|h)?)");
  const std::string plain = lowered(narrowed(trimmed(text)));
  std::smatch parts;
  if (std::regex_match(plain, parts, kShare)) {
    const std::string digits = parts.str(1).substr(0, 9);
    return static_cast<int>(std::lround(kMinutesInDay * std::stod(digits) / std::pow(10, digits.size())));
  }
  if (!std::regex_match(plain, parts, kTime)) return std::nullopt;
  constexpr int kNoon = 12;
  int hour = std::stoi(parts[1]);
  const int minute = parts[2].matched ? std::stoi(parts[2]) : 0;
  if (parts[3] == "am" || parts[3] == "pm") {
    if (hour > kNoon) return std::nullopt;
    hour = hour % kNoon + (parts[3] == "pm" ? kNoon : 0);
  }
  const int time = hour * kMinutesInHour + minute;
  return minute < kMinutesInHour && time <= kMinutesInDay ? std::optional(time) : std::nullopt;
}

std::optional<Minutes> minutesIn(std::string_view text) {
  if (text.size() > 2 * kLongestTime) return std::nullopt;
  static const std::regex kRange("(.+?)(?:-|–|—|~|至| to | bis )(.+)");
  const std::string plain = lowered(narrowed(text));
  std::smatch ends;
  if (!std::regex_match(plain, ends, kRange)) return std::nullopt;
  const std::optional<int> from = minuteIn(ends.str(1));
  const std::optional<int> to = minuteIn(ends.str(2));
  if (!from || !to) return std::nullopt;
  return Minutes{*from, *to > *from ? *to : *to + kMinutesInDay};
}

std::string clockText(int minute) {
  const auto twoDigits = [](int number) { return std::to_string(100 + number).substr(1); };
  return twoDigits(minute % kMinutesInDay / kMinutesInHour) + ":" + twoDigits(minute % kMinutesInHour);
}

std::string clockText(Minutes minutes) {
  return clockText(minutes.from) + "–" + clockText(minutes.to);
}

}  // namespace roundhouse
