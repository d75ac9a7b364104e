#include <fstream>

#include <benchmark/benchmark.h>

#include "core/edit/incidents.h"
#include "core/edit/replanning.h"
#include "core/edit/visit_edits.h"
#include "core/report/depot/board.h"
#include "core/schema/date.h"
#include "tests/support/depots.h"
#include "tests/support/lived_year.h"

namespace roundhouse::test {
namespace {

constexpr int kConverters = 80;
constexpr int kBuses = 60;

void count(benchmark::State& state, const Result& result) {
  state.counters["cost"] = figureOf(result, "cost");
  state.counters["total"] = figureOf(result, "total_cost");
  state.counters["gap"] = result.gap.value_or(-1);
  state.counters["troubles"] = static_cast<double>(result.reasons.size());
  // Linux's figure for the whole process so far.
  std::ifstream status("/proc/self/status");
  for (std::string word; status >> word;) {
    if (double kilobytes = 0; word == "VmHWM:" && status >> kilobytes) state.counters["peak_MB"] = kilobytes / 1024;
  }
}

void fleetOverThreeYears(benchmark::State& state) {
  const Project project = converterFleet(static_cast<int>(state.range(0) / kConverters));
  for ([[maybe_unused]] auto round : state) count(state, runStudy(project, "depot"));
}
BENCHMARK(fleetOverThreeYears)
    ->ArgName("units")
    ->Arg(80)
    ->Arg(800)
    ->Arg(8000)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

/// The whole search. `first_s` is when the window would get its first timetable.
void busDepot(benchmark::State& state) {
  const Project project = busFleet(static_cast<int>(state.range(0) / kBuses));
  for ([[maybe_unused]] auto round : state) {
    const auto began = std::chrono::steady_clock::now();
    const auto note = [&](const Progress& progress) {
      if (!progress.partial || state.counters.contains("first_s")) return;
      state.counters["first_s"] = std::chrono::duration<double>(std::chrono::steady_clock::now() - began).count();
      state.counters["first_gap"] = progress.partial->gap.value_or(-1);
    };
    count(state, runStudy(project, "year", {.progress = note, .extras = true}));
  }
}
BENCHMARK(busDepot)->ArgName("units")->Arg(60)->Arg(600)->Unit(benchmark::kMillisecond)->UseRealTime();

/// The first argument is 0 for the defaults, 1 with no allowance for chance, and 2 for a list of reminders. The
/// counters are means over the seeds.
void livedYear(benchmark::State& state) {
  constexpr int kSeeds = 3;
  constexpr int kWeeks = 52;
  Project project = busFleet(1);
  if (state.range(0) == 1) optionsOf(project).onTime = 0;
  if (state.range(0) == 2) optionsOf(project).solver = FleetSolver::WhenDue;
  for ([[maybe_unused]] auto round : state) {
    for (unsigned seed = 1; seed <= kSeeds; ++seed) {
      const LivedYear year = liveYear(project, kWeeks, seed);
      for (const auto& [name, value] : {std::pair("on_time", year.onTime()),
                                        {"lapsed_days", year.lapsedDays},
                                        {"on_the_day", 1.0 * year.visitsOnTheirDay / year.visits},
                                        {"stood", 1.0 * year.stood / year.announced},
                                        {"failures", year.failures},
                                        {"spent", year.spent}})
        state.counters[name] += value / kSeeds;
    }
  }
}
BENCHMARK(livedYear)->ArgName("planner")->DenseRange(0, 2)->Iterations(1)->Unit(benchmark::kSecond)->UseRealTime();

/// With a mechanic for each eight of the crew's hours, on two shifts, and every third an electrician.
std::shared_ptr<const Result> busesWithPeople(const benchmark::State& state) {
  Project project = busFleet(static_cast<int>(state.range(0) / kBuses));
  FleetStudy& study = optionsOf(project);
  for (int k = 0; k * study.shiftHours < study.crewHours.value(); ++k) {
    Person& person = study.people.emplace_back(Person{std::to_string(k)});
    if (k % 2 == 1) person.shift = {"06:00", "14:00"};
    if (k % 3 == 0) person.skills = {"hv"};
  }
  findById(project.tasks, "HV")->skill = "hv";
  for (VehicleType& type : project.types) type.onRoad = {"06:30-08:00"};
  return std::make_shared<const Result>(runStudy(project, project.studies.front().id));
}

void layOutAWeek(benchmark::State& state) {
  const auto timetable = busesWithPeople(state);
  for ([[maybe_unused]] auto round : state) benchmark::DoNotOptimize(boardOf(*timetable, {0, kDaysInWeek - 1}));
  for (const BoardDay& day : boardOf(*timetable, {0, day::kDaysLaidOut - 1}))
    state.counters["misfits"] += static_cast<double>(std::ranges::count(day.entries, false, &BoardEntry::fits));
}
BENCHMARK(layOutAWeek)->ArgName("units")->Arg(60)->Arg(600)->Iterations(3)->Unit(benchmark::kMillisecond);

void takeInABreakdown(benchmark::State& state) {
  const auto timetable = busesWithPeople(state);
  const auto breakDown = [&](Project& project) {
    return enterIncident(project, *timetable,
                         {.kind = Incident::Kind::Breakdown, .text = "101 will not start", .hours = 8});
  };
  for ([[maybe_unused]] auto round : state)
    benchmark::DoNotOptimize(replan(*timetable->project, timetable, breakDown, {}));
}
BENCHMARK(takeInABreakdown)
    ->ArgName("units")
    ->Arg(60)
    ->Arg(600)
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

/// The slowest of three, with learning the week's exports.
void replanOnMonday(benchmark::State& state) {
  const Project project = busFleet(static_cast<int>(state.range(0) / kBuses));
  for ([[maybe_unused]] auto round : state) state.SetIterationTime(liveYear(project, 4, 1).slowestMonday);
}
BENCHMARK(replanOnMonday)
    ->ArgName("units")
    ->Arg(60)
    ->Arg(600)
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond)
    ->UseManualTime();

/// The arguments are the units, the tasks, and the load on the labour in per cent.
void manyTasks(benchmark::State& state) {
  Dice dice(1);
  const Project project = fleetWithManyTasks(dice, static_cast<int>(state.range(0)), static_cast<int>(state.range(1)),
                                             static_cast<double>(state.range(2)) / 100);
  for ([[maybe_unused]] auto round : state) count(state, runStudy(project, "depot"));
}
BENCHMARK(manyTasks)
    ->Args({60, 6, 90})
    ->Args({60, 40, 85})
    ->Args({600, 20, 80})
    ->Unit(benchmark::kMillisecond)
    ->UseRealTime();

void busDepotAfterAPin(benchmark::State& state) {
  Project project = busFleet(1);
  const auto first = std::make_shared<const Result>(runStudy(project, "year"));
  std::vector<Visit> visits = first->evaluation->unit(0).plan().visits;
  visits.at(1).day = dayForVisit(*first, visits, 1, visits[1].day - 9);
  visits[1].pinned = true;
  storeVisits(project, *first, 0, visits);
  project.studies[0].whatIf = project.studies[0].whatIf.withoutEdits();
  for ([[maybe_unused]] auto round : state) count(state, runStudy(project, "year", {.earlier = first}));
}
BENCHMARK(busDepotAfterAPin)->Unit(benchmark::kMillisecond)->UseRealTime();

/// A hundred units of twelve parts in series, with a stop every 10,000 km. The argument is the number of years; over
/// three, the parts can be serviced too.
void ordinaryVehicles(benchmark::State& state) {
  constexpr int kDaysInYear = 365;
  Dice dice(1);
  std::vector<Component> parts;
  for (int i = 0; i < 12; ++i) {
    Component& part = parts.emplace_back(
        weibullPart("p" + std::to_string(i), dice.real(2e5, 6e5), dice.real(2, 3.5), dice.whole(200, 1500)));
    if (state.range(0) > 1) part.service = Service{.cost = part.replace.value().cost / 4, .hours = 1, .ageKept = {0.5}};
  }
  Project project = projectOf(parts);
  for (int u = 0; u < 100; ++u) {
    FleetUnit& unit = project.fleet.emplace_back(
        FleetUnit{std::to_string(u), std::round(dice.real(2e5, 6e5)), 1.0 * dice.whole(120, 260)});
    for (const Component& part : parts) unit.ages[part.id] = std::round(dice.real(0, 6e4));
  }
  FleetStudy study = shortTimetable();
  std::tie(study.days, study.every, study.target, study.bays, study.earlyDays, study.measure) =
      std::tuple(kDaysInYear * static_cast<int>(state.range(0)), 1e4, 0.95, 6, 14, Measure::PerInterval);
  study.timeLimit = kDefaultTimeLimit;
  for ([[maybe_unused]] auto round : state) count(state, runMethod(project, study));
}
BENCHMARK(ordinaryVehicles)->ArgName("years")->Arg(1)->Arg(3)->Unit(benchmark::kMillisecond)->UseRealTime();

}  // namespace
}  // namespace roundhouse::test
