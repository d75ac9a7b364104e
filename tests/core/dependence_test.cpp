#include <gmock/gmock.h>

#include "core/io/project_file.h"
#include "core/plan/simulate.h"
#include "core/report/findings/findings.h"
#include "core/report/input_tables.h"
#include "core/report/system_report.h"
#include "core/system/analysis.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

using testing::HasSubstr;

constexpr const char* kPair = R"({"standby": {"active": ["a"], "spares": ["b"], "switch": 0.9}})";

double reliabilityAt(const Project& project, double usage) {
  return SystemLife(project, compileForAnalysis(project), nullptr).chance(usage).works;
}

Standby& groupIn(Project& project) {
  return std::get<Standby>(project.diagrams[0].block.form);
}

/// With no work, and every failed part left as it is.
Result untended(const Project& project, double horizon, Measure measure = Measure::SinceNew) {
  return runMethod(project, CalendarStudy{.horizon = horizon,
                                          .groups = {{10 * horizon, {project.components[0].id}}},
                                          .measure = measure,
                                          .onFailure = OnFailure::Leave});
}

/// Random parts in a random diagram, with a standby group or a common cause or both.
Project randomlyTied(Dice& dice) {
  Project project;
  for (const char* id : {"a", "b", "c", "d", "e"})
    project.components.push_back(weibullPart(id, dice.real(600, 1500), dice.real(1, 3.5), dice.whole(1, 9)));
  Standby group{{"a"}, {"b"}, dice.real(0.8, 1), dice.oneIn(2) ? 0 : dice.real(0, 1)};
  (dice.oneIn(2) ? group.active : group.spares).emplace_back("c");
  const bool hasGroup = !dice.oneIn(4);
  const Block first = hasGroup ? Block{group} : Block{Vote{2, {{"a"}, {"b"}, {"c"}}}};
  project.diagrams = {{"system", dice.oneIn(2) ? Block{Series{{first, {Parallel{{{"d"}, {"e"}}}}}}}
                                               : Block{Parallel{{first, {Series{{{"d"}, {"e"}}}}}}}}};
  if (!hasGroup || dice.oneIn(2)) project.commonCauses.push_back({"supply", {"d", "e"}, dice.real(0.02, 0.3)});
  if (dice.oneIn(2)) project.commonCauses.push_back({"heat", {"a", "b", "c", "d"}, dice.real(0.02, 0.3)});
  return project;
}

TEST(WarmSpare, MatchesTheExponentialsClosedFormAndEndsAsColdAndHot) {
  Project project = projectOf({partWith("a", Exponential{1}), partWith("b", Exponential{1})}, kPair);
  const double r = std::exp(-2);
  for (const double dormant : {0.01, 0.3, 1.0}) {
    groupIn(project).dormant = dormant;
    EXPECT_NEAR(reliabilityAt(project, 2), r * (1 + 0.9 * -std::expm1(-2 * dormant) / dormant), 1e-8);
    EXPECT_NEAR(SystemLife(project, compileForAnalysis(project), nullptr).mean(), 1 + 0.9 / (1 + dormant), 1e-5);
  }
  groupIn(project).dormant = 1.5;
  EXPECT_THAT(refusal([&] { compileForAnalysis(project); }), HasSubstr("must be from 0 to 1, not 1.5"));
}

TEST(WarmSpare, AChainOfUnlikeWeibullsAgreesWithDrawnLives) {
  Project project = projectOf({weibullPart("a", 100, 2), weibullPart("b", 60, 0.8), weibullPart("c", 150, 3)},
                              R"({"standby": {"active": ["a"], "spares": ["b", "c"], "dormant": 0.4}})");
  constexpr int kRuns = 200'000;
  Dice dice(1);
  double survived = 0;
  for (int run = 0; run < kRuns; ++run) {
    double end = 0;
    for (const Component& part : project.components)
      end += std::max(0.0, Life(part.life.value()).ageAtFailed(dice.real(0, 1)) - 0.4 * end);
    survived += end > 200 ? 1.0 / kRuns : 0;
  }
  EXPECT_NEAR(reliabilityAt(project, 200), survived, 0.004);
}

