#include "core/model/date.h"

#include <array>
#include <charconv>
#include <chrono>
#include <cstdio>

namespace roundhouse {

std::optional<int> dayNumber(int year, int month, int day) {
  if (year < 1800 || year > 2400 || month < 1 || month > 12 || day < 1 || day > 31) return std::nullopt;
  const std::chrono::year_month_day date = std::chrono::year(year) / month / day;
  if (!date.ok()) return std::nullopt;
  return static_cast<int>(std::chrono::sys_days(date).time_since_epoch().count());
}

std::optional<int> fromIsoDate(std::string_view text) {
  if (text.size() != 10 || text[4] != '-' || text[7] != '-') return std::nullopt;
  const auto part = [&](std::size_t first, std::size_t end) {
    int number = 0;
    return std::from_chars(text.data() + first, text.data() + end, number).ptr == text.data() + end ? number : 0;
  };
  return dayNumber(part(0, 4), part(5, 7), part(8, 10));
}

std::string isoDate(int day) {
  const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(day))};
  std::array<char, 24> text{};
  std::snprintf(text.data(), text.size(), "%04d-%02u-%02u", static_cast<int>(date.year()),
                static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()));
  return text.data();
}

int today() {
  return static_cast<int>(
      std::chrono::floor<std::chrono::days>(std::chrono::system_clock::now()).time_since_epoch().count());
}

}  // namespace roundhouse
