#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

namespace roundhouse {

enum class Unit : std::uint8_t {
  None,
  Count,
  Exact,  ///< Every digit and no grouping: row numbers, and values quoted from the input.
  Score,  ///< Two decimals, for figures whose differences matter, such as a log-likelihood.
  Usage,
  PerUsage,
  UsagePerDay,
  HoursPerUsage,
  Money,
  MoneyPerHour,
  MoneyPerUsage,
  Hours,
  Days,
  Seconds,
  Probability,  ///< Held as 0 to 1, shown in per cent with more digits close to 100.
  Share,        ///< Held as 0 to 1, shown in per cent with three digits.
  Percent,      ///< Held in per cent.
  Celsius,
  ElectronVolts,
  Date,   ///< A day number; in a field of text, an ISO date.
  Month,  ///< The day number of any of its days.
};

struct Quantity {
  double value = 0;
  Unit unit = Unit::None;
  bool operator==(const Quantity&) const = default;
};

struct Message;
/// Several messages in one argument are listed with commas.
using Argument = std::variant<std::string, Quantity, std::vector<Message>>;

/// Words for the user: an English pattern with %1 to %9, which is also the key of its translations.
struct Message {
  std::string_view pattern;
  std::vector<Argument> arguments;
  bool empty() const { return pattern.empty(); }
  bool operator==(const Message&) const = default;
};

inline Argument toArgument(std::string_view text) {
  return std::string(text);
}
inline Argument toArgument(Quantity quantity) {
  return quantity;
}
inline Argument toArgument(Message message) {
  return std::vector{std::move(message)};
}
inline Argument toArgument(std::vector<Message> messages) {
  return messages;
}
template <class Number>
  requires std::is_arithmetic_v<Number>
Argument toArgument(Number number) {
  return Quantity{static_cast<double>(number), std::is_integral_v<Number> ? Unit::Count : Unit::None};
}

/// `pattern` must be a literal: it is kept by reference, and translators' tools collect it from the source.
template <class... Arguments>
Message say(const char* pattern, const Arguments&... arguments) {
  return {pattern, {toArgument(arguments)...}};
}

/// The user's own text, or a lone figure, where a Message is wanted.
template <class T>
Message verbatim(const T& item) {
  return {"%1", {toArgument(item)}};
}

/// The first few names, then how many more there are.
Message nameList(const std::vector<std::string>& names, std::size_t most = 8);

inline Quantity asCount(double value) {
  return {value, Unit::Count};
}
inline Quantity asUsage(double value) {
  return {value, Unit::Usage};
}
inline Quantity asMoney(double value) {
  return {value, Unit::Money};
}
inline Quantity asHours(double value) {
  return {value, Unit::Hours};
}
inline Quantity asProbability(double value) {
  return {value, Unit::Probability};
}
inline Quantity asDate(int day) {
  return {static_cast<double>(day), Unit::Date};
}
inline Quantity asExact(double value) {
  return {value, Unit::Exact};
}

}  // namespace roundhouse
