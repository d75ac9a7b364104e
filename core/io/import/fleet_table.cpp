#include <set>
#include <span>
#include <unordered_map>

#include "core/io/import/imports.h"
#include "core/io/import/meanings.h"
#include "core/io/import/unit_columns.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

using Type = Meaning::Type;

constexpr std::string_view kAgeWords = "age ageof alter altervon alterdes alterder laufleistung 役龄 已用里程 里程";
constexpr std::string_view kFittedAtWords =
    "fittedat fitted odometeratfitting fittingodometer fittedodometer fittedatodometer installedat installed "
    "installodometer odometeratinstallation "
    "kmatfitting changedat lastchanged einbau einbaukm einbaustand einbaukilometerstand kilometerstandbeieinbau "
    "安装里程 装车里程 装车时里程";
constexpr std::string_view kFittedOnWords =
    "fittedon fitteddate datefitted fittingdate dateatfitting dateoffitting installedon installdate installationdate "
    "dateinstalled changedon "
    "einbaudatum eingebautam 安装日期 装车日期";

std::vector<Meaning> fleetMeanings(const Project& project) {
  std::vector<Meaning> meanings{
      unitMeaning(false),
      {"odometer", say("Odometer"), Type::Usage,
       std::string(kOdometerNames) + "km miles hours betriebsstunden operatinghours usage"},
      {"daily_usage", say("Daily usage"), Type::Usage,
       "dailyusage dailykm dailymileage dailymiles dailyhours dailydistance kmperday kmday milesperday milesday "
       "hoursperday usageperday perday daily "
       "averagedailyusage tageslaufleistung tagesleistung tageskilometer taeglichelaufleistung taeglichenutzung "
       "tagesnutzung tagesfahrleistung "
       "laufleistungprotag kmprotag kmtag 日均里程 日均走行 日里程 日均公里 日车公里"},
      {"date", say("Date of the reading"), Type::Date, "readon " + std::string(kDateNames)},
      {"last_visit", say("Last visit"), Type::Date,
       "lastvisit lastvisitdate dateoflastvisit letzterbesuch letzterwerkstattbesuch 上次检修日期"},
      {"conditions", say("Conditions"), Type::Text, "conditions einsatzbedingungen bedingungen 工况 运用条件"},
      componentMeaning(false),
      {"age", say("Age"), Type::Usage, "age partage componentage alter bauteilalter 役龄 已用里程 部件里程"},
      {"fitted_at", say("Odometer at fitting"), Type::UsageOrDate, std::string(kFittedAtWords)},
      {"fitted_on", say("Date of fitting"), Type::Date, std::string(kFittedOnWords)},
  };
  for (const Component& own : project.components) {
    meanings.push_back({"age:" + own.id, say("Age of %1", own.label()), own.byMeter2 ? Type::Number : Type::UsageOrDate,
                        folded(own.id) + " " + folded(own.label()) + " " + headersFor(own.id, own.label(), kAgeWords),
                        false, own.id});
    meanings.push_back({"fitted_at:" + own.id, say("%1 fitted at", own.label()),
                        own.byMeter2 ? Type::Number : Type::UsageOrDate,
                        headersFor(own.id, own.label(), kFittedAtWords), false, own.id + " fitted at"});
    meanings.push_back({"fitted_on:" + own.id, say("%1 fitted on", own.label()), Type::Date,
                        headersFor(own.id, own.label(), kFittedOnWords), false, own.id + " fitted on"});
  }
  std::ranges::move(unitMeanings(project), std::back_inserter(meanings));
  return meanings;
}

class FleetReader {
 public:
  FleetReader(const Project& project, const ReadOptions& options, Records& records)
      : project_(project), options_(options), records_(records) {}

  std::vector<FleetUnit> read() {
    for (const Meaning& meaning : fleetMeanings(Project())) {
      if (!records_[meaning.key].present() && isAmong(meaning.key, "unit odometer daily_usage")) {
        records_.note(error("choose_column", {Area::File, records_.fileName},
                            say("no column was found for: %1 (%2). The headers are %3", meaning.label, meaning.key,
                                nameList(records_.headers, 20))));
      }
    }
    if (std::ranges::count(records_.problems, "choose_column", &Problem::code) > 0) return {};
    for (const auto& entry : records_.values) refuseNegatives(records_, entry.second);
    for (Problem& problem : records_.problems) {
      refused_.emplace(problem.place.row, problem.place.column);
      // Most plans do without these dates, so a column that holds something else does not stop the import.
      for (const char* key : {"last_visit", "in_service"}) {
        if (records_[key].present() && problem.place.column == records_[key].header)
          problem.severity = Severity::Warning;
      }
    }
    for (const Component& component : project_.components) wide_.push_back(sourcesOf(":" + component.id));
    long_ = sourcesOf("");
    tall_ = records_["component"].present() && !long_.empty();
    for (std::size_t r = 0; r < records_.size(); ++r) readRow(r);
    noteMissingAges();
    return std::move(units_);
  }

