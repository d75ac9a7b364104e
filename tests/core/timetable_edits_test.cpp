#include <gmock/gmock.h>

#include "core/edit/plan_edits.h"
#include "core/edit/records.h"
#include "core/edit/visit_edits.h"
#include "core/io/project_file.h"
#include "core/model/items.h"
#include "core/report/depot/timetable.h"
#include "core/schema/date.h"
#include "tests/support/depots.h"
#include "tests/support/histories.h"

namespace roundhouse::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class Timetable : public testing::Test {
 protected:
  /// Always by way of the file, so that whatever is tested is also saved.
  const Result& plan() {
    project = parseProject(projectText(project), "saved");
    return *(result = std::make_shared<const Result>(runStudy(project, "depot")));
  }
  const CostedVisit& visit(std::size_t unit, std::size_t index = 0) {
    return result->evaluation->unit(unit).visits.at(index);
  }
  std::string dateOf(std::size_t unit) { return isoDate(result->depot->start + visit(unit).day); }
  FleetStudy& options() { return std::get<FleetStudy>(project.studies[0].method); }
  void move(std::size_t unit, int day) {
    std::vector<Visit> visits = result->evaluation->unit(unit).plan().visits;
    visits[0].day = day;
    storeVisits(project, *result, unit, visits);
  }

  Project project = depotOf({{"A", 0, 10}, {"B", 0, 10}});
  std::shared_ptr<const Result> result;
};

TEST_F(Timetable, AMovedVisitLeavesTheOthersUntilItIsPinned) {
  plan();
  const int other = visit(1).day;
  move(0, other);
  EXPECT_THAT(english(plan().reasons), HasSubstr("2 bays are needed"));
  storeHold(project, *result, 0, visit(0), Hold::Pinned);
  project.studies[0].whatIf = project.studies[0].whatIf.withoutEdits();
  EXPECT_EQ(plan().status, Status::Optimal);
  EXPECT_TRUE(visit(0).pinned);
  EXPECT_EQ(visit(0).day, other);
  EXPECT_NE(visit(1).day, other);
}

TEST_F(Timetable, AVisitKeepsItsIdWhenItIsMovedAndItsViolationNamesIt) {
  plan();
  const std::string id = visit(0).id;
  move(0, 25);
  plan();
  EXPECT_EQ(visit(0).id, id);
  EXPECT_THAT(result->evaluation->violations,
              ElementsAre(testing::AllOf(testing::Field(&Violation::kind, Violation::Kind::LateTask),
                                         testing::Field(&Violation::at, 25), testing::Field(&Violation::limit, 20),
                                         testing::Field(&Violation::visit, id))));
  EXPECT_TRUE(TroubleIndex(*result->evaluation).has(0, visit(0)));
  EXPECT_FALSE(TroubleIndex(*result->evaluation).has(1));
}

TEST_F(Timetable, ALateOrMissingVisitIsNamedUnlessItIsForbidden) {
  plan();
  move(0, 25);
  EXPECT_THAT(english(plan().reasons), HasSubstr("unit A, to be done by 2027-01-24, is planned for 2027-01-29"));
  storeVisits(project, *result, 0, {});
  EXPECT_THAT(english(plan().reasons), HasSubstr("unit A, to be done by 2027-01-24, is not planned"));
  storeVisits(project, *result, 0, withVisitOn(*result, 0, 12).value());
  EXPECT_EQ(plan().status, Status::Feasible) << english(result->reasons);
  EXPECT_THAT(visit(0).tasks, ElementsAre(result->depot->stop->id));
  storeHold(project, *result, 0, visit(0), Hold::Cancelled);
  project.studies[0].whatIf = project.studies[0].whatIf.withoutEdits();
  EXPECT_THAT(visitDays(plan()), ElementsAre(20));
  EXPECT_EQ(result->status, Status::Optimal);
}

TEST_F(Timetable, APinnedExtraVisitRescuesAUnitThatCannotReachItsStop) {
  project.fleet[0].ages["a"] = 400;
  EXPECT_EQ(plan().status, Status::Infeasible);
  storeVisits(project, *result, 0, withVisitOn(*result, 0, 5).value());
  plan();
  storeHold(project, *result, 0, visit(0), Hold::Pinned);
  project.studies[0].whatIf = project.studies[0].whatIf.withoutEdits();
  EXPECT_EQ(plan().status, Status::Optimal);
  EXPECT_EQ(visit(0).cost, 100);
}

