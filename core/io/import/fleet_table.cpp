#include <set>
#include <unordered_map>

#include "core/edit/learned_changes.h"
#include "core/edit/statements.h"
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
    "replacedat replacedatkm changedatkm fittedatkm lastreplaced replaced kmatfitting changedat lastchanged einbau "
    "einbaukm einbaustand einbaukilometerstand kilometerstandbeieinbau "
    "安装里程 装车里程 装车时里程";
constexpr std::string_view kFittedOnWords =
    "fittedon fitteddate datefitted fittingdate dateatfitting dateoffitting installedon installdate installationdate "
    "dateinstalled changedon replacedon "
    "einbaudatum eingebautam 安装日期 装车日期";

std::vector<Meaning> fleetMeanings(const Project& project) {
  std::vector<Meaning> meanings{
      unitMeaning(false),
      {"odometer", say("Odometer"), Type::Usage,
       std::string(kOdometerNames) + "km miles hours betriebsstunden operatinghours usage"},
      {"daily_usage", say("Daily usage"), Type::DailyUsage,
       "dailyusage dailykm dailymileage dailymiles dailyhours dailydistance kmperday kmday milesperday milesday "
       "hoursperday usageperday perday daily "
       "averagedailyusage tageslaufleistung tagesleistung tageskilometer taeglichelaufleistung taeglichenutzung "
       "tagesnutzung tagesfahrleistung "
       "laufleistungprotag kmprotag kmtag 日均里程 日均走行 日里程 日均公里 日车公里"},
      {"date", say("Date of the reading"), Type::Date, "readon " + std::string(kDateNames)},
      // Most plans do without this date, so a column that holds something else does not stop the import.
      {.key = "last_visit",
       .label = say("Last visit"),
       .type = Type::Date,
       .names = "lastvisit lastvisitdate dateoflastvisit letzterbesuch letzterwerkstattbesuch 上次检修日期",
       .dispensable = true},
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
  /// `needed` are the figures that the table must have for each unit in service.
  FleetReader(const Project& project, const ReadOptions& options, Records& records, std::string_view needed)
      : project_(project), options_(options), records_(records), needed_(needed) {
    const Events events(project);
    // Ages that are given by their fitting need the unit's odometer and daily usage.
    const bool needsStates = std::ranges::any_of(records.values, [](const auto& column) {
      return column.second.present() && (column.first.starts_with("fitted_") || column.first.starts_with("age"));
    });
    for (std::size_t u = 0; u < project.fleet.size(); ++u)
      known_.emplace(project.fleet[u].id,
                     needsStates || !needed.empty() ? lastKnownState(events, u) : project.fleet[u]);
  }

  /// For each unit that was read, the figures that its own cells give.
  std::vector<Statement> statementsOf(const std::vector<FleetUnit>& units) const {
    std::vector<Statement> all;
    for (const FleetUnit& unit : units) {
      const std::size_t r = firstRecords_[all.size()];
      Statement& own = all.emplace_back(Statement::of(unit, roundhouse::Source::List));
      if (!records_["odometer"].has(r)) own.odometer.reset();
      if (!records_["daily_usage"].has(r)) own.dailyUsage.reset();
    }
    return all;
  }

  std::size_t firstRecordOf(std::size_t unit) const { return firstRecords_[unit]; }

  std::vector<FleetUnit> read() {
    for (const Meaning& meaning : fleetMeanings(Project())) {
      if (!records_[meaning.key].present() && (meaning.key == "unit" || isNeeded(meaning.key))) {
        records_.note(error("choose_column", {Area::File, records_.fileName},
                            say("no column was found for: %1 (%2). The headers are %3", meaning.label, meaning.key,
                                nameList(records_.headers, 20))));
      }
    }
    if (std::ranges::count(records_.problems, "choose_column", &Problem::code) > 0) return {};
    for (const auto& entry : records_.values) refuseNegatives(records_, entry.second);

    for (const Component& component : project_.components) wide_.push_back(sourcesOf(":" + component.id));
    long_ = sourcesOf("");
    tall_ = records_["component"].present() && !long_.empty();
    for (std::size_t r = 0; r < records_.size(); ++r) readRow(r);
    if (!needed_.empty()) noteMissingAges();
    noteStatuses(records_, units_);
    return std::move(units_);
  }

 private:
  struct Source {
    const Values* column;
    bool isAge;
  };

  /// Next week's list need not repeat the daily usage.
  bool isNeeded(const std::string& key) const {
    const auto isKnown = [&](const std::string& id) { return known_.contains(id); };
    return isAmong(key, needed_) && (key != "daily_usage" || !records_["unit"].present() ||
                                     !std::ranges::all_of(records_["unit"].words, isKnown));
  }

  const FleetUnit* knownAs(const std::string& id) const {
    const auto found = known_.find(id);
    return found == known_.end() ? nullptr : &found->second;
  }

  std::vector<Source> sourcesOf(const std::string& suffix) const {
    std::vector<Source> sources;
    for (const std::string key : {"age", "fitted_at", "fitted_on"}) {
      if (records_[key + suffix].present()) sources.push_back({&records_[key + suffix], key == "age"});
    }
    return sources;
  }

  void refuseEmpty(std::size_t r, const Values& column) {
    if (!records_.isRefused(r, column)) records_.refuse(r, column, say("the cell holds no value, and one is needed"));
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
      if (!sources.empty() && !needed_.empty() && !unit.outOfService && !records_.isPlaceholder(r))
        refuseEmpty(r, *sources.front().column);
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
    const FleetUnit* known = unit.type.empty() ? knownAs(unit.id) : nullptr;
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
    if (isNew) {
      const FleetUnit* known = knownAs(ids.text(r));
      firstRecords_.push_back(r);
      units_.push_back({ids.text(r), records_["odometer"].number(r, known ? known->odometer : 0),
                        records_["daily_usage"].number(r, known ? known->dailyUsage : 0)});
    }
    FleetUnit& unit = units_[entry->second.first];
    if (!isNew && !tall_) {
      records_.refuse(r, ids,
                      say("unit \"%1\" is listed twice, first in row %2", unit.id, asExact(entry->second.second)));
      return;
    }
    readUnitColumns(records_, r, project_, unit);
    for (const auto& [key, value] : {std::pair("odometer", unit.odometer), {"daily_usage", unit.dailyUsage}}) {
      if (isNew && records_[key].present() && !records_[key].has(r) && isAmong(key, needed_) && !unit.outOfService)
        refuseEmpty(r, records_[key]);
      if (records_[key].number(r, value) != value) {
        records_.refuse(r, records_[key],
                        say("%1 differs from %2 in row %3, for the same unit", asExact(records_[key].numbers[r]),
                            asExact(value), asExact(entry->second.second)));
      }
    }
    if (records_["last_visit"].has(r)) unit.lastVisit = isoDate(static_cast<int>(records_["last_visit"].numbers[r]));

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
    records_.note(
        warning("no_ages", {Area::File, records_.fileName},
                say("there are no ages for %1; a part with no age counts as old as its unit", nameList(missing))));
  }

  const Project& project_;
  const ReadOptions& options_;
  Records& records_;
  std::string_view needed_;
  std::vector<std::vector<Source>> wide_;
  std::vector<Source> long_;
  bool tall_ = false;
  std::set<std::string> unknownConditions_;
  std::unordered_map<std::string_view, FleetUnit> known_;
  std::vector<std::size_t> firstRecords_;
  std::unordered_map<std::string, std::pair<std::size_t, int>> seen_;
  std::vector<FleetUnit> units_;
};

/// Both kinds of list: new units get a row, and what it says of the others are events of its day.
void takeUnits(Project& project, const ReadOptions& options, std::string_view needed, Import& import) {
  Records& records = import.records;
  if (!records["unit"].present() && records["registration"].present()) records.values["unit"] = records["registration"];
  const UnitIndex index(project.fleet);
  for (std::string& id : records["unit"].present() ? records.values["unit"].words : std::span<std::string>())
    id = index.find(id) < 0 ? id : project.fleet[index.find(id)].id;
  FleetReader reader(project, options, records, needed);
  std::vector<FleetUnit>& units = import.observations.units = reader.read();
  if (records.failed()) return;
  for (std::size_t k = 0; k < units.size(); ++k) takeExpiries(records, reader.firstRecordOf(k), project, units[k]);
  std::vector<Statement> statements = reader.statementsOf(units);
  for (std::size_t k = 0; k < units.size(); ++k) {
    if (units[k].readOn.empty() && options.asOf) units[k].readOn = isoDate(*options.asOf);
    const int known = index.find(units[k].id);
    if (known < 0) project.fleet.push_back(units[k]);
    takeOffRoad(records, reader.firstRecordOf(k), units[k], project);
    if (known >= 0) mergeUnitColumns(records, units[k], project.fleet[known]);
  }
  takeList(project, std::move(statements), options.asOf);
}

void interpretFleet(const Project& project, const ReadOptions& options, Import& import) {
  takeUnits(import.project.emplace(project), options, "odometer daily_usage", import);
  if (import.records.failed()) return;
  const std::vector<FleetUnit>& units = import.observations.units;
  import.changes = changesByList(project, *import.project, units);
  const std::size_t added = import.project->fleet.size() - project.fleet.size();
  import.summary = say("Units read: %1. New: %2. Already in the fleet: %3.", units.size(), added, units.size() - added);
}

/// As if the project had types, since the list makes them.
std::vector<Meaning> unitListMeanings(const Project& project) {
  return fleetMeanings({.components = project.components, .tasks = project.tasks, .types = {VehicleType()}});
}

/// In a project that had no types, each new one has what every unit had. Otherwise its orders will show what it has.
void addTypes(Project& project, const std::vector<std::string>& names) {
  VehicleType added;
  if (project.types.empty()) {
    std::ranges::transform(project.components, std::back_inserter(added.components), &Component::id);
    std::ranges::transform(project.tasks, std::back_inserter(added.tasks), &Task::id);
    if (project.diagram(kSystemDiagram)) added.diagram = kSystemDiagram;
  }
  for (const std::string& name : names) {
    added.id = name;
    if (idCalled(project, Refers::Type, name).empty()) project.types.push_back(added);
  }
}

void interpretUnitList(const Project& project, const ReadOptions& options, Import& import) {
  Records& records = import.records;
  Project& next = import.project.emplace(project);
  addTypes(next, records["type"].words);
  takeUnits(next, options, {}, import);
  import.summary = say("Units: %1. Types: %2.", import.observations.units.size(), next.types.size());
}

/// A fleet list has each unit once, unless it has a row for each component.
int oddsOfUnitList(const Records& records) {
  const bool repeats =
      records["unit"].present() && records["unit"].words.size() < records.size() && !records["component"].present();
  const bool describesUnits =
      records["type"].present() && (records["in_service"].present() || records["status"].present());
  return (describesUnits ? 2 : 0) + (records["daily_usage"].present() ? 2 : 0) - (repeats ? 6 : 0) -
         (records["unit"].present() || records["registration"].present() || records["daily_usage"].present() ? 0 : 4);
}

int oddsOfFleet(const Records& records) {
  return oddsOfUnitList(records) - (records["odometer"].present() && records["daily_usage"].present() ? 0 : 4);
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
          fleetHeaders,
          oddsOfFleet};
}

TableKind unitsKind() {
  return {"units",
          say("Units and their types"),
          say("A fleet list that needs only the units' numbers. Their odometers and ages come from the readings and "
              "the work orders."),
          unitListMeanings,
          interpretUnitList,
          [](const Project&) { return std::vector<std::string>{"unit", "type", "in_service", "status"}; },
          oddsOfUnitList};
}

}  // namespace roundhouse
