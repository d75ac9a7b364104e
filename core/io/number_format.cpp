#include "core/io/number_format.h"

#include <algorithm>
#include <cmath>

#include "core/schema/text.h"
#include "core/schema/value.h"

namespace roundhouse {
namespace {

// A format may have 0 and # as quoted text, so the mask has its own marks.
constexpr char kDigitOrZero = '\1';
constexpr char kDigitOrNothing = '\2';

/// The built-in formats are those of ECMA-376, part 1, 18.8.30.
NumberFormat::Kind builtInKind(int id) {
  using enum NumberFormat::Kind;
  const auto within = [id](int first, int last) { return id >= first && id <= last; };
  if (within(9, 10)) return Percent;
  if (within(18, 21) || within(32, 33) || within(45, 47)) return Duration;
  return within(14, 22) || within(27, 36) || within(50, 58) ? Date : Number;
}

/// The section of a format for positive numbers, split into what is text and what is code.
struct Section {
  std::string mask;
  std::string code;
};

Section firstSectionOf(std::string_view format) {
  Section section;
  for (std::size_t i = 0; i < format.size() && format[i] != ';'; ++i) {
    const char c = format[i];
    if (c == '"' || c == '[') {
      const std::size_t close = std::min(format.find(c == '"' ? '"' : ']', i + 1), format.size());
      const std::string_view inner = format.substr(i + 1, close - i - 1);
      if (c == '"') section.mask += inner;
      if (c == '[' && isAmong(folded(inner), "h hh m mm s ss")) section.code += "h:";
      i = close;
    } else if (c == '\\' || c == '_' || c == '*') {
      if (++i < format.size() && c == '\\') section.mask += format[i];
    } else if (format.substr(i).starts_with("General")) {
      section.mask += kDigitOrNothing;
      i += std::string_view("General").size() - 1;
    } else {
      section.code += c;
      if (c != ',') section.mask += c == '0' ? kDigitOrZero : c == '#' || c == '?' ? kDigitOrNothing : c;
    }
  }
  return section;
}

bool isDigitPlace(char c) {
  return c == kDigitOrZero || c == kDigitOrNothing;
}

}  // namespace

NumberFormat NumberFormat::of(int id, std::string_view code) {
  if (code.empty()) return {builtInKind(id)};
  const Section section = firstSectionOf(code);
  const auto has = [&](std::string_view any) { return section.code.find_first_of(any) != std::string::npos; };
  if (has("dDyY")) return {Kind::Date};
  if (has(":") && has("hHsS")) return {Kind::Duration};
  if (has("%")) return {Kind::Percent};
  const std::string& mask = section.mask;
  const auto first = std::ranges::find_if(mask, isDigitPlace);
  if (first == mask.end()) return {};
  const auto end = std::find_if(mask.rbegin(), mask.rend(), isDigitPlace).base();
  // A comma after the digits shows thousands, and the text beside them is then not the unit of the cell's own number.
  if (trimmed(section.code).ends_with(',')) return {};
  return {Kind::Number, std::string(trimmed(std::string(mask.begin(), first) + std::string(end, mask.end()))),
          has(".eE/") ? std::string() : mask};
}

std::string NumberFormat::shown(double number) const {
  constexpr double kMostDigits = 1e15;
  if (mask.empty() || number < 0 || number >= kMostDigits || number != std::floor(number)) return {};
  std::string digits = std::to_string(static_cast<std::int64_t>(number));
  std::string text = mask;
  const auto first = static_cast<std::size_t>(std::ranges::find_if(mask, isDigitPlace) - mask.begin());
  for (std::size_t i = mask.size(); i-- > first;) {
    if (!isDigitPlace(mask[i])) continue;
    const std::size_t taken = i == first ? digits.size() : std::min<std::size_t>(digits.size(), 1);
    text.replace(i, 1, taken == 0 && mask[i] == kDigitOrZero ? "0" : digits.substr(digits.size() - taken));
    digits.resize(digits.size() - taken);
  }
  return text;
}

}  // namespace roundhouse