TEST(CommonCause, MatchesTheBetaFactorAndIsACutSetByItself) {
  Project project =
      projectOf({weibullPart("a", 10, 2), partWith("b", Exponential{0.05})}, R"({"parallel": ["a", "b"]})");
  project.commonCauses = {{"heat", {"a", "b"}, 0.1}};
  EXPECT_NEAR(reliabilityAt(project, 4),
              std::exp(-0.1 * (0.16 + 0.2) / 2) * (1 - std::expm1(-0.9 * 0.16) * std::expm1(-0.9 * 0.2)), 1e-14);
  const auto structure = compileForAnalysis(project);
  EXPECT_EQ(inputId(project, *structure, minimalCutSets(*structure, 1, 5).sets.at(0).at(0)), "heat");
  project.components[1].failed = true;
  EXPECT_NEAR(reliabilityAt(project, 4), std::exp(-0.05 * 0.16 - 0.9 * 0.16), 1e-14) << "a failed part adds no hazard";
  project.commonCauses.push_back({"damp", {"a", "b"}, 0.95});
  EXPECT_THAT(refusal([&] { compileForAnalysis(project); }), HasSubstr("add up to more than all"));
}

TEST(Dependence, TheAnalysisThePlanAndTheSimulationAgree) {
  for (unsigned seed = 1; seed <= 24; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Project project = randomlyTied(dice);
    const double exact = reliabilityAt(project, 900);
    const Result plan = untended(project, 900, seed % 2 == 0 ? Measure::SinceNew : Measure::PerInterval);
    if (std::ranges::count(plan.warnings, "standby_as_hot", &Problem::code) > 0) {
      EXPECT_LE(figureOf(plan, "min_reliability"), exact + 1e-9);
    } else {
      EXPECT_NEAR(figureOf(plan, "min_reliability"), exact, 1e-7);
    }
    const SimulatedMean lived =
        simulate(1, [&](std::size_t) { return plan.schedule.value(); }, {.runs = 30'000}).untroubled;
    EXPECT_NEAR(lived.mean, exact, lived.high - lived.low);
  }
}

TEST(Dependence, SearchesNeverSeeMoreReliabilityThanThereIs) {
  for (unsigned seed = 1; seed <= 60; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Project project = randomlyTied(dice);
    for (Component& part : project.components) part.age = dice.oneIn(2) ? dice.real(0, 300) : 0;
    const Measure measure = std::array{Measure::SinceNew, Measure::PerInterval, Measure::Mission}[seed % 3];
    const Evaluator evaluator(std::make_shared<const Project>(project),
                              {.horizon = dice.real(50, 300), .measure = measure, .mission = Mission{100}});
    std::vector<Chance> readings;
    for (const FittedPart& part : evaluator.partsOf(0))
      readings.push_back(readingForSearch({project, evaluator.setting()}, part, evaluator.setting().horizon));
    EXPECT_GE(evaluator.programOf(0)->evaluate(readings).fails,
              evaluator.scheduleOf(0, {}).intervals.back().atEnd.fails * (1 - 1e-7));
  }
}

TEST(Dependence, EveryPlannerKeepsItsTargetAndClaimsNoProofOnTheSafeSide) {
  for (unsigned seed = 1; seed <= 9; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Project project = randomlyTied(dice);
    const Measure measure = std::array{Measure::SinceNew, Measure::PerInterval, Measure::Mission}[seed % 3];
    project.fleet = {{.id = "1", .dailyUsage = 10}, {.id = "2", .odometer = 70, .dailyUsage = 12}};
    FleetStudy depot;
    std::tie(depot.start, depot.days, depot.every, depot.target, depot.bays) =
        std::tuple("2027-01-04", 120, 150, 0.95, 2);
    std::tie(depot.measure, depot.mission) = std::pair(measure, Mission{100});
    for (const Method& method : std::vector<Method>{
             StopsStudy{.target = 0.95, .horizon = 1500, .every = 150, .measure = measure, .mission = Mission{100}},
             depot}) {
      const Result result = runMethod(project, method, {.timeLimit = 1});
      EXPECT_EQ(result.status, Status::Feasible) << english(result.reasons);
      EXPECT_GE(result.evaluation->lowest.works, 0.95 - 1e-9);
      EXPECT_THAT(english(result.warnings), HasSubstr("on the safe side"));
      EXPECT_FALSE(result.bound);
    }
  }
}

TEST(ColdSpare, IsPlannedExactlyAndNeitherAgesNorFails) {
  Project project = projectOf({weibullPart("a", 1000, 2, 100), weibullPart("b", 1000, 2, 100)}, kPair);
  const StopsStudy study{.target = 0.95, .horizon = 3000, .every = 100};
  const Result cold = runMethod(project, study);
  EXPECT_EQ(cold.status, Status::Optimal);
  int longest = 1;
  while (reliabilityAt(project, 100 * (longest + 1)) >= 0.95) ++longest;
  EXPECT_EQ(figureOf(cold, "jobs"), 29 / longest);
  EXPECT_EQ(std::ranges::count(cold.schedule->actions, "b", &Action::component), 0);
  EXPECT_EQ(cold.ledger->positions[1].failureCount, 0);
  groupIn(project).dormant = 1;
  EXPECT_GT(figureOf(runMethod(project, study), "jobs"), figureOf(cold, "jobs"));
}

TEST(WarmSpare, IsDueAndSavesAtItsOwnPace) {
  Project project = projectOf({weibullPart("a", 1000, 3, 100), weibullPart("b", 1000, 3, 100)}, kPair);
  for (Component& component : project.components) component.failure = Work{1000};
  groupIn(project).dormant = 0.25;
  const Result result = untended(project, 3000);
  const auto figure = [&](std::size_t row, const char* key) {
    return std::get<double>(*result.table("parts")->cell(row, key));
  };
  EXPECT_NEAR(figure(1, "best_age"), 4 * figure(0, "best_age"), 1e-6);
  EXPECT_NEAR(figure(1, "saving"), figure(0, "saving") / 4, 1e-6);
}

TEST(WarmSpare, TheDiagramsDocumentStatesItWithRequirementsAndMadeUpLives) {
  Project project = projectOf({weibullPart("a", 1000, 3), weibullPart("b", 1000, 3)}, kPair);
  groupIn(project).dormant = 0.25;
  project.components[1].startingLife = project.components[1].life;
  const Findings analysis = analyseSystem(project).front();
  EXPECT_EQ(english(analysis.tables.back().title), "Requirements for 99.00%");
  EXPECT_EQ(english(analysis.notes.back()), "These lives are made up for want of data: b.");
  EXPECT_EQ(std::get<double>(*componentTables(project).back().cell(0, "dormant")), 0.25);
}

TEST(ColdSpare, ABreakCanRestoreOneThatHasFailed) {
  Project project = projectOf({partWith("a", Exponential{0.003}), weibullPart("b", 1000, 2)}, kPair);
  project.components[1].failed = true;
  const Result result = runMethod(project, BreakStudy{.mission = {100}, .target = 0.9});
  ASSERT_EQ(result.schedule.value().actions.size(), 1);
  EXPECT_EQ(result.schedule->actions[0].component, "b");
  EXPECT_THAT(english(result.warnings), HasSubstr("as if they ran"));
}

TEST(Requirements, CanBeMetWhereLiaosRuleAsksForPerfection) {
  const Project project = projectOf({partWith("a", Exponential{0.1}), partWith("b", Exponential{0.001})});
  const auto structure = compileForAnalysis(project);
  const Table table =
      requirementTable(project, *structure, SystemLife(project, structure, nullptr).inputsAt(1), 0.99, {0.99, 1});
  EXPECT_NEAR(std::get<double>(*table.cell(0, "requirement")), std::pow(0.99, 100.0 / 101), 1e-12);
  EXPECT_NEAR(std::get<double>(*table.cell(1, "requirement")), std::pow(0.99, 1.0 / 101), 1e-12);
}

}  // namespace

}  // namespace roundhouse::test
