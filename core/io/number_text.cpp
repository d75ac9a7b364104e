#include "core/io/number_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <tuple>

namespace roundhouse {
namespace {

bool isDigit(char c) {
  return c >= '0' && c <= '9';
}

/// Whether digits with marks among them are grouped as thousands are: 1,234,567 or 12,34,567.
bool isGrouped(std::string_view whole) {
  const std::size_t first = whole.find_first_not_of("0123456789");
  if (first == std::string_view::npos) return true;
  if (first == 0 || first > 3 || whole.front() == '0') return false;
  const char mark = whole[first];
  std::size_t inner = 0;
  for (whole.remove_prefix(first + 1);;) {
    const std::size_t size = std::min(whole.find_first_not_of("0123456789"), whole.size());
    if (size == whole.size()) return size == 3 && (inner != 2 || first <= 2);
    if (whole[size] != mark || (size != 3 && (size != 2 || mark != ',')) || (inner != 0 && inner != size)) return false;
    inner = size;
    whole.remove_prefix(size + 1);
  }
}

std::optional<double> readWith(char mark, bool negative, std::string_view digits, std::string_view exponent) {
  const std::size_t split = std::min(digits.find(mark), digits.size());
  const std::string_view fraction = digits.substr(std::min(split + 1, digits.size()));
  if (!isGrouped(digits.substr(0, split)) || !std::ranges::all_of(fraction, isDigit)) return std::nullopt;
  // Nobody groups the digits of 1.250e3.
  if (!exponent.empty() && !std::ranges::all_of(digits.substr(0, split), isDigit)) return std::nullopt;
  std::string plain = negative ? "-0" : "0";
  std::ranges::copy_if(digits.substr(0, split), std::back_inserter(plain), isDigit);
  return readPlainNumber(plain.append(".").append(fraction).append(exponent));
}

/// Such as "1234:30", "1,234:30" or "2:15:00 h".
std::optional<double> readClockHours(std::string_view text) {
  const std::size_t colon = text.find(':');
  if (colon == std::string_view::npos || colon == 0 || !isDigit(text.front()) || !isGrouped(text.substr(0, colon)))
    return std::nullopt;
  if (text.substr(0, colon).find_first_not_of("0123456789.,' ") != std::string_view::npos) return std::nullopt;
  std::string whole;
  std::ranges::copy_if(text.substr(0, colon), std::back_inserter(whole), isDigit);
  double hours = readPlainNumber(whole).value_or(0);
  text.remove_prefix(colon);
  for (const double each : {60.0, 3600.0}) {
    if (text.size() < 3 || text[0] != ':' || !isDigit(text[1]) || text[1] > '5' || !isDigit(text[2])) break;
    hours += (10 * (text[1] - '0') + text[2] - '0') / each;
    text.remove_prefix(3);
  }
  return trimmed(text).empty() || trimmed(text) == "h" ? std::optional(hours) : std::nullopt;
}

}  // namespace

std::optional<double> readPlainNumber(std::string_view text) {
  double value = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (fault != std::errc() || end != text.data() + text.size() || !std::isfinite(value)) return std::nullopt;
  return value + 0.0;
}

NumberReading readNumber(std::string_view text) {
  const std::string narrow = narrowed(trimmed(text));
  if (const std::optional<double> hours = readClockHours(narrow)) return {hours, hours, "h"};
  std::string_view rest = narrow;
  NumberReading reading;
  bool negative = false;
  const auto takeSign = [&] {
    negative = rest.starts_with('-');
    if (negative || rest.starts_with('+')) rest.remove_prefix(1);
  };
  takeSign();
  for (const std::string_view money : {"€", "$", "£", "¥", "￥", "EUR", "USD", "GBP", "CHF", "CNY", "RMB"}) {
    if (!rest.starts_with(money)) continue;
    reading.unit = money;
    rest = trimmed(rest.substr(money.size()));
    if (!negative) takeSign();
  }
  const std::string_view digits = trimmed(rest.substr(0, rest.find_first_not_of("0123456789.,' ")));
  if (std::ranges::none_of(digits, isDigit)) return {};
  rest.remove_prefix(std::min(rest.size(), rest.find(digits) + digits.size()));
  std::size_t length = 0;
  if (rest.size() > 1 && (rest[0] == 'e' || rest[0] == 'E')) {
    const std::size_t first = rest[1] == '-' || rest[1] == '+' ? 2 : 1;
    if (first < rest.size() && isDigit(rest[first]))
      length = std::min(rest.find_first_not_of("0123456789", first), rest.size());
  }
  std::string_view unit = trimmed(rest.substr(length));
  // SAP writes the minus behind.
  if (unit == "-" && !negative && !digits.ends_with(',') && !digits.ends_with('.'))
    std::tie(negative, unit) = std::pair(true, "");
  if (std::ranges::any_of(unit, isDigit)) return {};
  reading.unit += unit;
  reading.withPoint = readWith('.', negative, digits, rest.substr(0, length));
  reading.withComma = readWith(',', negative, digits, rest.substr(0, length));
  return reading;
}

}  // namespace roundhouse