 private:
  struct Source {
    const Values* column;
    bool isAge;
  };

  std::vector<Source> sourcesOf(const std::string& suffix) const {
    std::vector<Source> sources;
    for (const std::string key : {"age", "fitted_at", "fitted_on"}) {
      if (records_[key + suffix].present()) sources.push_back({&records_[key + suffix], key == "age"});
    }
    return sources;
  }

  void refuseEmpty(std::size_t r, const Values& column) {
    if (!refused_.contains({records_.rows[r], column.header}))
      records_.refuse(r, column, say("the cell holds no value, and one is needed"));
  }

  double dayOfReading(std::size_t r) {
    if (records_["date"].has(r)) return records_["date"].numbers[r];
    if (!records_.found.asOf) {
      records_.found.asOf = options_.asOf;
      for (const Study& study : project_.studies) {
        if (!records_.found.asOf) records_.found.asOf = fromIsoDate(encode(study)["start"].text());
      }
      records_.found.asOf = records_.found.asOf.value_or(today());
      if (!options_.asOf)
        records_.note(warning("assumed_date", {Area::File, records_.fileName},
                              say("ages were worked out from the dates of fitting up to %1, at each unit's daily usage",
                                  isoDate(*records_.found.asOf))));
    }
    return *records_.found.asOf;
  }

  void readAge(std::size_t r, const std::vector<Source>& sources, const Component& own, FleetUnit& unit) {
    const std::string& component = own.id;
    if (!isFittedTo(unit, own)) return;
    const auto source = std::ranges::find_if(sources, [&](const Source& own) { return own.column->has(r); });
    if (source == sources.end()) {
      if (!sources.empty()) refuseEmpty(r, *sources.front().column);
      return;
    }
    const Values& column = *source->column;
    const double value = column.numbers[r];
    const double age = column.dates
                           ? (dayOfReading(r) - value) * (own.byMeter2 ? unit.dailyMeter2.value_or(0) : unit.dailyUsage)
                       : source->isAge ? value
                                       : (own.byMeter2 ? unit.meter2.value_or(0) : unit.odometer) - value;
    if (age < 0 && column.dates) {
      records_.refuse(r, column,
                      say("%1 is after the day of the reading, %2", isoDate(static_cast<int>(value)),
                          isoDate(static_cast<int>(dayOfReading(r)))));
    } else if (age < 0 && !source->isAge && records_["odometer"].has(r)) {
      records_.refuse(r, column, say("%1 is beyond the unit's odometer, %2", asExact(value), asExact(unit.odometer)));
    } else if (!unit.ages.emplace(component, age).second) {
      records_.refuse(r, records_["component"], say("unit %1 has \"%2\" twice", unit.id, component));
    }
  }

  /// Its type may be known from an earlier list.
  bool isFittedTo(const FleetUnit& unit, const Component& component) const {
    const FleetUnit* known = unit.type.empty() && !project_.types.empty() ? findById(project_.fleet, unit.id) : nullptr;
    const VehicleType* type = findById(project_.types, known ? known->type : unit.type);
    return !type || std::ranges::count(type->components, component.id) > 0;
  }

  void readConditions(const std::string& name, FleetUnit& unit) {
    for (const Conditions& known : project_.conditions) {
      if (known.id == name || (unit.conditions.empty() && folded(known.id) == folded(name))) unit.conditions = known.id;
    }
    if (unit.conditions.empty() && unknownConditions_.insert(name).second) {
      records_.note(warning("unknown_id", {Area::File, records_.fileName},
                            say("the project has no conditions \"%1\", so those units run in the study's", name)));
    }
  }

