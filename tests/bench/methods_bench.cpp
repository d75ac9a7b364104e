#include <benchmark/benchmark.h>

#include "core/edit/design_from_diagram.h"
#include "core/plan/simulate.h"
#include "core/report/findings/findings.h"
#include "core/solve/cycles/grouping_rule.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

/// Pairs of wearing parts in series, with lognormal repairs while running and three repairers.
void plantOf50Blocks(benchmark::State& state) {
  Dice dice(1);
  Project project = groupedSystem(dice, 25, 2);
  project.repairers = 3;
  for (Component& part : project.components) {
    part.failure = Work{100, std::get<Weibull>(part.life.value()).scale / 200};
    std::tie(part.mendedRunning, part.repairTimes) = std::pair(true, RepairTimes::Lognormal);
  }
  const double horizon = 200 * std::get<Weibull>(project.components[0].life.value()).scale;
  const Evaluator evaluator(std::make_shared<const Project>(project), Setting{.horizon = horizon}, {});
  double failures = 0;
  for ([[maybe_unused]] auto round : state) {
    const Simulated found = simulate(1, [&](std::size_t) { return evaluator.scheduleOf(0, {}); }, {.runs = 1000});
    failures += found.runs * found.partFailures.mean;
  }
  state.counters["failures"] = benchmark::Counter(failures, benchmark::Counter::kIsRate);
}
BENCHMARK(plantOf50Blocks)->Unit(benchmark::kMillisecond)->UseRealTime();

void breakOf600Parts(benchmark::State& state) {
  Dice dice(1);
  Project project = groupedSystem(dice, 600 / static_cast<int>(state.range(0)), static_cast<int>(state.range(0)));
  for (Component& part : project.components) {
    part.age = dice.real(0, 1) * std::get<Weibull>(part.life.value()).scale;
    part.spares = {{"refurbished", 0.6 * part.replace.value().cost, 0.8}, {"used", 0.3 * part.replace->cost, 1, 100}};
  }
  BreakStudy study{.mission = {20}, .budget = 0, .windowHours = 60, .crews = 6, .timeLimit = 0.8};
  const double untouched = figureOf(runMethod(project, study), "reliability");
  study.budget = 1e12;
  const double best = figureOf(runMethod(project, study), "reliability");
  // Most of what the window allows, so that the crews' hours bind.
  std::tie(study.budget, study.target) = std::pair(std::nullopt, std::pow(untouched, 0.1) * std::pow(best, 0.9));
  for ([[maybe_unused]] auto round : state) {
    const Result result = runMethod(project, study);
    state.counters["jobs"] = static_cast<double>(result.schedule.value().actions.size());
    state.counters["gap"] = result.gap.value();
  }
}
BENCHMARK(breakOf600Parts)->ArgName("in_parallel")->Arg(1)->Arg(3)->Unit(benchmark::kMillisecond)->UseRealTime();

/// Where more units help most in a series of square meshes of blocks.
void designOnADiagram(benchmark::State& state) {
  const int side = static_cast<int>(state.range(0));
  const int meshes = static_cast<int>(state.range(1));
  Dice dice(1);
  Project project = groupedSystem(dice, side * side * meshes, 1);
  Series all;
  for (int mesh = 0; mesh < meshes; ++mesh) {
    const auto id = [&](int row, int column) { return project.components[(mesh * side + row) * side + column].id; };
    Graph graph;
    for (int row = 0; row < side; ++row) {
      graph.edges.push_back({std::string(kIn), id(row, 0)});
      graph.edges.push_back({id(row, side - 1), std::string(kOut)});
      for (int column = 0; column < side; ++column) {
        graph.nodes.push_back({.id = id(row, column), .block = {Block{id(row, column)}}});
        if (column > 0) graph.edges.push_back({id(row, column - 1), id(row, column)});
        if (row > 0) graph.edges.push_back({id(row - 1, column), id(row, column)});
      }
    }
    all.of.push_back({graph});
  }
  project.diagrams = {{"system", {all}}};
  project.studies = {designFromDiagram(project, "system", 700)};
  for ([[maybe_unused]] auto round : state) {
    const Result result = runStudy(project, project.studies.front().id);
    state.counters["unreliability"] = 1 - figureOf(result, "reliability");
    state.counters["least_possible"] = 1 - result.bound.value().value;
  }
}
BENCHMARK(designOnADiagram)
    ->ArgNames({"side", "meshes"})
    ->Args({2, 25})
    ->Args({5, 1})
    ->Args({7, 1})
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

void climateMapOf20By20(benchmark::State& state) {
  const Project project = example("trackside-relay");
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(runStudy(project, "climates"));
}
BENCHMARK(climateMapOf20By20)->Unit(benchmark::kMillisecond)->UseRealTime();

void simulateTheConverter(benchmark::State& state) {
  const Result result = runStudy(converter(), state.range(0) == 1 ? "optimal" : "depot");
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(simulatePlan(result, {.runs = 10'000}, {}));
}
BENCHMARK(simulateTheConverter)->ArgName("units")->Arg(1)->Arg(80)->Unit(benchmark::kMillisecond)->UseRealTime();

void groupingProof(benchmark::State& state) {
  for ([[maybe_unused]] auto round : state)
    state.counters["proven"] = runStudy(example("locomotive"), "grouped").status == Status::Optimal ? 1 : 0;
}
BENCHMARK(groupingProof)->Unit(benchmark::kMillisecond)->UseRealTime();

/// The paper's search, 50 individuals for 80 generations, here with tournaments, blending and one elite.
double geneticLoss(const GroupingRule& rule, Dice& dice) {
  std::vector<Margins> population;
  for (int generation = 0; generation < 80; ++generation) {
    std::vector<Margins> next;
    if (generation > 0) next.push_back(std::ranges::min(population, {}, &Margins::loss));
    const auto parent = [&] {
      return std::ranges::min(dice.pick(population), dice.pick(population), {}, &Margins::loss);
    };
    while (next.size() < 50) {
      Margins child = generation > 0 ? parent() : Margins{std::vector<double>(rule.size())};
      const Margins mate = generation > 0 && !dice.oneIn(5) ? parent() : child;
      for (std::size_t i = 0; i < rule.size(); ++i) {
        const bool fresh = generation == 0 || dice.oneIn(std::max(10, static_cast<int>(rule.size())));
        child.values[i] =
            fresh ? dice.real(0, rule.widest(i)) : std::lerp(child.values[i], mate.values[i], dice.real(0, 1));
      }
      child.loss = rule.loss(rule.follow(child.values));
      next.push_back(std::move(child));
    }
    population = std::move(next);
  }
  return std::ranges::min(population, {}, &Margins::loss).loss;
}

/// Both searches get 4,000 evaluations. The downtime is the mean over ten seeds.
void groupingSearch(benchmark::State& state) {
  Dice dice(1);
  const Project project = state.range(0) == 5 ? example("locomotive") : servicedSystem(dice, 50);
  Problems warnings;
  const GroupingRule rule(project, {.horizon = 365}, warnings);
  const Control control;
  unsigned seed = 0;
  for ([[maybe_unused]] auto round : state) {
    state.counters["downtime"] +=
        (state.range(1) == 1 ? geneticLoss(rule, dice)
                             : searchMargins(rule, ++seed, 4000, Deadline(control, {})).loss) /
        10;
  }
}
BENCHMARK(groupingSearch)
    ->ArgNames({"parts", "genetic"})
    ->ArgsProduct({{5, 50}, {0, 1}})
    ->Iterations(10)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

}  // namespace
}  // namespace roundhouse::test
