#include "core/io/header_text.h"

#include <algorithm>
#include <array>

#include "core/io/encoding.h"
#include "core/io/number_text.h"

namespace roundhouse {
namespace {

using Dimension = UsageUnit::Dimension;

struct Known {
  Dimension dimension;
  double size;
  std::string_view names;
};

constexpr std::array kUnits{
    Known{Dimension::Distance, 1, "km kms kilometre kilometres kilometer kilometers 公里 千米"},
    Known{Dimension::Distance, 1.609344, "mi mile miles mls meile meilen 英里"},
    Known{Dimension::Distance, 1609.344, "kilomiles kmi"},
    Known{Dimension::Distance, 1.852, "nmi nm nauticalmiles 海里"},
    Known{Dimension::Distance, 0.001, "m metre metres meter meters 米"},
    Known{Dimension::Time, 1, "h hr hrs hour hours std stunde stunden bh betriebsstunden operatinghours 小时 时"},
    Known{Dimension::Time, 1 / 60.0, "min mins minute minutes minuten 分钟"},
    Known{Dimension::Time, 24, "day days d tag tage tagen 天 日"},
    Known{Dimension::Time, 168, "week weeks wk woche wochen 周"},
    Known{Dimension::Time, 730.5, "month months mo monat monate monaten 月 个月"},
    Known{Dimension::Time, 8766, "year years yr yrs jahr jahre jahren 年"},
    Known{Dimension::Cycles, 1, "cycles cycle zyklen 次"},
};

std::optional<UsageUnit> plainUnit(std::string_view word) {
  for (const Known& known : kUnits) {
    if (isAmong(word, known.names)) return UsageUnit{known.dimension, known.size};
  }
  return std::nullopt;
}

std::optional<UsageUnit> multipleOfUnit(std::string_view word) {
  if (word.starts_with("in") && word.size() > 2) word.remove_prefix(2);
  if (auto unit = plainUnit(word)) return unit;
  static constexpr std::array<std::pair<std::string_view, double>, 13> kPrefixes{{{"1000", 1e3},
                                                                                  {"x1000", 1e3},
                                                                                  {"000", 1e3},
                                                                                  {"10000", 1e4},
                                                                                  {"thousand", 1e3},
                                                                                  {"tsd", 1e3},
                                                                                  {"k", 1e3},
                                                                                  {"t", 1e3},
                                                                                  {"千", 1e3},
                                                                                  {"万", 1e4},
                                                                                  {"10^4", 1e4},
                                                                                  {"million", 1e6},
                                                                                  {"mio", 1e6}}};
  for (const auto& [prefix, factor] : kPrefixes) {
    auto unit = word.starts_with(prefix) && word.size() > prefix.size() + 1 ? plainUnit(word.substr(prefix.size()))
                                                                            : std::nullopt;
    if (unit) return UsageUnit{unit->dimension, unit->size * factor};
  }
  return std::nullopt;
}

}  // namespace

std::string folded(std::string_view text) {
  const std::string narrow = narrowed(text);
  std::string result;
  for (std::string_view rest = narrow; !rest.empty();) {
    char32_t c = takeCharacter(rest);
    if ((c >= 'A' && c <= 'Z') || (c >= 0xC0 && c <= 0xDE && c != 0xD7) || (c >= 0x410 && c <= 0x42F)) c += 0x20;
    if (c <= ' ' || c == 0x200B || c == 0xFEFF ||
        std::u32string_view(U"_-.,:#*?'\"()[]{}/【】").find(c) != std::u32string_view::npos)
      continue;
    if (c == 0xE4 || c == 0xF6 || c == 0xFC) {
      result += c == 0xE4 ? "ae" : c == 0xF6 ? "oe" : "ue";
    } else if (c == 0xDF || c == 0x308) {
      result += c == 0xDF ? "ss" : "e";
    } else {
      appendCharacter(result, c);
    }
  }
  return result;
}

int positionAmong(std::string_view word, std::string_view list) {
  for (int position = 0; !list.empty(); ++position) {
    const std::size_t end = std::min(list.find(' '), list.size());
    if (list.substr(0, end) == word) return position;
    list.remove_prefix(std::min(end + 1, list.size()));
  }
  return -1;
}

std::optional<UsageUnit> usageUnitNamed(std::string_view text) {
  const std::string word = folded(text);
  std::optional<UsageUnit> unit = multipleOfUnit(word);
  for (std::size_t split = 1; !unit && split < std::min<std::size_t>(word.size(), 20); ++split) {
    std::string_view period = std::string_view(word).substr(split);
    bool joined = text.find('/') != std::string_view::npos;
    for (const std::string_view link : {"per", "pro", "je", "a", "每"}) {
      if (!period.starts_with(link) || !plainUnit(period.substr(link.size()))) continue;
      period.remove_prefix(link.size());
      joined = true;
    }
    const std::optional<UsageUnit> over = joined ? plainUnit(period) : std::nullopt;
    if (!over || over->dimension != Dimension::Time) continue;
    unit = multipleOfUnit(word.substr(0, split));
    if (unit) unit->days = over->size / 24;
  }
  if (!unit) return std::nullopt;
  const std::size_t first = text.find_first_not_of("([ ");
  unit->name = text.substr(first, text.find_last_not_of(")] ") + 1 - first);
  return unit;
}

Header Header::of(std::string_view text) {
  Header header{.text = std::string(trimmed(text)), .names = {folded(text)}, .unit = usageUnitNamed(trimmed(text))};
  std::string plain = narrowed(header.text.substr(0, header.text.size() > 300 ? 0 : std::string::npos));
  header.percent = plain.find('%') != std::string::npos;
  std::erase(plain, '%');
  std::vector<std::string> bracketed;
  for (std::size_t open = 0; (open = plain.find_first_of("([{")) != std::string::npos;) {
    const std::size_t close = std::min(plain.find_first_of(")]}", open), plain.size());
    const std::string inner = plain.substr(open + 1, close - open - 1);
    if (auto unit = usageUnitNamed(inner)) {
      header.unit = std::move(unit);
    } else {
      bracketed.push_back(folded(inner));
    }
    plain.erase(open, close + 1 - open);
  }
  header.names.push_back(folded(plain));
  // A unit may also follow the name, as in "odometer_km" or "Odometer in miles".
  for (std::size_t split = 0;
       !header.unit && (split = plain.find_first_of(" _/,\n", split + 1)) != std::string::npos;) {
    header.unit = usageUnitNamed(plain.substr(split + 1));
    if (header.unit) plain.resize(split);
  }
  header.names.push_back(folded(plain));
  if (const std::size_t split = plain.find_first_of("/\n|"); split != std::string::npos) {
    header.names.insert(header.names.end(), {folded(plain.substr(0, split)), folded(plain.substr(split + 1))});
  }
  header.names.insert(header.names.end(), bracketed.begin(), bracketed.end());
  return header;
}

}  // namespace roundhouse
