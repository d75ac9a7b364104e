#include <gmock/gmock.h>

#include "core/edit/records.h"
#include "core/io/project_file.h"
#include "core/io/result_output.h"
#include "core/model/items.h"
#include "core/model/validation.h"
#include "core/report/depot/stores.h"
#include "core/report/depot/timetable.h"
#include "tests/support/depots.h"
#include "tests/support/histories.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

Task serviceA() {
  return {.id = "A", .every = 100, .cost = 50, .hours = 2};
}
Task serviceB() {
  return {.id = "B", .every = 300, .cost = 200, .hours = 5, .includes = {"A"}};
}

Result planned(const Project& project) {
  return runStudy(parseProject(projectText(project), "saved"), "depot");
}

TEST(Depot, ANestedTaskCountsForThoseThatItIncludesAndTheLedgerAddsUp) {
  Project project = depotWithTasks({serviceA(), serviceB()}, 1, taskTimetable(35));
  project.downtimeCostPerHour = 10;
  const Result result = planned(project);
  EXPECT_EQ(diaryOf(result, 0), "9 A; 19 A; 29 B");
  EXPECT_EQ(result.status, Status::Optimal);
  EXPECT_EQ(result.ledger->work, 3 * 10 + 50 + 50 + 200);
  EXPECT_EQ(result.ledger->downtime, 10 * (2 + 2 + 5));
  // A is worth 70 and has gone from 1/10 to 6/10; B is worth 250 - 70, and has gone from 1/30 to 6/30.
  EXPECT_NEAR(result.ledger->lifeUsed, 70 * 0.5 + 180 * 5.0 / 30, 1e-9);
  EXPECT_EQ(resultValue(result)["visits"].list().at(2)["tasks"], Value(List{"B"}));
}

TEST(Depot, ATaskFallsDueByDistanceDateOrSecondMeterWhicheverComesFirst) {
  Project project =
      depotWithTasks({{.id = "A", .every = 300, .everyDays = 25, .cost = 50, .everyMeter2 = 60}}, 3, taskTimetable(30));
  project.fleet[0].dailyUsage = 20;
  for (FleetUnit& unit : project.fleet)
    std::tie(unit.meter2, unit.dailyMeter2, unit.done["A"].meter2) = std::tuple(500, 1, 500);
  project.fleet[2].dailyMeter2 = 3;
  const Result result = planned(project);
  EXPECT_EQ(diaryOf(result, 0), "14 A; 29 A");
  EXPECT_EQ(diaryOf(result, 1), "24 A");
  EXPECT_EQ(diaryOf(result, 2), "20 A");
}

TEST(Depot, AFloatingTaskDriftsWithTheWeekendsAndOneOnAGridDoesNot) {
  Project project = depotWithTasks({{.id = "A", .everyDays = 13, .cost = 50}}, 1);
  optionsOf(project).closedOn = {Weekday::Saturday, Weekday::Sunday};
  EXPECT_EQ(diaryOf(planned(project), 0), "11 A; 24 A; 37 A");
  project.tasks[0].fixedGrid = true;
  EXPECT_EQ(diaryOf(planned(project), 0), "11 A; 25 A; 38 A");
}

TEST(Depot, AToleranceIsOnlyUsedWhereItHelpsAndDoesNotAddUp) {
  Project project = depotWithTasks({{.id = "A", .everyDays = 13, .cost = 50, .tolerance = 0.2}}, 1, taskTimetable(45));
  optionsOf(project).closedOn = {Weekday::Saturday, Weekday::Sunday};
  EXPECT_EQ(diaryOf(planned(project), 0), "11 A; 24 A; 37 A");
  optionsOf(project).changes = {{.from = "2027-01-06", .to = "2027-01-15", .mostInDepot = 0}};
  const Result result = planned(project);
  EXPECT_EQ(diaryOf(result, 0), "14 A; 25 A; 38 A");
  EXPECT_EQ(english(result.reasons), "");
}

