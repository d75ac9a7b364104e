#include "core/io/date_text.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/schema/date.h"
#include "core/schema/text.h"

namespace roundhouse {
namespace {

constexpr double kMinutesInDay = 24 * 60;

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

/// In hours ahead of UTC. CST and IST each stand for several zones, so they are known but shift nothing.
std::optional<double> zoneNamed(std::string_view word) {
  static constexpr auto kZones = std::to_array<std::pair<std::string_view, double>>({{"z utc gmt wet cst ist", 0},
                                                                                     {"cet mez bst west", 1},
                                                                                     {"cest mesz eet", 2},
                                                                                     {"eest msk", 3},
                                                                                     {"hkt sgt awst", 8},
                                                                                     {"jst kst", 9},
                                                                                     {"aest", 10},
                                                                                     {"aedt", 11},
                                                                                     {"nzst", 12},
                                                                                     {"nzdt", 13},
                                                                                     {"edt", -4},
                                                                                     {"est cdt", -5},
                                                                                     {"mdt", -6},
                                                                                     {"mst pdt", -7},
                                                                                     {"pst", -8}});
  const auto found = std::ranges::find_if(kZones, [&](const auto& zone) { return isAmong(word, zone.first); });
  return found == kZones.end() ? std::nullopt : std::optional(found->second);
}

/// Takes a text apart into a date's three tokens, a time of day and a zone, which may come in any order.
class DateScanner {
 public:
  explicit DateScanner(std::string_view text) : rest_(text) {
    while (!rest_.empty() && sound_) {
      if (startsWithDigit(rest_)) {
        takeFigure();
      } else if (startsWithOffset()) {
        takeOffset();
      } else {
        takeWord();
      }
    }
  }

  bool isSound() const { return sound_ && count_ == tokens.size(); }
  double timeOfDay() const {
    const int hour = afternoon_ ? hour_ % 12 + (*afternoon_ ? 12 : 0) : hour_;
    return (hour + minutes_ / 60) / 24;
  }

  std::array<Token, 3> tokens;
  double zone = 0;

 private:
  static bool startsWithDigit(std::string_view text) {
    return !text.empty() && text.front() >= '0' && text.front() <= '9';
  }

  /// After a date alone, a minus needs the colon of "-05:00" to tell it from a range or a serial number.
  bool startsWithOffset() const {
    if ((rest_.front() != '+' && rest_.front() != '-') || !startsWithDigit(rest_.substr(1))) return false;
    return timed_ ? count_ == 0 || count_ >= 2
                  : count_ == tokens.size() && rest_.find(':') == 3 && rest_.front() == '+';
  }

  Token number() {
    Token token;
    for (; startsWithDigit(rest_); rest_.remove_prefix(1)) {
      if (++token.digits < 9) token.number = 10 * token.number + (rest_.front() - '0');
    }
    token.next = rest_.empty() ? ' ' : rest_.front();
    return token;
  }

  /// The number after this mark; 0 if there is none.
  int numberAfter(char mark) {
    if (!rest_.starts_with(mark) || !startsWithDigit(rest_.substr(1))) return 0;
    rest_.remove_prefix(1);
    return number().number;
  }

  void add(const Token& token) {
    sound_ = sound_ && count_ < tokens.size();
    if (sound_) tokens[count_++] = token;
  }

  void takeFigure() {
    const Token first = number();
    if (first.next != ':' || timed_ || !startsWithDigit(rest_.substr(1))) return add(first);
    timed_ = true;
    hour_ = first.number;
    const int minute = numberAfter(':');
    minutes_ = minute + numberAfter(':') / 60.0;
    numberAfter('.');
    sound_ = hour_ <= 24 && minute < 60;
  }

  void takeOffset() {
    const char sign = rest_.front();
    rest_.remove_prefix(1);
    const Token first = number();
    const int minutes =
        first.digits > 2 ? first.number / 100 * 60 + first.number % 100 : first.number * 60 + numberAfter(':');
    zone = (sign == '-' ? -minutes : minutes) / kMinutesInDay;
    offsetGiven_ = true;
    sound_ = minutes <= 14 * 60;
  }

