#include <gmock/gmock.h>

#include "core/edit/new_study.h"
#include "core/io/result_output.h"
#include "core/life/economics.h"
#include "core/model/study_inputs.h"
#include "core/report/comparison.h"
#include "core/report/findings/findings.h"
#include "core/report/why.h"
#include "core/solve/stops/stops.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// Parts like a bus's: brakes that wear out, and a door motor that fails almost at random.
Project bus() {
  Project project = projectOf({weibullPart("brakes", 85'000, 4, 380, 2.5), weibullPart("turbo", 420'000, 3.4, 1700, 4),
                               weibullPart("door", 300'000, 1.1, 540, 1)});
  project.components[0].failure = Work{2000, 8};
  project.components[1].failure = Work{7800, 24};
  project.components[2].failure = Work{900, 3};
  return project;
}

/// One part with the hazard (t / 1000)², whose failures are patched for 400. It is best changed every 500, for 100.
Project patchedPart() {
  Project project = projectOf({weibullPart("a", 1000, 2, 100, 0)});
  std::tie(project.components[0].failure, project.components[0].onFailure) = std::pair(Work{400}, OnFailure::Patch);
  return project;
}

StopsStudy leastTotal(double horizon, double every) {
  return {.horizon = horizon,
          .every = every,
          .measure = Measure::PerInterval,
          .timeLimit = 600,
          .minimise = Minimise::TotalCost};
}

TEST(Renewal, FollowsErlangsClosedFormFromNewAndFromAnyAge) {
  const Life life(Erlang{.stages = 2, .rate = 0.01});
  const RenewalFunction renewals(life, 5000);
  const auto fromNew = [](double t) { return 0.01 * t / 2 - (1 - std::exp(-0.02 * t)) / 4; };
  for (const double usage : {3.0, 50.0, 333.0, 1400.0, 5000.0}) {
    EXPECT_NEAR(renewals(usage), fromNew(usage), 1e-4) << usage;
    for (const double age : {20.0, 400.0, 5000.0}) {
      // A part of this age is in its second stage with the odds rate x age, and then has half a life less ahead.
      const double second = 0.01 * age / (1 + 0.01 * age);
      EXPECT_NEAR(renewals.after({life, age}, usage, 1), fromNew(usage) + second * (1 - std::exp(-0.02 * usage)) / 2,
                  3e-4)
          << usage << " from " << age;
    }
  }
}

TEST(Renewal, ReachesItsAsymptoteForSharpAndForFallingHazards) {
  for (const double shape : {0.7, 1.5, 3.0, 12.0}) {
    const double mean = std::tgamma(1 + 1 / shape);
    const double spread = std::tgamma(1 + 2 / shape) / (mean * mean) - 1;
    const double far = shape > 10 ? 80 : 12;
    EXPECT_NEAR(RenewalFunction(Life(Weibull{1, shape}), far)(far), far / mean + (spread - 1) / 2,
                shape < 1 ? 0.02 : 2e-3)
        << shape;
  }
}

TEST(Ledger, APatchedPartHasEveryLineInClosedForm) {
  Project project = patchedPart();
  project.components[0].age = 100;
  const Result result = runMethod(project, CalendarStudy{.horizon = 1000, .groups = {{700, {"a"}}}, .stopCost = 7});
  const Ledger& ledger = result.ledger.value();
  const auto wear = [](double age) { return 0.4 * age - 400 * age * age / 1e6; };
  EXPECT_EQ(ledger.work, 107);
  EXPECT_NEAR(ledger.failures, 400 * (0.64 - 0.01 + 0.09), 1e-9);
  EXPECT_NEAR(ledger.lifeUsed, wear(300) - wear(100), 1e-6);
  EXPECT_NEAR(ledger.failuresBy(0.5), 400 * (0.36 - 0.01), 1e-9);
  const Value json = resultValue(result)["ledger"];
  EXPECT_NEAR(json["total"].number(), 107 + ledger.failures + ledger.lifeUsed, 1e-9);
  EXPECT_NEAR(json["components"]["a"]["expected_failures"].number(), 0.72, 1e-12);
  EXPECT_NEAR(json["over_time"].list().back()["failures"].number(), ledger.failures, 1e-9);
  EXPECT_EQ(json["over_time"].list().back()["work"].number(), 107);
}

TEST(Ledger, TheFewestChangesAre18PerCentDearerThanTheCalendarIfFailedModulesAreReplaced) {
  Project project = converter();
  std::get<StopsStudy>(project.studies[0].method).onFailure.reset();
  const Result fewest = runStudy(project, "optimal");
  const Result calendar = runStudy(project, "calendar");
  EXPECT_NEAR(calendar.ledger.value().cash(), 1'927'805, 200);
  EXPECT_NEAR(fewest.ledger.value().cash() / calendar.ledger.value().cash(), 1.18, 0.01);
  EXPECT_THAT(english(fewest.verdict()), HasSubstr("failures were not counted"));
  const Result least = runStudy(project, "total");
  EXPECT_EQ(least.status, Status::Optimal);
  EXPECT_LT(figureOf(least, "total_cost"), figureOf(calendar, "total_cost"));
}

TEST(Ledger, PartsThatAreLeftFailedCostWhatTheSimulationSaysAndNothingIsProvenOfThem) {
  const Result liao = runStudy(converter(), "optimal");
  EXPECT_THAT(english(liao.figure("total_cost")->label), HasSubstr("left in place"));
  EXPECT_GT(liao.ledger.value().margin, 0);
  EXPECT_NEAR(figureOf(liao, "total_cost"), simulatePlan(liao, {}, {}).figures.front().quantity.value, 1e-3);
  StopsStudy study = leastTotal(2'000'000, 125'000);
  study.onFailure = OnFailure::Leave;
  const Result result = runMethod(converter(), study);
  EXPECT_EQ(result.status, Status::Feasible);
  EXPECT_FALSE(result.bound);
}

TEST(TotalCost, APartIsChangedAtItsEconomicLifeAndTheTableSaysWhatThatSaves) {
  Project project = patchedPart();
  project.usagePerYear = 1000;
  const Result result = runMethod(project, leastTotal(1750, 50));
  ASSERT_EQ(result.schedule.value().actions.size(), 3);
  EXPECT_NEAR(result.schedule->actions[1].at, 1000, 1e-9);
  EXPECT_NEAR(figureOf(result, "total_cost"), 0.4 * 1750, 1e-6);
  EXPECT_NEAR(numberAt(result, "parts", "a", "best_age"), 500, 1e-3);
  EXPECT_NEAR(numberAt(result, "parts", "a", "saving_per_year"), (400 * 1.75 * 1.75 + 100 - 700) / 1.75, 1e-4);
  // Without the job at 500, the part runs to 1,000: 400 in failures in place of 200.
  EXPECT_EQ(english(whyThere(result, 0)),
            "It saves 100: its work and downtime cost 100, and it avoids 200 in failures and wear");
}

TEST(TotalCost, TheTableByPartAddsUpAndSaysWhatItsAnswerRestsOn) {
  StopsStudy study = leastTotal(2000, 100);
  study.stopCost = 30;
  const auto pays = [&](const Project& project) {
    return english(std::get<Term>(*runMethod(project, study).table("parts")->cell(0, "pays")).label);
  };
  Project project = patchedPart();
  const Result result = runMethod(project, study);
  EXPECT_NEAR(numberAt(result, "parts", "", "total"), 30 * figureOf(result, "stops_used"), 1e-9);
  EXPECT_NEAR(numberAt(result, "parts", "", "total") + numberAt(result, "parts", "a", "total"),
              figureOf(result, "total_cost"), 1e-9);
  EXPECT_EQ(pays(project), "Yes, against only ever patching it");
  study.horizon = 400;
  EXPECT_EQ(pays(project), "Only after the horizon");
  study.onFailure = OnFailure::Leave;
  EXPECT_EQ(pays(project), "Yes, if failures were replaced");
  project.components[0].failure.reset();
  EXPECT_EQ(pays(project), "No cost of failure given");
}

TEST(TotalCost, ATargetCostsWhatItAddsToTheFreeOptimum) {
  StopsStudy study = leastTotal(2000, 100);
  const double free = figureOf(runMethod(patchedPart(), study), "total_cost");
  study.target = 0.8;
  EXPECT_NEAR(figureOf(runMethod(patchedPart(), study), "target_cost"), 0, 1e-9);
  study.target = 0.96;
  const Result strict = runMethod(patchedPart(), study);
  EXPECT_GT(figureOf(strict, "target_cost"), 100);
  EXPECT_NEAR(figureOf(strict, "target_cost"), figureOf(strict, "total_cost") - free, 1e-9);
  EXPECT_THAT(english(whyThere(strict, 0)), AllOf(HasSubstr("It adds"), HasSubstr("below the target of 96.00%")));
}

TEST(TotalCost, ANewStudyNeedsNoTargetAndLeavesARandomFailureAlone) {
  Project project = bus();
  project.studies = {newStudy(project, "stops")};
  const Result result = runStudy(project, project.studies[0].id, {.timeLimit = 600});
  EXPECT_EQ(result.status, Status::Optimal);
  EXPECT_EQ(english(result.warnings), "");
  EXPECT_EQ(numberAt(result, "parts", "door", "jobs"), 0);
  EXPECT_TRUE(std::isnan(numberAt(result, "parts", "door", "best_age")));
  const double spacing = result.schedule.value().setting.horizon / (numberAt(result, "parts", "brakes", "jobs") + 1);
  EXPECT_NEAR(spacing, numberAt(result, "parts", "brakes", "best_age"), 0.15 * spacing);
  EXPECT_GE(sweepTarget(result, {.timeLimit = 600}).charts.front().picks.size(), 2);
}

TEST(TotalCost, WhatIsMissingIsNamed) {
  EXPECT_THAT(refusal([] { runMethod(bus(), StopsStudy{.horizon = 10, .every = 1}); }), HasSubstr("give a target"));
  EXPECT_THAT(english(runMethod(projectOf({weibullPart("a", 1000, 3)}), leastTotal(2000, 100)).warnings),
              HasSubstr("a cost of failure"));
}

TEST(TotalCost, APartThatHasFailedIsReplacedAtOnce) {
  Project project = bus();
  project.components[2].failed = true;
  const Actions actions = runMethod(project, leastTotal(100'000, 10'000)).schedule.value().actions;
  EXPECT_EQ(actionIndex(actions, "door", 0), 0);
}

TEST(Comparison, TheCalendarIsJudgedInThisStudysTerrainAndWithItsCrews) {
  const Project project = example("tracked-vehicle");
  const Result harsh = runStudy(project, "harsh", {.timeLimit = 600, .extras = true});
  const auto asRated = std::make_shared<const Result>(runStudy(project, "calendar"));
  const auto rival = rivalOf(harsh, asRated);
  ASSERT_TRUE(comparable(harsh, *rival));
  EXPECT_LT(figureOf(*rival, "min_reliability"), figureOf(*asRated, "min_reliability"));
  const Table& table = *harsh.table("side_by_side");
  for (const Figure& figure : rival->figures)
    EXPECT_EQ(std::get<double>(*table.cell(table.rows.size() - 1, figure.key)), figure.quantity.value) << figure.key;
  EXPECT_EQ(numberAt(withRival(harsh, *rival), "ledger", "total", "against"), figureOf(*rival, "total_cost"));

  Project changed = project;
  std::get<CalendarStudy>(findById(changed.studies, "calendar")->method).groups[0].every = 200;
  EXPECT_FALSE(sameInputs(project, changed, "harsh"));
  EXPECT_TRUE(sameInputs(project, changed, "look_ahead"));
}

TEST(Comparison, PlansOverOtherHorizonsAreNotCompared) {
  const Result result = runMethod(bus(), leastTotal(100'000, 10'000));
  EXPECT_FALSE(comparable(
      result, *rivalOf(result, std::make_shared<const Result>(runMethod(bus(), leastTotal(200'000, 10'000))))));
}

TEST(LowestReliability, AYoungPartThatSettlesInIsWeakestOnLeavingTheStop) {
  const Project project = projectOf({weibullPart("a", 1000, 0.5)});
  const Result result = runMethod(
      project,
      StopsStudy{.target = 0.8, .horizon = 600, .every = 300, .measure = Measure::Mission, .mission = Mission{100}});
  EXPECT_NEAR(figureOf(result, "min_reliability"), std::exp(-std::sqrt(0.1)), 1e-9);
  EXPECT_THAT(english(result.warnings), HasSubstr("dips to 72.89% at 0"));
}

TEST(Verdict, AWideGapIsGivenAsTwoFiguresAndANarrowOneAsAShareOfTheBound) {
  Result result{.ending = Ending::TimeLimit};
  result.setBound(1'710'000, 266'000);
  EXPECT_EQ(english(result.verdict()),
            "Time limit reached; the best possible lies between this answer's 1,710,000 and 266,000");
  result.setBound(1100, 1000);
  EXPECT_THAT(english(result.verdict()), HasSubstr("at most 10% above the best possible"));
}

}  // namespace

}  // namespace roundhouse::test
