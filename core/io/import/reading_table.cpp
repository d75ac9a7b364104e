// Meter readings, as IK17, Maximo, Fleetio and fuel systems list them.

#include <numeric>
#include <utility>

#include "core/history/unit_state.h"
#include "core/io/date_text.h"
#include "core/io/import/imports.h"
#include "core/io/import/meanings.h"

namespace roundhouse {
namespace {

std::vector<Meaning> readingMeanings(const Project& project) {
  using enum Meaning::Type;
  return {
      loggedUnitMeaning(project, "einheit 编号 serial name id no nr"),
      {.key = "date",
       .label = say("Date"),
       .type = Date,
       .names = "readon " + std::string(kDateNames) + "day time",
       .recognises = [](std::string_view cell) { return readDate(cell).isDate() && !readNumber(cell).isNumber(); },
       .mayBeEmpty = true},
      {.key = "odometer",
       .label = say("Odometer"),
       .type = Odometer,
       .names = std::string(kOdometerNames) +
                "measrdg measurementreading measreading messwert km miles hours betriebsstunden value",
       .required = true,
       .mayBeEmpty = true,
       .otherMeter = "meter_2"},
      {.key = "meter_2",
       .label = say("Second meter"),
       .type = Number,
       .names = "meter2 secondmeter secondarymeter enginehours motorstunden 发动机小时",
       .dispensable = true},
      {"delta", say("Marked as a difference"), Text, "isdelta delta"},
      {"meter", say("Which meter"), Text, "metertype metername zaehlerart"},
      {"void", say("Void"), Text, "void voided cancelled canceled reversed reversalindicator storniert storno 作废"}};
}

enum class MeterKind : std::uint8_t { Distance, Hours, Other };

/// What to do with the rows of one of a table's named meters.
struct MeterUse {
  bool counts = true;
  bool isSecond = false;
  double factor = 1;
};

MeterKind kindOfMeter(const std::string& name) {
  if (hasWordAmong(
          name,
          "odo odom odometer primary km kilometer kilometers kilometres mi miles mileage distance kilometerstand 里程"))
    return MeterKind::Distance;
  return hasWordAmong(name, "secondary second hours hrs runhours enghrs betriebsstunden 小时") ? MeterKind::Hours
                                                                                               : MeterKind::Other;
}

std::vector<MeterUse> usesOfMeters(const Project& project, const ReadOptions& options, Records& records) {
  const Values& column = records["meter"];
  const Place place{.area = Area::File, .id = records.fileName, .column = column.header};
  const std::optional<UsageUnit> wanted = usageUnitNamed(project.usageUnit);
  const bool byTime = wanted && wanted->dimension == UsageUnit::Dimension::Time;
  const bool unitIsOpen = wanted && !byTime && options.fileUnit.empty() && records.measureColumn < 0 &&
                          !Header::of(records["odometer"].header).unit;
  const bool anyKnown =
      std::ranges::any_of(column.words, [](const std::string& name) { return kindOfMeter(name) != MeterKind::Other; });
  if (!anyKnown && column.words.size() > 1)
    records.note(error(
        "choose_column", place,
        say("nothing says which of these meters is the odometer; export only that one: %1", nameList(column.words))));
  std::vector<MeterUse> uses;
  for (const std::string& name : column.words) {
    const MeterKind kind = kindOfMeter(name);
    const bool isPrimary = hasWordAmong(name, "primary");
    const bool isSecond =
        hasWordAmong(name, "secondary") || (!isPrimary && kind == (byTime ? MeterKind::Distance : MeterKind::Hours));
    MeterUse& use = uses.emplace_back(MeterUse{kind != MeterKind::Other || !anyKnown, isSecond});
    // Maximo's own are ODOM-M and ODOM-KM.
    const std::optional<UsageUnit> own = usageUnitNamed(hasWordAmong(name, "odomm mi miles") ? "miles"
                                                        : hasWordAmong(name, "km")           ? "km"
                                                                                             : "");
    if (!unitIsOpen || !own || !wanted || own->size == wanted->size) continue;
    use.factor = own->size / wanted->size;
    records.note(warning("converted", place, say("converted from %1 to %2: %3", own->name, wanted->name, name)));
  }
  return uses;
}

/// Maximo's delta readings add to the one before, which may be in the project.
void addUpDeltas(const Project& project, UnitHistory& rows, const std::vector<bool>& isDelta, Records& records) {
  std::vector<std::size_t> order(isDelta.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, {}, [&](std::size_t k) { return rows.readings[k].day; });

  Reading total;
  for (const UnitHistory& known : project.history.units()) {
    if (unitKeyOf(known.id) != unitKeyOf(rows.id)) continue;
    for (const Reading& reading : known.readings) {
      if (reading.day < rows.readings[order.front()].day)
        total = {0, reading.odometer >= 0 ? reading.odometer : total.odometer,
                 reading.meter2 >= 0 ? reading.meter2 : total.meter2};
    }
  }
  for (const std::size_t k : order) {
    for (const auto meter : {&Reading::odometer, &Reading::meter2}) {
      double& figure = rows.readings[k].*meter;
      if (figure < 0) continue;
      if (isDelta[k] && total.*meter < 0)
        records.note(
            warning("from_zero", {Area::File, records.fileName},
                    say("unit %1 has differences with no reading before them, so they count from 0", rows.id)));
      total.*meter = figure += isDelta[k] ? std::max(0.0, total.*meter) : 0;
    }
  }
}

void interpretReadings(const Project& project, const ReadOptions& options, Import& import) {
  Records& records = import.records;
  const Values& unit = records["unit"];
  const Values& date = records["date"];
  const auto figure = [&](const char* key, std::size_t r) {
    const Values& column = records[key];
    if (column.number(r, 0) < 0 || column.number(r, 0) > kLargestFigure)
      records.refuse(r, column, refusalOf(column.numbers[r], Field{}.from(0).upTo(kLargestFigure)));
    return column.number(r, Reading::kNotRead);
  };
  const std::vector<MeterUse> uses = usesOfMeters(project, options, records);
  for (const std::string& id : unit.words) import.batch.push_back({id});
  if (!date.present() && !options.asOf)
    return records.note(
        error("choose_column", {Area::File, records.fileName},
              say("no column was found for: %1. The headers are %2", say("Date"), nameList(records.headers, 20))));
  std::vector<std::vector<bool>> isDelta(records["delta"].present() ? unit.words.size() : 0);
  std::size_t count = 0;
  for (std::size_t r = 0; r < records.size(); ++r) {
    Reading reading{static_cast<int>(std::floor(date.number(r, options.asOf.value_or(0)))), figure("odometer", r),
                    figure("meter_2", r)};
    const MeterUse use =
        records["meter"].has(r) ? uses[static_cast<std::size_t>(records["meter"].numbers[r])] : MeterUse();
    if (reading.odometer >= 0) reading.odometer *= use.factor;
    if (reading.odometer >= 0 && use.isSecond) reading.meter2 = std::exchange(reading.odometer, Reading::kNotRead);
    if (records.isRefused(r)) continue;
    if (flagIn(records["void"].text(r)) == true) {
      records.leaveOut(records.rows[r], say("the reading is void"));
    } else if (!use.counts) {
      records.leaveOut(records.rows[r], say("%1 is no odometer, so the row is left out", records["meter"].text(r)));
    } else if (reading.odometer < 0 && reading.meter2 < 0) {
      records.leaveOut(records.rows[r], say("the row has no reading, so it is left out"));
    } else if (date.present() && !date.has(r)) {
      records.leaveOut(records.rows[r], say("the row has no date, so it is left out"));
    } else if (!unit.has(r)) {
      records.refuse(r, unit, say("the cell is empty"));
    } else {
      import.batch[static_cast<std::size_t>(unit.numbers[r])].readings.push_back(reading);
      if (!isDelta.empty())
        isDelta[static_cast<std::size_t>(unit.numbers[r])].push_back(flagIn(records["delta"].text(r)) == true);
      ++count;
    }
  }
  for (std::size_t u = 0; u < isDelta.size(); ++u) {
    if (std::ranges::count(isDelta[u], true) > 0) addUpDeltas(project, import.batch[u], isDelta[u], records);
  }
  import.summary = say("Readings: %1. Units: %2.", count, unit.words.size());
}

}  // namespace

TableKind readingsKind() {
  return {
      "readings",
      say("Meter readings"),
      say("A row for each reading: the unit, the date and the odometer."),
      readingMeanings,
      interpretReadings,
      [](const Project& project) { return std::vector<std::string>{"unit", "date", withUnit("odometer", project)}; },
      [](const Records& records) {
        return records["date"].present() && std::ranges::count(records.problems, "guessed_column", &Problem::code) == 0
                   ? 1
                   : -4;
      }};
}

}  // namespace roundhouse