TEST(Depot, EachLimitKeepsVisitsApartThatWouldShareABay) {
  const auto daysWith = [](const std::function<void(Project&, FleetStudy&)>& change) {
    Project project = depotWithTasks({{.id = "A", .every = 200, .cost = 50, .hours = 3}}, 2, taskTimetable(25));
    change(project, optionsOf(project));
    return visitDays(planned(project));
  };
  const std::vector together{19, 19};
  const std::vector apart{18, 19};
  EXPECT_EQ(daysWith([](Project&, FleetStudy&) {}), together);
  EXPECT_EQ(daysWith([](Project&, FleetStudy& study) { study.shareBays = false; }), apart);
  EXPECT_EQ(daysWith([](Project&, FleetStudy& study) { study.labourHours = 6; }), together);
  EXPECT_EQ(daysWith([](Project& project, FleetStudy& study) {
              std::tie(study.labourHours, project.tasks[0].labour) = std::pair(6, 4);
            }),
            apart);
  EXPECT_EQ(daysWith([](Project&, FleetStudy& study) { study.mostInDepot = 1; }), apart);
  EXPECT_EQ(daysWith([](Project&, FleetStudy& study) { study.neededInService = 1; }), apart);
  EXPECT_EQ(daysWith([](Project& project, FleetStudy& study) {
              std::tie(study.bays, study.shiftHours, project.tasks[0].needs) =
                  std::tuple(5, 5, std::vector<std::string>{"lathe"});
            }),
            apart);
  EXPECT_EQ(daysWith([](Project& project, FleetStudy& study) {
              project.types = {{.id = "van", .tasks = {"A"}}};
              for (FleetUnit& unit : project.fleet) unit.type = "van";
              study.neededByType["van"] = 1;
            }),
            apart);
  EXPECT_EQ(daysWith([](Project&, FleetStudy& study) {
              study.changes = {{.from = "2027-01-20", .to = "2027-01-30", .bays = 0}};
            }),
            (std::vector{15, 15}));
}

TEST(Depot, AUnitOutOfServiceNeitherRunsNorComesIn) {
  Project project =
      depotWithTasks({{.id = "A", .every = 200, .cost = 50}, {.id = "test", .everyDays = 1000}}, 4, taskTimetable(35));
  project.fleet[0].outOfService = true;
  std::tie(project.fleet[1].outFrom, project.fleet[1].outUntil) = std::pair("2027-01-09", "2027-01-18");
  project.fleet[2].readOn = "2026-12-30";
  std::tie(project.fleet[3].outUntil, project.fleet[3].done["test"].date) = std::pair("2027-01-23", "2020-01-01");
  const Result result = planned(project);
  EXPECT_EQ(diaryOf(result, 0), "");
  EXPECT_EQ(result.evaluation->unit(0).ledger.total(), 0);
  EXPECT_EQ(diaryOf(result, 1), "29 A");
  EXPECT_EQ(diaryOf(result, 2), "14 A; 34 A");
  EXPECT_THAT(diaryOf(result, 3), testing::StartsWith("20 test"));
  EXPECT_EQ(english(result.reasons), "");
}

TEST(Depot, EachTypeHasItsOwnComponentsDiagramAndTasks) {
  Project project = depotWithTasks({serviceA()}, 2, taskTimetable(5));
  project.components = {partWith("a", Exponential{0.01}), partWith("b", Exponential{0.02}),
                        partWith("c", Exponential{0.04})};
  project.diagrams = projectOf(project.components, R"({"parallel": ["b", "c"]})").diagrams;
  project.diagrams[0].name = "twin";
  project.types = {{.id = "plain", .components = {"a", "b"}},
                   {.id = "twin", .components = {"b", "c"}, .tasks = {"A"}, .diagram = "twin"}};
  optionsOf(project).measure = Measure::PerInterval;
  std::tie(project.fleet[0].type, project.fleet[1].type) = std::pair("plain", "twin");
  const Result result = planned(project);
  EXPECT_NEAR(result.evaluation->unit(0).lowest.works, std::exp(-50 * 0.03), 1e-12);
  EXPECT_NEAR(result.evaluation->unit(1).lowest.fails, std::expm1(-50 * 0.02) * std::expm1(-50 * 0.04), 1e-12);
  EXPECT_NEAR(result.ledger->positions[0].failureCount, 0.5, 1e-9);
  EXPECT_NEAR(result.ledger->positions[1].failureCount, 2, 1e-9);
  EXPECT_EQ(unitResult(std::make_shared<const Result>(result), 1).schedule->componentOf(0).id, "b");

  project.types[1].components = {"b"};
  EXPECT_THAT(english(validate(project)),
              HasSubstr("Type twin, components: its diagram has components that it lacks: c"));
  removeItem(project, Area::Task, 0);
  EXPECT_TRUE(project.types[1].tasks.empty() && project.fleet[0].done.empty());
}

