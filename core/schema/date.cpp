#include "core/schema/date.h"

#include <algorithm>
#include <atomic>
#include <charconv>
#include <chrono>
#include <ctime>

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
  std::string text = "0000-00-00";
  const auto put = [&](std::size_t last, unsigned number) {
    for (std::size_t i = last + 1; number > 0 && i-- > 0; number /= 10) text[i] = static_cast<char>('0' + number % 10);
  };
  put(3, static_cast<int>(date.year()));
  put(6, static_cast<unsigned>(date.month()));
  put(9, static_cast<unsigned>(date.day()));
  return text;
}

namespace {

std::chrono::year_month_day civil(int day) {
  return std::chrono::sys_days(std::chrono::days(day));
}

int lastOf(std::chrono::year_month month) {
  return static_cast<int>(std::chrono::sys_days(month / std::chrono::last).time_since_epoch().count());
}

}  // namespace

int lastOfMonth(int day) {
  return lastOf(civil(day).year() / civil(day).month());
}

int monthOf(int day) {
  return static_cast<int>(static_cast<unsigned>(civil(day).month())) - 1;
}

int endOfMonths(int first, int months) {
  const int last = lastOf(civil(first).year() / civil(first).month() + std::chrono::months(months));
  return std::min(last, firstOfMonth(last) + first - firstOfMonth(first) - 1);
}

int firstOfMonth(int day) {
  const std::chrono::year_month_day date{std::chrono::sys_days(std::chrono::days(day))};
  return day + 1 - static_cast<int>(static_cast<unsigned>(date.day()));
}

namespace {
std::atomic<int> pinnedDay = 0;
}  // namespace

void pinToday(int day) {
  pinnedDay = day;
}

int today() {
  if (pinnedDay != 0) return pinnedDay;
  const std::time_t now = std::time(nullptr);
  std::tm local{};
#ifdef _WIN32
  localtime_s(&local, &now);
#else
  localtime_r(&now, &local);
#endif
  constexpr int kFirstYear = 1900;
  return dayNumber(kFirstYear + local.tm_year, local.tm_mon + 1, local.tm_mday).value_or(0);
}

}  // namespace roundhouse