TEST_F(Timetable, AJobIsAddedAndPinnedInAUnitsOwnPlan) {
  plan();
  const Action job{visit(0).day * 10.0, "a", ActionKind::Replace, "genuine"};
  storePlan(project, unitResult(result, 0), {job});
  EXPECT_EQ(figureOf(plan(), "cost"), 100);
  storePin(project, unitResult(result, 0), job, false);
  project.studies[0].whatIf = project.studies[0].whatIf.withoutEdits();
  EXPECT_EQ(figureOf(plan(), "cost"), 100);
  EXPECT_EQ(pinsOf(unitResult(result, 0)).size(), 1);
  removeItem(project, Area::Unit, 0);
  EXPECT_EQ(project.studies[0].whatIf, WhatIf());
}

TEST_F(Timetable, ATrialGivesTheFiguresThatTheStoredMoveGets) {
  project = converter();
  std::erase_if(project.studies, [](const Study& study) { return study.id != "depot"; });
  plan();
  Dice dice(3);
  for (int round = 0; round < 12; ++round) {
    const auto unit = static_cast<std::size_t>(dice.whole(0, 79));
    std::vector<Visit> visits = result->evaluation->unit(unit).plan().visits;
    visits[1].day = dayForVisit(*result, visits, 1, dice.whole(0, 1094));
    const Result trial = tryVisits(result, unit, visits);
    storeVisits(project, *result, unit, visits);
    plan();
    for (const Figure& figure : trial.figures)
      EXPECT_EQ(figureOf(*result, figure.key), figure.quantity.value) << figure.key;
    for (int slot = 0; slot < result->depot->workdays.size(); ++slot)
      ASSERT_EQ(trial.evaluation->taken.at(slot, fleet::Capacity::kBays),
                result->evaluation->taken.at(slot, fleet::Capacity::kBays));
  }
}

TEST_F(Timetable, ARecordedVisitMovesTheAgesOnAndIsNotDueAgain) {
  project.fleet = {{"A", 0, 10, {{"a", 200}}}, {"B", 0, 5, {{"a", 20}}}};
  plan();
  LogEntry entry = visitAsPlanned(*result, 0);
  entry.date = "2027-01-22";
  record(project, *result, entry, false);
  EXPECT_EQ(options().start, "2027-01-22");
  EXPECT_EQ(stateOf(project).odometer, 180);
  EXPECT_EQ(stateOf(project).ageOf("a"), 0);
  EXPECT_EQ(plan().depot->units[1].ageOf("a"), 20 + 18 * 5);
  EXPECT_EQ(visit(0).stop, 400);
  // Its ten hours of work still hold the bay.
  const auto baysIn = [&](int slot) { return result->evaluation->taken.at(slot, fleet::Capacity::kBays) / 8; };
  EXPECT_THAT((std::vector{baysIn(0), baysIn(1), baysIn(2)}), ElementsAre(1, 1, 0));
}

TEST_F(Timetable, AVisitThatWasNotRecordedIsStillOwed) {
  project.fleet = {{"A", 100, 10}, {"B", 0, 10}};
  plan();
  const Project before = project;
  const LogEntry entry = visitAsPlanned(*result, 1);
  ASSERT_EQ(visitsBefore(*result, entry), 1);
  const std::shared_ptr<const Result> timetable = result;
  record(project, *timetable, entry, false);
  EXPECT_EQ(plan().evaluation->unit(0).visits.at(0).stop, 200);
  // B has the only bay on the first day.
  EXPECT_EQ(visit(0).day, 1);
  project = before;
  record(project, *timetable, entry, true);
  plan();
  EXPECT_EQ(visit(0).stop, 400);
  EXPECT_EQ(project.log.size(), 2);
}

TEST_F(Timetable, AFailureIsRepairedReplacedOrLeftForTheNextVisit) {
  project = depotOf({{"A", 0, 10, {{"a", 50}, {"b", 50}}}});
  project.components.push_back(weibullPart("b", 1000, 3, 70, 1));
  project.diagrams = projectOf(project.components, R"({"parallel": ["a", "b"]})").diagrams;
  options().target = 0.95;
  const Result timetable = plan();
  const Project before = project;
  const auto after = [&](std::vector<Decision> actions) {
    project = before;
    record(project, timetable,
           {.unit = "A", .date = "2027-01-09", .odometer = 60, .failed = "a", .actions = std::move(actions)}, false);
    return std::pair(stateOf(project).ageOf("a"), figureOf(plan(), "cost"));
  };
  EXPECT_EQ(after({{.component = "a"}}), std::pair(0.0, 0.0));
  EXPECT_EQ(after({{.component = "a", .kind = ActionKind::Repair}}), std::pair(110.0, 0.0));
  EXPECT_GT(after({}).second, 0);
  EXPECT_THAT(refusal([&] {
                record(project, timetable, {.unit = "A", .date = "2027-01-09", .odometer = 6000, .failed = "a"}, false);
              }),
              HasSubstr("far from the 60 expected"));
  EXPECT_THAT(refusal([&] { after({{.component = "b", .kind = ActionKind::Service}}); }),
              HasSubstr("Component b: it cannot take"));
}