TEST(Depot, TasksThatIncludeEachOtherAreRefused) {
  Project project = depotWithTasks({serviceA(), serviceB()}, 1);
  project.tasks[0].includes = {"B"};
  EXPECT_THAT(refusal([&] { runStudy(project, "depot"); }),
              HasSubstr("Task A, includes: it includes itself, by way of B"));
}

Project withPump(Project project, double age) {
  project.components = {weibullPart("pump", 1000, 2, 500, 1)};
  std::tie(project.components[0].failure, project.components[0].onFailure) =
      std::pair(Work{100, 4, 6}, OnFailure::Patch);
  for (FleetUnit& unit : project.fleet) unit.ages["pump"] = age;
  return project;
}

TEST(Depot, ATaskRenewsAPartAtNoFurtherCost) {
  Project project =
      withPump(depotWithTasks({{.id = "A", .every = 200, .cost = 50, .renews = {"pump"}}}, 1, taskTimetable(30)), 10);
  const Result result = planned(project);
  EXPECT_EQ(diaryOf(result, 0), "19 A");
  EXPECT_EQ(result.ledger->work, 60);
  EXPECT_NEAR(result.ledger->failureCount(), 0.2 * 0.2 - 0.01 * 0.01 + 0.11 * 0.11, 1e-9);
  EXPECT_NEAR(result.ledger->failureLabour, 6 * result.ledger->failureCount(), 1e-9);
}

TEST(Depot, APartAgesByTheSecondMeterEvenInAUnitThatStandsStill) {
  Project project = withPump(depotWithTasks({}, 2, taskTimetable(30)), 100);
  project.components[0].byMeter2 = true;
  for (FleetUnit& unit : project.fleet) unit.dailyMeter2 = 20;
  project.fleet[1].dailyUsage = 0;
  const Result result = planned(project);
  for (const std::size_t unit : {0U, 1U})
    EXPECT_NEAR(result.evaluation->unit(unit).ledger.failureCount(), 0.7 * 0.7 - 0.1 * 0.1, 1e-9);
}

TEST(Depot, ABacklogIsSpreadOverTheFirstDaysInOrderOfRiskAndEachItemIsNamed) {
  Project project =
      depotWithTasks({{.id = "A", .name = "Oil", .every = 1000, .cost = 50, .hours = 8}}, 4, taskTimetable(20));
  for (const auto& [unit, over] : {std::pair(0, 100), {1, 400}, {2, 200}, {3, 300}})
    std::tie(project.fleet[unit].odometer, project.fleet[unit].done["A"].date) = std::pair(2000 + over, "");
  const Result result = planned(project);
  for (const auto& [unit, day] : {std::pair(1, 0), {3, 1}, {2, 2}, {0, 3}})
    EXPECT_EQ(diaryOf(result, unit), std::to_string(day) + " A");
  EXPECT_THAT(
      english(result.reasons),
      AllOf(
          HasSubstr("Oil of unit Q, to be done by 2026-11-25, is planned for 2027-01-04: it was overdue when the plan "
                    "began\n"),
          HasSubstr(
              "Oil of unit P, to be done by 2026-12-25, is planned for 2027-01-07: it was overdue when the plan began, "
              "and the days before are full (Bays)")));
}

