// Tables that laws are fitted to: lives, histories and wear readings.
#include <set>

#include "core/io/import/event_words.h"
#include "core/io/import/imports.h"
#include "core/io/import/meanings.h"
#include "core/io/number_text.h"

namespace roundhouse {
namespace {

using Type = Meaning::Type;

constexpr std::string_view kTimeNames =
    "time life lifetime timetofailure ttf failuretime ageatfailure age duration usage hours operatinghours km miles "
    "kilomiles kilometres cycles days "
    "distance mileage t lebensdauer zeit alter dauer laufzeit laufleistung stunden betriebsstunden zyklen 寿命 时间 "
    "里程 小时 运行时间 ";

Message countOfLives(const Observations& observations) {
  double failures = 0;
  double survivors = 0;
  for (const LifeData& data : observations.lives) {
    failures += data.failures();
    survivors += data.survivors();
  }
  return say("Failures: %1. Survivors: %2.", Quantity{failures, Unit::Count}, Quantity{survivors, Unit::Count});
}

std::vector<Meaning> lifeMeanings(const Project& /*project*/) {
  return {
      {.key = "time",
       .label = say("Time or usage"),
       .type = Type::Usage,
       .names = std::string(kTimeNames) + "lower from lowerbound von odometer",
       .required = true,
       .recognises = [](std::string_view cell) { return readNumber(cell).isNumber() && cell != "0" && cell != "1"; }},
      statusMeaning(false),
      {"count", say("Count"), Type::Number,
       "count quantity qty frequency freq numberinstate n anzahl haeufigkeit 数量 个数"},
      {"entry", say("Age at entry"), Type::Usage,
       "entry entryage ageatentry entrytime truncation lefttruncation eintritt eintrittsalter 进入时间"},
      {"upper", say("Upper bound"), Type::Usage, "upper upperbound to until bis obergrenze 上限"},
      componentMeaning(false)};
}

/// A column of 0 and 1 that nothing claims may well be the status, and reading every row as a failure would be wrong.
void checkNoStatus(Records& records, const ReadOptions& options) {
  const Place place{Area::File, records.fileName};
  for (int c = 0; c < std::ssize(records.headers) && !options.columns.contains("status"); ++c) {
    const bool used = std::ranges::any_of(records.values, [&](const auto& entry) { return entry.second.column == c; });
    if (!used && std::ranges::all_of(records.sample, [&](const auto& row) {
          return isAmong(folded(row[c]), "0 1 yes no true false");
        })) {
      records.note(error("choose_column", place,
                         say("column %1 holds only 0 and 1; say whether it is the status", records.headers[c])));
      return;
    }
  }
  records.note(warning("no_status", place, say("there is no status column, so every row was read as a failure")));
}

void interpretLives(const Project& /*project*/, const ReadOptions& options, Import& import) {
  Records& records = import.records;
  const Values& time = records["time"];
  const Values& upper = records["upper"];
  const Values& entry = records["entry"];
  const Values& count = records["count"];
  const Values& component = records["component"];
  const Values& status = records["status"];
  for (const Values* column : {&time, &upper, &entry, &count}) refuseNegatives(records, *column);
  if (!status.present() && !upper.present()) checkNoStatus(records, options);
  const std::vector<std::optional<Event>> events = eventsIn(records, options);
  std::vector<LifeData>& groups = import.observations.lives;
  for (const std::string& name : component.present() ? component.words : std::vector<std::string>(1))
    groups.push_back({name});
  if (groups.size() == 1) groups[0].lives.reserve(records.size());
  for (std::size_t r = 0; r < records.size(); ++r) {
    if (!time.has(r)) continue;
    const double low = time.numbers[r];
    const bool failed = events[r] ? events[r] == Event::Failure : upper.has(r) || !upper.present();
    const LifeRecord life{low, failed ? upper.number(r, low) : kStillRunning, entry.number(r, 0), count.number(r, 1)};
    if (status.present() && !status.has(r) && !upper.present()) records.refuse(r, status, say("the cell is empty"));
    if (life.high < low)
      records.refuse(r, upper, say("%1 is below the lower bound, %2", asExact(life.high), asExact(low)));
    if (life.entry > low && low >= 0)
      records.refuse(r, entry, say("%1 is beyond the row's time, %2", asExact(life.entry), asExact(low)));
    if (life.high == 0 && life.count > 0)
      records.refuse(
          r, time, say("a failure at time 0 cannot be fitted; give the time that it really ran, or take the row out"));
    if (component.present() && !component.has(r)) {
      records.refuse(r, component, say("the cell is empty"));
    } else if (life.count > 0) {
      groups[static_cast<std::size_t>(component.number(r, 0))].lives.push_back(life);
    }
  }
  import.observations.unit = records.found.fileUnit;
  import.summary = countOfLives(import.observations);
}

std::vector<Meaning> historyMeanings(const Project& /*project*/) {
  return {unitMeaning(true),
          componentMeaning(false),
          {"time", say("Odometer"), Type::UsageOrDate, std::string(kOdometerNames).append(kTimeNames)},
          {"date", say("Date"), Type::Date, std::string(kDateNames)},
          statusMeaning(true)};
}

/// The usage of a day, for a log that has only dates. Nothing if it is not known for this unit.
std::optional<double> usagePerDay(const Project& project, const std::string& unit) {
  if (const FleetUnit* known = findById(project.fleet, unit)) return known->dailyUsage;
  const std::optional<UsageUnit> wanted = usageUnitNamed(project.usageUnit.empty() ? "day" : project.usageUnit);
  return wanted && wanted->dimension == UsageUnit::Dimension::Time ? std::optional(24 / wanted->size) : std::nullopt;
}

void interpretHistory(const Project& project, const ReadOptions& options, Import& import) {
  Records& records = import.records;
  const Values& time = records["time"].present() ? records["time"] : records["date"];
  if (!time.present()) {
    records.note(error(
        "choose_column", {Area::File, records.fileName},
        say("no column was found for the odometer or the date. The headers are %1", nameList(records.headers, 20))));
    return;
  }
  refuseNegatives(records, time);
  const std::vector<std::optional<Event>> events = eventsIn(records, options);
  const Values& units = records["unit"];
  std::vector<std::optional<double>> pace;
  pace.reserve(units.words.size());
  for (const std::string& unit : units.words) pace.push_back(time.dates ? usagePerDay(project, unit) : 1);
  std::set<int> refused;
  for (const Problem& problem : records.problems) refused.insert(problem.place.row);
  Log log{.units = units.words, .positions = records["component"].words, .fromZero = !time.dates};
  for (std::size_t r = 0; r < records.size(); ++r) {
    if (!time.has(r) && !refused.contains(records.rows[r])) records.refuse(r, time, say("the cell is empty"));
    if (!time.has(r) || !units.has(r) || !events[r]) continue;
    const auto unit = static_cast<int>(units.numbers[r]);
    const auto position = static_cast<int>(records["component"].number(r, -1));
    if (!pace[unit]) {
      records.refuse(r, units,
                     say("dates cannot be turned into %1 for unit %2; import a fleet list with its daily usage first",
                         project.usageUnit, units.text(r)));
    } else if (position < 0 && !log.positions.empty() && events[r] != Event::Reading && events[r] != Event::Installed) {
      records.refuse(r, records["component"], say("the cell is empty"));
    } else {
      const double day =
          time.dates ? time.numbers[r] : records["date"].number(r, std::numeric_limits<double>::quiet_NaN());
      log.entries.push_back({unit, position, time.numbers[r] * *pace[unit], *events[r], records.rows[r], day});
    }
  }
  Problems problems;
  import.observations =
      livesOf(std::move(log), {.area = Area::File, .id = records.fileName, .column = time.header}, problems);
  for (Problem& problem : problems) records.note(std::move(problem));
  import.observations.unit = time.dates && project.usageUnit.empty() ? "days" : records.found.fileUnit;
  import.summary = say("Units: %1. %2", units.words.size(), countOfLives(import.observations));
}

std::vector<Meaning> wearMeanings(const Project& /*project*/) {
  return {unitMeaning(false),
          {"time", say("Time or usage"), Type::Usage, std::string(kTimeNames).append(kOdometerNames), true},
          {"value", say("Wear"), Type::Number,
           "wear value measurement degradation increase drift loss depth verschleiss messwert wert 磨损 磨损量 退化量 "
           "测量值",
           true},
          componentMeaning(false)};
}

void interpretWear(const Project& /*project*/, const ReadOptions& /*options*/, Import& import) {
  Records& records = import.records;
  refuseNegatives(records, records["time"]);
  std::map<std::string, std::map<std::string, std::map<double, double>>> readings;
  for (std::size_t r = 0; r < records.size(); ++r) {
    if (!records["time"].has(r) || !records["value"].has(r)) continue;
    if (!readings[records["component"].text(r)][records["unit"].text(r)]
             .emplace(records["time"].numbers[r], records["value"].numbers[r])
             .second) {
      records.refuse(r, records["time"],
                     say("the same unit has already been read at %1; is the unit's column missing?",
                         asExact(records["time"].numbers[r])));
    }
  }
  for (const auto& [component, units] : readings) {
    WearData& data = import.observations.wear.emplace_back(WearData{component});
    for (const auto& entry : units) data.paths.emplace_back(entry.second.begin(), entry.second.end());
  }
  import.observations.unit = records.found.fileUnit;
  import.summary =
      say("Readings: %1. Units: %2.", records.size(), std::max<std::size_t>(1, records["unit"].words.size()));
}

std::vector<Meaning> inspectionMeanings(const Project& /*project*/) {
  Meaning event = statusMeaning(true);
  event.recognises = {};
  return {unitMeaning(false),
          {"time", say("Time or usage"), Type::Usage, std::string(kTimeNames).append(kOdometerNames), true},
          event,
          {.key = "found",
           .label = say("Defects found"),
           .type = Type::Number,
           .names = "found defectsfound defects befunde maengel 缺陷数 发现缺陷",
           .required = true,
           .mayBeEmpty = true},
          componentMeaning(false)};
}

void interpretInspections(const Project& /*project*/, const ReadOptions& options, Import& import) {
  Records& records = import.records;
  for (const char* key : {"time", "found"}) refuseNegatives(records, records[key]);
  const std::vector<std::optional<Event>> events = eventsIn(records, options);
  // At one time, a failure comes before the inspection.
  std::map<std::string, std::map<std::string, std::multimap<std::pair<double, bool>, double>>> logs;
  for (std::size_t r = 0; r < records.size(); ++r) {
    if (!records["time"].has(r) || !events[r]) continue;
    logs[records["component"].text(r)][records["unit"].text(r)].emplace(
        std::pair(records["time"].numbers[r], events[r] != Event::Failure), records["found"].number(r, 0));
  }
  std::size_t count = 0;
  for (const auto& [component, units] : logs) {
    InspectionData& data = import.observations.inspections.emplace_back(InspectionData{component});
    for (const auto& entry : units) {
      std::optional<double> last;
      std::vector<double> failures;
      for (const auto& [when, found] : entry.second) {
        if (!when.second) failures.push_back(when.first - last.value_or(0));
        if (!when.second) continue;
        if (last && when.first > *last) data.intervals.push_back({when.first - *last, found, failures});
        failures.clear();
        last = when.first;
      }
    }
    count += data.intervals.size();
  }
  import.observations.unit = records.found.fileUnit;
  import.summary = say(
      "Intervals between inspections: %1. What lies before a unit's first inspection or after its last is not used.",
      count);
}

}  // namespace

TableKind inspectionsKind() {
  return {"inspections",
          say("Inspections and failures"),
          say("A row for each inspection, with the defects that it found, and for each failure."),
          inspectionMeanings,
          interpretInspections,
          [](const Project& project) {
            return std::vector<std::string>{"unit", withUnit("time", project), "event", "found"};
          }};
}

TableKind livesKind() {
  return {
      "lives",
      say("Life records"),
      say("A row for each part: how long it ran, and whether it failed or is still running."),
      lifeMeanings,
      interpretLives,
      [](const Project& project) { return std::vector<std::string>{withUnit("time", project), "status", "count"}; }};
}

TableKind historyKind() {
  return {"history",
          say("Maintenance history"),
          say("A row for each event: the unit, the position, the odometer or date, and what happened."),
          historyMeanings,
          interpretHistory,
          [](const Project& project) {
            return std::vector<std::string>{"unit", "position", withUnit("odometer", project), "date", "event"};
          }};
}

TableKind wearKind() {
  return {"wear",
          say("Wear readings"),
          say("A row for each measurement: the unit, its usage, and the wear."),
          wearMeanings,
          interpretWear,
          [](const Project& project) { return std::vector<std::string>{"unit", withUnit("time", project), "wear"}; }};
}

}  // namespace roundhouse
