#include <benchmark/benchmark.h>

#include "core/io/project_file.h"
#include "core/model/validation.h"
#include "core/report/review/review.h"
#include "core/schema/date.h"
#include "tests/support/histories.h"

namespace roundhouse::test {
namespace {

constexpr int kLargeUnits = 1500;
constexpr int kLargeDays = 3654;
const int kLargeEnd = fromIsoDate("2026-12-28").value();

/// The exports of these days, counted from the first. Each unit is read daily, and has about 67 orders a year:
/// services, inspections, failures of eight parts, and other work, each order of which has a text of its own.
Exports largeExports(int from, int to) {
  static constexpr std::array kParts{"Front brakes", "Rear brakes", "Alternator", "Starter motor",
                                     "Water pump",   "Battery",     "Clutch",     "Turbocharger"};
  static constexpr std::array kOther{"Mirror broken", "Seat torn", "Wiper blade", "Bulb out", "Door adjust", "Wash"};
  Exports exports{"unit,type\n", "number,unit,date,kind,description,odometer,cost\n", "unit,date,odometer\n"};
  for (int u = 0; u < kLargeUnits; ++u) {
    Dice dice(u);
    const std::string id = "B" + std::to_string(u);
    exports.fleet += id + ",Type " + std::to_string(u % 5) + "\n";
    const int pace = dice.whole(100, 260);
    int odometer = dice.whole(0, 200'000);
    std::array<int, kParts.size()> failsAt{};
    for (int& usage : failsAt) usage = odometer + dice.whole(0, 150'000);
    for (int day = 0, serviceAt = odometer + 5000, number = u * 10'000; day < to; ++day) {
      odometer += dice.whole(pace / 2, pace * 3 / 2);
      const std::string row = day < from ? "" : id + "," + isoDate(kLargeEnd - kLargeDays + day) + ",";
      const auto order = [&](const std::string& work, int cost) {
        if (++number; row.empty()) return;
        exports.orders.append(std::to_string(number))
            .append(",")
            .append(row)
            .append(work)
            .append(",")
            .append(std::to_string(odometer))
            .append(",")
            .append(std::to_string(cost))
            .append(".50\n");
        ++exports.orderCount;
      };
      if (!row.empty()) exports.readings += row + std::to_string(odometer) + "\n";
      if (odometer > serviceAt) order("PM,A service", 160);
      if (odometer > serviceAt) serviceAt = odometer + 9700;
      if ((day + u) % 42 == 0) order("PM,Safety inspection", 90);
      if ((day + u) % 364 == 5) order("PM,MOT", 300);
      for (std::size_t k = 0; k < kParts.size(); ++k) {
        if (odometer <= failsAt.at(k)) continue;
        failsAt.at(k) = odometer + dice.whole(20'000, 120'000) + dice.whole(0, 120'000);
        order(std::string("Breakdown,") + kParts.at(k) + " replaced", 900);
      }
      if (dice.whole(0, 999) < 128)
        order(std::string("Repair,") + kOther.at(day % kOther.size()) + " ref " + std::to_string(number), 40);
    }
  }
  return exports;
}

std::vector<std::string> largeTables() {
  Exports exports = largeExports(0, kLargeDays);
  std::vector<std::string> tables;
  for (std::string* table : {&exports.fleet, &exports.orders, &exports.readings}) tables.push_back(std::move(*table));
  return tables;
}

const Project& largeProject() {
  static const Project project = learnAccepting({.usageUnit = "km"}, largeTables()).project;
  return project;
}

/// From the text of the three tables to the project, with the proposals.
void learnFromAnEmptyProject(benchmark::State& state) {
  const std::vector<std::string> tables = largeTables();
  for ([[maybe_unused]] auto round : state)
    state.counters["orders"] =
        static_cast<double>(learnAccepting({.usageUnit = "km"}, tables).project.history.orderCount());
}
BENCHMARK(learnFromAnEmptyProject)->Unit(benchmark::kMillisecond)->UseRealTime();

/// With the proposals, as the window does it.
void takeInAMonday(benchmark::State& state) {
  const Project& project = largeProject();
  const Exports week = largeExports(kLargeDays, kLargeDays + kDaysInWeek);
  for ([[maybe_unused]] auto round : state)
    benchmark::DoNotOptimize(learnAccepting(project, {week.orders, week.readings}));
}
BENCHMARK(takeInAMonday)->Unit(benchmark::kMillisecond)->UseRealTime();

/// What the document does for an edit. The argument: 1 with the history, 0 without.
void editBesideAHistory(benchmark::State& state) {
  Project project = largeProject();
  if (state.range(0) == 0) project.history = {};
  for ([[maybe_unused]] auto round : state) {
    Project next = project;
    next.tasks.front().cost += 1;
    benchmark::DoNotOptimize(next == project);
    benchmark::DoNotOptimize(validate(next));
  }
}
BENCHMARK(editBesideAHistory)->Arg(0)->Arg(1)->Unit(benchmark::kMillisecond)->UseRealTime();

/// The argument is the number of years that it looks back on.
void reviewAHistory(benchmark::State& state) {
  const Project& project = largeProject();
  for ([[maybe_unused]] auto round : state)
    benchmark::DoNotOptimize(reviewOf(project, {.from = kLargeEnd - 365 * static_cast<int>(state.range(0))}));
}
BENCHMARK(reviewAHistory)->Arg(1)->Arg(10)->Unit(benchmark::kMillisecond)->UseRealTime();

void saveAHistory(benchmark::State& state) {
  const Project& project = largeProject();
  for ([[maybe_unused]] auto round : state)
    state.counters["MB"] = static_cast<double>(textToSave(project).size()) / 1e6;
}
BENCHMARK(saveAHistory)->Unit(benchmark::kMillisecond)->UseRealTime();

void openAHistory(benchmark::State& state) {
  const std::string text = textToSave(largeProject());
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(parseProject(text, "p"));
}
BENCHMARK(openAHistory)->Unit(benchmark::kMillisecond)->UseRealTime();

}  // namespace
}  // namespace roundhouse::test