  void takeWord() {
    const std::size_t letters = std::min(rest_.find_first_of("0123456789 ./-:,+()"), rest_.size());
    const std::string word = folded(rest_.substr(0, letters));
    rest_.remove_prefix(std::max<std::size_t>(letters, 1));
    if (word.empty() || word == "t") return;
    if (isAmong(word, "am pm 上午 下午 日上午 日下午")) {
      afternoon_ = word == "pm" || word.ends_with("下午");
    } else if (const int month = monthNamed(word); month > 0) {
      add({month});
    } else if (const std::optional<double> hours = zoneNamed(word)) {
      if (!offsetGiven_) zone = *hours / 24;
    } else {
      sound_ = isAmong(
          word,
          "年 月 日 号 st nd rd th of at um uhr mon tue wed thu fri sat sun monday tuesday wednesday thursday friday "
          "saturday sunday mo di mi do fr sa so montag dienstag mittwoch donnerstag freitag samstag sonntag");
    }
  }

  std::string_view rest_;
  std::size_t count_ = 0;
  int hour_ = 0;
  double minutes_ = 0;
  std::optional<bool> afternoon_;
  bool timed_ = false;
  bool offsetGiven_ = false;
  bool sound_ = true;
};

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
  const bool isAscii = std::ranges::all_of(text, [](unsigned char byte) { return byte < 0x80; });
  const std::string narrow = isAscii ? std::string() : narrowed(text);
  const DateScanner scanned(isAscii ? text : narrow);
  if (!scanned.isSound()) return {};
  const auto& tokens = scanned.tokens;
  const double time = scanned.timeOfDay();
  const auto only = [&](std::optional<double> day) { return DateReading{day, day, scanned.zone}; };
  if (tokens[0].digits == 4 || narrow.find("年") != std::string::npos)
    return only(dayOf(tokens[0], tokens[1], tokens[2], time));
  const std::optional<double> dayFirst = dayOf(tokens[2], tokens[1], tokens[0], time);
  const std::optional<double> monthFirst = dayOf(tokens[2], tokens[0], tokens[1], time);
  if (tokens[0].digits == 0) return only(monthFirst);
  // Nobody who puts the month first separates with points.
  return tokens[1].digits == 0 || tokens[0].next == '.' ? only(dayFirst)
                                                        : DateReading{dayFirst, monthFirst, scanned.zone};
}

bool isPlaceholderDay(double day) {
  static const double kEndOf1904 = dayNumber(1904, 12, 31).value();
  static const double kEndOf2099 = dayNumber(2099, 12, 31).value();
  // West of Greenwich, the computers' day 0 falls on the evening before.
  return (day > -1 && day < 1) || day <= kEndOf1904 || day >= kEndOf2099;
}

bool isPlaceholderDate(std::string_view text) {
  if (const DateReading reading = readDate(text); reading.isDate())
    return isPlaceholderDay(reading.dayFirst.value_or(reading.monthFirst.value_or(0)));
  if (text.find('0') != std::string_view::npos && text.find_first_not_of("0./-: ") == std::string_view::npos)
    return true;
  const DateScanner scanned(text);
  return text == "99991231" || (scanned.isSound() && std::ranges::any_of(scanned.tokens, [](const Token& token) {
                                  return token.digits == 4 && isAmong(std::to_string(token.number),
                                                                      "1 1601 1753 1899 1900 2999 3000 4712 9999");
                                }));
}

std::optional<double> dateOfNumber(double number) {
  if (number >= 3000 && number < 110'000) return number - kSerialOfEpoch;
  if (number < 1.9e7 || number > 2.2e7 || number != std::floor(number)) return std::nullopt;
  const int digits = static_cast<int>(number);
  return dayNumber(digits / 10000, digits / 100 % 100, digits % 100);
}

}  // namespace roundhouse
