#include "core/io/date_text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "core/io/header_text.h"
#include "core/io/number_text.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

struct Token {
  int number = 0;
  std::size_t digits = 0;  // None for a month's name.
  char next = 0;
};

int monthNamed(const std::string& word) {
  static constexpr std::array<std::string_view, 12> kMonths{" january januar jaenner",
                                                            " february februar",
                                                            " march maerz mrz",
                                                            " april",
                                                            " may mai",
                                                            " june juni",
                                                            " july juli",
                                                            " august",
                                                            " september",
                                                            " october oktober",
                                                            " november",
                                                            " december dezember"};
  const auto found = std::ranges::find_if(
      kMonths, [&](std::string_view names) { return names.find(" " + word) != std::string_view::npos; });
  return word.size() >= 3 && found != kMonths.end() ? static_cast<int>(found - kMonths.begin()) + 1 : 0;
}

/// The numbers and month names in order; nothing if there is any other word.
std::vector<Token> tokensOf(std::string_view text, std::string& meridiem) {
  std::vector<Token> tokens;
  while (!text.empty() && tokens.size() < 12) {
    const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
    const std::size_t letters = std::min(text.find_first_of("0123456789 ./-:,+"), text.size());
    if (digits > 0) {
      tokens.push_back({static_cast<int>(readPlainNumber(text.substr(0, std::min<std::size_t>(digits, 9))).value_or(0)),
                        digits, digits < text.size() ? text[digits] : ' '});
    } else if (letters > 0) {
      const std::string word = folded(text.substr(0, letters));
      if (word == "am" || word == "pm") {
        meridiem = word;
      } else if (monthNamed(word) > 0) {
        tokens.push_back({monthNamed(word)});
      } else if (!isAmong(word,
                          "年 月 日 号 t z utc st nd rd th uhr mon tue wed thu fri sat sun monday tuesday wednesday "
                          "thursday friday saturday sunday")) {
        return {};
      }
    }
    text.remove_prefix(std::max<std::size_t>(digits + letters, 1));
  }
  return tokens;
}

std::optional<double> dayOf(const Token& year, const Token& month, const Token& day, double time) {
  if ((year.digits != 2 && year.digits != 4) || day.digits == 0 || day.digits > 2 || month.digits > 2)
    return std::nullopt;
  // Spreadsheets read 30 as 1930, but a depot's dates lie around today.
  const auto days = dayNumber(year.digits == 4 ? year.number : year.number + (year.number < 60 ? 2000 : 1900),
                              month.number, day.number);
  return days ? std::optional(*days + time) : std::nullopt;
}

}  // namespace

DateReading readDate(std::string_view text) {
  std::string meridiem;
  const std::vector<Token> tokens = tokensOf(narrowed(text), meridiem);
  if (tokens.size() < 3 || (tokens.size() > 3 && (tokens[3].next != ':' || tokens.size() < 5))) return {};
  double time = 0;
  if (tokens.size() > 3) {
    const int hour = meridiem.empty() ? tokens[3].number : tokens[3].number % 12 + (meridiem == "pm" ? 12 : 0);
    if (hour > 24 || tokens[4].number > 59) return {};
    time =
        (hour + (tokens[4].number + (tokens[4].next == ':' && tokens.size() > 5 ? tokens[5].number : 0) / 60.0) / 60) /
        24;
  }
  const auto only = [](std::optional<double> day) { return DateReading{day, day}; };
  if (tokens[0].digits == 4 || text.find("年") != std::string_view::npos)
    return only(dayOf(tokens[0], tokens[1], tokens[2], time));
  const std::optional<double> dayFirst = dayOf(tokens[2], tokens[1], tokens[0], time);
  const std::optional<double> monthFirst = dayOf(tokens[2], tokens[0], tokens[1], time);
  if (tokens[0].digits == 0) return only(monthFirst);
  // Nobody who puts the month first separates with points.
  return tokens[1].digits == 0 || tokens[0].next == '.' ? only(dayFirst) : DateReading{dayFirst, monthFirst};
}

std::optional<double> dateOfNumber(double number) {
  if (number >= 3000 && number < 110'000) return number - kSerialOfEpoch;
  if (number < 1.9e7 || number > 2.2e7 || number != std::floor(number)) return std::nullopt;
  const int digits = static_cast<int>(number);
  return dayNumber(digits / 10000, digits / 100 % 100, digits % 100);
}

}  // namespace roundhouse
