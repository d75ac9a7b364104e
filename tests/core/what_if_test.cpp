#include <gmock/gmock.h>

#include "core/edit/plan_edits.h"
#include "core/io/project_file.h"
#include "core/life/starters.h"
#include "core/model/items.h"
#include "core/report/findings/findings.h"
#include "core/report/own_plan.h"
#include "core/report/why.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// One part that holds 90% up to the age of 472, with stops every 200.
Project onePart() {
  Project project = projectOf({weibullPart("a", 1000, 3, 100)});
  project.studies = {{.id = "s", .method = StopsStudy{.target = 0.9, .horizon = 800, .every = 200}}};
  return project;
}

Result reopenAndRun(const Project& project, const std::string& id) {
  return runStudy(parseProject(projectText(project), "saved"), id);
}

TEST(Pins, RandomPlansAroundPinsAreTheCheapestOfAll) {
  int feasible = 0;
  for (unsigned seed = 1; seed <= 300; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    std::vector<Component> parts;
    for (const char* id : {"a", "b", "c"})
      parts.push_back(weibullPart(id, dice.real(500, 1200), dice.real(1.5, 4), dice.whole(1, 9), dice.whole(1, 3)));
    if (dice.oneIn(3)) parts[0].service = Service{.cost = 1, .hours = 1, .ageKept = {0.4}};
    Project project = projectOf(parts);
    project.diagrams = {{"system", randomBlock(dice, parts, 2)}};
    StopsStudy study{.target = dice.real(0.8, 0.97),
                     .horizon = 750,
                     .every = 150,
                     .stopCost = dice.oneIn(3) ? 2.0 : 0,
                     .timeLimit = 600};
    if (dice.oneIn(3)) study.classes = {{.every = 150, .hours = 4}};
    WhatIf whatIf;
    for (int stop = 0; stop < 5; ++stop) {
      if (dice.oneIn(2))
        whatIf.pins.push_back({.at = 150.0 * stop, .component = dice.pick(parts).id, .forbidden = dice.oneIn(2)});
    }
    project.studies = {{.id = "s", .method = study, .whatIf = whatIf}};
    Result result;
    if (!refusal([&] { result = runStudy(project, "s"); }).empty()) continue;
    const double least = cheapestByListing(project, study, whatIf.pins);
    ASSERT_EQ(result.status, std::isfinite(least) ? Status::Optimal : Status::Infeasible);
    if (!std::isfinite(least)) continue;
    ++feasible;
    EXPECT_EQ(figureOf(result, "cost"), least);
  }
  EXPECT_GT(feasible, 150);
}

TEST(Pins, ABreakIsTheCheapestAroundThem) {
  Project project;
  for (const auto& [id, cost] : {std::pair("a", 10), {"b", 20}, {"c", 40}})
    project.components.emplace_back(weibullPart(id, 1000, 3, cost, 2)).age = 1000;
  // Each worn part takes 0.331 of hazard, so two must go.
  project.studies = {{.id = "s", .method = BreakStudy{.mission = {100}, .target = 0.6, .budget = 65}}};
  const auto with = [&](std::vector<Decision> pins) {
    project.studies[0].whatIf.pins = std::move(pins);
    return runStudy(project, "s");
  };
  EXPECT_EQ(figureOf(with({}), "cost"), 30);
  EXPECT_EQ(figureOf(with({{.component = "c"}}), "cost"), 50);
  EXPECT_EQ(figureOf(with({{.component = "a", .forbidden = true}}), "cost"), 60);
  EXPECT_THAT(english(with({{.component = "a"}, {.component = "b"}, {.component = "c"}}).reasons),
              HasSubstr("pinned jobs do not fit"));
}

TEST(Pins, ReadinessCarriesOnFromAPinnedJob) {
  Project project = projectOf({weibullPart("a", 1000, 3, 100)});
  project.studies = {
      {.id = "s", .method = ReadinessStudy{.horizon = 1000, .lower = 0.9, .upper = 0.99, .mission = {100}}}};
  const double first = runStudy(project, "s").schedule->actions.at(0).at;
  project.studies[0].whatIf.pins = {{.at = 100, .component = "a"}};
  const Actions plan = runStudy(project, "s").schedule->actions;
  ASSERT_EQ(plan.size(), 2);
  EXPECT_EQ(plan[0].at, 100);
  EXPECT_NEAR(plan[1].at, 100 + first, 1e-6);
}

TEST(Pins, ACalendarHasThemLaidOverIt) {
  Project project = converter();
  findById(project.studies, "calendar")->whatIf.pins = {{.at = 500000, .component = "M111", .forbidden = true}};
  const Result result = runStudy(project, "calendar");
  EXPECT_EQ(figureOf(result, "jobs"), 23);
  EXPECT_THAT(Wording().text(result.verdict()), HasSubstr("does not plan around them"));
}

TEST(Pins, AJobOfARuleThatIsMovedAndPinnedStaysMoved) {
  Project project = onePart();
  project.studies[0].method = CalendarStudy{.horizon = 800, .groups = {{300, {"a"}}}};
  Actions plan = runStudy(project, "s").schedule->actions;
  plan[0].at = 250;
  storePlan(project, runStudy(project, "s"), plan);
  storePin(project, runStudy(project, "s"), plan[0], false);
  project.studies[0].whatIf.plan.reset();
  EXPECT_EQ(runStudy(project, "s").schedule->actions, plan);
}

