#include "core/io/header_text.h"

#include <algorithm>
#include <array>
#include <utility>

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
    Known{Dimension::Time, 1 / 3600.0, "sec secs second seconds sekunden 秒"},
    Known{Dimension::Time, 1 / 3.6e6, "ms msec milliseconds 毫秒"},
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

/// Outside brackets, a meter is the instrument.
std::optional<UsageUnit> unitInName(std::string_view text) {
  return isAmong(folded(text), "meter meters") ? std::nullopt : usageUnitNamed(text);
}

struct Period {
  double days;
  std::string_view before, after;  ///< Its words, where they begin a folded name and where they end it.
};

constexpr std::array kPeriods{
    Period{365, "annual yearly jahres jaehrliche 年均 年", "peryear perannum ayear annual annually yearly projahr"},
    Period{365.0 / 12, "monthly monats monatliche 月均 月", "permonth amonth monthly promonat"},
    Period{7, "weekly wochen woechentliche 周均 周", "perweek aweek weekly prowoche"},
    Period{1, "daily tages taegliche 日均", "perday aday daily protag"},
};

constexpr std::string_view kUsageWords =
    "km kms miles mi mileage usage use distance hours kilometres kilometers kilometer laufleistung fahrleistung "
    "leistung "
    "stunden 里程 走行 公里";

/// A name such as "annual km" or "mileage per month" comes to a daily usage.
void takePeriod(std::string_view name, Header& header) {
  for (const std::string_view average : {"average", "avg", "mean", "estimated", "est"}) {
    if (name.starts_with(average)) name.remove_prefix(average.size());
  }
  for (const Period& period : kPeriods) {
    for (std::size_t split = 1; split < name.size(); ++split) {
      const std::string_view head = name.substr(0, split);
      const std::string_view tail = name.substr(split);
      const bool leads = isAmong(head, period.before) && isAmong(tail, kUsageWords);
      if (!leads && !(isAmong(tail, period.after) && isAmong(head, kUsageWords))) continue;
      if (!header.period) header.period = period.days;
      if (header.unit) return;
      header.unit = plainUnit(leads ? tail : head);
      if (header.unit) header.unit->name = leads ? tail : head;
      return;
    }
  }
}

/// "Current meter" and "Odometer value" are a meter and an odometer.
std::string withoutFillers(std::string_view text) {
  std::string name;
  for (const Word& word : wordsOf(text)) {
    if (!isAmong(word.folded, "current now today latest end ending closing value aktuell aktueller aktuelle"))
      name += word.folded;
  }
  return name;
}

}  // namespace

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
  Header header{.text = std::string(trimmed(text)), .names = {folded(text)}, .unit = unitInName(trimmed(text))};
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
      header.measuresOther =
          header.measuresOther ||
          isAmong(bracketed.back(), "kw hp ps kwh v a ah bar psi kpa kg t lb l ltr gal mm cm °c °f rpm db pcs qty");
    }
    plain.erase(open, close + 1 - open);
  }
  header.names.push_back(folded(plain));
  // A unit may also follow the name, as in "odometer_km" or "Odometer in miles".
  for (std::size_t split = 0;
       !header.unit && (split = plain.find_first_of(" _/,\n", split + 1)) != std::string::npos;) {
    header.unit = unitInName(plain.substr(split + 1));
    // "Cost/km" is no cost, and "Mileage/day" is not in days.
    const std::string before = folded(plain.substr(0, split));
    if (header.unit && (before.ends_with("per") || (plain[split] == '/' && header.isMoney()))) header.unit.reset();
    if (header.unit && plain[split] == '/' && header.unit->dimension == Dimension::Time && header.unit->size >= 24 &&
        isAmong(before, kUsageWords))
      header.period = std::exchange(header.unit, std::nullopt)->size / 24;
    if (header.unit) plain.resize(split);
  }
  header.names.push_back(folded(plain));
  header.names.push_back(withoutFillers(plain));
  // "Miles/gal" is a ratio, and not one name in two languages.
  const std::size_t split = plain.find_first_of("/\n|");
  const bool isRatio = split != std::string::npos && plain[split] == '/' &&
                       (plainUnit(folded(plain.substr(0, split))).has_value() !=
                            plainUnit(folded(plain.substr(split + 1))).has_value() ||
                        header.period);
  if (split != std::string::npos && !isRatio)
    header.names.insert(header.names.end(), {folded(plain.substr(0, split)), folded(plain.substr(split + 1))});
  header.names.insert(header.names.end(), bracketed.begin(), bracketed.end());
  if (header.unit && header.unit->days != 1) header.period = header.unit->days;
  for (const std::string& name : header.names) takePeriod(name, header);
  return header;
}

Header Header::of(std::string_view above, std::string_view below) {
  if (above.empty() || below.empty() || above == below) return of(below.empty() ? above : below);
  Header header = of(std::string(above).append(" ").append(below));
  header.loose = header.names.size();
  const Header lower = of(below);
  const Header upper = of(above);
  header.names.insert(header.names.end(), lower.names.begin(), lower.names.end());
  if (!header.unit) header.unit = lower.unit ? lower.unit : upper.unit;
  header.names[0] = upper.names[2] + lower.names[2];
  return header;
}

bool Header::isMoney() const {
  return hasWordAmong(
             text,
             "cost costs price amount spend eur usd gbp chf cny rmb kosten preis betrag 成本 费用 金额 价格 元") ||
         std::ranges::any_of(std::array{"€", "$", "£", "¥"},
                             [&](const char* sign) { return text.find(sign) != std::string::npos; });
}

}  // namespace roundhouse