TEST(Depot, AStatutoryTestGoesBeforeServicesThatAreFurtherOverdue) {
  Project project = depotWithTasks(
      {{.id = "A", .every = 1000, .cost = 50, .hours = 8}, {.id = "test", .everyDays = 365, .cost = 50, .hours = 8}}, 4,
      taskTimetable(10));
  for (FleetUnit& unit : project.fleet) {
    std::tie(unit.odometer, unit.done["A"].date) = std::pair(3000, "");
    unit.dailyUsage = 1;
  }
  project.fleet[2].done["A"].odometer = 3000;
  project.fleet[2].done["test"].date = "2026-01-01";
  EXPECT_EQ(diaryOf(planned(project), 2), "3 test");
  project.tasks[1].statutory = true;
  const Result result = planned(project);
  EXPECT_EQ(diaryOf(result, 2), "0 test");
  EXPECT_THAT(english(result.reasons),
              HasSubstr("Keep the unit off the road until this statutory task is done. test of unit R, to be done by "
                        "2027-01-01, is planned for 2027-01-04: it was overdue when the plan began"));
}

TEST(Depot, OverdueStopsWaitForABayToo) {
  std::vector<FleetUnit> units;
  units.reserve(13);
  for (int u = 0; u < 13; ++u)
    units.push_back(
        {.id = std::to_string(u), .odometer = 210.0 + u, .dailyUsage = 1, .ages = {{"a", 0}}, .nextStop = 200});
  Project project = depotOf(units);
  optionsOf(project).bays = 4;
  const Result result = planned(project);
  EXPECT_EQ(visitDays(result), (std::vector{0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3}));
  EXPECT_EQ(diaryOf(result, 0), "3");
}

TEST(Depot, WorkThatFitsOnNoDayIsNamedAndHoldsNothingElseUp) {
  Project project =
      depotWithTasks({{.id = "A", .every = 200, .hours = 2}, {.id = "lift", .everyDays = 10, .hours = 2, .labour = 20}},
                     1, taskTimetable(25));
  optionsOf(project).labourHours = 8;
  const Result result = planned(project);
  EXPECT_EQ(diaryOf(result, 0), "19 A");
  EXPECT_THAT(english(result.reasons), HasSubstr("lift of unit P, to be done by 2027-01-13, is not planned: it takes "
                                                 "more than the depot has on any day (Labour)"));
}

TEST(Depot, APartPastItsHighestAgeIsChangedOrNamed) {
  Project project = withPump(depotWithTasks({}, 1, taskTimetable(30)), 950);
  project.components[0].maxAge = 900;
  EXPECT_EQ(diaryOf(planned(project), 0), "0 pump");
  optionsOf(project).stock = {{.component = "pump", .leadDays = 20}};
  optionsOf(project).orders = {{.component = "pump", .date = "2027-01-11"}};
  EXPECT_THAT(
      english(planned(project).reasons),
      HasSubstr("pump of unit P is past its highest age, and is changed on 2027-01-11: there is no spare before then"));

  project = depotOf({{"A", 0, 10, {{"a", 310}}}});
  std::tie(project.components[0].maxAge, optionsOf(project).target) = std::pair(300, 0.01);
  const Result result = planned(project);
  EXPECT_EQ(diaryOf(result, 0), "17 a");
  EXPECT_THAT(english(result.reasons), HasSubstr("a of unit A is past its highest age, and is changed on 2027-01-21"));
}

TEST(Depot, AFailedPartIsShownUntilItIsMended) {
  Project project = withPump(depotWithTasks({}, 1, taskTimetable(30)), 10);
  project.fleet[0].parts = {{.id = "pump", .failed = true}};
  optionsOf(project).holidays = {"2027-01-04"};
  const auto result = std::make_shared<const Result>(planned(project));
  EXPECT_EQ(diaryOf(*result, 0), "1 pump");
  EXPECT_THAT(english(result->warnings), HasSubstr("Unit P: pump has failed, and is mended on 2027-01-05"));
  EXPECT_THAT(english(unitResult(result, 0).claim), HasSubstr("pump has failed"));
  record(project, *result, visitAsPlanned(*result, 0), false);
  EXPECT_THAT(english(planned(project).warnings), Not(HasSubstr("has failed")));
}

