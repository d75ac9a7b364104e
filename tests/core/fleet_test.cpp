#include "core/solve/fleet/fleet.h"

#include <gmock/gmock.h>

#include "core/io/json.h"
#include "core/io/result_output.h"
#include "core/report/depot/depot_report.h"
#include "core/report/depot/timetable.h"
#include "core/schema/date.h"
#include "tests/support/brute_force.h"
#include "tests/support/depots.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST(Fleet, TwoUnitsDueTogetherShareOneBayAsLateAsTheyCan) {
  const Result result = runMethod(depotOf({{"A", 0, 10}, {"B", 0, 10}}), shortTimetable());
  EXPECT_EQ(result.status, Status::Optimal);
  EXPECT_THAT(visitDays(result), testing::ElementsAre(19, 20));
  EXPECT_EQ(figureOf(result, "cost"), 0);
}

TEST(Fleet, TheLedgerAddsUpItsUnitsItsStopsAndItsMonths) {
  Project project = depotOf({{"A", 0, 10, {{"a", 200}}}, {"B", 0, 8}});
  project.downtimeCostPerHour = 2;
  std::tie(project.components[0].failure, project.components[0].onFailure) = std::pair(Work{1000}, OnFailure::Patch);
  Result result = runStudy(project, "depot");
  const Ledger whole = result.ledger.value();
  EXPECT_EQ(whole.work, 100);
  EXPECT_EQ(whole.downtime, 2 * (4 + 6 + 4));
  // A is changed on day 20, at the age of 400.
  EXPECT_NEAR(whole.failures, 1000 * (std::pow(0.4, 3) + std::pow(0.32, 3)), 1e-9);
  reportDepot(result, {.to = result.depot->start + 21});
  const double early = result.ledger.value().cash();
  reportDepot(result, {.from = result.depot->start + 22});
  EXPECT_NEAR(early + result.ledger.value().cash(), whole.cash(), 1e-9);
}

TEST(Fleet, ATimetableThatIsCutShortSaysSoThoughItBreaksALimit) {
  Project project = converter();
  auto& study = std::get<FleetStudy>(findById(project.studies, "depot")->method);
  std::tie(study.bays, study.earlyDays, study.days) = std::tuple(1, 0, 120);
  const std::stop_source stop;
  stop.request_stop();
  for (const auto& [control, ending] : {std::pair(Control{.timeLimit = 600}, Ending::Finished),
                                        {Control{.timeLimit = 1e-6}, Ending::TimeLimit},
                                        {Control{stop.get_token()}, Ending::Stopped}}) {
    const Result result = runStudy(project, "depot", control);
    EXPECT_EQ(result.status, Status::Infeasible);
    EXPECT_EQ(result.ending, ending);
  }
}

TEST(Fleet, AUnitsTimeInTheShopHasEveryStopsOwnHours) {
  const auto result = std::make_shared<const Result>(runStudy(converter(), "depot"));
  double hours = 0;
  for (const Visit& visit : result->evaluation->unit(0).visits)
    hours += 12 + 4 * static_cast<double>(visit.actions.size());
  EXPECT_EQ(figureOf(unitResult(result, 0), "work_hours"), hours);
}

TEST(Fleet, AVisitKeepsClearOfWeekendsAndHolidays) {
  FleetStudy study = shortTimetable();
  study.closedOn = {Weekday::Saturday, Weekday::Sunday};
  study.holidays = {"2027-01-22"};
  const Result result = runMethod(depotOf({{"A", 0, 10, {{"a", 200}}}}), study);
  const CostedVisit& visit = result.evaluation->unit(0).visits.at(0);
  EXPECT_EQ(isoDate(result.depot->start + visit.day), "2027-01-21");
  EXPECT_EQ(isoDate(result.depot->start + visit.lastDay), "2027-01-25");
  EXPECT_EQ(visit.cost, 100);
}

TEST(Fleet, AUnitComesInEarlyToHoldTheTargetOrIsNamed) {
  const Result result =
      runMethod(depotOf({{"early", 0, 10, {{"a", 290}}}, {"worn", 0, 10, {{"a", 400}}}}), shortTimetable());
  EXPECT_EQ(result.status, Status::Infeasible);
  EXPECT_TRUE(result.evaluation->unit(0).holds());
  EXPECT_THAT(english(result.reasons),
              AllOf(HasSubstr("Unit worn"), HasSubstr("by 2027-01-11"), testing::Not(HasSubstr("Unit early"))));
}

