#include "core/schema/wording.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "core/schema/date.h"
#include "core/schema/value.h"

namespace roundhouse {
namespace {

std::string print(double value, std::chars_format format, int precision) {
  std::array<char, 400> buffer{};
  return {buffer.data(), std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, format, precision).ptr};
}

/// Prices and their sums keep their cents for longer than estimates do.
bool showsCents(double money) {
  constexpr double kLargestWithCents = 1000;
  return std::abs(money) < kLargestWithCents;
}

/// Smaller chances and shares are noise to a reader, and are written as less than this.
constexpr double kLeastShare = 1e-5;

/// A unit of usage that is a word, and so has a plural.
struct CountedUnit {
  std::string_view name;
  Message one, several;
  double inYear = 0;  ///< For those of time that costs are better given by the year for.
};

const CountedUnit* countedUnit(std::string_view name) {
  static const std::array<CountedUnit, 7> kUnits{{{"day", say("day"), say("days"), 365},
                                                  {"week", say("week"), say("weeks"), 365.0 / 7},
                                                  {"month", say("month"), say("months"), 12},
                                                  {"year", say("year"), say("years"), 1},
                                                  {"hour", say("hour"), say("hours")},
                                                  {"mile", say("mile"), say("miles")},
                                                  {"cycle", say("cycle"), say("cycles")}}};
  if (name.ends_with('s')) name.remove_suffix(1);
  const auto* found = std::ranges::find(kUnits, name, &CountedUnit::name);
  return found == kUnits.end() ? nullptr : found;
}

int decimalsFor(double size, int digits) {
  return size > 0 ? digits - 1 - static_cast<int>(std::floor(std::log10(size) + 1e-9)) : 0;
}

}  // namespace

std::string Wording::localised(std::string_view digits, bool grouped) const {
  const std::size_t first = digits.starts_with('-') ? 1 : 0;
  const std::size_t wholeEnd = std::min(digits.find_first_of(".e"), digits.size());
  std::string result;
  for (std::size_t i = 0; i < digits.size(); ++i) {
    if (grouped && i > first && i < wholeEnd && (wholeEnd - i) % 3 == 0) result += groupMark();
    result += digits[i] == '.' ? decimalMark() : std::string(1, digits[i]);
  }
  return result;
}

std::string Wording::fixed(double value, int decimals, bool trim) const {
  std::string digits = print(value, std::chars_format::fixed, std::max(decimals, 0));
  if (trim && decimals > 0) {
    digits.erase(digits.find_last_not_of('0') + 1);
    if (digits.ends_with('.')) digits.pop_back();
  }
  return localised(digits == "-0" ? "0" : digits, true);
}

std::string Wording::significant(double value, int digits) const {
  const double size = std::abs(value);
  if (size != 0 && (size < 1e-5 || size >= 1e13)) {
    return localised(print(value, std::chars_format::general, digits), false);
  }
  return fixed(value, decimalsFor(size, digits), true);
}

std::string Wording::dateText(int day, bool monthOnly) const {
  return isoDate(day).substr(0, monthOnly ? 7 : 10);
}

std::string Wording::figure(Quantity quantity) const {
  const double value = quantity.value;
  if (std::isnan(value)) return "–";
  if (std::isinf(value)) return value > 0 ? "∞" : "-∞";
  switch (quantity.unit) {
    case Unit::Exact: return localised(exactDigits(value), false);
    case Unit::Count: return significant(std::round(value), 4);
    case Unit::Date:
    case Unit::Month: return dateText(static_cast<int>(value), quantity.unit == Unit::Month);
    case Unit::Score: return fixed(value, 2, false);
    case Unit::Share:
      if (value > 0 && value < kLeastShare) return "<" + significant(100 * kLeastShare, 1) + "%";
      // What falls short of the whole is not rounded up to it.
      return significant(value < 1 ? std::min(100 * value, 99.9) : 100 * value, 3) + "%";
    case Unit::Percent: return significant(value, 4) + "%";
    case Unit::Probability: {
      if (value <= 0 || value >= 1) return fixed(100 * value, 2, true) + "%";
      if (value < kLeastShare) return figure({value, Unit::Share});
      if (value < 0.001) return significant(100 * value, 2) + "%";
      // Two digits of the unreliability always show, so that 99.9991% is not taken for certainty.
      return fixed(100 * value, std::clamp(decimalsFor(100 * (1 - value), 2), 2, 14), false) + "%";
    }
    case Unit::Money:
      if (std::abs(value) >= 1e13) return significant(value, 4);
      return fixed(value, showsCents(value) ? 2 : 0, std::abs(value - std::round(value)) < 0.005);
    case Unit::Usage:
      // What was typed keeps its digits, and what was worked out gets three.
      return significant(value, std::abs(100 * value - std::round(100 * value)) < 1e-6 ? 5 : 3);
    case Unit::MoneyPerUsage: return significant(value * scaleOf(quantity.unit), 4);
    default: return significant(value, 4);
  }
}

