#include <gmock/gmock.h>

#include "core/solve/breaks/one_break.h"
#include "core/solve/breaks/readiness.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

using testing::HasSubstr;

struct BreakChoice {
  double cost = 0;
  double reliability = 0;
  double hours = 0;
};

/// Every way to spend a break, with at most one job a component.
std::vector<BreakChoice> listBreaks(const Project& project, const BreakStudy& study) {
  const std::vector<bool> truth = truthTable(project);
  std::vector<BreakChoice> all;
  std::vector<double> reliabilities;
  const std::function<void(double, std::vector<double>)> choose = [&](double cost, std::vector<double> hours) {
    if (reliabilities.size() == project.components.size()) {
      all.push_back({cost, reliabilityByListing(truth, reliabilities), shortestByListing(hours, study.crews)});
      return;
    }
    const FittedPart part = FittedPart::fittedIn(project.components[reliabilities.size()], project);
    const auto goOn = [&](const FittedPart& fitted, double price) {
      reliabilities.push_back(fitted.failed ? 0 : fitted.remaining(nullptr).chance(study.mission.length).works);
      choose(cost + price, hours);
      reliabilities.pop_back();
    };
    goOn(part, 0);
    hours.push_back(0);
    for (const Job& job : jobsFor(*part.component)) {
      hours.back() = job.hours;
      if (part.takes(job)) goOn(part.after(job), job.cost);
    }
  };
  choose(0, {});
  return all;
}

std::pair<Project, BreakStudy> randomBreak(unsigned seed) {
  Dice dice(seed);
  Project project;
  for (int i = dice.whole(2, 5); i > 0; --i) {
    Component& part = project.components.emplace_back(Component{.id = "p" + std::to_string(i)});
    part.life = Weibull{dice.real(400, 1200), dice.real(0.8, 4)};
    part.replace = Work{10.0 * dice.whole(1, 12), 0.5 * dice.whole(1, 8)};
    part.age = dice.whole(100, 900);
    if (dice.oneIn(2))
      part.spares = {{"used", dice.real(1, 40), dice.real(0.5, 1), dice.real(0, 150), dice.whole(0, 2)}};
    if (dice.oneIn(3)) part.service = Service{dice.real(1, 30), 1, {dice.real(0, 0.6)}, {dice.real(1, 1.3)}};
    if (dice.oneIn(4)) part.humanError = HumanError{0.2, 0.5, 0.3};
    if (dice.oneIn(6)) std::tie(part.failed, part.repair) = std::pair(true, Work{5, 2});
  }
  if (!dice.oneIn(3)) project.diagrams = {{"system", randomBlock(dice, project.components, 2)}};
  BreakStudy study{.mission = {dice.real(50, 200)}, .crews = dice.whole(1, 3)};
  if (dice.oneIn(2)) {
    study.target = dice.real(0.6, 0.98);
  } else {
    study.budget = dice.real(0, 200);
  }
  if (!dice.oneIn(3)) study.windowHours = 0.5 * dice.whole(2, 10);
  return {project, study};
}

void expectTrueTimetable(const Schedule& schedule, const BreakStudy& study) {
  std::map<int, std::map<double, double>> shifts;
  for (std::size_t i = 0; i < schedule.actions.size(); ++i) {
    const Shift shift = schedule.actions[i].shift.value();
    EXPECT_LE(shift.crew, study.crews);
    EXPECT_TRUE(shifts[shift.crew].emplace(shift.startHour, schedule.outcomes[i].job.hours).second);
  }
  for (const auto& [crew, jobs] : shifts) {
    double free = 0;
    for (const auto& [start, hours] : jobs) {
      EXPECT_GE(start, free - 1e-9);
      free = start + hours;
    }
    EXPECT_LE(free, study.windowHours.value_or(HUGE_VAL) + 1e-9);
  }
}

TEST(Break, MatchesBruteForceOnRandomDiagrams) {
  int answered = 0;
  for (unsigned seed = 1; seed <= 250; ++seed) {
    SCOPED_TRACE(seed);
    const auto [project, study] = randomBreak(seed);
    std::vector<BreakChoice> choices = listBreaks(project, study);
    std::erase_if(choices, [&own = study](const BreakChoice& choice) {
      return choice.hours > own.windowHours.value_or(HUGE_VAL) || choice.reliability < own.target.value_or(0) ||
             choice.cost > own.budget.value_or(HUGE_VAL);
    });
    const Result result = runMethod(project, study);
    ASSERT_EQ(result.status, choices.empty() ? Status::Infeasible : Status::Optimal);
    if (choices.empty()) continue;
    ++answered;
    const BreakChoice best = std::ranges::min(choices, {}, [&own = study](const BreakChoice& choice) {
      return std::pair(own.target ? std::round(choice.cost * 1e6) : 0, -choice.reliability);
    });
    EXPECT_NEAR(figureOf(result, "reliability"), best.reliability, 1e-9);
    EXPECT_LE(figureOf(result, "cost"), study.budget.value_or(best.cost) + 1e-6);
    expectTrueTimetable(result.schedule.value(), study);
    EXPECT_TRUE(result.evaluation->keepsEveryLimit());
    EXPECT_NEAR(solveBreak(study, *result.evaluator, {}).objective.value(),
                figureOf(result, study.target ? "cost" : "reliability"), 1e-9);
  }
  EXPECT_GT(answered, 150);
}

Project threeWornParts() {
  Project project;
  for (const char* id : {"a", "b", "c"}) project.components.emplace_back(weibullPart(id, 1000, 3, 100, 2)).age = 1000;
  return project;
}