  void readRow(std::size_t r) {
    const Values& ids = records_["unit"];
    // With a row for each component, merged cells leave the unit's own figures on its first row only.
    const bool carriesOn = tall_ && !ids.has(r) && !units_.empty() && !records_["odometer"].has(r);
    if (!ids.has(r) && !carriesOn) {
      refuseEmpty(r, ids);
      return;
    }
    const auto [entry, isNew] =
        seen_.try_emplace(carriesOn ? units_.back().id : ids.text(r), units_.size(), records_.rows[r]);
    if (isNew) units_.push_back({ids.text(r), records_["odometer"].number(r, 0), records_["daily_usage"].number(r, 0)});
    FleetUnit& unit = units_[entry->second.first];
    if (!isNew && !tall_) {
      records_.refuse(r, ids,
                      say("unit \"%1\" is listed twice, first in row %2", unit.id, asExact(entry->second.second)));
      return;
    }
    for (const auto& [key, value] : {std::pair("odometer", unit.odometer), {"daily_usage", unit.dailyUsage}}) {
      if (isNew && !records_[key].has(r)) refuseEmpty(r, records_[key]);
      if (records_[key].number(r, value) != value) {
        records_.refuse(r, records_[key],
                        say("%1 differs from %2 in row %3, for the same unit", asExact(records_[key].numbers[r]),
                            asExact(value), asExact(entry->second.second)));
      }
    }
    if (records_["last_visit"].has(r)) unit.lastVisit = isoDate(static_cast<int>(records_["last_visit"].numbers[r]));
    readUnitColumns(records_, r, project_, unit);
    if (records_["conditions"].has(r)) readConditions(records_["conditions"].text(r), unit);
    for (std::size_t i = 0; i < wide_.size() && !tall_; ++i) readAge(r, wide_[i], project_.components[i], unit);
    if (!tall_) return;
    const int index = componentCalled(project_, records_["component"].text(r));
    if (index >= 0) readAge(r, long_, project_.components[index], unit);
    if (index < 0)
      records_.refuse(r, records_["component"], say("there is no component \"%1\"", records_["component"].text(r)));
  }

  void noteMissingAges() {
    std::vector<std::string> missing;
    for (const Component& component : project_.components) {
      if (std::ranges::any_of(units_, [&](const FleetUnit& unit) {
            return !unit.ages.contains(component.id) && isFittedTo(unit, component);
          }))
        missing.push_back(component.label());
    }
    if (missing.empty() || records_.failed()) return;
    std::vector<std::string> unused = records_.headers;
    for (const auto& entry : records_.values) std::erase(unused, entry.second.header);
    const Message gap =
        say("there are no ages for %1; a part with no age counts as old as its unit", nameList(missing));
    records_.note(warning("no_ages", {Area::File, records_.fileName},
                          unused.empty() ? gap : say("%1. Columns that were not used: %2", gap, nameList(unused))));
  }

  const Project& project_;
  const ReadOptions& options_;
  Records& records_;
  std::vector<std::vector<Source>> wide_;
  std::vector<Source> long_;
  bool tall_ = false;
  std::set<std::string> unknownConditions_;
  std::set<std::pair<int, std::string>> refused_;
  std::unordered_map<std::string, std::pair<std::size_t, int>> seen_;
  std::vector<FleetUnit> units_;
};

void interpretFleet(const Project& project, const ReadOptions& options, Import& import) {
  warnOfUnusedColumns(import.records);
  import.observations.units = FleetReader(project, options, import.records).read();
  import.project = project;
  import.changes = mergeFleet(*import.project, import.observations.units, import.records);
  const std::size_t added = import.project->fleet.size() - project.fleet.size();
  import.summary = say("Units read: %1. New: %2. Already in the fleet: %3.", import.observations.units.size(), added,
                       import.observations.units.size() - added);
}

std::vector<std::string> fleetHeaders(const Project& project) {
  std::vector<std::string> headers{"unit", withUnit("odometer", project), withUnit("daily_usage", project)};
  std::ranges::move(unitHeaders(project), std::back_inserter(headers));
  for (const Component& component : project.components)
    headers.push_back(component.byMeter2 ? component.id : withUnit(component.id, project));
  return headers;
}

}  // namespace

TableKind fleetKind() {
  return {"fleet",
          say("Fleet list"),
          say("A row for each unit, with its odometer, its daily usage and the ages of its parts."),
          fleetMeanings,
          interpretFleet,
          fleetHeaders};
}

}  // namespace roundhouse
