// Work is owed until something shows that it was done.
#include <gmock/gmock.h>

#include "core/edit/first_day.h"
#include "core/edit/issue.h"
#include "core/edit/new_study.h"
#include "core/edit/records.h"
#include "core/io/calendar_output.h"
#include "core/io/project_file.h"
#include "core/report/depot/issued.h"
#include "core/report/depot/morning.h"
#include "core/report/depot/timetable.h"
#include "core/schema/date.h"
#include "tests/support/depots.h"
#include "tests/support/histories.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

using fleet::VisitStatus;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

const int kStart = fromIsoDate("2027-01-04").value();

std::size_t rowsOnTheMorning(const Result& plan, std::string_view table) {
  const Findings morning = morningOf(plan, plan.depot->start);
  return findByKey(morning.tables, table)->rows.size();
}

/// The days on which the task falls due, where it was last done on that day.
std::vector<std::string> duesOf(Task task, const std::string& done, int days) {
  std::tie(task.id, task.cost, task.hours) = std::tuple("T", 100, 1);
  Project project = depotWithTasks({task}, 1, taskTimetable(days));
  project.fleet[0].done["T"] = {done};
  const Result plan = runStudy(project, "depot");
  std::vector<std::string> dues;
  for (const CostedVisit& visit : plan.evaluation->unit(0).visits) dues.push_back(isoDate(kStart + visit.due));
  return dues;
}

TEST(Clock, MonthsWeekEndsAndMonthEndsFollowTheCalendar) {
  EXPECT_EQ(duesOf({.everyMonths = 12}, "2026-03-10", 200).at(0), "2027-03-09");
  EXPECT_EQ(duesOf({.everyMonths = 6}, "2026-08-31", 200).at(0), "2027-02-28");
  EXPECT_EQ(duesOf({.everyMonths = 12, .dueAt = DueAt::MonthEnd}, "2026-03-10", 200).at(0), "2027-03-31");
  EXPECT_EQ(duesOf({.everyDays = 42, .dueAt = DueAt::WeekEnd}, "2026-12-01", 40).at(0), "2027-01-17");
}

TEST(Clock, ATestThatIsDoneALittleEarlyKeepsItsDate) {
  const auto dueAfter = [](const char* date) {
    Project project = depotWithTasks({{.id = "T", .cost = 50, .hours = 1, .everyMonths = 12, .keepsDateDays = 30}}, 1,
                                     taskTimetable(420));
    project.fleet[0].done["T"] = {"2026-02-20"};
    record(project, "depot", {.unit = project.fleet[0].id, .date = date, .tasks = {"T"}});
    const Result plan = runStudy(project, "depot");
    return isoDate(plan.depot->start + plan.evaluation->unit(0).visits.at(0).due);
  };
  EXPECT_EQ(dueAfter("2027-02-01"), "2028-02-19");
  EXPECT_EQ(dueAfter("2027-01-11"), "2028-01-10");
}

TEST(Clock, AStatutoryTaskOnAGridIsNeverLeftLongerThanItsRule) {
  Dice dice(1);
  for (int round = 0; round < 20; ++round) {
    Project project =
        depotWithTasks({{.id = "T", .everyDays = 60, .cost = 50, .hours = 1, .fixedGrid = true, .statutory = true},
                        {.id = "A", .everyDays = dice.whole(20, 90), .cost = 10, .hours = 1}},
                       1, taskTimetable(300));
    optionsOf(project).stopCost = 500;
    int last = -dice.whole(1, 59);
    project.fleet[0].done["T"] = {isoDate(kStart + last)};
    const Result plan = runStudy(project, "depot");
    for (const CostedVisit& visit : plan.evaluation->unit(0).visits) {
      if (std::ranges::count(visit.tasks, "T") == 0) continue;
      EXPECT_LE(visit.day - std::exchange(last, visit.day), 60) << round;
    }
    EXPECT_GE(last, 300 - 61) << round;
  }
}

TEST(OwedWork, AStatutoryTaskWithNoRecordComesSoonAndStaysOnTheMorning) {
  Project project = depotWithTasks({{.id = "MOT", .everyDays = 365, .cost = 50, .hours = 1, .statutory = true}}, 1,
                                   taskTimetable(200));
  project.fleet[0].done.clear();
  const Result plan = runStudy(project, "depot");
  EXPECT_LE(visitDays(plan).at(0), 28);
  EXPECT_EQ(rowsOnTheMorning(plan, "overdue"), 1);
}