TEST(Break, ThreeJobsOfTwoHoursNeedFourHoursFromTwoCrews) {
  const Result result =
      runMethod(threeWornParts(), BreakStudy{.mission = {100}, .target = 0.99, .windowHours = 3, .crews = 2});
  EXPECT_EQ(result.status, Status::Infeasible);
  const Value details(result.details);
  EXPECT_EQ(details["shortest_window"].number(), 4);
  EXPECT_NEAR(details["best_reliability"].number(), std::exp(-0.002 - 0.331), 1e-12);
}

TEST(Break, TheFrontHasOnePointForEachNumberOfChanges) {
  const Result result = runMethod(threeWornParts(), BreakStudy{.mission = {100}, .target = 0.6}, {.extras = true});
  EXPECT_EQ(figureOf(result, "cost"), 200);
  const Chart::Series& front = result.charts.at(0).series.at(0);
  ASSERT_THAT(front.x, testing::ElementsAre(0, 100, 200, 300));
  for (int n = 0; n <= 3; ++n) EXPECT_NEAR(front.y[n], std::exp(-0.001 * n - 0.331 * (3 - n)), 1e-12);
}

TEST(Break, AFailedPartGetsTheMinimalRepairWhereThatIsEnough) {
  Project project = projectOf({weibullPart("a", 1000, 3, 100, 2)});
  Component& part = project.components[0];
  std::tie(part.age, part.failed, part.repair) = std::tuple(200, true, Work{10, 1});
  const Result patched = runMethod(project, BreakStudy{.mission = {100}, .target = 0.98});
  EXPECT_EQ(patched.schedule.value().actions.at(0).kind, ActionKind::Repair);
  EXPECT_NEAR(figureOf(patched, "reliability"), std::exp(0.008 - 0.027), 1e-12);
  EXPECT_EQ(figureOf(runMethod(project, BreakStudy{.mission = {100}, .target = 0.99}), "cost"), 100);
}

TEST(Readiness, TheVehicleHas16BreaksOfWhich5AreLate) {
  const Result result = runStudy(example("tracked-vehicle"), "readiness");
  EXPECT_EQ(figureOf(result, "cost"), 1'190'800);
  EXPECT_EQ(figureOf(result, "late_breaks"), 5);
  EXPECT_EQ(std::ranges::count(result.evaluation->violations, Violation::Kind::LateBreak, &Violation::kind), 5);
  EXPECT_TRUE(result.evaluation->keepsEveryLimit());
  EXPECT_EQ(solveReadiness(std::get<ReadinessStudy>(result.study().method), *result.evaluator, {}, {}).objective,
            1'190'800);
  std::map<double, std::string> breaks;
  for (const Action& action : result.schedule.value().actions) breaks[action.at] += action.component + ' ';
  EXPECT_EQ(breaks.size(), 16);
  EXPECT_NEAR(breaks.begin()->first, 174.08, 0.005);
  for (const char* id : {"D5", "L4", "L5", "N3"}) EXPECT_THAT(breaks.begin()->second, HasSubstr(id));
}

TEST(Readiness, TheCalendarCostsThePapersFigureIfTheWorkOfTheLastDayCounts) {
  Project project = example("tracked-vehicle");
  EXPECT_EQ(figureOf(runStudy(project, "calendar"), "cost"), 562'300);
  std::get<CalendarStudy>(findById(project.studies, "calendar")->method).horizon += 1;
  EXPECT_EQ(figureOf(runStudy(project, "calendar"), "cost"), 1'009'800);
}

TEST(Readiness, HarshTerrainTakesMoreWorkAndItsMoreFrequentBreaksCatchTheDearPartsEarlier) {
  const Project project = example("tracked-vehicle");
  const Result rated = runStudy(project, "readiness");
  const Result harsh = runStudy(project, "harsh");
  for (const char* key : {"cost", "late_breaks", "work_hours", "stops_used"})
    EXPECT_GT(figureOf(harsh, key), figureOf(rated, key)) << key;
  const auto failuresOf = [&](const Result& result, const char* id) {
    return result.ledger.value().positions[indexById(project.components, id)].failures;
  };
  const double saved =
      failuresOf(rated, "L2") + failuresOf(rated, "A7") - failuresOf(harsh, "L2") - failuresOf(harsh, "A7");
  EXPECT_GT(saved, rated.ledger.value().total() - harsh.ledger.value().total());
  // The terrain itself makes no plan cheaper.
  EXPECT_GT(harsh.evaluator->evaluate(Plan::of(rated.schedule.value().actions)).ledger.total(), rated.ledger->total());
}

TEST(Readiness, OtherSparesMakeTheExamplesBreakCheaperAndHumanErrorLessSure) {
  Project project = example("tracked-spares");
  const Result mixed = runStudy(project, "break");
  const double erring = figureOf(runStudy(project, "budget"), "reliability");
  for (Component& part : project.components) part.humanError.reset();
  EXPECT_GT(figureOf(runStudy(project, "budget"), "reliability"), erring);
  for (Component& part : project.components) part.spares.clear();
  EXPECT_LT(figureOf(mixed, "cost"), figureOf(runStudy(project, "break"), "cost"));
}

TEST(Readiness, OnePartIsChangedWhereItsClosedFormReachesTheLowerThreshold) {
  // With shape 2 the hazard of a mission of length m from age t is (2 t m + m²) / scale².
  const double due = (-std::log(0.9) * 1e6 - 1e4) / 200;
  const Result result = runMethod(projectOf({weibullPart("a", 1000, 2)}),
                                  ReadinessStudy{.horizon = 1500, .lower = 0.9, .upper = 0.95, .mission = {100}});
  const Actions& plan = result.schedule.value().actions;
  ASSERT_EQ(plan.size(), 3);
  for (int i = 0; i < 3; ++i) EXPECT_NEAR(plan[i].at, (i + 1) * due, 1e-5);
}

}  // namespace
}  // namespace roundhouse::test