TEST(Depot, WhenDueGroupsTheTasksOfTheNextDaysAndLeavesPartsToFail) {
  Project project =
      withPump(depotWithTasks({{.id = "A", .every = 200, .cost = 50}, {.id = "test", .everyDays = 30, .cost = 50}}, 1,
                              taskTimetable(35)),
               3000);
  project.components[0].failure->cost = 5000;
  const Result best = planned(project);
  optionsOf(project).solver = FleetSolver::WhenDue;
  const Result practice = planned(project);
  EXPECT_EQ(diaryOf(practice, 0), "19 A+test");
  EXPECT_THAT(diaryOf(best, 0), testing::StartsWith("0 pump"));
  EXPECT_NEAR(figureOf(best, "saving"), figureOf(practice, "total_cost") - figureOf(best, "total_cost"), 1e-9);
  EXPECT_NEAR(numberAt(best, "parts", "pump", "saving") + numberAt(best, "parts", "", "saving"),
              figureOf(best, "saving"), 1e-6);
}

TEST(Depot, ARecordedVisitRestartsItsTasksAndTheRestStaysAsItWas) {
  Project project = depotWithTasks({serviceA(), serviceB()}, 2, taskTimetable(45));
  std::tie(project.fleet[0].odometer, project.fleet[1].readOn) = std::pair(1280, "2027-01-02");
  project.fleet[0].done["A"].odometer = 1270;
  const Result before = planned(project);
  ASSERT_THAT(diaryOf(before, 0), testing::StartsWith("2 B; 12 A"));
  record(project, before, visitAsPlanned(before, 0), false);
  EXPECT_EQ(stateOf(project).done["A"], (LastDone{"2027-01-06", 1300}));
  const Result after = planned(project);
  EXPECT_EQ(std::tie(after.depot->units[1].odometer, after.depot->units[1].readOn), std::tuple(1050, "2027-01-06"));
  EXPECT_THAT(diaryOf(after, 0), testing::StartsWith("10 A"));
  EXPECT_EQ(after.evaluation->unit(1).visits.at(0).day, before.evaluation->unit(1).visits.at(0).day - 2);
}

TEST(Stores, ThePoissonQuantileMatchesItsTables) {
  // P(X <= 4) = 0.9473 and P(X <= 5) = 0.9834 at a mean of 2.
  EXPECT_EQ(poissonQuantile(2, 0.947), 4);
  EXPECT_EQ(poissonQuantile(2, 0.95), 5);
  EXPECT_EQ(poissonQuantile(0.01, 0.95), 0);
  EXPECT_EQ(poissonQuantile(10'000, 0.5), 10'000);
}

TEST(Stores, APartThatWasFittedSinceTheCountHasComeOffTheShelf) {
  Project project = depotOf({{.id = "A", .odometer = 100, .dailyUsage = 10}});
  optionsOf(project).stock = {{.component = "a", .onHand = 3, .leadDays = 10, .countedOn = "2027-01-02"}};
  for (const char* date : {"2027-01-01", "2027-01-03"})
    project.log.push_back({.unit = "A", .date = date, .actions = {{.component = "a"}}});
  EXPECT_EQ(planned(project).depot->shelves.at(0).onHand, 2);
}

TEST(Stores, PositionsShareTheirPartsShelfAndOrdersCoverPlannedWorkAndFailures) {
  Project project = depotWithTasks({{.id = "A", .everyDays = 81, .renews = {"left"}}}, 1, taskTimetable(100));
  // Two positions, at 10 a day: two failures in 40 days.
  project.parts = {{.id = "lamp", .life = Exponential{0.0025}, .replace = Work{5}}};
  project.components = {{.id = "left", .part = "lamp"}, {.id = "right", .part = "lamp"}};
  optionsOf(project).stock = {{.onHand = 3, .leadDays = 10, .part = "lamp"}};
  optionsOf(project).orders = {{.part = "lamp", .count = 2, .date = "2027-01-04"}};
  const Result result = planned(project);
  EXPECT_NEAR(numberAt(result, "stock", "lamp", "failures"), 5, 1e-9);
  EXPECT_EQ(numberAt(result, "stock", "lamp", "planned"), 1);
  EXPECT_EQ(numberAt(result, "stock", "lamp", "reserve"), 5);
  // The reserve, the planned lamp, and the failures after the first 40 days, less the 5 that there are.
  EXPECT_EQ(numberAt(result, "stock", "lamp", "to_order"), 5 + 1 + 3 - 5);
  EXPECT_EQ(resultValue(result)["tables"]["orders"].list().at(0)["order_by"], Value("2027-02-13"));
}

}  // namespace

}  // namespace roundhouse::test
