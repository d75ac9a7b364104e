#include "core/io/import/column_reader.h"

#include <algorithm>
#include <limits>

#include "core/io/date_text.h"
#include "core/io/number_text.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

using Type = Meaning::Type;
constexpr double kEmpty = std::numeric_limits<double>::quiet_NaN();

/// An open bound is none.
bool meansNothing(std::string_view text) {
  constexpr std::size_t kLongestWord = 9;
  return text.size() <= kLongestWord && (isAmong(folded(text), "na nan null none nv — 无 inf +inf infinity ∞") ||
                                         (text.size() <= 4 && folded(text).empty()));
}

/// What a spreadsheet shows where a formula has failed, or a column is too narrow.
bool isErrorValue(std::string_view text) {
  return text.starts_with('#') &&
         (text.starts_with("####") ||
          isAmong(folded(text), "ref! na div0! value! name num! null! spill! calc! bezug! nv wert! zahl!"));
}

/// Takes the sign off a bound. R prints a survivor's time with a plus after it.
std::pair<Side, std::string_view> splitBound(std::string_view text) {
  for (const std::string_view sign : {"<=", "<", "≤", "＜"}) {
    if (text.starts_with(sign)) return {Side::Below, trimmed(text.substr(sign.size()))};
  }
  for (const std::string_view sign : {">=", ">", "≥", "＞"}) {
    if (text.starts_with(sign)) return {Side::Above, trimmed(text.substr(sign.size()))};
  }
  if (text.ends_with('+')) return {Side::Above, trimmed(text.substr(0, text.size() - 1))};
  return {Side::At, text};
}

}  // namespace

ColumnReader::ColumnReader(const Meaning& meaning, Header header, Values& values, Records& records,
                           const ReadOptions& options)
    : meaning_(meaning),
      type_(meaning.type),
      required_(meaning.required && !meaning.mayBeEmpty),
      percent_(header.percent),
      unit_(std::move(header.unit)),
      period_(header.period),
      values_(values),
      records_(records),
      options_(options) {
  values.dates = type_ == Type::Date;
}

std::optional<double> ColumnReader::hoursEach() const {
  constexpr double kHoursInDay = 24;
  if (type_ == Type::Days) return kHoursInDay;
  return type_ == Type::Hours ? std::optional(1.0) : std::nullopt;
}

bool ColumnReader::isUsage() const {
  return meaning_.isUsage() && !values_.dates;
}

double ColumnReader::refuse(Message why) {
  if (meaning_.dispensable) {
    records_.note(warning("bad_cell", records_.placeOf(values_.numbers.size(), values_), std::move(why)));
  } else {
    records_.refuse(values_.numbers.size(), values_, std::move(why));
  }
  return kEmpty;
}

void ColumnReader::read(const RawCell& cell) {
  const std::string_view text = trimmed(cell.text);
  double value = kEmpty;
  if (text.empty()) {
    if (required_) refuse(say("the cell is empty"));
  } else if (cell.type == RawCell::Type::Error || isErrorValue(text)) {
    refuse(say("the cell holds the spreadsheet's error %1", text));
  } else if (type_ == Type::Text) {
    const bool isDate = cell.type == RawCell::Type::Date;
    value = word(isDate ? isoDate(static_cast<int>(dateOfNumber(readPlainNumber(text).value_or(0)).value_or(0)))
                 : cell.shown.empty() ? text
                                      : trimmed(cell.shown));
  } else {
    if (!started_ && type_ == Type::UsageOrDate && !meansNothing(text)) {
      started_ = true;
      values_.dates = cell.type == RawCell::Type::Date ||
                      (!readNumber(text).isNumber() && (readDate(text).isDate() || isPlaceholderDate(text)));
    }
    value = values_.dates ? date(text) : meaning_.takesBounds ? numberOrBound(text, cell) : number(text, cell);
  }
  anyFigure_ = anyFigure_ || std::abs(value) > 0;
  values_.numbers.push_back(value);
}

