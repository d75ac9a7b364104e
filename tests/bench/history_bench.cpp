#include <benchmark/benchmark.h>

#include "core/io/project_file.h"
#include "core/model/validation.h"
#include "tests/support/histories.h"

namespace roundhouse::test {
namespace {

/// About 200,000 orders, each with a text of its own, and as many readings.
const Exports& largeExports() {
  static const Exports exports = [] {
    Dice dice(1);
    return exportsOf(dice, 1800, 10);
  }();
  return exports;
}

const Project& largeProject() {
  static const Project project =
      learnAccepting({.usageUnit = "km"}, {largeExports().fleet, largeExports().orders, largeExports().readings})
          .project;
  return project;
}

/// From the text of the three tables to the project, with the proposals.
void learnFromAnEmptyProject(benchmark::State& state) {
  const Exports& exports = largeExports();
  for ([[maybe_unused]] auto round : state)
    benchmark::DoNotOptimize(learnAccepting({.usageUnit = "km"}, {exports.fleet, exports.orders, exports.readings}));
  state.counters["orders"] = static_cast<double>(exports.orderCount);
}
BENCHMARK(learnFromAnEmptyProject)->Unit(benchmark::kMillisecond)->UseRealTime();

void learnFromTheSameOrdersAgain(benchmark::State& state) {
  const Project& project = largeProject();
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(learnFrom(project, {largeExports().orders}));
}
BENCHMARK(learnFromTheSameOrdersAgain)->Unit(benchmark::kMillisecond)->UseRealTime();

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

void saveAndOpenAHistory(benchmark::State& state) {
  const Project& project = largeProject();
  for ([[maybe_unused]] auto round : state) {
    std::string text = textToSave(project);
    state.counters["MB"] = static_cast<double>(text.size()) / 1e6;
    benchmark::DoNotOptimize(parseProject(std::move(text), "p"));
  }
}
BENCHMARK(saveAndOpenAHistory)->Unit(benchmark::kMillisecond)->UseRealTime();

}  // namespace
}  // namespace roundhouse::test
