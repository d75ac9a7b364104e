// Margins, the reserve, lateness, nights and moves: what a timetable does so that it can be lived.
#include <gmock/gmock.h>

#include "core/edit/issue.h"
#include "core/history/meter.h"
#include "core/io/project_file.h"
#include "core/report/depot/budget.h"
#include "core/report/depot/moves.h"
#include "core/report/depot/timetable.h"
#include "core/report/findings/findings.h"
#include "core/schema/date.h"
#include "tests/support/depots.h"
#include "tests/support/histories.h"
#include "tests/support/lived_year.h"

namespace roundhouse::test {
namespace {

using testing::HasSubstr;

FleetStudy withChance(int days = 40) {
  FleetStudy study = taskTimetable(days);
  study.onTime = FleetStudy().onTime;
  return study;
}

int firstDayOf(const Project& project, std::size_t unit = 0) {
  return runStudy(project, "depot").evaluation->unit(unit).visits.at(0).day;
}

TEST(Chance, ATaskHasRoomToSlipOnceAndATestTwiceInWorkingDays) {
  // It is due on Tuesday 2 February, day 29.
  Project project = depotWithTasks({{.id = "A", .everyDays = 30, .cost = 100, .hours = 1}}, 1, withChance());
  optionsOf(project).closedOn = {Weekday::Saturday, Weekday::Sunday};
  EXPECT_EQ(firstDayOf(project), 28);
  project.tasks[0].statutory = true;
  EXPECT_EQ(firstDayOf(project), 25);
  optionsOf(project).onTime = 0.5;
  EXPECT_EQ(firstDayOf(project), 25);
  optionsOf(project).onTime = 0;
  EXPECT_EQ(firstDayOf(project), 29);
}

TEST(Chance, AWeeksSpreadIsLearnedFromReadingsHoweverOftenTheyCome) {
  for (const int daysApart : {1, 7, 28}) {
    Dice dice(1);
    double sum = 0;
    constexpr int kMeters = 40;
    for (int meter = 0; meter < kMeters; ++meter) {
      std::vector<Meter::Point> readings;
      double odometer = 1e4;
      for (int day = 0; day < 365; ++day) {
        if (day % daysApart == 0) readings.push_back({1.0 * day, odometer});
        // A day's spread is 1 / sqrt(3), and a week's 1 / sqrt(21).
        odometer += dice.real(0, 200);
      }
      sum += Meter(readings, 100, 100).weeklySpread(0.2);
    }
    EXPECT_NEAR(sum / kMeters, 1 / std::sqrt(21), 0.02) << daysApart;
  }
}

TEST(Chance, AnUnevenUnitOrAnOldReadingGetsAWiderMargin) {
  Project project = depotWithTasks({{.id = "A", .every = 6000, .cost = 100, .hours = 1}}, 3, withChance(80));
  std::string readings = "Unit,Date,Odometer\n";
  const int start = fromIsoDate("2027-01-04").value();
  for (int week = 0; week <= 26; ++week) {
    const std::string date = isoDate(start - 7 * week);
    const auto add = [&](const char* unit, int odometer) {
      readings.append(unit).append(",").append(date).append(",").append(std::to_string(odometer)).append("\n");
    };
    add("P", 50'000 - 700 * week);
    add("Q", 50'000 - 700 * week - (week % 2 == 0 || week == 13 ? 0 : 450));
    if (week >= 10) add("R", 50'000 - 700 * week);
  }
  for (FleetUnit& unit : project.fleet) unit = {.id = unit.id, .done = {{"A", {"2027-01-04", 50'000}}}};
  const Result result = runStudy(learnFrom(project, {readings}, {.asOf = start}).project, "depot");
  const auto spareOf = [&](std::size_t unit) {
    const CostedVisit& visit = result.evaluation->unit(unit).visits.at(0);
    return visit.due - visit.day;
  };
  EXPECT_EQ(spareOf(0), 1);
  EXPECT_GE(spareOf(1), 6);
  EXPECT_GE(spareOf(2), 3);
  // Each day early uses up a sixtieth of the task and its stop.
  EXPECT_NEAR(figureOf(result, "margin_cost"), (spareOf(0) + spareOf(1) + spareOf(2)) * 100.0 / 60, 2);
}

TEST(Chance, TheCrewKeepsRoomForWhatItsOrdersShow) {
  Project project = depotWithTasks({{.id = "A", .everyDays = 10, .cost = 100, .hours = 4}}, 20, withChance());
  std::tie(optionsOf(project).crewHours, optionsOf(project).bays) = std::pair(40, 6);
  const auto reserveOf = [](const Project& own) { return runStudy(own, "depot").depot->capacity.reserveIn(20); };
  std::string orders = "Unit,Date,Description,Labour hours\n";
  const int start = fromIsoDate("2027-01-04").value();
  for (int day = 1; day <= 365; ++day) orders.append("P,").append(isoDate(start - day)).append(",Seat torn,15\n");
  const Project busy = learnFrom(project, {orders}, {.asOf = start}).project;
  // 15 h of other work and 2 h of absence, whose median is a little below their mean.
  EXPECT_THAT(reserveOf(busy), testing::AllOf(testing::Gt(13), testing::Lt(17)));
  EXPECT_THAT(reserveOf(project), testing::AllOf(testing::Gt(0), testing::Lt(5)));
  const Result result = runStudy(busy, "depot");
  for (int slot = 0; slot < 40; ++slot) EXPECT_LE(result.evaluation->taken.at(slot, fleet::Capacity::kLabour), 40 - 13);
  optionsOf(project).onTime = 0;
  EXPECT_EQ(reserveOf(project), 0);
}

TEST(Chance, TheReserveShutsNoTaskOut) {
  Project project =
      depotWithTasks({{.id = "A", .everyDays = 20, .cost = 100, .hours = 8, .labour = 16}}, 4, withChance());
  optionsOf(project).crewHours = 16;
  EXPECT_EQ(english(runStudy(project, "depot").reasons), "");
}

TEST(Lateness, CostsMoreThanItSavesAndSoDoesATolerance) {
  Project project = depotWithTasks({{.id = "A", .everyDays = 20, .cost = 400, .hours = 2}}, 1, taskTimetable(30));
  const auto ledgerWithVisitOn = [&](int day) {
    return runStudy(project, "depot").evaluator->evaluate({{{.visits = {{.day = day, .tasks = {"A"}}}}}}).ledger;
  };
  EXPECT_EQ(ledgerWithVisitOn(19).lateness, 0);
  // Twice three twentieths of the task and its stop, and a stop.
  EXPECT_NEAR(ledgerWithVisitOn(22).lateness, 2 * 0.15 * 410 + 10, 1e-9);
  EXPECT_GT(ledgerWithVisitOn(22).total(), ledgerWithVisitOn(19).total());
  project.tasks[0].tolerance = 0.2;
  EXPECT_NEAR(ledgerWithVisitOn(22).lateness, 2 * 0.15 * 410, 1e-9);

  optionsOf(project).changes = {{.from = "2027-01-10", .to = "2027-01-23", .bays = 0}};
  const Result result = runStudy(project, "depot");
  EXPECT_EQ(diaryOf(result, 0), "20 A");
  EXPECT_EQ(std::get<Term>(*result.mainTable()->cell(0, "timing")).key, "in_tolerance");
  EXPECT_NEAR(numberAt(result, "ledger", "lateness", "cost"), 41, 1e-9);
}

TEST(Nights, HalfAnHourKeepsNoUnitInForASecondDayNorBringsItBackOnIt) {
  Project project = depotWithTasks(
      {{.id = "A", .everyDays = 20, .cost = 400, .hours = 8}, {.id = "B", .everyDays = 20, .cost = 20, .hours = 0.5}},
      1, taskTimetable(30));
  EXPECT_EQ(diaryOf(runStudy(project, "depot"), 0), "19 A+B");
  optionsOf(project).overnightCost = 50;
  const Result result = runStudy(project, "depot");
  EXPECT_EQ(diaryOf(result, 0), "17 B; 19 A");
  EXPECT_EQ(result.status, Status::Optimal);
  const Plan twoDaysRunning{{{.visits = {{.day = 18, .tasks = {"B"}}, {.day = 19, .tasks = {"A"}}}}}};
  EXPECT_EQ(result.evaluator->evaluate(twoDaysRunning).ledger.downtime, 50);
}

TEST(Equipment, IsHeldOnlyForTheTaskThatNeedsIt) {
  Project project = depotWithTasks({{.id = "turn", .everyDays = 20, .cost = 100, .hours = 6, .needs = {"lathe"}},
                                    {.id = "check", .everyDays = 20, .cost = 100, .hours = 18}},
                                   1, taskTimetable(30));
  optionsOf(project).changes = {{.from = "2027-01-24", .to = "2027-01-31", .equipment = {{"lathe", 0}}}};
  const Result result = runStudy(project, "depot");
  EXPECT_EQ(diaryOf(result, 0), "19 turn+check");
  EXPECT_EQ(result.evaluation->taken.at(19, result.depot->capacity.indexOf(fleet::Resource::Kind::Equipment, "lathe")),
            6);
}

class Promised : public testing::Test {
 protected:
  Promised() {
    project.fleet[1].done["A"] = {"2026-12-25", 800};
    project.fleet[2].done["test"] = {"2026-12-05"};
    const Result first = runStudy(project, "depot");
    for (std::size_t unit = 0; unit < project.fleet.size(); ++unit)
      days.push_back(first.evaluation->unit(unit).visits.at(0).day);
    issue(project, first, {.to = first.depot->start + 20});
  }

  Project project = depotWithTasks({{.id = "A", .every = 400, .cost = 100, .hours = 2},
                                    {.id = "test", .everyDays = 45, .cost = 100, .hours = 2, .statutory = true}},
                                   3, withChance());
  std::vector<int> days;
};

TEST_F(Promised, ALittleMoreUsageMovesNothingAndMuchMoreMovesThatVisitWithItsReason) {
  project.fleet[1].odometer += 10;
  EXPECT_THAT(movesIn(runStudy(project, "depot")), testing::IsEmpty());
  EXPECT_EQ(firstDayOf(project, 1), days[1]);
  project.fleet[1].odometer += 40;
  const Result result = runStudy(project, "depot");
  const std::vector<Move> moves = movesIn(result);
  ASSERT_EQ(moves.size(), 1);
  EXPECT_EQ(english(describe(result, moves[0])),
            "A of unit Q moves from 2027-01-21 to 2027-01-16: A now falls due on 2027-01-18");
  EXPECT_EQ(std::ranges::count(result.evaluation->unit(1).visits, days[1], &CostedVisit::day), 0);
  EXPECT_EQ(english(result.warnings), "");
}

TEST_F(Promised, AStatutoryVisitThatMustMoveIsNamed) {
  const std::string date = isoDate(fromIsoDate("2027-01-04").value() + days[2]);
  optionsOf(project).changes = {{.from = date, .to = date, .crewHours = 0}};
  const Result result = runStudy(project, "depot");
  EXPECT_THAT(english(result.warnings),
              testing::AllOf(HasSubstr("test of unit R moves from " + date), HasSubstr("no room (Labour)")));
  EXPECT_EQ(result.table("moves")->rows.size(), 1);
  EXPECT_LT(firstDayOf(project, 2), days[2]);
}

Project smallBusDepot() {
  Project project = busFleet(1);
  project.fleet.resize(30);
  std::tie(optionsOf(project).crewHours, optionsOf(project).days) = std::pair(16, 120);
  return project;
}

TEST(Lived, HalfAYearIsOnTimeAndLegalAndWithoutMarginsItIsNot) {
  Project project = smallBusDepot();
  const LivedYear year = liveYear(project, 26, 1);
  EXPECT_GE(year.onTime(), 0.97);
  EXPECT_EQ(year.lapsedDays, 0);
  EXPECT_GE(year.visitsOnTheirDay, 0.85 * year.visits);
  EXPECT_GE(year.stood, 0.85 * year.announced);
  optionsOf(project).onTime = 0;
  EXPECT_LT(liveYear(project, 26, 1).onTime(), 0.95);
}

TEST(Lived, TheSimulationGivesTheClosedFormForOneSlip) {
  // With no crew given only slips count, and a task with one day in hand is late after two.
  Project project = depotWithTasks({{.id = "A", .everyDays = 30, .cost = 100, .hours = 0.1}}, 20, withChance());
  const Result result = runStudy(project, "depot");
  const double slip = result.depot->disruptions.slip;
  const Findings found = simulatePlan(result, {.runs = 5000}, {});
  EXPECT_NEAR(findByKey(found.figures, "on_the_day")->quantity.value, 1 - slip, 0.003);
  EXPECT_NEAR(findByKey(found.figures, "on_time")->quantity.value, 1 - slip * slip, 0.0006);
}

TEST(Saving, IsAgainstTheDepotsOwnPracticeAndStandsBesideLastYear) {
  Dice dice(1);
  const Exports exports = exportsOf(dice, 40, 5);
  const Project project = learnAccepting({}, {exports.fleet, exports.orders, exports.readings}).project;
  const Result result = runStudy(project, project.studies.at(0).id);
  // These exports change pads at the first service after 80,000 km, and leave the pump to fail.
  const Evaluation& practice = *result.whenDue->evaluation;
  int changes = 0;
  for (std::size_t unit = 0; unit < practice.units.size(); ++unit) {
    const Schedule schedule = result.evaluator->scheduleOf(unit, practice.unit(unit).plan());
    for (const Outcome& outcome : schedule.outcomes) {
      ++changes;
      EXPECT_THAT(schedule.componentOf(outcome.component).id, HasSubstr("pad"));
      EXPECT_NEAR(outcome.ageBefore, 85'000, 13'000);
    }
  }
  EXPECT_GT(changes, 10);
  double spent = 0;
  for (const WorkOrder& order : project.history.orders())
    spent += result.depot->lastYear.holds(order.day) ? order.cost.value_or(0) : 0;
  const Findings budget = budgetOf(result);
  EXPECT_NEAR(findByKey(budget.figures, "spent_last_year")->quantity.value, spent, 1);
}

TEST(Saving, DoesNotGrowWhenADaysLabourIsLost) {
  Project project = smallBusDepot();
  const Result before = runStudy(project, "year");
  optionsOf(project).changes = {{.from = "2027-01-05", .to = "2027-01-12", .crewHours = 0}};
  const Result after = runStudy(project, "year");
  EXPECT_EQ(after.whenDue->ledger->total(), before.whenDue->ledger->total());
  EXPECT_LT(figureOf(after, "saving"), figureOf(before, "saving"));
}

TEST(Minimise, IsTheTotalUnlessTheFileIsOlder) {
  const auto minimiseIn = [](const char* version) {
    Project project = parseProject(
        std::string(R"({"format": "roundhouse", "version": )") + version +
            R"(, "studies": [{"id": "s", "method": "fleet", "start": "2027-01-04", "days": 9, "bays": 1}]})",
        "p");
    return optionsOf(project).minimise;
  };
  EXPECT_EQ(minimiseIn("2"), Minimise::PlannedCost);
  EXPECT_EQ(minimiseIn("3"), Minimise::TotalCost);
}

TEST(TypesAndTasks, TasksThatOnlyAFillerTellsApartAreNotMixedUpAndTypedListsStand) {
  Project project = depotWithTasks({{.id = "minor", .name = "Minor service", .everyDays = 90},
                                    {.id = "major", .name = "Major service", .everyDays = 360},
                                    {.id = "van", .name = "Van service", .everyDays = 300},
                                    {.id = "bus", .name = "Bus service", .everyDays = 300},
                                    {.id = "lift", .name = "Lift examination", .everyDays = 180, .statutory = true}},
                                   2);
  project.types = {{.id = "lorry", .tasks = {"minor", "major", "lift"}}, {.id = "van", .tasks = {"van"}}};
  std::tie(project.fleet[0].type, project.fleet[1].type) = std::pair("lorry", "van");
  for (FleetUnit& unit : project.fleet) unit.done.clear();
  const Learned learned = learnFrom(
      project,
      {"Unit,Date,Description\nP,2027-01-05,Minor service\nQ,2027-01-06,Van service\nQ,2027-01-07,Minor service\n"});
  EXPECT_THAT(learned.units[0].done, testing::ElementsAre(testing::Key("minor")));
  EXPECT_THAT(learned.project.types[1].tasks, testing::ElementsAre("van", "minor"));
}

}  // namespace
}  // namespace roundhouse::test