double ColumnReader::word(std::string_view text) {
  // The apostrophe that keeps a spreadsheet from taking text for a formula or a number.
  if (text.size() > 1 && text[0] == '\'' && std::string_view("=+-@0").find(text[1]) != std::string_view::npos)
    text.remove_prefix(1);
  for (std::size_t i = 0; i < values_.words.size() && i < 4; ++i) {
    if (values_.words[i] == text) return static_cast<double>(i);
  }
  auto found = indexOfWord_.find(text);
  if (found == indexOfWord_.end()) {
    found = indexOfWord_.emplace(text, values_.words.size()).first;
    values_.words.emplace_back(text);
  }
  return static_cast<double>(found->second);
}

double ColumnReader::either(std::optional<double> first, std::optional<double> second, std::optional<bool> chosen,
                            std::string_view text) {
  if (chosen) {
    const std::optional<double> value = *chosen ? first : second;
    return value ? *value
                 : refuse(values_.dates ? say("\"%1\" is no date in the order that was chosen", text)
                                        : say("\"%1\" is no number with the decimal mark that was chosen", text));
  }
  (values_.dates ? dates_ : numbers_).see(first.has_value(), second.has_value());
  if (first && second && *first != *second) {
    if (doubts_.empty()) firstDoubt_ = text;
    paddedDoubt_ = paddedDoubt_ || text.ends_with('0');
    doubts_.push_back({values_.numbers.size(), *second});
  }
  return first ? *first : second.value();
}

std::optional<double> ColumnReader::factorOf(const std::string& suffix) {
  if (suffix.empty()) return percent_ && type_ == Type::Share ? 0.01 : 1;
  if (type_ == Type::Share) return suffix == "%" ? std::optional(0.01) : std::nullopt;
  if (type_ == Type::Measurement) return 1;
  if (type_ == Type::Number)
    return isAmong(folded(suffix), "€ $ £ ¥ ￥ eur usd cny rmb gbp chf 元 °c % kg h hr hrs") ? std::optional(1.0)
                                                                                             : std::nullopt;
  const std::optional<UsageUnit> own = usageUnitNamed(suffix);
  if (!own) return std::nullopt;
  // The first cell can speak for the column. After plain numbers, whose unit is open, it is too late.
  if (!unit_ && !anyFigure_) unit_ = own;
  if (!unit_) unit_ = usageUnitNamed(type_ == Type::Hours ? "h" : type_ == Type::Days ? "d" : records_.found.fileUnit);
  if (!unit_ || unit_->dimension != own->dimension) return std::nullopt;
  return own->size / unit_->size * (own->days == 1 && period_ ? 1 : period() / own->days);
}

double ColumnReader::number(std::string_view text, const RawCell& cell) {
  const RawCell::Type type = cell.type;
  if (type == RawCell::Type::Date) return refuse(say("the cell holds a date, not a number"));
  const std::size_t point = text.find('.');
  const bool plain = type != RawCell::Type::Text || point == std::string_view::npos ||
                     (options_.decimalMark != ',' && (point > 3 || text.size() - point != 4));
  if (const auto value = plain ? readPlainNumber(text) : std::nullopt) {
    numbers_.first = numbers_.first || (type == RawCell::Type::Text && point != std::string_view::npos);
    if (type == RawCell::Type::Share)
      return type_ == Type::Measurement || (type_ == Type::Number && percent_) ? *value * 100 : *value;
    // Any other text in a format is only decoration.
    const bool hasUnit = !cell.unit.empty() && (isUsage() || hoursEach()) && usageUnitNamed(cell.unit);
    const std::optional<double> factor = factorOf(std::string(hasUnit ? cell.unit : ""));
    if (!factor)
      return refuse(
          say("\"%1\" is not a number in this column's unit", std::string(text).append(" ").append(cell.unit)));
    return *factor == 0.01 ? *value / 100 : *value * *factor;
  }
  const NumberReading reading = readNumber(text.starts_with('\'') ? text.substr(1) : text);
  if (!reading.isNumber() && !required_ && meansNothing(text)) return kEmpty;
  const std::optional<double> factor = reading.isNumber() ? factorOf(reading.unit) : std::nullopt;
  if (!factor)
    return refuse(reading.isNumber() ? say("\"%1\" is not a number in this column's unit", text)
                                     : say("\"%1\" is not a number", text));
  const auto scaled = [&](std::optional<double> value) {
    return value ? std::optional(*factor == 0.01 ? *value / 100 : *value * *factor) : value;
  };
  return either(scaled(reading.withPoint), scaled(reading.withComma),
                options_.decimalMark ? std::optional(options_.decimalMark == '.') : std::nullopt, text);
}

