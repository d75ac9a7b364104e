#include <gmock/gmock.h>

#include "core/edit/issue.h"
#include "core/edit/records.h"
#include "core/edit/statements.h"
#include "core/fit/use_fit.h"
#include "core/history/lives.h"
#include "core/history/meter.h"
#include "core/history/vocabulary.h"
#include "core/io/files.h"
#include "core/io/import/correction_text.h"
#include "core/io/project_file.h"
#include "core/io/table_text.h"
#include "core/model/items.h"
#include "core/model/validation.h"
#include "core/report/fit_report.h"
#include "core/report/history_report.h"
#include "core/schema/date.h"
#include "tests/support/depots.h"
#include "tests/support/histories.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

int on(const char* date) {
  return fromIsoDate(date).value();
}

/// One unit that has run 100 a day since 1 January 2020, a pump and a service.
Project pumpDepot() {
  Project project = projectOf({weibullPart("pump", 50'000, 2, 300)});
  project.usageUnit = "km";
  project.components[0].name = "Pump";
  project.tasks = {{.id = "A", .name = "A service", .every = 10'000, .cost = 100, .hours = 1}};
  project.fleet = {{.id = "7", .inService = "2020-01-01"}};
  return project;
}

const std::string kOrders = "number,unit,date,kind,description,status\n";
const std::string kSteadyReadings =
    "unit,date,odometer\n7,2020-01-11,1000\n7,2020-04-10,10000\n7,2020-07-19,20000\n7,2020-10-27,30000\n";

TEST(Meter, ASlipIsLeftOutAndADropThatLastsIsANewMeter) {
  const std::vector<Meter::Point> readings{{0, 5000},    {10, 6000},   {20, 70'000}, {30, 8000}, {40, 900},
                                           {50, 10'000}, {60, 11'000}, {70, 400},    {80, 1400}};
  const Meter meter(readings, Meter::usualPaceOf(readings).value(), 0);
  for (const double day : {5, 20, 40, 65, 80, 90}) EXPECT_DOUBLE_EQ(meter.at(day), 5000 + 100 * day) << day;
  ASSERT_EQ(meter.contradicted().size(), 2);
  EXPECT_EQ(meter.contradicted()[0].reading, 2);
  EXPECT_EQ(meter.contradicted()[1].reading, 4);
  EXPECT_EQ(meter.replacements().size(), 1);
}

TEST(Meter, ALastReadingThatNothingConfirmsIsNotBelieved) {
  for (const double last : {90.0, 90'000.0}) {
    const std::vector<Meter::Point> readings{{0, 5000}, {10, 6000}, {20, 7000}, {30, 8000}, {40, last}};
    EXPECT_DOUBLE_EQ(Meter(readings, Meter::usualPaceOf(readings).value(), 0).at(40), 9000);
  }
}

TEST(Meter, ADropThatComesBackIsNoNewMeter) {
  for (const auto& [june, july] : {std::pair(0.0, 0.0), {3600.0, 4200.0}}) {
    std::vector<Meter::Point> readings;
    for (int month = 1; month <= 8; ++month)
      readings.push_back({30.0 * month, month == 6 ? june : month == 7 ? july : 6000.0 * month});
    EXPECT_DOUBLE_EQ(Meter(readings, Meter::usualPaceOf(readings).value(), 0).at(240), 48'000);
  }
}

TEST(Meter, WhateverItsReadingsItNeverRunsBackwards) {
  Dice dice(3);
  for (int round = 0; round < 300; ++round) {
    std::vector<Meter::Point> readings(dice.whole(1, 12));
    for (Meter::Point& reading : readings) {
      reading.day = dice.whole(0, 60);
      reading.value = dice.oneIn(3) ? dice.whole(0, 20'000) : 100 * reading.day;
    }
    const Meter meter(readings, Meter::usualPaceOf(readings).value_or(0), 0);
    for (int day = -5; day < 70; ++day) ASSERT_LE(meter.at(day), meter.at(day + 1)) << round;
  }
}

TEST(Learn, FromAnEmptyProjectItFindsWhatIsTrue) {
  Dice dice(1);
  const Exports exports = exportsOf(dice, 150, 6);
  const Learned learned = learnAccepting({.usageUnit = "km"}, {exports.readings, exports.fleet, exports.orders});
  const Project& project = learned.project;
  ASSERT_EQ(project.components.size(), 2);
  const auto pads = std::get<Weibull>(findById(project.parts, "pads")->life.value());
  const auto pump = std::get<Weibull>(findById(project.parts, "water_pump")->life.value());
  EXPECT_NEAR(pads.scale / Exports::kPadScale, 1, 0.03);
  EXPECT_NEAR(pads.shape / Exports::kPadShape, 1, 0.12);
  EXPECT_NEAR(pump.scale / Exports::kPumpScale, 1, 0.1);
  EXPECT_NEAR(findById(project.parts, "pads")->replace.value().cost, 300, 5);
  EXPECT_NEAR(findById(project.parts, "pads")->failure.value().cost, 1900, 30);
  EXPECT_EQ(findById(project.tasks, "Service")->every, 10'000);
  EXPECT_EQ(findById(project.tasks, "Annual test")->everyMonths, 12);
  EXPECT_FALSE(findById(project.tasks, "Annual test")->every);
  EXPECT_EQ(proposalsFor(project).at(0).suggestion, (Naming{"Mirror", Verdict::Later}));
  for (std::size_t u = 0; u < learned.units.size(); ++u) {
    EXPECT_NEAR(learned.units[u].odometer, exports.odometers[u], 1) << u;
    EXPECT_NEAR(learned.units[u].ages.at("pads"), exports.padAges[u], 1) << u;
  }
  for (const PartReview& review : learned.parts) {
    const Hindsight year = review.lastYear.value();
    EXPECT_TRUE(year.low <= year.happened && year.happened <= year.high && year.low > 0) << review.group.id;
  }
  // No pump was ever changed in time, so its price is not known.
  EXPECT_THAT(english(validate(project)), AllOf(HasSubstr("water_pump, replace: made up"), Not(HasSubstr("pads"))));
  EXPECT_TRUE(parseProject(textToSave(project), "p") == project);
  EXPECT_TRUE(learnAccepting(project, {exports.readings, exports.fleet, exports.orders}).project == project);
}

TEST(Learn, TheBusDepotsOwnWordsAreMergedAndItsServicesNest) {
  std::vector<std::string> tables;
  for (const char* name : {"bus-fleet.csv", "bus-work-orders.csv", "bus-readings.csv"})
    tables.push_back(readFile(examplePath("bus-depot").parent_path() / name, kLargestProjectFile));
  const Project project = learnAccepting({.usageUnit = "km"}, tables).project;
  EXPECT_THAT(findById(project.components, "rear_brakes")->words, ElementsAre("Rear brakes", "Rear pads"));
  EXPECT_NEAR(Life(findById(project.parts, "rear_brakes")->life.value()).mean(), 77'000, 1000);
  EXPECT_EQ(findById(project.components, "door_3_motor")->part, "door_motor");
  EXPECT_THAT(findById(project.tasks, "C")->includes, ElementsAre("B"));
  EXPECT_EQ(findById(project.tasks, "C")->every, 90'000);
  EXPECT_THAT(findById(project.types, "Electric, 12 m")->components,
              AllOf(testing::Contains("coolant_pump"), Not(testing::Contains("turbocharger"))));
}

TEST(Learn, WordingsOfOneJobAreMergedAndTasksThatOnlyKeepStepDoNotNest) {
  const std::array<std::string, 3> inspections{"safety insp", "Safety inspection - no defects",
                                               "13 wk safety inspection"};
  const std::array<std::string, 2> tests{"MOT", "MOT prep and test"};
  std::string orders = "unit,date,odometer,kind,description,Total £,Labour Hrs\n";
  for (int unit = 0; unit < 6; ++unit) {
    const auto add = [&](int day, const std::string& text, int cost) {
      orders += std::to_string(unit) + "," + isoDate(on("2020-01-01") + day) + "," +
                std::to_string(5 + day * (80 + 15 * unit)) + ",PM," + text + "," + std::to_string(cost) + ",2\n";
    };
    for (int k = 1; k <= 16; ++k) add(90 * k, inspections[k % 3], 90);
    for (int k = 1; k <= 4; ++k) add(364 * k, tests[k % 2], 200);
  }
  const Project project = learnAccepting({.usageUnit = "km"}, {orders}).project;
  ASSERT_EQ(project.tasks.size(), 2);
  EXPECT_EQ(std::tuple(project.tasks[0].everyDays, project.tasks[1].everyMonths, project.tasks[1].hours),
            std::tuple(91, 12, 2));
  EXPECT_THAT(project.tasks[1].includes, ElementsAre());
  EXPECT_EQ(project.currency, "GBP");
  EXPECT_EQ(std::tuple(project.tasks[0].statutory, project.tasks[1].statutory), std::tuple(true, true));
  EXPECT_THAT(project.tasks[1].name, testing::StartsWith("MOT"));
}

TEST(Learn, TypesThatDoATaskAtDifferentIntervalsGetOneEach) {
  std::string fleet = "unit,type\n";
  std::string orders = "unit,date,odometer,kind,description\n";
  for (int unit = 0; unit < 8; ++unit) {
    const bool isVan = unit < 4;
    fleet += std::to_string(unit + 1) + (isVan ? ",Van\n" : ",Lorry\n");
    const int every = isVan ? 20'000 : 40'000;
    const int daily = (isVan ? 100 : 200) + 40 * (unit % 4);
    for (int usage = every; usage / daily < 1500; usage += every - 150 * (usage / every % 3))
      orders += std::to_string(unit + 1) + "," + isoDate(18'000 + usage / daily) + "," + std::to_string(usage) +
                ",PM,Oil service\n";
  }
  const Project project = learnAccepting({.usageUnit = "km"}, {fleet, orders}).project;
  for (const auto& [type, every] : {std::pair("Van", 20'000), {"Lorry", 40'000}}) {
    const std::vector<const Task*> tasks = project.tasksOf(findById(project.types, type));
    ASSERT_EQ(tasks.size(), 1);
    EXPECT_EQ(tasks[0]->name, std::string("Oil service (") + type + ")");
    EXPECT_EQ(tasks[0]->every, every);
  }
}

TEST(Learn, ATaskIsOwedAgainIfItsOrderIsCancelledAndAComplaintIsNoTask) {
  Project project = pumpDepot();
  project.tasks[0].words = {"oil"};
  project =
      learnFrom(
          project,
          {kOrders + "1,7,2020-04-10,PM,Oil,closed\n2,7,2020-07-19,PM,Oil,closed\n3,7,2020-08-01,CM,Oil leak,closed\n",
           kSteadyReadings})
          .project;
  EXPECT_EQ(stateOf(project).done.at("A").date, "2020-07-19");
  EXPECT_EQ(learnFrom(project, {kOrders + "2,7,2020-07-19,PM,Oil,cancelled\n"}).units[0].done.at("A").date,
            "2020-04-10");
}

TEST(Monday, AKeptVisitIsLetGoIfNewReadingsMakeItLate) {
  Project project = depotWithTasks({{.id = "A", .every = 200, .cost = 10, .hours = 1}}, 1);
  const auto shown = std::make_shared<const Result>(runStudy(project, "depot"));
  issue(project, *shown, shown->scope);
  for (const char* date : {",2027-01-04,", ",2027-01-11,"}) {
    const std::string reading = project.fleet[0].id + date + exactDigits(project.fleet[0].odometer + 100);
    const Project next = learnFrom(project, {"unit,date,odometer\n" + reading}).project;
    // The window goes on from the timetable that it shows.
    for (const auto& earlier : {std::shared_ptr<const Result>(), shown}) {
      const std::vector<int> days = visitDays(runStudy(next, "depot", {.earlier = earlier}));
      EXPECT_GT(days.at(1) - days.at(0), 10) << date;
    }
  }
}

TEST(Monday, APinThatIsTooLateForItsTaskSaysThatTheTaskIsDoneTwice) {
  Project project = depotWithTasks({{.id = "A", .every = 200, .cost = 10, .hours = 1}}, 1);
  const Result free = runStudy(project, "depot");
  const auto warningsWithPinOn = [&](int day) {
    project.studies[0].whatIf.visits = {
        {.unit = project.fleet[0].id, .date = isoDate(free.depot->start + day), .hold = Hold::Pinned, .tasks = {"A"}}};
    return english(runStudy(project, "depot").warnings);
  };
  EXPECT_THAT(warningsWithPinOn(visitDays(free).at(0) + 3), HasSubstr("is too late for A"));
  for (const int round : {0, 1}) EXPECT_THAT(warningsWithPinOn(visitDays(free).at(round)), Not(HasSubstr("too late")));
}

TEST(Learn, ALongQuietBeforeABusyLogMeansThatTheExportBeganLater) {
  const auto watchedFrom = [](int firstDay) {
    std::string orders = kOrders;
    for (int day = firstDay; day <= 900; day += 20)
      orders += std::to_string(day) + ",7," + isoDate(on("2020-01-01") + day) + ",breakdown,Pump burst,closed\n";
    const Project project = learnFrom(pumpDepot(), {orders, kSteadyReadings + "7,2022-06-19,90000\n"}).project;
    return repairsOf(Timeline(project, on("2022-06-19"))).front().units.at(0).start;
  };
  EXPECT_EQ(watchedFrom(40), 0);
  EXPECT_NEAR(watchedFrom(300), 29'900, 1e-6);
}

TEST(Learn, ALifeCountsOnlyIfItsBeginningIsKnown) {
  Project project = pumpDepot();
  project.fleet.push_back({.id = "old", .inService = "2012-01-01"});
  const std::string orders = kOrders +
                             "1,old,2019-12-01,PM,Wash,closed\n2,old,2020-02-01,breakdown,Pump burst,closed\n"
                             "3,007,2020-04-10,breakdown,Pump "
                             "burst,closed\n4,7,2020-06-01,breakdown,Pump,cancelled\n5,7,2020-07-19,PM,pump,TECO\n";
  const Learned learned =
      learnFrom(project, {orders, kSteadyReadings + "old,2020-02-01,300000\nold,2020-10-27,330000\n"});
  const PartReview& pump = learned.parts.at(0);
  EXPECT_EQ(std::tuple(pump.failures, pump.survivors, pump.unplaced), std::tuple(1, 3, 1));
  // One failure in 3 x 10,000 and 30,000.
  EXPECT_NEAR(std::get<Exponential>(pump.fitted.value().law).rate, 1 / 60'000.0, 1e-12);
  EXPECT_EQ(learned.units[0].done.at("A").date, "2020-01-01");
  EXPECT_FALSE(learned.units[1].done.contains("A"));
  EXPECT_TRUE(learned.project.components[0].life == project.components[0].life);
  EXPECT_THAT(english(learned.warnings), HasSubstr("keeps the law that was typed"));
}

TEST(Learn, AnAgeThatIsNotKnownIsAMarkedGuessUntilItIsTyped) {
  Project project = pumpDepot();
  project.fleet[0].inService.clear();
  project = learnFrom(project, {kOrders + "1,7,2020-01-11,PM,A service,closed\n",
                                "unit,date,odometer\n7,2020-01-11,501000\n7,2020-10-27,530000\n"})
                .project;
  EXPECT_THAT(stateOf(project).guessed, ElementsAre("pump"));
  EXPECT_GT(stateOf(project).ages.at("pump"), 29'000);
  EXPECT_LT(stateOf(project).ages.at("pump"), 70'000);
  Value unit = encode(stateOf(project));
  unit.set("ages", Record{{"pump", 100}});
  storeUnit(project, 0, unit);
  const FleetUnit later = learnFrom(project, {"unit,date,odometer\n7,2020-11-06,531000\n"}).units[0];
  EXPECT_EQ(later.ages.at("pump"), 1100);
  EXPECT_TRUE(later.guessed.empty());
}

TEST(Learn, BetterWordsCorrectTheWholeHistory) {
  Project project =
      learnFrom(pumpDepot(),
                {kOrders + "1,7,2020-01-11,PM,Wash,closed\n2,7,2020-07-18,PM,Fuel pump,closed\n3,7,2020-07-19,PM,Fuel "
                           "pump,closed\n4,7,2020-07-20,PM,Fuel pump replaced,closed\n",
                 kSteadyReadings})
          .project;
  EXPECT_EQ(stateOf(project).ages.at("pump"), 9900);
  const Naming suggestion{proposalsFor(project).at(0).suggestion.phrase, Verdict::Ignore};
  EXPECT_EQ(suggestion.phrase, "Fuel pump");
  EXPECT_EQ(learnFrom(project, {}, {.namings = {suggestion}}).units[0].ages.at("pump"), 30'000);
}

TEST(Learn, AnOrderCountsOnceHoweverItComesAgain) {
  Project project =
      learnFrom(pumpDepot(), {kOrders + "1,7,2020-04-10,breakdown,Pump burst,closed\n2,7,2020-07-19,PM,Pump,closed\n",
                              kSteadyReadings})
          .project;
  project =
      learnFrom(project, {kOrders + "1,7,2020-04-12,breakdown,Pump replaced,closed\n2,7,2020-07-19,PM,Pump,cancelled\n",
                          "unit,date,kind,description\n7,2020-04-12,breakdown,PUMP REPLACED\n", kSteadyReadings})
          .project;
  ASSERT_EQ(project.history.orderCount(), 1);
  EXPECT_EQ(project.history.orders().front().day, on("2020-04-12"));
  EXPECT_EQ(project.history.readingCount(), 4);
  EXPECT_EQ(stateOf(project).ages.at("pump"), 19'800);
}

TEST(Learn, ARecordedFailureAndItsOrderAreOneAndTheSpareIsRemembered) {
  Project project = pumpDepot();
  project.components[0].spares = {{"used", 100, 0.5, 2000}};
  project = learnFrom(project, {kOrders + "1,7,2020-01-11,PM,A service,closed\n", kSteadyReadings}).project;
  project.studies.clear();
  record(project, {},
         {.unit = "7", .date = "2020-11-06", .failed = "pump", .actions = {{.component = "pump", .spare = "used"}}});
  EXPECT_EQ(stateOf(project).odometer, 31'000);
  const Learned learned = learnFrom(
      project, {kOrders + "2,7,2020-11-08,breakdown,Pump,closed\n", "unit,date,odometer\n7,2020-11-16,32000\n"});
  EXPECT_EQ(learned.parts[0].failures, 1);
  EXPECT_EQ(learned.units[0].ages.at("pump"), 2000 + 1000 / 0.5);
  EXPECT_EQ(learned.units[0].parts.at(0).lifeFactor, 0.5);
  const Project listed = fleetKind()
                             .read("unit,odometer,read on,pump\n7,33000,2020-11-26,2000\n", "t", learned.project, {})
                             .project.value();
  EXPECT_EQ(stateOf(listed).ages.at("pump"), 2000 + 2000 / 0.5);
  EXPECT_EQ(stateOf(listed).parts.size(), 1);
}

TEST(Learn, ALawFromMoreFailuresStaysUnlessThePlannerSaysOtherwise) {
  Project project = pumpDepot();
  project.components[0].lifeFailures = 77;
  const std::vector<std::string> tables{kOrders + "1,7,2020-04-10,breakdown,Pump,closed\n", kSteadyReadings};
  const Learned kept = learnFrom(project, tables);
  EXPECT_TRUE(kept.project.components[0].life == project.components[0].life);
  EXPECT_THAT(english(kept.warnings), HasSubstr("more failures (77) than the history has (1)"));
  EXPECT_EQ(english(surenessOf(kept.parts[0])), "A guess: too few have failed");
  EXPECT_EQ(learnFrom(project, tables, {.replaceLaws = true}).project.components[0].lifeFailures, 1);
}

TEST(Monday, ClosesWhatWasDoneKeepsTheRestAndMovesTheFirstDay) {
  Project project = depotWithTasks({{.id = "A", .name = "A service", .every = 50, .cost = 10, .hours = 1}}, 2);
  project.usageUnit = "km";
  issue(project, runStudy(project, "depot"), {});
  const std::string first = project.fleet[0].id;
  const std::string reading = exactDigits(project.fleet[0].odometer + 68);
  const Learned learned = learnFrom(project, {kOrders + "1," + first + ",2027-01-07,PM,A service,closed\n",
                                              "unit,odometer,date\n" + first + "," + reading + ",2027-01-11\n"});
  Project next = learned.project;
  EXPECT_EQ(optionsOf(next).start, "2027-01-11");
  EXPECT_EQ(stateOf(next).done.at("A").date, "2027-01-07");
  EXPECT_EQ(stateOf(next).dailyUsage, 10) << "a week is too short to change it";

  EXPECT_EQ(next.fleet[1].readOn, "2027-01-04");
  EXPECT_THAT(alignedText(learned.changes, {"km", ""}),
              AllOf(HasSubstr("are closed: 1 of 2"), HasSubstr("was missed, and this is planned again: A service"),
                    HasSubstr("ran 68 km, A service done on")));
  EXPECT_EQ(runStudy(next, "depot").evaluation->unit(1).visits.at(0).day, 0) << "the other is overdue";
}

TEST(Monday, AStopThatTheOdometerHasPassedIsStillOwed) {
  const Project project = depotOf({{"A", 1190, 10, {{"a", 0}}}});
  const std::string readings = "unit,odometer,date\nA,1260,2027-01-11\n";
  EXPECT_EQ(guessKind(readings, project).key, "readings");
  const auto firstStop = [](const Project& own) {
    return runStudy(own, "depot").evaluation->unit(0).visits.at(0).stop;
  };
  EXPECT_EQ(firstStop(learnFrom(project, {readings}).project), 1200);
  EXPECT_EQ(firstStop(fleetKind().read(readings, "t", project, {}).project.value()), 1200);
  EXPECT_EQ(firstStop(learnFrom(project, {readings, kOrders + "1,A,2027-01-05,PM,Stop,closed\n"}).project), 1400);
}

TEST(Monday, AnOldLogWindsNothingBack) {
  Project project = pumpDepot();
  project.fleet[0] = {
      .id = "7", .odometer = 90'000, .dailyUsage = 120, .ages = {{"pump", 500}}, .readOn = "2022-06-01"};
  const FleetUnit unit =
      stateOf(learnFrom(project, {kOrders + "1,7,2020-04-10,breakdown,Pump,closed\n", kSteadyReadings}).project);
  EXPECT_EQ(std::tuple(unit.odometer, unit.dailyUsage, unit.ages.at("pump"), unit.readOn),
            std::tuple(90'000, 120, 500, "2022-06-01"));
  takeAges(project, {{"7", 89'800, 0, {{"pump", 300}}}});
  const FleetUnit logged = stateOf(project);
  EXPECT_EQ(std::pair(logged.odometer, logged.ages.at("pump")), std::pair(90'000.0, 500.0));
}

TEST(Monday, HowATableWasReadIsRemembered) {
  const std::string headers = "Wagen;Wann;Art;Text\n";
  const Project project = learnFrom(pumpDepot(), {headers + "7;25/03/2020;Z1;Pump\n7;26/03/2020;Z2;Wash\n"}, {},
                                    {.columns = {{"started", "Wann"}}, .failureWords = {"Z1"}, .survivorWords = {"Z2"}})
                              .project;
  const Project next = learnFrom(parseProject(projectText(project), "p"), {headers + "7;03/04/2020;Z1;Pump\n"}).project;
  EXPECT_EQ(next.history.units()[0].orders.back().day, on("2020-04-03"));
  EXPECT_TRUE(next.history.units()[0].orders.back().failure);
}

/// The pump fails at 10,000 and 20,000 km, the service is done at 25,000, and the unit has run 30,000.
class Corrected : public testing::Test {
 protected:
  Learned correct(const Project& from, const std::string& text) const {
    return learnFrom(from, {}, {.corrections = {readCorrection(from, text)}});
  }
  /// The pump's mean life and its age.
  static std::pair<double, double> pumpOf(const Project& own) {
    return {std::round(Life(own.components.at(0).life.value()).mean() / 100) * 100, stateOf(own).ages.begin()->second};
  }

  const std::string orders = kOrders +
                             "1,007,2020-04-10,breakdown,Pump,closed\n2,007,2020-07-19,breakdown,Oil pump,closed\n"
                             "3,007,2020-09-07,PM,A service,closed\n3,007,2020-09-07,PM,Wash,closed\n";
  const Project project = learnFrom(pumpDepot(), {orders, kSteadyReadings}, {.replaceLaws = true}).project;
};

TEST_F(Corrected, AnOrderCountsAsThePlannerSaysAndTheLawFollows) {
  EXPECT_EQ(pumpOf(project), std::pair(15'000.0, 10'000.0));
  EXPECT_EQ(pumpOf(correct(project, "2=other").project), std::pair(30'000.0, 20'000.0));
  EXPECT_EQ(pumpOf(correct(project, "7@2020-07-19=planned").project), std::pair(30'000.0, 10'000.0));
  EXPECT_EQ(pumpOf(correct(project, "3@wash=failure,Pump").project), std::pair(10'000.0, 5000.0));
  const Project moved = correct(correct(project, "3@service=other").project, "2=planned,A service").project;
  EXPECT_EQ(stateOf(moved).done.at("A").date, "2020-07-19");
  EXPECT_THAT(alignedText(ordersTable(moved, "oil corrected", {}), {"km", ""}),
              AllOf(HasSubstr("Planned (corrected)"), HasSubstr("A service (corrected)")));
  EXPECT_NE(stateOf(correct(project, "3@service=other").project).done["A"].date, "2020-09-07");

  const Project undone = correct(correct(project, "2=other").project, "2=").project;
  EXPECT_THAT(undone.corrections, ElementsAre());
  EXPECT_EQ(pumpOf(undone), pumpOf(project));
}

TEST_F(Corrected, WhatItChangesIsListed) {
  const auto changes = [&](const Project& from, const char* text) {
    return alignedText(correct(from, text).changes, {"km", ""});
  };
  EXPECT_THAT(changes(project, "2=other"), AllOf(HasSubstr("\"Oil pump\" of 2020-07-19 is corrected"),
                                                 HasSubstr("Pump: age from 10,000 km to 20,000 km")));
  EXPECT_THAT(changes(correct(project, "3@service=other").project, "3@service="),
              AllOf(HasSubstr("is read as it was exported"), HasSubstr("A service done on 2020-09-07")));
}

TEST_F(Corrected, PricesFromTheOrdersFollowAndTypedOnesStay) {
  Project bare = pumpDepot();
  bare.components = {{.id = "pump", .name = "Pump"}};
  const std::string priced =
      "number,unit,date,kind,description,cost\n1,7,2020-04-10,breakdown,Pump,900\n"
      "2,7,2020-07-19,breakdown,Oil pump,300\n";
  const Project learned = learnFrom(bare, {priced, kSteadyReadings}).project;
  const auto pricesOf = [](const Project& own) {
    const Component& pump = own.components.at(0);
    return std::tuple(pump.replace.value().cost, pump.madeUp.contains("replace.cost"), pump.failure.value().cost);
  };
  EXPECT_EQ(pricesOf(learned), std::tuple(600.0, true, 600.0));
  Project planned = correct(learned, "2=planned").project;
  EXPECT_EQ(pricesOf(planned), std::tuple(300.0, false, 900.0));
  EXPECT_EQ(pricesOf(correct(planned, "2=other").project), std::tuple(900.0, true, 900.0));
  EXPECT_EQ(correct(planned, "2=").project.components, learned.components);
  planned.components[0].replace.value().cost = 350;
  EXPECT_EQ(pricesOf(correct(planned, "2=other").project), std::tuple(350.0, false, 900.0));
}

TEST_F(Corrected, InMidweekItLeavesTheTimetablesFirstDay) {
  const int monday = today() - 3;
  const Project current =
      learnFrom(project, {"unit,date,odometer\n7," + isoDate(monday) + ",90000\n"}, {.asOf = monday}).project;
  EXPECT_EQ(std::get<FleetStudy>(correct(current, "2=other").project.studies.at(0).method).start, isoDate(monday));
}

TEST_F(Corrected, WithNoFailureLeftTheLifeIsMadeUp) {
  const Component pump = correct(correct(project, "1=other").project, "2=other").project.components.at(0);
  EXPECT_EQ(pump.life, pump.startingLife);
  EXPECT_EQ(pump.lifeSource, "");
}

TEST_F(Corrected, ALawFromElsewhereStands) {
  Project other = project;
  other.components[0].lifeFailures = 77;
  EXPECT_EQ(correct(other, "2=other").project.components[0].life, other.components[0].life);
}

TEST_F(Corrected, ItOutlastsASaveANewIdAndTheSameExportButNotARewording) {
  Project saved = parseProject(projectText(correct(project, "3@wash=failure,pump").project), "p");
  Value pump = itemValue(saved, Area::Component, 0);
  pump.set("id", "p2");
  storeItem(saved, Area::Component, 0, pump);
  const Learned again = learnFrom(saved, {orders});
  EXPECT_EQ(pumpOf(again.project), std::pair(10'000.0, 5000.0));
  EXPECT_THAT(again.leftOut, ElementsAre());
  const Learned reworded =
      learnFrom(correct(project, "2=other").project, {kOrders + "2,7,2020-07-19,breakdown,Pump leaks,closed\n"});
  EXPECT_EQ(pumpOf(reworded.project), pumpOf(project));
  EXPECT_THAT(alignedText(leftOutTable(reworded.leftOut), {"km", ""}), HasSubstr("its correction does not count"));
}

TEST_F(Corrected, ADoubtfulOneIsRefused) {
  const auto why = [&](const char* text) { return refusal([&] { readCorrection(project, text); }); };
  EXPECT_THAT(why("3=other"), HasSubstr("007@2020-09-07@Wash"));
  EXPECT_THAT(why("9=other"), HasSubstr("no order \"9\""));
  EXPECT_THAT(why("2=gearbox"), HasSubstr("\"gearbox\" is none of these: planned, failure, other, Pump, A service"));
  EXPECT_THAT(why("2=planned,failure"), HasSubstr("contradicts"));
  EXPECT_THAT(why("2=other,Pump"), HasSubstr("contradicts"));
  EXPECT_THAT(why("2"), HasSubstr("equals sign"));
}

TEST(History, EditsShareItsRowsAndItFollowsARenamedUnit) {
  const Project project = learnFrom(pumpDepot(), {kSteadyReadings}).project;
  Project edited = project;
  removeItem(edited, Area::Component, 0);
  EXPECT_TRUE(edited.history.isSameAs(project.history));
  Value unit = itemValue(edited, Area::Unit, 0);
  unit.set("unit", "8");
  storeItem(edited, Area::Unit, 0, unit);
  EXPECT_EQ(edited.history.units()[0].id, "8");
  EXPECT_THAT(refusal([] {
                parseProject(R"({"format":"roundhouse","version":2,"history":{"readings":[["7","soon",1]]}})", "p");
              }),
              HasSubstr("history.readings[1]: must be a list of: unit, date"));
}

}  // namespace
}  // namespace roundhouse::test
