// Tables that belong to one study: a catalogue of options, and regions.
#include <set>

#include "core/io/import/imports.h"
#include "core/io/import/meanings.h"

namespace roundhouse {
namespace {

using Type = Meaning::Type;

std::vector<std::string> knownResources(const Project& project) {
  std::set<std::string> names{"cost", "weight", "volume"};
  for (const Study& study : project.studies) {
    if (const auto* own = std::get_if<RedundancyStudy>(&study.method))
      std::ranges::copy(own->resources(), std::inserter(names, names.end()));
  }
  return {names.begin(), names.end()};
}

std::vector<Meaning> catalogueMeanings(const Project& project) {
  static const std::map<std::string, std::string> kAlso{
      {"cost", " price kosten preis 成本 价格"}, {"weight", " mass gewicht 重量"}, {"volume", " volumen 体积"}};
  std::vector<Meaning> meanings{
      {"subsystem", say("Subsystem"), Type::Text, "subsystem stage teilsystem 子系统", true},
      {"option", say("Option"), Type::Text, "option type choice typ variante 选项 型号", true},
      {"max_units", say("Most units"), Type::Number, "maxunits mostunits 最大数量"},
      {"switch.reliability", say("Reliability of the switch"), Type::Share, "switchreliability switch"}};
  for (const Meaning& meaning : lawMeanings()) meanings.push_back(meaning);
  for (const std::string& name : knownResources(project)) {
    meanings.push_back(
        {"amount:" + name, verbatim(name), Type::Number, folded(name) + (kAlso.contains(name) ? kAlso.at(name) : "")});
    meanings.push_back({"switch:" + name, say("Switch %1", name), Type::Number, "switch" + folded(name)});
  }
  return meanings;
}

void interpretCatalogue(const Project& project, const ReadOptions& options, Import& import) {
  Records& records = import.records;
  Study& study = studyFor(import.project.emplace(project), options, RedundancyStudy::schema().key);
  auto& design = std::get<RedundancyStudy>(study.method);
  design.subsystems.clear();
  import.changes = {"changes",
                    say("What changed"),
                    {{"subsystem", say("Subsystem")}, {"option", say("Option")}, {"life", say("Life")}}};
  const Field amount = Field{}.from(0);
  for (std::size_t r = 0; r < records.size(); ++r) {
    Value option = Record{{"id", records["option"].text(r)}, {"life", lawIn(records, r, {})}};
    if (option["life"].isNull()) records.refuse(r, records["law"], say("the row has no life law"));
    const Subsystem* known = findById(design.subsystems, records["subsystem"].text(r));
    Value subsystem = encode(known ? *known : Subsystem{records["subsystem"].text(r)});
    if (known && findById(known->options, option["id"].text()))
      records.refuse(r, records["option"], say("\"%1\" is listed twice", option["id"].text()));
    takeNumber(records, r, "max_units", *Subsystem::schema().field("max_units"), subsystem);
    Value changeover = subsystem["switch"];
    takeNumber(records, r, "switch.reliability", Switch::schema().fields.front(), changeover);
    for (const std::string& name : knownResources(project)) {
      Field named = amount;
      named.key = name;
      takeNumber(records, r, "amount:" + name, named, option);
      takeNumber(records, r, "switch:" + name, named, changeover);
    }
    subsystem.set("switch", changeover);
    if (records.isRefused(r)) continue;
    auto own = decode<Subsystem>(subsystem);
    import.changes.rows.push_back(
        {own.id, option["id"].text(), summaryOf(own.options.emplace_back(decode<CatalogueOption>(option)).life)});
    (known ? *findById(design.subsystems, own.id) : design.subsystems.emplace_back()) = own;
  }
  std::vector<std::string> unused = records.headers;
  for (const auto& entry : records.values) std::erase(unused, entry.second.header);
  if (!unused.empty())
    records.note(warning(
        "unused", {Area::File, records.fileName},
        say("columns that were not used: %1. To read one as a resource, give the study a limit of that name first",
            nameList(unused))));
  import.summary = say("The catalogue of \"%1\" is replaced. Subsystems: %2. Options: %3.", study.label(),
                       design.subsystems.size(), records.size());
}

std::vector<Meaning> regionMeanings(const Project& /*project*/) {
  return {{"name", say("Region"), Type::Text, "region name area site city gebiet ort 地区 区域", true},
          {"temperature_c", say("Temperature"), Type::Number, "temperaturec temperature temp temperatur 温度", true},
          {"humidity_percent", say("Humidity"), Type::Number,
           "humiditypercent humidity rh relativehumidity feuchte luftfeuchtigkeit 湿度", true},
          {"devices", say("Devices"), Type::Number, "devices count quantity units anzahl geraete 数量 设备数"}};
}

void interpretRegions(const Project& project, const ReadOptions& options, Import& import) {
  Records& records = import.records;
  Study& study = studyFor(import.project.emplace(project), options, OverhaulStudy::schema().key);
  std::vector<Region>& regions = std::get<OverhaulStudy>(study.method).regions;
  regions.clear();
  const std::string heat = folded(records["temperature_c"].header);
  if (heat.ends_with('f') || heat.ends_with("fahrenheit"))
    records.refuse(0, records["temperature_c"], say("temperatures must be in degrees Celsius"));
  import.changes = {
      "changes", say("What changed"), {{"region", say("Region")}, {"devices", say("Devices"), Unit::Count}}};
  for (std::size_t r = 0; r < records.size(); ++r) {
    Value region = Record{{"name", records["name"].text(r)}};
    for (const Field& field : std::span(Region::schema().fields).subspan(1))
      takeNumber(records, r, field.key, field, region);
    import.changes.rows.push_back({region["name"].text(), 1.0 * regions.emplace_back(decode<Region>(region)).devices});
  }
  import.summary = say("The regions of \"%1\" are replaced. Regions: %2.", study.label(), regions.size());
}

}  // namespace

TableKind catalogueKind() {
  return {"catalogue",
          say("Design catalogue"),
          say("A row for each option of each subsystem, with its life law and what it takes of each resource."),
          catalogueMeanings,
          interpretCatalogue,
          [](const Project& project) {
            return std::vector<std::string>{
                "subsystem", "option", "law",       withUnit("scale", project), "shape",       "stages",       "rate",
                "cost",      "weight", "max_units", "switch_reliability",       "switch_cost", "switch_weight"};
          }};
}

TableKind regionsKind() {
  return {"regions",
          say("Regions"),
          say("A row for each region, with its climate and its number of devices."),
          regionMeanings,
          interpretRegions,
          [](const Project&) {
            return std::vector<std::string>{"region", "temperature_c", "humidity_percent", "devices"};
          }};
}

}  // namespace roundhouse