TEST(OwedWork, ACampaignIsDoneOnceOnEachUnitAndATaskWithNoIntervalNever) {
  Project project = depotWithTasks({{.id = "A", .every = 200, .cost = 10, .hours = 1}, {.id = "wash"}}, 2);
  optionsOf(project).stopCost = 50;
  project.openWork = {{.id = "R7",
                       .units = {project.fleet[0].id, project.fleet[1].id},
                       .hours = 1,
                       .from = "2027-01-06",
                       .due = "2027-01-29"}};
  const Result plan = runStudy(project, "depot");
  for (const std::size_t u : {0, 1}) {
    const LogEntry first = visitAsPlanned(plan, u);
    EXPECT_EQ(std::pair(first.tasks, first.openWork),
              std::pair(std::vector<std::string>{"A"}, std::vector<std::string>{"R7"}));
    EXPECT_THAT(diaryOf(plan, u), Not(HasSubstr("wash")));
  }
  record(project, plan, visitAsPlanned(plan, 0), false);
  EXPECT_EQ(openWorkTable(runStudy(project, "depot")).rows.size(), 1);
}

TEST(OwedWork, AnOpenOrderIsPlannedUntilAnExportClosesIt) {
  Project project = depotWithTasks({{.id = "A", .every = 2000, .cost = 10, .hours = 1}}, 1);
  const std::string order = "number,unit,date,kind,description,status\n71," + project.fleet[0].id;
  project = learnFrom(project, {order + ",2027-01-04,defect,Air leak,open\n"}, {.asOf = kStart}).project;
  EXPECT_THAT(visitAsPlanned(runStudy(project, "depot"), 0).openWork, ElementsAre("71"));
  project = learnFrom(project, {order + ",2027-01-06,defect,Air leak,closed\n"}).project;
  EXPECT_THAT(visitDays(runStudy(project, "depot")), ElementsAre());
}

TEST(OwedWork, AKeptVisitLetsGoOfWorkThatIsFarOffOrMayNotBeDoneYet) {
  Project project = depotWithTasks({{.id = "MOT", .everyDays = 365, .cost = 50, .hours = 1, .statutory = true}}, 1);
  project.fleet[0].done["MOT"] = {"2026-06-20"};
  project.openWork = {{.id = "1", .unit = project.fleet[0].id, .hours = 1, .from = "2027-01-12", .due = "2027-01-12"}};
  project.studies[0].whatIf.visits = {
      {.unit = project.fleet[0].id, .date = "2027-01-05", .hold = Hold::Kept, .tasks = {"MOT"}, .openWork = {"1"}}};
  EXPECT_THAT(visitDays(runStudy(project, "depot")), ElementsAre(8));
}

TEST(OwedWork, AnOrderWithoutADueDateIsNotPutOffFromWeekToWeek) {
  Project project = depotWithTasks({{.id = "A", .every = 2000, .cost = 10, .hours = 1}}, 1);
  project.openWork = {{.id = "1", .unit = project.fleet[0].id, .hours = 1}};
  for (const int day : {0, 21}) {
    moveFirstDay(project, kStart + day);
    EXPECT_EQ(std::get<double>(*openWorkTable(runStudy(project, "depot")).cell(0, "due")), kStart + 27);
  }
}

TEST(Standstill, AGroundedUnitGainsNoUsageAndCostsDowntime) {
  Project project = depotWithTasks({{.id = "A", .every = 200, .cost = 10, .hours = 1}}, 1);
  project.downtimeCostPerHour = 2;
  const double running = runStudy(project, "depot").ledger->total();
  project.openWork = {{.id = "1", .unit = project.fleet[0].id, .hours = 1, .from = "2027-01-14", .grounds = true}};
  const Result plan = runStudy(project, "depot");
  EXPECT_EQ(visitDays(plan).at(0), 10);
  EXPECT_NEAR(plan.evaluation->unit(0).running->usageBy(10), 0, 0.01);
  EXPECT_GT(plan.ledger->total(), running + 10 * 2);
}

TEST(Standstill, AFailedVitalPartIsMendedAtOnceAndPricedAsAFailure) {
  Project project = depotOf({{"A", 1010, 10, {{"a", 0}}}});
  project.components[0].failure = {.cost = 5000};
  record(project, "depot", {.unit = "A", .date = "2027-01-04", .failed = "a"});
  moveFirstDay(project, kStart + 7);
  const Result plan = runStudy(project, "depot");
  EXPECT_EQ(plan.depot->units[0].odometer, 1010);
  EXPECT_EQ(visitDays(plan).at(0), 0);
  EXPECT_GE(plan.evaluation->unit(0).visits[0].cost, 5000);
}

/// Three units, each with an A service and an MOT in the first week, which has been issued.
class Issued : public testing::Test {
 protected:
  void SetUp() override {
    project = depotWithTasks({{.id = "A", .name = "A service", .everyDays = 30, .cost = 10, .hours = 1},
                              {.id = "MOT", .everyDays = 365, .cost = 50, .hours = 1, .statutory = true}},
                             3);
    optionsOf(project).stopCost = 50;
    for (FleetUnit& unit : project.fleet) unit.done = {{"A", {"2026-12-09"}}, {"MOT", {"2026-01-08"}}};
    printed = runStudy(project, "depot");
    printed.scope = {.to = kStart + 6};
    issue(project, printed, printed.scope);
    project = parseProject(textToSave(project), "p");
  }

