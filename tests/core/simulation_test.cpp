#include <gmock/gmock.h>

#include "core/io/result_output.h"
#include "core/life/starters.h"
#include "core/report/findings/findings.h"
#include "tests/support/depots.h"

namespace roundhouse::test {
namespace {

struct Bounds {
  double mean, low, high;
};

Bounds boundsOf(const Findings& findings, const std::string& key) {
  const Value rows = rowsValue(findings.tables[0], {});
  const Value& row = *std::ranges::find(rows.list(), key, [](const Value& own) { return own["figure"].text(); });
  return {row["mean"].number(), row["low"].number(), row["high"].number()};
}

/// Within twice the 95% interval, which must be narrow enough for that to mean something.
void expectAgrees(const Findings& findings, const std::string& key, double exact) {
  const auto [mean, low, high] = boundsOf(findings, key);
  EXPECT_NEAR(mean, exact, high - low) << key;
  EXPECT_LT(high - low, 0.1 * exact) << key;
}

Result leftAlone(const Project& project, double horizon) {
  return runMethod(project, CalendarStudy{.horizon = horizon,
                                          .groups = {{10 * horizon, {project.components[0].id}}},
                                          .measure = Measure::PerInterval});
}

Findings simulated(const Result& result, OnFailure onFailure, int runs = 40'000) {
  return simulatePlan(result, {.onFailure = onFailure, .runs = runs, .otherDelays = 0.002}, {});
}

TEST(Simulation, PatchedPartsFailAsOftenAsTheirHazardSays) {
  const Result result = runStudy(example("locomotive"), "grouped", {.timeLimit = 600});
  const Findings findings = simulated(result, OnFailure::Patch, 10'000);
  expectAgrees(findings, "cost", figureOf(result, "cost"));
  expectAgrees(findings, "availability", figureOf(result, "availability"));
  expectAgrees(findings, "downtime", figureOf(result, "downtime"));
}

Project randomProject(Dice& dice) {
  Project project{.downtimeCostPerHour = dice.real(0, 30)};
  project.conditions = {{.id = "sand", .lifeFactor = {{"p1", 0.7}}, .duty = {{"p2", 0.8}}}};
  for (int i = dice.whole(2, 4); i > 0; --i) {
    Component& part = project.components.emplace_back(weibullPart(
        "p" + std::to_string(i), dice.real(300, 900), dice.real(0.7, 5), dice.real(50, 200), dice.real(1, 4)));
    if (dice.oneIn(3))
      part.life = lawWithMean(std::array{"exponential", "lognormal", "erlang", "degradation"}[dice.whole(0, 3)],
                              dice.real(300, 900));
    part.age = dice.oneIn(3) ? 0 : dice.real(0, 400);
    if (!dice.oneIn(5)) part.failure = Work{dice.real(200, 1500), dice.real(2, 10)};
    if (dice.oneIn(3)) part.spares = {{"used", 30, dice.real(0.6, 1), dice.real(0, 100)}};
    if (dice.oneIn(4)) part.humanError = HumanError{0.3, 0.2, 0.4};
    if (dice.oneIn(4)) part.onFailure = dice.oneIn(2) ? OnFailure::Patch : OnFailure::Leave;
    if (!part.onFailure && dice.oneIn(4)) part.service = Service{15, 1, {0.3}, {1.1}};
    part.failed = dice.oneIn(10);
  }
  if (dice.oneIn(2)) project.diagrams = {{"system", randomBlock(dice, project.components, 1)}};
  return project;
}

TEST(Simulation, AgreesWithTheLedgerOnRandomProjects) {
  constexpr int kProjects = 100;
  int covered = 0;
  for (unsigned seed = 1; seed <= kProjects; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Project project = randomProject(dice);
    const Result result = runMethod(project, StopsStudy{.horizon = 1200,
                                                        .every = 200,
                                                        .stopCost = dice.real(0, 50),
                                                        .crews = dice.whole(1, 2),
                                                        .conditions = dice.oneIn(2) ? "sand" : "",
                                                        .timeLimit = 600,
                                                        .minimise = Minimise::TotalCost});
    const Ledger& ledger = result.ledger.value();
    const auto [mean, low, high] =
        boundsOf(simulatePlan(result, {.runs = 4000, .seed = static_cast<int>(seed) + 1}, {}), "total_cost");
    const double half = std::hypot((high - low) / 2, ledger.margin);
    ASSERT_NEAR(mean, ledger.total(), 2 * half);
    ASSERT_LT(half, 0.05 * ledger.cash());
    covered += std::abs(mean - ledger.total()) <= half ? 1 : 0;
  }
  EXPECT_GE(covered, 88);
}

TEST(Simulation, ReplacedPartsFollowTheRenewalFunction) {
  Project project = projectOf({partWith("a", Erlang{.stages = 2, .rate = 0.01})});
  project.components[0].replace = Work{10, 1};
  project.components[0].failure = Work{50, 4};
  const double renewals = 0.01 * 500 / 2 - (1 - std::exp(-2 * 0.01 * 500)) / 4;
  const Findings findings = simulated(leftAlone(project, 500), OnFailure::Replace);
  expectAgrees(findings, "failures", renewals);
  expectAgrees(findings, "replacement_rate", renewals);
  expectAgrees(findings, "cost", 50 * renewals);
  expectAgrees(findings, "availability", 500 / (500 + 4 * renewals));
  expectAgrees(findings, "fault_share", renewals / (renewals + 0.002 * 500));
}

TEST(Simulation, LeftPartsGiveTheDiagramsOwnReliability) {
  for (unsigned seed = 1; seed <= 12; ++seed) {
    Dice dice(seed);
    Project project = groupedSystem(dice, 2, 3);
    project.components[1].life = Fixed{.reliability = 0.7};
    project.diagrams = {{"system", randomBlock(dice, project.components, 2)}};
    Result result;
    if (!refusal([&] { result = leftAlone(project, 500); }).empty()) continue;
    const auto [mean, low, high] = boundsOf(simulated(result, OnFailure::Leave, 20'000), "untroubled");
    EXPECT_NEAR(mean, figureOf(result, "min_reliability"), high - low) << seed;
  }
}

TEST(Simulation, APlannedReplacementClearsAHiddenFailure) {
  const Project project =
      projectOf({weibullPart("a", 500, 2), weibullPart("b", 500, 2)}, R"({"parallel": ["a", "b"]})");
  const Result result = runMethod(project, CalendarStudy{.horizon = 900, .groups = {{300, {"a", "b"}}}});
  expectAgrees(simulated(result, OnFailure::Leave), "untroubled", std::pow(1 - std::pow(1 - std::exp(-0.36), 2), 3));
  EXPECT_EQ(boundsOf(simulated(result, OnFailure::Replace, 1000), "failures").mean, 0);
}

TEST(Simulation, AFleetAddsUpItsUnitsAndItsStops) {
  const Findings findings =
      simulated(runStudy(depotOf({{"A", 0, 10}, {"B", 0, 8}}), "depot"), OnFailure::Patch, 100'000);
  const double failures = std::pow(0.4, 3) + std::pow(0.32, 3);
  expectAgrees(findings, "failures", failures);
  expectAgrees(findings, "downtime", 2 * 4 + 6 * failures);
}

TEST(Simulation, TheSeedDecidesAndTheThreadsDoNot) {
  const Result result = runStudy(converter(), "calendar");
  const auto figures = [&](int seed, unsigned threads) {
    const Findings findings = simulatePlan(result, {.runs = 40'000, .seed = seed}, {}, threads);
    return Value(List{rowsValue(findings.tables[0], {}), rowsValue(findings.tables[1], {})});
  };
  const Value alone = figures(7, 1);
  EXPECT_EQ(figures(7, 2), alone);
  EXPECT_EQ(figures(7, 5), alone);
  EXPECT_NE(figures(8, 1), alone);
}

TEST(Simulation, ItsIntervalsCoverTheTruthNineteenTimesInTwenty) {
  const Result result = leftAlone(projectOf({weibullPart("a", 400, 2)}), 600);
  int covered = 0;
  for (int seed = 0; seed < 400; ++seed) {
    const Bounds bounds =
        boundsOf(simulatePlan(result, {.onFailure = OnFailure::Patch, .runs = 300, .seed = seed}, {}, 1), "failures");
    covered += bounds.low <= 2.25 && 2.25 <= bounds.high ? 1 : 0;
  }
  EXPECT_NEAR(covered, 380, 14);
}

TEST(Simulation, ATimeLimitKeepsTheFirstRunsAndSaysHowMany) {
  const Result result = runStudy(converter(), "total");
  const Findings cut = simulatePlan(result, {.runs = 100'000'000}, {.timeLimit = 0.02});
  EXPECT_EQ(cut.ending, Ending::TimeLimit);
  const auto runs = static_cast<int>(findByKey(cut.figures, "runs")->quantity.value);
  ASSERT_THAT(runs, testing::AllOf(testing::Ge(2), testing::Lt(100'000'000)));
  for (const std::optional<double> limit : {std::optional<double>(), std::optional(600.0)}) {
    const Findings whole = simulatePlan(result, {.runs = runs}, {.timeLimit = limit});
    EXPECT_EQ(whole.ending, Ending::Finished);
    EXPECT_EQ(boundsOf(whole, "total_cost").low, boundsOf(cut, "total_cost").low);
    EXPECT_EQ(boundsOf(whole, "untroubled").low, boundsOf(cut, "untroubled").low);
    EXPECT_NEAR(std::get<double>(*findByKey(whole.tables, key::kFailures)->cell(0, "failures")),
                std::get<double>(*findByKey(cut.tables, key::kFailures)->cell(0, "failures")), 1e-9);
  }
}

TEST(Simulation, EndlessFailuresAreRefusedAndAStopIsObeyed) {
  const Result result = leftAlone(projectOf({weibullPart("a", 1, 4)}), 100);
  EXPECT_THAT(refusal([&] { simulated(result, OnFailure::Patch); }), testing::HasSubstr("limit of 100,000 failures"));
  const std::stop_source stop;
  stop.request_stop();
  EXPECT_THROW(simulatePlan(result, {}, {stop.get_token()}), Cancelled);
}

}  // namespace
}  // namespace roundhouse::test
