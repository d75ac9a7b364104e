// Meter readings, as IK17, Maximo, Fleetio and fuel systems list them.

#include <utility>

#include "core/io/import/imports.h"
#include "core/io/import/meanings.h"

namespace roundhouse {
namespace {

std::vector<Meaning> readingMeanings(const Project& /*project*/) {
  using enum Meaning::Type;
  Meaning unit = unitMeaning(true);
  unit.mayBeEmpty = true;
  return {
      unit,
      {.key = "date",
       .label = say("Date"),
       .type = Date,
       .names = "readon " + std::string(kDateNames) + "day time",
       .required = true,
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
      {"meter", say("Which meter"), Text, "metertype metername zaehlerart"},
      {"void", say("Void"), Text, "void voided cancelled canceled reversed reversalindicator storniert storno 作废"}};
}

void interpretReadings(const Project& /*project*/, const ReadOptions& /*options*/, Import& import) {
  Records& records = import.records;
  const Values& unit = records["unit"];
  const Values& date = records["date"];
  const auto figure = [&](const char* key, std::size_t r) {
    const Values& column = records[key];
    if (column.number(r, 0) < 0 || column.number(r, 0) > kLargestFigure)
      records.refuse(r, column, refusalOf(column.numbers[r], Field{}.from(0).upTo(kLargestFigure)));
    return column.has(r) ? std::optional(column.numbers[r]) : std::nullopt;
  };
  std::vector<bool> isSecond;
  for (const std::string& name : records["meter"].words)
    isSecond.push_back(hasWordAmong(name, "secondary second hours hrs runhours enghrs betriebsstunden"));
  // With one meter only, that is the project's.
  if (std::ranges::count(isSecond, false) == 0) isSecond.assign(isSecond.size(), false);
  for (std::size_t r = 0; r < records.size(); ++r) {
    Reading reading{unit.text(r), static_cast<int>(std::floor(date.number(r, 0))), figure("odometer", r),
                    figure("meter_2", r)};
    if (records["meter"].has(r) && isSecond[static_cast<std::size_t>(records["meter"].numbers[r])] && reading.odometer)
      reading.meter2 = std::exchange(reading.odometer, std::nullopt);
    if (records.isRefused(r)) continue;
    if (flagIn(records["void"].text(r)) == true) {
      records.leaveOut(records.rows[r], say("the reading is void"));
    } else if (!reading.odometer && !reading.meter2) {
      records.leaveOut(records.rows[r], say("the row has no reading, so it is left out"));
    } else if (!date.has(r)) {
      records.leaveOut(records.rows[r], say("the row has no date, so it is left out"));
    } else if (reading.unit.empty()) {
      records.refuse(r, unit, say("the cell is empty"));
    } else {
      import.batch.readings.push_back(std::move(reading));
    }
  }
  import.summary = say("Readings: %1. Units: %2.", import.batch.readings.size(), unit.words.size());
}

}  // namespace

TableKind readingsKind() {
  return {
      "readings",
      say("Meter readings"),
      say("A row for each reading: the unit, the date and the odometer."),
      readingMeanings,
      interpretReadings,
      [](const Project& project) { return std::vector<std::string>{"unit", "date", withUnit("odometer", project)}; }};
}

}  // namespace roundhouse
