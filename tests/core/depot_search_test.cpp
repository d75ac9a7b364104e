#include <gmock/gmock.h>

#include "core/edit/records.h"
#include "core/edit/visit_edits.h"
#include "core/report/depot/timetable.h"
#include "core/report/findings/findings.h"
#include "core/solve/fleet/fleet.h"
#include "tests/support/depots.h"

namespace roundhouse::test {
namespace {

using testing::HasSubstr;

unsigned seedsOr(unsigned usual) {
  const char* asked = std::getenv("ROUNDHOUSE_SEEDS");  // NOLINT(concurrency-mt-unsafe): no thread sets any.
  return asked ? static_cast<unsigned>(std::stoul(asked)) : usual;
}

double objectiveOf(const Result& result) {
  return figureOf(result, result.depot->study.minimise == Minimise::TotalCost ? "total_cost" : "cost");
}

bool overbooks(const Result& result) {
  return std::ranges::any_of(result.evaluation->violations, [](const Violation& fault) {
    return fault.kind == Violation::Kind::NoBay || fault.kind == Violation::Kind::NoRoom ||
           fault.kind == Violation::Kind::Away;
  });
}

TEST(DepotSearch, SmallRandomDepotsAgreeWithBruteForceBoundsIncluded) {
  unsigned solvable = 0;
  unsigned proven = 0;
  unsigned reached = 0;
  for (unsigned seed = 1; seed <= seedsOr(30); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Result result = runStudy(randomDepot(dice, 2, 7, 1), "depot");
    EXPECT_FALSE(overbooks(result));
    const std::optional<double> least = cheapestTimetable(result);
    if (!least) {
      EXPECT_EQ(result.status, Status::Infeasible);
      continue;
    }
    ++solvable;
    if (result.status == Status::Infeasible) continue;
    const double slack = 1e-6 * (1 + std::abs(*least));
    EXPECT_GE(objectiveOf(result), *least - slack);
    EXPECT_LE(result.bound.value().value, *least + slack);
    EXPECT_TRUE(result.status != Status::Optimal || objectiveOf(result) <= *least + slack);
    proven += result.status == Status::Optimal ? 1 : 0;
    reached += objectiveOf(result) <= *least + slack ? 1 : 0;
  }
  EXPECT_GT(solvable, seedsOr(30) / 2);
  EXPECT_GE(reached, solvable * 9 / 10);
  EXPECT_GE(proven, solvable * 2 / 3);
}

TEST(DepotSearch, LargerOnesKeepTheLimitsBeatTodaysPracticeAndCostWhatTheLedgerSays) {
  for (unsigned seed = 1; seed <= seedsOr(8); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Result result = runStudy(randomDepot(dice, 9, 170, 8), "depot");
    EXPECT_FALSE(overbooks(result));
    EXPECT_EQ(result.ending, Ending::Finished);
    const FleetSolution again = solveFleet({*result.evaluator, {}}, {});
    EXPECT_NEAR(again.objective.value(), objectiveOf(result), 1e-9 * std::abs(objectiveOf(result)));
    EXPECT_LE(again.bound.value_or(-fleet::kNoLimit), objectiveOf(result) * (1 + 1e-9));
    if (!result.whenDue || !result.whenDue->evaluation->keepsEveryLimit()) continue;
    EXPECT_NE(result.status, Status::Infeasible) << english(result.reasons);
    EXPECT_GE(figureOf(result, "saving"), -1e-6);
  }
}

TEST(DepotSearch, NoNeedlessVisitGoesBeforeALargeService) {
  FleetStudy study = taskTimetable(365);
  study.stopCost = 0;
  Project project =
      depotWithTasks({{.id = "A", .everyDays = 90, .cost = 180, .hours = 2, .tolerance = 0.1},
                      {.id = "B", .everyDays = 270, .cost = 520, .hours = 5, .includes = {"A"}, .tolerance = 0.1},
                      {.id = "C", .everyDays = 540, .cost = 1300, .hours = 10, .includes = {"B"}},
                      {.id = "test", .everyDays = 365, .cost = 210, .hours = 4},
                      {.id = "oil", .everyDays = 83, .cost = 340, .hours = 3}},
                     1, study);
  project.fleet[0].done = {
      {"B", {"2026-12-07"}}, {"C", {"2026-05-21"}}, {"test", {"2026-09-13"}}, {"oil", {"2026-11-22"}}};
  const Result result = runStudy(project, "depot", {.timeLimit = 600});
  const auto count = [&](const std::string& task) {
    return std::ranges::count_if(result.evaluation->unit(0).visits,
                                 [&](const Visit& visit) { return std::ranges::count(visit.tasks, task) > 0; });
  };
  EXPECT_EQ(std::tuple(count("test"), count("C"), count("oil")), std::tuple(1, 1, 4)) << diaryOf(result, 0);
}

TEST(DepotSearch, AUnitThatComesBackWithATaskRunOutIsNamed) {
  FleetStudy study = taskTimetable();
  study.closedOn = {Weekday::Saturday, Weekday::Sunday};
  Project project = depotWithTasks({{.id = "Test", .everyDays = 22, .cost = 100, .hours = 2}}, 1, study);
  std::tie(project.fleet[0].outFrom, project.fleet[0].outUntil) = std::pair("2027-01-05", "2027-01-29");
  EXPECT_THAT(english(runStudy(project, "depot").warnings),
              HasSubstr("keep it off the road until its visit on 2027-02-01"));
  project.fleet[0].outUntil = "2027-01-31";
  EXPECT_EQ(english(runStudy(project, "depot").warnings), "");
}

class Buses : public testing::Test {
 protected:
  Buses() {
    project.fleet.resize(24);
    project.studies.resize(1);
    project.studies[0].id = "depot";
    FleetStudy& study = optionsOf(project);
    std::tie(study.days, study.bays, study.labourHours, study.mostInDepot, study.timeLimit) =
        std::tuple(120, 1, 12, 2, 600);
  }
  std::shared_ptr<const Result> plan(std::shared_ptr<const Result> earlier = {}) {
    return std::make_shared<const Result>(runStudy(project, "depot", {.earlier = std::move(earlier)}));
  }
  /// The unit and the day of each visit of the first four weeks.
  static std::set<std::pair<std::size_t, int>> nextWeeksOf(const Result& result) {
    std::set<std::pair<std::size_t, int>> visits;
    for (std::size_t unit = 0; unit < result.evaluation->units.size(); ++unit) {
      for (const Visit& visit : result.evaluation->unit(unit).visits) {
        if (visit.day < 28) visits.emplace(unit, visit.day);
      }
    }
    return visits;
  }

