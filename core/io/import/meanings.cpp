#include "core/io/import/meanings.h"

#include <ranges>

#include "core/history/events.h"

namespace roundhouse {

using Type = Meaning::Type;

Meaning unitMeaning(bool required) {
  return {"unit", say("Unit"), Type::Text, std::string(kUnitNames) + "einheit 编号 serial name id no nr", required};
}

Meaning loggedUnitMeaning(const Project& project, std::string_view moreNames) {
  Meaning unit{.key = "unit",
               .label = say("Unit"),
               .names = std::string(kUnitNames).append(moreNames),
               .required = true,
               .mayBeEmpty = true,
               .spansSheets = true};
  if (!project.fleet.empty())
    unit.recognises = [fleet = std::make_shared<const UnitIndex>(project.fleet)](std::string_view cell) {
      return fleet->find(std::string(cell)) >= 0;
    };
  return unit;
}

Meaning componentMeaning(bool required) {
  return {"component", say("Component"), Type::Text,
          "component componentid position part partid module bauteil komponente teil baugruppe einbauort 部件 部件名称 "
          "零件 位置 模块",
          required};
}

namespace {

template <class Item>
int indexCalled(const std::vector<Item>& items, const std::string& text) {
  if (const int exact = indexById(items, text); exact >= 0) return exact;
  const std::string wanted = folded(text);
  int found = -1;
  for (int i = 0; i < std::ssize(items) && !wanted.empty(); ++i) {
    if (folded(items[i].id) != wanted && folded(items[i].name) != wanted) continue;
    if (found >= 0) return -1;
    found = i;
  }
  return found;
}

}  // namespace

int componentCalled(const Project& project, const std::string& text) {
  return indexCalled(project.components, text);
}

std::string idCalled(const Project& project, Refers kind, const std::string& text) {
  const auto among = [&](const auto& items) {
    const int index = indexCalled(items, text);
    return index < 0 ? std::string() : items[index].id;
  };
  switch (kind) {
    case Refers::Part: return among(project.parts);
    case Refers::Component: return among(project.components);
    case Refers::Task: return among(project.tasks);
    case Refers::Type: return among(project.types);
    case Refers::Diagram: return project.diagram(text) ? text : std::string();
    default: return {};
  }
}

std::optional<bool> flagIn(std::string_view text) {
  if (isAmong(folded(text), "yes y true 1 x ja j wahr 是")) return true;
  if (isAmong(folded(text), "no n false 0 nein falsch 否")) return false;
  return std::nullopt;
}

std::vector<std::string> namesIn(std::string_view text) {
  std::string plain(text);
  for (const std::string_view mark : {"，", "；", "、", ";", "+", "\n"}) {
    for (std::size_t at = 0; (at = plain.find(mark, at)) != std::string::npos;) plain.replace(at, mark.size(), ",");
  }
  std::vector<std::string> names;
  for (const auto piece : std::views::split(plain, ',')) {
    if (const std::string_view name = trimmed({piece.begin(), piece.end()}); !name.empty()) names.emplace_back(name);
  }
  return names;
}

void mergeSpellings(Records& records, std::string_view meaning) {
  if (!records[meaning].present()) return;
  Values& column = records.values.find(meaning)->second;
  std::map<std::string, std::size_t> indexOf;
  std::vector<std::string> words;
  std::vector<double> merged;
  std::vector<std::string> others;
  for (const std::string& word : column.words) {
    std::string key = lowered(word);
    std::erase(key, ' ');
    const auto [entry, isNew] = indexOf.try_emplace(key, words.size());
    isNew ? words.push_back(word) : others.push_back(word + " = " + words[entry->second]);
    merged.push_back(static_cast<double>(entry->second));
  }
  if (others.empty()) return;
  for (double& index : column.numbers) index = std::isnan(index) ? index : merged[static_cast<std::size_t>(index)];
  column.words = std::move(words);
  records.note(
      warning("spelling", {.area = Area::File, .id = records.fileName, .column = column.header},
              say("these differ only in case or spacing, and are taken to be the same: %1", nameList(others))));
}

Message countOfLives(const Observations& observations) {
  double failures = 0;
  double survivors = 0;
  for (const LifeData& data : observations.lives) {
    failures += data.failures();
    survivors += data.survivors();
  }
  return say("Failures: %1. Survivors: %2.", Quantity{failures, Unit::Count}, Quantity{survivors, Unit::Count});
}

std::optional<double> usageInDay(const Project& project) {
  const std::optional<UsageUnit> wanted = usageUnitNamed(project.usageUnit.empty() ? "day" : project.usageUnit);
  return wanted && wanted->dimension == UsageUnit::Dimension::Time ? std::optional(24 / wanted->size) : std::nullopt;
}

void refuseNegatives(Records& records, const Values& column) {
  for (std::size_t r = 0; r < records.size() && column.present() && !column.dates; ++r) {
    if (column.numbers[r] < 0)
      records.refuse(r, column, say("must be at least %1, not %2", 0, asExact(column.numbers[r])));
  }
}

void takeNumber(Records& records, std::size_t record, std::string_view meaning, const Field& field, Value& into) {
  const Values& column = records[meaning];
  if (!column.has(record)) return;
  if (Message refusal = refusalOf(column.numbers[record], field); !refusal.empty()) {
    records.refuse(record, column, std::move(refusal));
  } else {
    into.set(field.key, column.numbers[record]);
  }
}

std::vector<Meaning> lawMeanings() {
  return {
      {"law", say("Law"), Type::Text, "law lifelaw distribution verteilung 分布 寿命分布"},
      {"scale", say("Scale"), Type::Usage,
       "scale weibullscale eta η characteristiclife alpha skala skalenparameter charakteristischelebensdauer 尺度参数 "
       "尺度 特征寿命"},
      {"shape", say("Shape"), Type::Number, "shape weibullshape beta β form formparameter 形状参数 形状"},
      {"location", say("Failure-free"), Type::Usage,
       "failurefree failurefreeperiod weibulllocation locationparameter γ ausfallfreiezeit 位置参数"},
      {"rate", say("Rate"), Type::Number, "rate failurerate lambda λ ausfallrate 失效率 故障率"},
      {"stages", say("Stages"), Type::Number, "stages k stufen 阶数"},
      {"mu", say("Mu"), Type::Number, "mu μ"},
      {"sigma", say("Sigma"), Type::Number, "sigma σ"},
      {"threshold", say("Threshold"), Type::Number, "threshold schwelle 阈值"},
      {"drift", say("Drift"), Type::Number, "drift 漂移"},
      {"diffusion", say("Diffusion"), Type::Number, "diffusion 扩散"},
      {"reliability", say("Reliability"), Type::Share, "reliability zuverlaessigkeit 可靠度"},
      {"early_until", say("Early until"), Type::Usage, "earlyuntil"},
      {"early_shape", say("Early shape"), Type::Number, "earlyshape"},
      {"wear_from", say("Wear from"), Type::Usage, "wearfrom"},
      {"wear_shape", say("Wear shape"), Type::Number, "wearshape"},
  };
}

Value lawIn(Records& records, std::size_t record, const Value& known) {
  static const std::vector<std::tuple<std::string, std::string_view, std::string_view>> kLaws{
      {"weibull", "scale", "weibull 威布尔 韦布尔"},
      {"erlang", "stages", "erlang 爱尔朗"},
      {"exponential", "rate", "exponential exponentiell exp 指数"},
      {"lognormal", "mu", "lognormal 对数正态"},
      {"degradation", "threshold", "degradation wiener 退化"},
      {"fixed", "reliability", "fixed fest 固定"}};
  const Values& named = records["law"];
  std::string key = known["law"].text();
  const auto found = std::ranges::find_if(kLaws, [&](const auto& law) {
    return named.has(record) ? isAmong(folded(named.text(record)), std::get<2>(law))
                             : records[std::get<1>(law)].has(record);
  });
  if (found == kLaws.end() && named.has(record)) {
    records.refuse(
        record, named,
        say("\"%1\" is none of weibull, exponential, lognormal, erlang, degradation and fixed", named.text(record)));
    return known;
  }
  if (found != kLaws.end() && (named.has(record) || key != "erlang" || std::get<0>(*found) != "exponential"))
    key = std::get<0>(*found);
  if (key.empty() && records["shape"].has(record)) key = "weibull";
  if (key.empty()) return {};
  if (key == Modes::schema().key) return known;
  Value law = known["law"].text() == key ? known : Record{{"law", key}};
  const auto take = [&](const Schema& schema, Value& into) {
    for (const Field& field : schema.fields) {
      if (field.schema) continue;
      takeNumber(records, record, field.key, field, into);
      if (field.isRequired && into[field.key].isNull() && !records[field.key].has(record)) {
        records.refuse(record, records[field.key], say("the %1 law needs a value for: %2", key, field.label));
      }
    }
  };
  take(*Codec<LifeLaw>::schema().alternative(key), law);
  if (Value bathtub = law["bathtub"]; key == "erlang" && records["early_until"].has(record)) {
    take(Bathtub::schema(), bathtub);
    law.set("bathtub", bathtub);
  }
  return law;
}

}  // namespace roundhouse