TEST(Fleet, AWeekThatDoesNotFitIsNamed) {
  FleetStudy study = shortTimetable();
  study.earlyDays = 0;
  const Result result = runMethod(depotOf({{"A", 0, 10}, {"B", 0, 10}, {"C", 100, 10}, {"idle", 50, 0}}), study);
  EXPECT_THAT(
      english(result.reasons),
      HasSubstr(
          "to be done by 2027-01-24, is planned for 2027-01-25: no room was found in the week of 2027-01-18 (Bays)"));
  EXPECT_THAT(visitDays(result), testing::ElementsAre(10, 20, 21, 30));
}

TEST(Fleet, AStopFallsDueByDateOrByDistanceWhicheverComesFirst) {
  FleetStudy study = shortTimetable();
  std::tie(study.days, study.bays, study.earlyDays, study.everyDays) = std::tuple(70, 3, 0, 30);
  const auto daysOf = [&](const FleetUnit& unit) { return visitDays(runMethod(depotOf({unit}), study)); };
  EXPECT_THAT(daysOf({.id = "busy", .dailyUsage = 10, .lastVisit = "2027-01-04"}), testing::ElementsAre(20, 40, 60));
  EXPECT_THAT(daysOf({.id = "idle", .lastVisit = "2026-12-25"}), testing::ElementsAre(20, 50));
  // The date comes first once, and then the distance counts from that visit.
  EXPECT_THAT(daysOf({.id = "late", .dailyUsage = 10, .lastVisit = "2026-12-10"}), testing::ElementsAre(5, 25, 45, 65));
  EXPECT_THAT(english(runMethod(depotOf({{"new", 0, 1}}), study).warnings), HasSubstr("date of their last visit"));
}

TEST(Fleet, NoTwoVisitsAreFurtherApartThanTheLimitOnDays) {
  int fitted = 0;
  for (unsigned seed = 1; seed <= 30; ++seed) {
    Dice dice(seed);
    FleetStudy study = shortTimetable();
    std::tie(study.days, study.every, study.target, study.earlyDays, study.everyDays) =
        std::tuple(300, 400, 0.5, 10, dice.whole(30, 60));
    study.closedOn = {Weekday::Saturday, Weekday::Sunday};
    std::vector<FleetUnit> units;
    units.reserve(8);
    for (int u = 0; u < 8; ++u)
      units.push_back(
          {.id = std::to_string(u), .dailyUsage = dice.real(0, 12), .lastVisit = isoDate(20822 - dice.whole(0, 15))});
    const Result result = runMethod(depotOf(units), study);
    fitted += result.reasons.empty() ? 1 : 0;
    for (std::size_t u = 0; u < units.size(); ++u) {
      const UnitEvaluation& unit = result.evaluation->unit(u);
      for (std::size_t k = 1; k < unit.visits.size(); ++k)
        EXPECT_THAT(unit.visits[k].day - unit.visits[k - 1].day, AllOf(testing::Gt(0), testing::Le(*study.everyDays)));
    }
  }
  EXPECT_GE(fitted, 27) << "the booking is a heuristic, but one bay should nearly always do";
}

TEST(Fleet, EachUnitAgesInItsOwnConditions) {
  Project project = depotOf({{"mild", 0, 10}, {.id = "harsh", .dailyUsage = 10, .conditions = "sand"}});
  project.conditions = {{.id = "sand", .lifeFactor = {{"a", 0.5}}}};
  const Result result = runStudy(project, "depot");
  EXPECT_EQ(result.evaluation->unit(0).ledger.work, 0);
  EXPECT_NEAR(result.evaluation->unit(0).lowest.works, std::exp(-std::pow(0.4, 3)), 1e-12);
  EXPECT_EQ(result.evaluation->unit(1).ledger.work, 100);
}