TEST_F(Timetable, AnEntryForAnEarlierDayLeavesLaterWorkAlone) {
  project = depotOf({{"A", 0, 10, {{"a", 200}, {"b", 0}}}});
  project.components.push_back(weibullPart("b", 5000, 3));
  plan();
  record(project, *result, visitAsPlanned(*result, 0), false);
  for (const char* id : {"b", "a"})
    record(project, plan(), {.unit = "A", .date = "2027-01-06", .failed = id, .actions = {{.component = id}}}, false);
  EXPECT_EQ(stateOf(project).ageOf("a"), 0);
  EXPECT_EQ(stateOf(project).ageOf("b"), 180);
  EXPECT_EQ(stateOf(project).odometer, 200);
}

TEST_F(Timetable, ARecordKeepsThePlannersEditsAndBansAsPins) {
  options().days = 100;
  options().bays = 2;
  options().keepDays = 0;
  project.fleet = {{"A", 0, 10}, {"B", 100, 10}};
  plan();
  std::vector<Visit> visits = result->evaluation->unit(0).plan().visits;
  visits[2].day -= 2;
  visits[3].actions = {{0, "a", ActionKind::Replace, "genuine"}};
  storeVisits(project, *result, 0, visits);
  plan();
  storeHold(project, *result, 1, visit(1), Hold::Cancelled);
  plan();
  record(project, *result, visitAsPlanned(*result, 0), false);
  plan();
  EXPECT_EQ(english(result->warnings).find("no visit on record"), std::string::npos);
  EXPECT_EQ(visit(1).stop, 400);
  EXPECT_EQ(visit(0, 1).day, 58 - 20);
  EXPECT_EQ(visit(0, 2).cost, 100);
}

TEST_F(Timetable, AVisitServesEveryStopThatFallsToIt) {
  options().every = 10;
  options().closedOn = {Weekday::Saturday, Weekday::Sunday};
  options().start = "2027-01-08";
  project.fleet = {{"A", 5, 10}};
  plan();
  record(project, *result, visitAsPlanned(*result, 0), false);
  plan();
  EXPECT_EQ(dateOf(0), "2027-01-11");
}

TEST_F(Timetable, APinThatNoLongerFitsIsNamedAndCostsTheUnitNothingElse) {
  project.fleet = {{"A", 0, 10, {{"a", 200}}}};
  project.studies[0].whatIf.pins = {{.unit = "A", .at = 200, .component = "a", .spare = "gone"}};

  EXPECT_EQ(figureOf(plan(), "cost"), 100);
  EXPECT_THAT(english(result->warnings), HasSubstr("pin on a at 200 has no effect"));
}

TEST_F(Timetable, AUnitsFailedPartIsRepairedWhereThatIsCheaper) {
  project.components[0].repair = Work{1, 1};
  project.fleet = {
      {.id = "A", .odometer = 199, .dailyUsage = 4, .ages = {{"a", 0}}, .parts = {{.id = "a", .failed = true}}}};
  EXPECT_EQ(figureOf(plan(), "cost"), 1);
}

TEST_F(Timetable, TheNextWeeksVisitsStayThroughAMonthOfRecords) {
  project = converter();
  std::erase_if(project.studies, [](const Study& study) { return study.id != "depot"; });
  plan();
  for (int round = 0; round < 8; ++round) {
    const std::vector<Arrival> arrivals = arrivalsIn(*result, {});
    const std::shared_ptr<const Result> before = result;
    const auto unitOf = [&](const Arrival& arrival) { return arrival.unit->index; };
    record(project, *before, visitAsPlanned(*before, unitOf(arrivals[0])), false);
    ASSERT_EQ(plan().status, Status::Feasible) << english(result->reasons);
    for (const Arrival& next : std::span(arrivals).subspan(1)) {
      if (next.visit->day >= arrivals[0].visit->day + 28) break;
      EXPECT_EQ(dateOf(unitOf(next)), isoDate(before->depot->start + next.visit->day));
    }
  }
}

}  // namespace
}  // namespace roundhouse::test