double Wording::scaleOf(Unit unit) const {
  constexpr double kUsageOfRate = 1000;
  if (unit != Unit::MoneyPerUsage || usageUnit_.empty()) return 1;
  const CountedUnit* counted = countedUnit(usageUnit_);
  return counted && counted->inYear > 0 ? counted->inYear : kUsageOfRate;
}

std::string Wording::unitName(Unit unit) const {
  if (unit != Unit::MoneyPerUsage || usageUnit_.empty()) return heldUnitName(unit);
  const CountedUnit* counted = countedUnit(usageUnit_);
  const std::string per = counted && counted->inYear > 0 ? text(say("year")) : text(asUsage(scaleOf(unit)));
  return currency_.empty() ? text(say("per %1", per)) : text(say("%1 per %2", currency_, per));
}

std::string Wording::heldUnitName(Unit unit) const {
  const CountedUnit* counted = countedUnit(usageUnit_);
  const std::string usage = counted ? text(counted->one) : usageUnit_.empty() ? text(say("unit")) : usageUnit_;
  const std::string usages = counted ? text(counted->several) : usage;
  switch (unit) {
    case Unit::Usage: return usageUnit_.empty() ? usageUnit_ : usages;
    case Unit::PerUsage: return text(say("per %1", usage));
    case Unit::UsagePerDay: return text(say("%1 a day", usages));
    case Unit::HoursPerUsage: return text(say("h per %1", usage));
    case Unit::Money: return currency_;
    case Unit::MoneyPerHour: return currency_.empty() ? text(say("per h")) : text(say("%1 per h", currency_));
    case Unit::MoneyPerUsage:
      return currency_.empty() ? unitName(Unit::PerUsage) : text(say("%1 per %2", currency_, usage));
    case Unit::Hours: return text(say("h"));
    case Unit::Days: return text(say("days"));
    case Unit::Seconds: return text(say("s"));
    case Unit::Probability:
    case Unit::Share:
    case Unit::Percent: return "%";
    case Unit::Celsius: return "°C";
    case Unit::ElectronVolts: return "eV";
    default: return {};
  }
}

std::string Wording::text(Quantity quantity) const {
  if (quantity == Quantity{1, Unit::Days}) return text(say("1 day"));
  const CountedUnit* counted = quantity == asUsage(1) ? countedUnit(usageUnit_) : nullptr;
  const std::string unit = counted ? text(counted->one) : unitName(quantity.unit);
  return unit.empty() || unit == "%" ? figure(quantity) : figure(quantity) + " " + unit;
}

std::string Wording::heading(const Message& label, Unit unit) const {
  const std::string name = unitName(unit);
  return name.empty() || name == "%" ? text(label) : text(say("%1 (%2)", label, name));
}

std::string Wording::headingOfHeld(const Message& label, Unit unit) const {
  return scaleOf(unit) == 1 ? heading(label, unit) : text(say("%1 (%2)", label, heldUnitName(unit)));
}

std::string Wording::argumentText(const Argument& argument) const {
  if (const auto* words = std::get_if<std::string>(&argument)) return *words;
  if (const auto* quantity = std::get_if<Quantity>(&argument)) return text(*quantity);
  std::string joined;
  for (const Message& item : std::get<std::vector<Message>>(argument)) {
    joined += (joined.empty() ? "" : listMark()) + text(item);
  }
  return joined;
}

std::string Wording::text(const Message& message) const {
  const std::string pattern = translate(message.pattern);
  std::string result;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    const auto index = i + 1 < pattern.size() ? static_cast<std::size_t>(pattern[i + 1] - '1') : SIZE_MAX;
    if (pattern[i] == '%' && index < message.arguments.size()) {
      result += argumentText(message.arguments[index]);
      ++i;
    } else {
      result += pattern[i];
    }
  }
  return result;
}

}  // namespace roundhouse