  Project project = example("bus-depot");
};

TEST_F(Buses, PlanningAgainKeepsTheNextWeeksUnlessThatBreaksALimit) {
  const auto first = plan();
  ASSERT_NE(first->status, Status::Infeasible) << english(first->reasons);
  project.parts[0].failure->cost *= 2;
  project.components[0].failure = project.parts[0].failure;
  EXPECT_THAT(nextWeeksOf(*plan(first)), testing::IsSupersetOf(nextWeeksOf(*first)));
  EXPECT_THAT(nextWeeksOf(*plan()), testing::Not(testing::IsSupersetOf(nextWeeksOf(*first))));

  optionsOf(project).changes = {{.from = "2027-01-13", .to = "2027-01-13", .bays = 0}};
  const auto second = plan(first);
  EXPECT_NE(second->status, Status::Infeasible) << english(second->reasons);
  std::set<std::pair<std::size_t, int>> moved = nextWeeksOf(*first);
  for (const auto& visit : nextWeeksOf(*second)) moved.erase(visit);
  EXPECT_THAT(moved.size(), testing::AllOf(testing::Ge(1), testing::Le(4)));
}

TEST_F(Buses, AVisitThatIsRecordedAsPlannedLeavesTheNextWeeksWorkAlone) {
  const auto first = plan();
  const Arrival next = arrivalsIn(*first, {}).front();
  record(project, *first, visitAsPlanned(*first, indexById(project.fleet, next.unit->id)), false);
  const auto second = plan();
  for (const auto& [unit, visit] : arrivalsIn(*first, {.to = first->depot->start + 27})) {
    if (visit == next.visit) continue;
    const std::vector<CostedVisit>& visits = second->evaluation->unit(indexById(project.fleet, unit->id)).visits;
    const auto same =
        std::ranges::find(visits, first->depot->start + visit->day - second->depot->start, &CostedVisit::day);
    ASSERT_NE(same, visits.end()) << unit->id;
    for (const Action& action : visit->actions) EXPECT_TRUE(same->worksOn(action.component)) << unit->id;
  }
  for (const Arrival& arrival : arrivalsIn(*second, {}))
    EXPECT_FALSE(arrival.visit->tasks.empty() && arrival.visit->actions.empty());
}

TEST_F(Buses, PinsAndBansHoldAndTheOthersMakeRoom) {
  const auto first = plan();
  std::vector<Visit> visits = first->evaluation->unit(0).plan().visits;
  Visit& last = visits.back();
  last.day = dayForVisit(*first, visits, visits.size() - 1, last.day - 9);
  last.pinned = true;
  storeVisits(project, *first, 0, visits);
  const CostedVisit& banned = first->evaluation->unit(1).visits.back();
  storeHold(project, *first, 1, banned, Hold::Cancelled);
  WhatIf& whatIf = project.studies[0].whatIf;
  whatIf = whatIf.withoutEdits();
  const CostedVisit& third = first->evaluation->unit(2).visits.back();
  whatIf.pins = {{.unit = project.fleet[2].id, .at = third.stop, .component = "door_1"}};
  for (const auto& second : {plan(first), plan()}) {
    EXPECT_NE(second->status, Status::Infeasible) << english(second->reasons);
    EXPECT_EQ(english(second->warnings), "");
    EXPECT_THAT(diaryOf(*second, 0), HasSubstr(std::to_string(last.day) + " " + last.tasks.at(0)));
    EXPECT_EQ(std::ranges::count(second->evaluation->unit(1).visits, banned.day, &CostedVisit::day), 0);
    EXPECT_TRUE(std::ranges::find(second->evaluation->unit(2).visits, third.day, &CostedVisit::day)->worksOn("door_1"));
  }
}

TEST_F(Buses, AStoppedRunStillKeepsTheLimitsAndSaysSo) {
  const std::stop_source stop;
  stop.request_stop();
  for (const auto& [control, ending] :
       {std::pair(Control{.timeLimit = 1e-6}, Ending::TimeLimit), {Control{stop.get_token()}, Ending::Stopped}}) {
    const Result result = runStudy(project, "depot", control);
    EXPECT_EQ(result.ending, ending);
    EXPECT_FALSE(overbooks(result));
    EXPECT_FALSE(result.bound);
  }
}

TEST_F(Buses, TheSimulationAgreesWithTheLedger) {
  const Findings found = simulatePlan(*plan(), {.runs = 4000}, {});
  const auto [low, high] = findByKey(found.figures, "total_cost")->interval.value();
  EXPECT_NEAR(findByKey(found.figures, "ledger_total")->quantity.value, (low + high) / 2, high - low);
}

TEST_F(Buses, AScenarioChangesATasksIntervalAPartsPriceAndThePeople) {
  project = underScenario(project, "depot",
                          {.labourHours = 20,
                           .intervalFactor = {{"A", 1.5}},
                           .partLifeFactor = {{"door_motor", 2}},
                           .partPrice = {{"door_motor", 640}}});
  EXPECT_EQ(optionsOf(project).labourHours, 20);
  EXPECT_EQ(std::tie(project.tasks[0].every, project.tasks[0].everyDays), std::tuple(15'000, 135));
  for (const char* door : {"door_1", "door_3"}) {
    const Component& component = *findById(project.components, door);
    EXPECT_EQ(std::tuple(component.replace->cost, component.failure->cost, std::get<Weibull>(*component.life).scale),
              std::tuple(640, 1000, 600'000));
  }
}

TEST(DepotSearch, AnotherBaySavesWhatComingADayEarlyCosts) {
  // Both are due on day 19, and a day early uses up a twentieth of the task.
  Project project = depotWithTasks({{.id = "A", .every = 200, .cost = 400, .hours = 8}}, 2, taskTimetable(30));
  optionsOf(project).labourHours = 16;
  const Findings findings = priceLimits(runStudy(project, "depot"));
  EXPECT_EQ(findByKey(findings.figures, "bay")->quantity.value, 20);
  EXPECT_EQ(findByKey(findings.figures, "mechanic")->quantity.value, 0);
  EXPECT_EQ(findByKey(findings.figures, "spare_unit"), nullptr);
}

}  // namespace

}  // namespace roundhouse::test