TEST(Fleet, ALimitedSpareIsSharedByTheWholeFleet) {
  FleetStudy study = shortTimetable();
  study.bays = 3;
  Project project =
      depotOf({{"A", 0, 10, {{"a", 200}}}, {"B", 0, 10, {{"a", 200}}}, {"C", 0, 10, {{"a", 200}}}}, study);
  project.components[0].spares = {{.id = "used", .cost = 30, .stock = 2}};
  const Result result = runStudy(project, "depot");
  EXPECT_EQ(result.status, Status::Feasible);
  EXPECT_EQ(figureOf(result, "cost"), 30 + 30 + 100);
}

TEST(Fleet, UntilAnOrderCanArriveThePlanMakesDoOrNamesTheShortage) {
  FleetStudy study = shortTimetable();
  study.bays = 3;
  study.stock = {{.component = "a", .onHand = 1, .leadDays = 30}};
  Project project = depotOf({{"A", 0, 10, {{"a", 200}}}, {"B", 0, 10, {{"a", 200}}}}, study);
  EXPECT_THAT(english(runStudy(project, "depot").reasons),
              HasSubstr("run out on 2027-01-24; get 1 more by then, for B"));
  project.components[0].spares = {{.id = "bought in", .cost = 150}};
  const Result result = runStudy(project, "depot");
  EXPECT_EQ(result.status, Status::Feasible);
  EXPECT_EQ(figureOf(result, "cost"), 100 + 150);

  std::get<FleetStudy>(project.studies[0].method).stock[0].leadDays = 5;
  const Value tables = resultValue(runStudy(project, "depot"))["tables"];
  EXPECT_TRUE(tables["spares"].isNull());
  EXPECT_THAT(writeJson(tables), HasSubstr(R"("order_by": "2027-01-19")"));
}

TEST(Fleet, RandomFleetsKeepTheirWindowsBaysAndTarget) {
  int planned = 0;
  for (unsigned seed = 1; seed <= 40; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Project project = projectOf({weibullPart("a", 1500, 3, 100, 6), weibullPart("b", 1200, 2.5, 70, 9)});
    for (int u = 0; u < 8; ++u)
      project.fleet.push_back({std::to_string(u),
                               dice.real(0, 900),
                               dice.real(3, 6),
                               {{"a", dice.real(0, 150)}, {"b", dice.real(0, 150)}}});
    FleetStudy study = shortTimetable();
    std::tie(study.days, study.bays, study.earlyDays) = std::tuple(200, seed % 4 == 0 ? 8 : 2, seed % 4 == 0 ? 0 : 10);
    const Result result = runMethod(project, study);
    if (result.status == Status::Infeasible) continue;
    ++planned;
    EXPECT_EQ(solveFleet({*result.evaluator, {}}, {}).objective, figureOf(result, "cost"));
    std::map<int, int> load;
    for (std::size_t u = 0; u < project.fleet.size(); ++u) {
      const FleetUnit& unit = project.fleet[u];
      for (const Visit& visit : result.evaluation->unit(u).visits) {
        const double due = std::floor((visit.stop - unit.odometer) / unit.dailyUsage);
        EXPECT_THAT(due - visit.day, AllOf(testing::Ge(0), testing::Le(study.earlyDays)));
        double hours = 4;
        for (const Action& action : visit.actions) hours += action.component == "a" ? 6 : 9;
        for (int day = 0; day < hours / 8; ++day) EXPECT_LE(++load[visit.day + day], study.bays);
      }
      const Result own = unitResult(std::make_shared<const Result>(result), u);
      EXPECT_GE(figureOf(own, "min_reliability"), 0.9);
      if (study.earlyDays > 0) continue;
      EXPECT_EQ(result.status, Status::Optimal);
      // A class that falls due only at usage 0 keeps work from being done there.
      StopsStudy alone{.target = 0.9, .horizon = 200 * unit.dailyUsage};
      for (const Visit& visit : result.evaluation->unit(u).visits) alone.at.push_back(visit.day * unit.dailyUsage);
      if (alone.at.front() > 0) alone.classes = {{.every = 1e9, .components = std::vector<std::string>()}};
      Project single = project;
      for (Component& component : single.components) component.age = unit.ageOf(component.id);
      EXPECT_EQ(figureOf(own, "cost"), cheapestByListing(single, alone));
    }
  }
  EXPECT_GT(planned, 30);
}

}  // namespace
}  // namespace roundhouse::test
