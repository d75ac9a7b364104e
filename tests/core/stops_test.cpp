#include "core/solve/stops/stops.h"

#include <gmock/gmock.h>

#include "core/plan/crews.h"
#include "core/report/own_plan.h"
#include "core/solve/stops/label_search.h"
#include "core/solve/stops/merged.h"
#include "core/solve/stops/stop_search.h"
#include "core/solve/stops/subgradient.h"
#include "core/system/structure.h"
#include "tests/support/brute_force.h"
#include "tests/support/group_listing.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

StopsStudy converterStudy() {
  return std::get<StopsStudy>(converter().studies[0].method);
}

Component randomPart(Dice& dice, int number, bool rich) {
  const double scale = dice.real(400, 1200);
  const double shape = dice.oneIn(6) ? dice.real(0.6, 1) : dice.real(1.3, 4);
  const double cost = dice.oneIn(15) ? 0 : 10 * dice.whole(1, 12);
  Component part = weibullPart("p" + std::to_string(number), scale, shape, cost, dice.whole(1, 4));
  part.age = dice.whole(0, 400);
  if (dice.oneIn(8)) part.maxAge = dice.whole(350, 700);
  if (dice.oneIn(8)) part.minReliability = dice.real(0.5, 0.85);
  if (rich && dice.oneIn(2)) part.spares = {{"other", cost / 2, dice.real(0.5, 1), dice.real(0, 80), dice.whole(0, 3)}};
  if (rich && dice.oneIn(2)) part.service = Service{cost / 2, 1, {dice.real(0, 0.6)}, {dice.real(1, 1.3)}};
  if (rich && dice.oneIn(8)) std::tie(part.failed, part.repair) = std::pair(true, Work{5, 2});
  return part;
}