double ColumnReader::numberOrBound(std::string_view text, const RawCell& cell) {
  const auto [side, figure] = splitBound(text);
  if (side == Side::At || !readNumber(figure).isNumber()) return number(text, cell);
  values_.sides.emplace_hint(values_.sides.end(), values_.numbers.size(), side);
  return number(figure, cell);
}

double ColumnReader::noDate(std::string_view text) {
  Message why = say("%1 stands for no date, so the cell counts as empty", text);
  if (required_) return refuse(std::move(why));
  records_.placeholderRows.insert(records_.rows.back());
  records_.note(warning("placeholder", records_.placeOf(values_.numbers.size(), values_), std::move(why)));
  return kEmpty;
}

double ColumnReader::date(std::string_view text) {
  if (const DateReading reading = readDate(text); reading.isDate()) {
    if (isPlaceholderDay(reading.dayFirst.value_or(reading.monthFirst.value_or(0)))) return noDate(text);
    if (reading.zone != 0) values_.zones.emplace_hint(values_.zones.end(), values_.numbers.size(), reading.zone);
    return either(reading.dayFirst, reading.monthFirst, options_.dayFirst, text);
  }
  if (const NumberReading serial = readNumber(text); serial.isNumber() && serial.unit.empty()) {
    constexpr double kSerialOfLastDay = 2'958'465;
    const double number = serial.preferring('.').value();
    if (const std::optional<double> day = dateOfNumber(number))
      return isPlaceholderDay(*day) ? noDate(isoDate(static_cast<int>(std::floor(*day)))) : *day;
    if (isAmong(text, "1 2") || std::floor(number) == kSerialOfLastDay) return noDate(text);
  }
  if (isPlaceholderDate(text)) return noDate(text);
  return !required_ && meansNothing(text) ? kEmpty : refuse(say("\"%1\" is not a date", text));
}

void ColumnReader::settle(const Evidence& numbers, const Evidence& dates, std::optional<char> separator) {
  if (doubts_.empty()) return;
  const bool ownSay = evidence().first || evidence().second;
  std::optional<bool> first = (ownSay ? evidence() : values_.dates ? dates : numbers).verdict();
  // Each reading that is in doubt has three digits after its mark, and only thousands explain that.
  if (!first && type_ == Type::Odometer && (!unit_ || unit_->size < 1000)) {
    first = firstDoubt_.find(',') != std::string::npos;
    records_.note(warning("thousands", records_.placeOf(doubts_.front().record, values_),
                          say("\"%1\" and its like were read as thousands", firstDoubt_)));
  }
  // Between commas the decimal mark is a point. But a lone 1.250 has a zero that only a thousands mark explains.
  const bool uniform = doubts_.size() > 1 && doubts_.size() == values_.numbers.size();
  if (!first && !values_.dates && separator == ',' && !numbers.second &&
      (!paddedDoubt_ || uniform || firstDoubt_.find(',') != std::string::npos))
    first = true;
  const Doubt doubt = doubts_.front();
  if (!first) {
    const double one = values_.numbers[doubt.record];
    records_.note(values_.dates
                      ? error("choose_date_order", records_.placeOf(doubt.record, values_),
                              say("\"%1\" is %2 with the day first and %3 with the month first, and nothing in the "
                                  "table says which",
                                  firstDoubt_, isoDate(static_cast<int>(one)), isoDate(static_cast<int>(doubt.second))))
                      : error("choose_decimal_mark", records_.placeOf(doubt.record, values_),
                              say("\"%1\" is ambiguous: %2 with a decimal point, %3 with a decimal comma, and nothing "
                                  "in the table says which",
                                  firstDoubt_, asExact(one), asExact(doubt.second))));
    return;
  }
  for (std::size_t i = 0; i < doubts_.size() && !*first; ++i) values_.numbers[doubts_[i].record] = doubts_[i].second;
  if (values_.dates) records_.found.dayFirst = first;
  if (!values_.dates) records_.found.decimalMark = *first ? '.' : ',';
}

void ColumnReader::scale(double factor) {
  for (double& value : values_.numbers) value *= factor;
}

}  // namespace roundhouse