TEST(OwnPlan, AMovedJobIsSavedAndJudgedByTheClosedForm) {
  Project project = onePart();
  const Result best = runStudy(project, "s");
  Action job = best.schedule->actions.at(0);
  ASSERT_EQ(job.at, 400);
  EXPECT_THAT(Wording().text(whyThere(best, 0)), HasSubstr("Without it, 59.93% by 800, below the target of 90.00%"));
  job.at = snapToStop(best, 560, 0);
  storePlan(project, best, {job});
  const Result own = reopenAndRun(project, "s");
  EXPECT_EQ(own.status, Status::Infeasible);
  EXPECT_NEAR(figureOf(own, "min_reliability"), std::exp(-std::pow(0.6, 3)), 1e-12);
  EXPECT_EQ(own.unedited->schedule->actions, best.schedule->actions);
}

TEST(OwnPlan, APinGoesWithItsJobAndWithItsComponent) {
  Project project = onePart();
  Action job = runStudy(project, "s").schedule->actions.at(0);
  storePin(project, runStudy(project, "s"), job, false);
  job.at = 200;
  storePlan(project, runStudy(project, "s"), {job});
  EXPECT_THAT(project.studies[0].whatIf.pins, testing::ElementsAre(Decision::of(job, 200)));
  project.studies[0].whatIf.plan.reset();
  EXPECT_EQ(figureOf(reopenAndRun(project, "s"), "cost"), 200);
  removeItem(project, Area::Component, 0);
  EXPECT_FALSE(project.studies[0].whatIf.hasPins());
}

TEST(OwnPlan, OutlivesChangesThatLeaveTheSolverWithNothing) {
  Project project = onePart();
  project.studies[0].whatIf.plan = {{{.at = 400, .component = "a"}, {.at = 600, .component = "a", .spare = "gone"}}};
  std::get<StopsStudy>(project.studies[0].method).target = 0.99999;
  const Result result = runStudy(project, "s");
  EXPECT_EQ(figureOf(result, "cost"), 100);
  EXPECT_THAT(english(result.warnings), HasSubstr("your job at 600 cannot be done"));
}

TEST(OwnPlan, EveryExamplesPlanUnchangedKeepsItsLimitsAndItsCost) {
  for (const auto& [file, id] : {std::pair("traction-converter", "classes"),
                                 {"traction-converter", "calendar"},
                                 {"tracked-vehicle", "readiness"},
                                 {"locomotive", "grouped"},
                                 {"trackside-relay", "rated"},
                                 {"trackside-capacitor", "hot_humid"}}) {
    const Result result = runStudy(example(file), id, {.timeLimit = 600});
    const Result again = withPlan(result, result.schedule->actions);
    EXPECT_EQ(again.status, Status::Feasible) << id << english(again.reasons);
    EXPECT_NEAR(figureOf(again, "cost"), figureOf(result, "cost"), 1e-6 * figureOf(result, "cost")) << id;
  }
}

TEST(OwnPlan, ABreakThatIsEditedPastItsBudgetBreaksALimit) {
  const Result best = runMethod(onePart(), BreakStudy{.mission = {100}, .budget = 50});
  EXPECT_THAT(english(withPlan(best, {{0, "a", ActionKind::Replace, "genuine"}}).reasons),
              HasSubstr("costs 100, and the budget is 50"));
}

TEST(Scenarios, ALifeFactorStretchesEveryLaw) {
  for (const char* law : {"weibull", "exponential", "lognormal", "erlang", "degradation"}) {
    Project project = onePart();
    project.components[0].life = lawWithMean(law, 1000);
    const Project longer = underScenario(project, "s", {.lifeFactor = {{"a", 2.5}}});
    EXPECT_NEAR(Life(*longer.components[0].life).hazard(2250), Life(*project.components[0].life).hazard(900), 1e-9)
        << law;
  }
}

TEST(Scenarios, AreSetSideBySideWithTheJobsThatDiffer) {
  const std::vector<Scenario> scenarios{{.id = "strict", .target = 0.99},
                                        {.id = "dear", .bays = 3, .price = {{"a", 130}}},
                                        {.id = "busy", .usageFactor = 1.5},
                                        {.id = "hopeless", .target = 0.9999}};
  const Findings findings = compareScenarios(runStudy(onePart(), "s"), scenarios, {});
  std::vector<std::string> costs;
  costs.reserve(findings.tables[0].rows.size());
  for (std::size_t row = 0; row < findings.tables[0].rows.size(); ++row)
    costs.push_back(cellText(*findings.tables[0].cell(row, "cost"), Unit::Money, {}));
  EXPECT_THAT(costs, testing::ElementsAre("100", "300", "130", "200", ""));
  // The job at 400 is in every plan.
  std::vector<double> differing;
  for (const auto& row : findings.tables[1].rows) differing.push_back(std::get<double>(row[0]));
  EXPECT_THAT(differing, testing::ElementsAre(200, 600, 800));
  EXPECT_EQ(findings.charts[0].series.size(), 4);
  EXPECT_THAT(Wording().text(verbatim(findings.notes)),
              AllOf(HasSubstr("dear: these have no effect on this study: Bays"), HasSubstr("hopeless: no plan holds")));
}

TEST(Sweep, EachTargetGetsItsCheapestPlan) {
  const Project project = onePart();
  const Findings findings = sweepTarget(runStudy(project, "s"), {.timeLimit = 600});
  const Chart::Series& curve = findings.charts[0].series.back();
  ASSERT_GE(curve.x.size(), 6);
  for (std::size_t i = 0; i < curve.x.size(); ++i)
    EXPECT_EQ(curve.y[i], cheapestByListing(project, {.target = curve.x[i], .horizon = 800, .every = 200}));
}

}  // namespace
}  // namespace roundhouse::test