  std::vector<VisitStatus> statuses() const {
    const Result plan = runStudy(project, "depot");
    std::vector<VisitStatus> all(3);
    for (const IssuedVisit& visit : issuedVisitsOf(*plan.depot)) all.at(visit.unit->index) = visit.booking.status;
    return all;
  }

  Project project;
  Result printed;
};

TEST_F(Issued, ReopeningMovesNothingThoughThereIsNowMoreRoom) {
  optionsOf(project).bays = 3;
  const Result again = runStudy(project, "depot");
  for (std::size_t u = 0; u < 3; ++u) {
    const auto keyOf = [u](const Result& plan) {
      return std::pair(plan.evaluation->unit(u).visits.at(0).day, plan.evaluation->unit(u).visits.at(0).id);
    };
    EXPECT_EQ(keyOf(again), keyOf(printed));
  }
}

TEST_F(Issued, DaysThatPassDoNoWork) {
  moveFirstDay(project, kStart + 7);
  EXPECT_THAT(statuses(), testing::Each(VisitStatus::NotConfirmed));
  const Result plan = runStudy(project, "depot");
  for (std::size_t u = 0; u < 3; ++u) EXPECT_THAT(visitAsPlanned(plan, u).tasks, testing::Contains("MOT"));
}

TEST_F(Issued, AVisitClosesWhenAllOfItsWorkIsShown) {
  std::string orders = "unit,date,kind,description\n";
  for (const auto& [unit, work] : {std::pair(0, "MOT"), {0, "A service"}, {1, "A service"}})
    orders += project.fleet[unit].id + ",2027-01-06,PM," + work + "\n";
  project = learnFrom(project, {orders}, {.asOf = kStart + 7}).project;
  EXPECT_THAT(statuses(), ElementsAre(VisitStatus::Done, VisitStatus::Missed, VisitStatus::Missed));
  const Result plan = runStudy(project, "depot");
  EXPECT_EQ(rowsOnTheMorning(plan, "missed"), 2);
  EXPECT_THAT(visitAsPlanned(plan, 1).tasks, ElementsAre("MOT"));
}

TEST_F(Issued, ACalendarCancelsWhatWasDroppedAndSharesNoIdWithAnotherDepot) {
  const auto firstId = [](const std::string& text) { return text.substr(text.find("UID:"), 50); };
  const std::string before = calendarText(runStudy(project, "depot"), {});
  EXPECT_EQ(firstId(before), firstId(calendarText(printed, {})));
  Project other = *printed.project;
  other.fleet[2].odometer += 1;
  EXPECT_NE(firstId(before), firstId(calendarText(runStudy(other, "depot"), {})));
  EXPECT_THAT(before, Not(HasSubstr("STATUS:CANCELLED")));
  project.fleet[0].outOfService = true;
  EXPECT_THAT(calendarText(runStudy(project, "depot"), {}), HasSubstr("STATUS:CANCELLED"));
}

TEST(WhatLearnWrites, IsPlannedWithoutTasksWithoutMetersAndWithManyTasks) {
  std::string parts = "unit,date,kind,description,cost\n";
  std::string tasks = parts;
  for (int day = 0; day < 1400; ++day) {
    const std::string start = std::to_string(1 + day % 3) + "," + isoDate(kStart - 1400 + day);
    if (day % 50 == 0) parts += start + ",breakdown,Pump replaced,900\n";
    tasks += start + ",PM,Service " + std::to_string(10 + day % 70) + "X,90\n";
  }
  for (const std::string& orders : {parts, tasks}) {
    Project start;
    for (int k = 10; orders == tasks && k < 80; ++k)
      start.tasks.push_back({.id = "Service " + std::to_string(k) + "X", .everyDays = 210, .cost = 90, .hours = 0.1});
    const Project project = learnAccepting(start, {orders}).project;
    EXPECT_TRUE(project.countsDays());
    EXPECT_NE(runStudy(project, project.studies.at(0).id).status, Status::Infeasible);
  }
}

TEST(NewTimetable, MakesTheTotalLeastWithNoTargetAndClosesWhenTheDepotDoes) {
  std::string orders = "unit,date,kind,description,cost\n";
  for (int day = 0; day < 700; ++day) {
    if (day % kDaysInWeek < 4)
      orders += std::to_string(1 + day % 5) + "," + isoDate(kStart - 700 + day) + ",PM,Pump replaced,900\n";
  }
  const Project project = learnAccepting({}, {orders}).project;
  const Value study = encode(newStudy(project, FleetStudy::schema().key));
  EXPECT_EQ(study["minimise"], Value("total_cost"));
  EXPECT_TRUE(study["target"].isNull());
  EXPECT_EQ(study["closed_on"].list().size(), 3);
}

}  // namespace
}  // namespace roundhouse::test