/// The case with failures priced, and the total to be made least.
std::pair<Project, StopsStudy> withTotalCost(std::pair<Project, StopsStudy> planned, unsigned seed) {
  auto& [project, study] = planned;
  Dice dice(~seed);
  project.downtimeCostPerHour = dice.oneIn(2) ? 0 : 5;
  for (Component& part : project.components) {
    if (!dice.oneIn(8)) part.failure = Work{dice.real(100, 2500), dice.real(0, 8)};
    if (dice.oneIn(3)) part.onFailure = dice.oneIn(2) ? OnFailure::Patch : OnFailure::Replace;
    if (dice.oneIn(6)) part.humanError = HumanError{0.3, 0.2, 0.5};
  }
  study.minimise = Minimise::TotalCost;
  // Failures leave the listing little to prune by, so the plans must be few.
  double choices = 1;
  for (const Component& part : project.components) choices *= 1 + static_cast<double>(jobsFor(part).size());
  while (study.horizon > 200 && std::pow(choices, study.stops().size()) > 20'000) study.horizon -= 100;
  if (dice.oneIn(2)) study.target.reset();
  return planned;
}

std::pair<Project, StopsStudy> randomCase(unsigned seed) {
  Dice dice(seed);
  const bool rich = dice.oneIn(3);
  Project project;
  for (int i = dice.whole(2, rich ? 3 : 4); i > 0; --i) project.components.push_back(randomPart(dice, i, rich));
  if (!dice.oneIn(4)) project.diagrams = {{"system", randomBlock(dice, project.components, 2)}};
  StopsStudy study{.target = dice.real(0.7, 0.98),
                   .horizon = 100.0 * dice.whole(3, rich ? 4 : 6),
                   .every = 100,
                   .measure = static_cast<Measure>(dice.whole(0, 2)),
                   .mission = Mission{80},
                   .crews = dice.whole(1, 2)};
  if (dice.oneIn(3)) study.at = {dice.real(10, 90), 100, 200, dice.real(210, 290), 400};
  if (dice.oneIn(2)) study.stopCost = 15 * dice.whole(1, 8);
  if (dice.oneIn(2)) {
    study.classes = {{"II", 100, dice.whole(0, 5)}, {"III", 200, dice.whole(3, 12)}};
    if (dice.oneIn(2)) study.classes[0].components = {"p1"};
  }
  return {project, study};
}

TEST(Stops, ConverterNeeds13ChangesAgainst14And18And24) {
  const Project project = converter();
  const Result best = runStudy(project, "optimal");
  EXPECT_EQ(best.status, Status::Optimal);
  EXPECT_EQ(figureOf(best, "jobs"), 13);
  EXPECT_EQ(best.bound.value().value, 13 * 38000);
  EXPECT_GE(figureOf(best, "min_reliability"), 0.995);
  EXPECT_EQ(figureOf(runStudy(project, "stop_by_stop"), "jobs"), 14);
  const Result rule = runStudy(project, "allocation_rule");
  EXPECT_EQ(rule.status, Status::Feasible);
  EXPECT_EQ(figureOf(rule, "jobs"), 18);
  EXPECT_NEAR(figureOf(rule, "min_reliability"), 0.9953, 5e-5);
  EXPECT_EQ(figureOf(runStudy(project, "calendar"), "jobs"), 24);
  EXPECT_NEAR(figureOf(runStudy(project, "calendar"), "min_reliability"), 0.99465, 5e-6);
}

TEST(Stops, FloorsOnEveryModuleNeed16And21Changes) {
  for (const auto& [floor, changes] : {std::pair(0.3, 16), {0.5, 21}}) {
    Project project = converter();
    for (Component& component : project.components) component.minReliability = floor;
    EXPECT_EQ(figureOf(runStudy(project, "optimal"), "jobs"), changes);
  }
}

// Listing every plan takes forty times as long under a sanitizer.
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
constexpr unsigned kListedCases = 100;
#else
constexpr unsigned kListedCases = 1500;
#endif

TEST(Stops, RandomCasesMatchListingEveryPlan) {
  int planned = 0;
  for (unsigned seed = 0; seed < kListedCases; ++seed) {
    auto [project, study] = randomCase(seed);
    const double cheapest = cheapestByListing(project, study);
    const Result result = runMethod(project, study);
    ASSERT_EQ(result.status, std::isinf(cheapest) ? Status::Infeasible : Status::Optimal) << seed;
    if (std::isinf(cheapest)) continue;
    planned += cheapest > 0 ? 1 : 0;
    ASSERT_NEAR(figureOf(result, "cost"), cheapest, 1e-9) << seed;
    ASSERT_TRUE(result.evaluation->keepsEveryLimit()) << seed;
    for (const StopsSolver rule : {StopsSolver::StopByStop, StopsSolver::AllocationRule}) {
      study.solver = rule;
      if (const auto evaluation = runMethod(project, study).evaluation) {
        ASSERT_TRUE(evaluation->keepsEveryLimit()) << seed;
      }
    }
  }
  EXPECT_GT(planned, kListedCases * 4 / 15);
}

TEST(Stops, TheLeastTotalMatchesListingEveryPlanAndTheEvaluator) {
  int planned = 0;
  for (unsigned seed = 0; seed < kListedCases / 2; ++seed) {
    SCOPED_TRACE(seed);
    const auto [project, study] = withTotalCost(randomCase(seed), seed);
    std::vector<Decision> pins;
    if (seed % 3 == 0) pins.push_back({.at = 100, .component = "p1", .forbidden = seed % 2 == 0});
    const double cheapest = cheapestByListing(project, study, pins);
    const Evaluator evaluator(std::make_shared<const Project>(project), settingOf(study, pins));
    const StopsSolution solution = solveStops(study, evaluator, {.timeLimit = 600});
    ASSERT_EQ(solution.status, std::isinf(cheapest) ? Status::Infeasible : Status::Optimal);
    if (std::isinf(cheapest)) continue;
    const Evaluation evaluation = evaluator.evaluate(solution.plan.value());
    const double tolerance = 1e-6 * (1 + std::abs(cheapest));
    planned += evaluation.ledger.work > 0 ? 1 : 0;
    ASSERT_TRUE(evaluation.keepsEveryLimit());
    ASSERT_NEAR(evaluation.ledger.total(), cheapest, tolerance);
    ASSERT_NEAR(solution.objective.value(), cheapest, tolerance);
    ASSERT_NEAR(solution.bound.value(), cheapest, tolerance);
  }
  EXPECT_GT(planned, kListedCases / 8);
}

TEST(Stops, AboveTenPartsThePricedSearchMatchesListingTheGroups) {
  constexpr unsigned kCases = 100;
  int bound = 0;
  for (unsigned seed = 0; seed < kCases; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const int size = dice.whole(1, 2);
    Project project = groupedSystem(dice, 12 / size, size);
    for (Component& part : project.components)
      std::tie(part.age, part.failure) = std::pair(dice.real(100, 900), Work{dice.real(3000, 20'000)});
    StopsStudy study{.horizon = 450,
                     .every = 150,
                     .measure = Measure::PerInterval,
                     .stopCost = dice.oneIn(2) ? 0 : 1500.0,
                     .timeLimit = 600,
                     .minimise = static_cast<Minimise>(dice.whole(0, 1))};
    const double unaided =
        figureOf(runMethod(project, CalendarStudy{.horizon = 450, .measure = Measure::PerInterval}), "min_reliability");
    study.target = std::pow(unaided, dice.real(0.25, 0.6));
    if (dice.oneIn(3)) study.classes = {{"II", 150, dice.whole(6, 14)}};
    const Result result = runMethod(project, study);
    if (result.status == Status::Infeasible) {
      ASSERT_EQ(cheapestByGroups(project, study, size, 1e12), 1e12);
      continue;
    }
    ASSERT_EQ(result.status, Status::Optimal);
    ASSERT_TRUE(result.evaluation->keepsEveryLimit());
    const double found = figureOf(result, study.minimise == Minimise::TotalCost ? "total_cost" : "cost");
    ASSERT_NEAR(cheapestByGroups(project, study, size, found + 1), found, 1e-4);
    bound += !(figureOf(result, "target_cost") == 0) ? 1 : 0;
  }
  EXPECT_GT(bound, kCases / 2);
}

TEST(Stops, TheSearchOverStopsMatchesListingEverySetOfThem) {
  using namespace stops;
  const Control control;
  for (unsigned seed = 0; seed < kListedCases / 15; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Project project;
    for (int i = dice.whole(3, 14); i > 0; --i) {
      Component& part = project.components.emplace_back(randomPart(dice, i, i == 1));
      std::tie(part.failure, part.minReliability) = std::pair(Work{dice.real(100, 1500)}, std::nullopt);
    }
    const StopsStudy study{
        .horizon = 900, .every = 100, .stopCost = dice.real(10, 400), .minimise = Minimise::TotalCost};
    const Evaluator evaluator(std::make_shared<const Project>(project), settingOf(study, {}));
    const Instance instance = Instance::of(
        {project, evaluator.setting(), evaluator.partsOf(0), evaluator.programOf(0), evaluator.economicsOf(0)});
    double least = kNever;
    CostToGo within(instance, Multipliers::none(instance));
    for (unsigned open = 0; open < 1U << 9U; ++open) {
      for (std::vector<double>& shares : within.multipliers.share) {
        for (unsigned k = 0; k < 9; ++k) shares[k] = (open >> k & 1U) != 0 ? 0 : 1e9;
      }
      within.update(instance);
      least = std::min(least, instance.costOf(within.cheapestPath(instance)));
    }
    Deadline deadline(control, 1e6);
    Subgradient dual(instance);
    dual.improve(static_cast<int>(seed % 30), least, deadline);
    ASSERT_LE(dual.bound(), least + 1e-6);
    const Pass wide = searchStops(instance, dual.best(), 100'000, least + 300, deadline);
    ASSERT_TRUE(wide.exhaustive());
    ASSERT_NEAR(wide.found.cost, least, 1e-6);
    const Pass narrow = searchStops(instance, dual.best(), 1, kNever, deadline);
    ASSERT_LE(std::min(narrow.bound, narrow.found.cost), least + 1e-6);
  }
}

// The whole solver starts from good plans, which could hide a pass that prunes too much.
TEST(Stops, EveryKindOfPassIsExactWhenWideAndBoundsTrulyWhenNarrow) {
  using namespace stops;
  const Control control;
  for (unsigned seed = 2000; seed < 2000 + kListedCases * 2 / 3; ++seed) {
    const auto [project, study] = seed % 3 == 0 ? withTotalCost(randomCase(seed), seed) : randomCase(seed);
    const double whole = cheapestByListing(project, study);
    if (std::isinf(whole)) continue;
    const Evaluator evaluator(std::make_shared<const Project>(project), settingOf(study, {}));
    Instance instance =
        Instance::of({project, evaluator.setting(), evaluator.partsOf(0), evaluator.programOf(0),
                      study.minimise == Minimise::TotalCost ? evaluator.economicsOf(0) : std::span<const Economics>()});
    Deadline deadline(control, 1e6);
    instance.prepareDominance(deadline);
    const double cheapest = whole - instance.baseCost();
    const Merged merged(instance);
    const Instance relaxed = instance.withStopCostsOnly();
    Subgradient shares(relaxed);
    shares.improve(static_cast<int>(seed % 5), cheapest, deadline);
    const CostToGo plain = shares.best();
    const CostToGo ranking = rankingOf(instance);
    Subgradient dual(merged.instance());
    dual.improve(300, cheapest + 50, deadline);
    const CostToGo priced = dual.best();
    ASSERT_LE(priced.bound, cheapest + 1e-6) << seed;
    ASSERT_NEAR(searchLabels(instance, plain, &ranking, 100'000, kNever, deadline).found.cost, cheapest, 1e-6) << seed;
    const Pass wide = searchLabels(merged.instance(), priced, nullptr, 100'000, cheapest + 500, deadline);
    ASSERT_TRUE(wide.found.exists()) << seed;
    ASSERT_NEAR(instance.costOf(merged.split(wide.found.path)), cheapest, 1e-6) << seed;
    for (const Pass& narrow : {searchLabels(instance, plain, &ranking, 1, kNever, deadline),
                               searchLabels(merged.instance(), priced, nullptr, 1, kNever, deadline)}) {
      ASSERT_LE(std::min(narrow.bound, narrow.found.cost), cheapest + 1e-6) << seed;
    }
  }
}

TEST(Stops, TheRarestClassAppliesAndItsLimitsHold) {
  const Result result = runStudy(converter(), "classes");
  ASSERT_EQ(result.status, Status::Optimal);
  const Schedule& schedule = result.schedule.value();
  std::string classes;
  for (const Stop& stop : std::span(schedule.setting.stops).first(5)) classes += stop.stopClass.value().name + " ";
  EXPECT_EQ(classes, "IV II III II IV ");
  for (const Interval& interval : schedule.intervals) EXPECT_LE(interval.hours(), interval.stop.hourLimit());
  for (const Action& action : schedule.actions) {
    EXPECT_TRUE(std::fmod(action.at, 250000) == 0 || action.component[2] == '2')
        << action.component << " at " << action.at;
  }
}

TEST(Stops, WhenStoppedItKeepsItsBestPlanAndABound) {
  Dice dice(1);
  const Project project = groupedSystem(dice, 20, 2);
  StopsStudy study{.target = 0.9, .horizon = 2000, .every = 100};
  const std::stop_source stop;
  const Result result =
      runMethod(project, study, {stop.get_token(), 1e6, [&](const Progress&) { stop.request_stop(); }});
  EXPECT_EQ(result.status, Status::Feasible);
  EXPECT_EQ(result.ending, Ending::Stopped);
  EXPECT_LT(result.bound.value().value, figureOf(result, "cost"));
  EXPECT_GE(figureOf(result, "min_reliability"), 0.9);
  for (const StopsSolver rule : {StopsSolver::StopByStop, StopsSolver::AllocationRule}) {
    study.solver = rule;
    EXPECT_LE(figureOf(result, "cost"), figureOf(runMethod(project, study), "cost"));
  }
}

TEST(Stops, WithNoPlanItNamesTheIntervalTheBestAndTheRemedy) {
  const Result result =
      runMethod(projectOf({weibullPart("pump", 1000, 2)}), StopsStudy{.target = 0.99, .horizon = 400, .at = {100}});
  EXPECT_EQ(result.status, Status::Infeasible);
  EXPECT_THAT(english(result.reasons),
              AllOf(HasSubstr("from 100 to 400"), HasSubstr("91.39%"), HasSubstr("holds for 100"), HasSubstr("pump")));
}

TEST(Stops, WhereHoursAreTheObstacleTheBestAllowsForThem) {
  const Project project = projectOf({weibullPart("a", 1000, 2), weibullPart("b", 1000, 2)});
  const Result result = runMethod(project, StopsStudy{.target = 0.97, .horizon = 200, .classes = {{"II", 100, 1}}});
  EXPECT_THAT(english(result.reasons),
              AllOf(HasSubstr("from 100 to 200"), HasSubstr("95.12%"), HasSubstr("more than 1 h")));
}

TEST(Stops, ALimitOfItsOwnThatCannotBeKeptNamesTheComponent) {
  Project project = converter();
  project.components[3].maxAge = 100000;
  EXPECT_THAT(english(runMethod(project, converterStudy()).reasons), HasSubstr("Component M122"));
}

TEST(Calendar, DoesNothingAtTheHorizonAndMergesCoincidingGroups) {
  const Project project = projectOf({weibullPart("a", 10, 2, 5), weibullPart("b", 10, 2, 7)});
  const Result result =
      runMethod(project, CalendarStudy{.horizon = 0.6, .groups = {{0.1, {"a"}}, {0.3, {"a", "b"}}}, .stopCost = 100});
  EXPECT_EQ(figureOf(result, "cost"), 5 * 105 + 7);
}

TEST(Evaluate, ReportsEachLimitThatAPlanBreaks) {
  const Project project = converter();
  const Result result = runStudy(project, "classes");
  const Actions plan{Job{}.on(project.components[0], 125000), Job{}.on(project.components[2], 125000)};
  const Result own = withPlan(result, plan);
  using Kind = Violation::Kind;
  EXPECT_THAT(own.evaluation->violations,
              testing::IsSupersetOf({Violation{.kind = Kind::NotAllowed, .at = 125000, .component = "M111"},
                                     Violation{Kind::OverHours, 125000, 8, 4}}));
  EXPECT_THAT(english(own.reasons), AllOf(HasSubstr("Component M111: the stop at 125,000"), HasSubstr("takes 8 h"),
                                          HasSubstr("below the target")));
}

TEST(Crews, TimetablesAreTrueAndShortest) {
  EXPECT_EQ(fitsWindow(std::vector{2.0, 2.0, 2.0}, 2, 3), Packing::No);
  for (unsigned seed = 0; seed < 300; ++seed) {
    Dice dice(seed);
    std::vector<double> hours(dice.whole(1, 8));
    // Halves of an hour have a common grain, which the search uses; 1,024ths have none that it knows.
    for (double& job : hours) job = seed % 2 == 0 ? dice.whole(0, 12) / 2.0 : dice.whole(0, 6000) / 1024.0;
    const int crews = dice.whole(1, 3);
    const double shortest = shortestByListing(hours, crews);
    const Timetable table = timetable(hours, crews);
    ASSERT_EQ(table.length, shortest) << seed;
    ASSERT_EQ(fitsWindow(hours, crews, shortest), Packing::Yes) << seed;
    ASSERT_EQ(fitsWindow(hours, crews, shortest - 0.1), Packing::No) << seed;
    for (std::size_t i = 0; i < hours.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Shift a = table.shifts[i];
        const Shift b = table.shifts[j];
        ASSERT_TRUE(a.crew != b.crew || a.startHour + hours[i] <= b.startHour || b.startHour + hours[j] <= a.startHour)
            << seed;
      }
    }
  }
}

}  // namespace
}  // namespace roundhouse::test
