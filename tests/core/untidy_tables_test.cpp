#include <gmock/gmock.h>

#include "core/fit/fit.h"
#include "core/io/date_text.h"
#include "core/io/import/imports.h"
#include "core/io/number_format.h"
#include "core/schema/date.h"
#include "tests/support/samples.h"
#include "tests/support/workbooks.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

using testing::Not;
using Lives = std::vector<std::pair<double, double>>;

Import untidy(std::string_view kind, const std::string& bytes, const ReadOptions& options = {},
              const std::string& unit = "km") {
  Project project = projectOf({weibullPart("Motor", 9e5, 3), weibullPart("Pump", 9e5, 3)});
  project.usageUnit = unit;
  return tableKind(kind).read(bytes, "t", project, options);
}

std::string said(const Import& import) {
  return english(import.records.problems);
}

/// Sorted, each with its lower and its upper bound.
Lives livesIn(const Import& import) {
  EXPECT_FALSE(import.records.failed()) << said(import);
  Lives lives;
  for (const LifeData& data : import.observations.lives) {
    for (const LifeRecord& life : data.lives)
      lives.emplace_back(std::round(100 * life.low) / 100, std::round(100 * life.high) / 100);
  }
  std::ranges::sort(lives);
  return lives;
}

std::string ordersIn(const Import& import) {
  EXPECT_FALSE(import.records.failed()) << said(import);
  std::string text;
  const History history(import.batch);
  for (const WorkOrder& order : history.orders())
    text += order.unit + " " + isoDate(order.day) + (order.failure ? " F " : " P ") + order.part + order.text + " " +
            exactDigits(order.cost.value_or(0)) + "\n";
  return text;
}

constexpr double kRuns = kStillRunning;

TEST(WorkOrders, TheUsualSystemsGiveTheSameOrders) {
  const std::vector<std::string> files{
      "Order;Functional Loc.;Description;Equipment;Description;Description;Order Type;Bas. start date;Actual "
      "Finish;System status;Total act.costs\n"
      "1;D1;Depot;101;Bus 101;Pump failed;Breakdown;01.03.2024;14.03.2024;TECO CNF PRT;1.200,50\n"
      "2;D1;Depot;101;Bus 101;A service;Planned;15.03.2024;00.00.0000;TECO;90,00\n3;D1;Depot;101;Bus "
      "101;Later;Planned;20.03.2024;;REL NMAT;0,00\n"
      ";;;;;;;;;;1.290,50\n",
      "WONUM,DESCRIPTION,ASSETNUM,WORKTYPE,STATUS,REPORTDATE,ACTFINISH,ACTLABCOST,ACTMATCOST\n"
      "1,Pump failed,101,EM,CLOSE,3/1/24 8:00 AM,3/14/24 11:30 PM,200.5,1000\n2,A "
      "service,101,PM,COMP,3/1/24,3/15/24,90,0\n"
      "3,Gone,101,PM,CAN,3/1/24,,,\n4,Later,101,CM,WAPPR,3/1/24,,,\n",
      "Vehicle Name,Started At,Completed At,Meter,Repair Priority Class,Service Tasks,Total Amount\n"
      "101,2024-03-01T08:00:00-08:00,2024-03-14T23:30:00-08:00,5000,Non-Scheduled,Pump failed,\"$1,200.50\"\n"
      "101,,2024-03-15 09:00 PST,broken,Scheduled,A service,$90.00\n101,2024-03-20,,,Scheduled,Later,\n",
      "Date,Bus,Work done,Cost\n14 March 2024,101,Pump failed,1200.50\n15 March 2024,101,A service,90\nTotal for "
      "March,,,1290.50\n",
      "EQ_EQUIP_NO,Date,Completed,Cancelled,JOB_TYPE,TASK_DESC,TOTAL_COST\n101,2024-03-14,Yes,,Non-PM,Pump "
      "failed,1200.5\n"
      "101,2024-03-15,Yes,,PM,A service,90\n101,2024-03-16,No,,PM,Later,\n101,2024-03-17,Yes,X,PM,Gone,\n",
      "车号,完成日期,维修类型,维修内容,费用\n101,2024年3月14日,故障维修,Pump "
      "failed,1200.5\n101,2024年3月15日,计划保养,A service,90\n"};
  for (const std::string& file : files) {
    EXPECT_EQ(guessKind(file, {}).key, "work_orders") << file;
    EXPECT_EQ(ordersIn(untidy("work_orders", file)),
              "101 2024-03-14 F Pump failed 1200.5\n101 2024-03-15 P A service 90\n")
        << file;
  }
}

TEST(FleetLists, AreNotTakenForLogs) {
  for (const char* file :
       {"Van,Model,In service,Odometer\nV1,Transit,2023-03-01,173390\nV2,Sprinter,2023-03-01,167071\n",
        "Van,In service,Odometer\nV1,2023-03-01,173390\nV2,2023-03-01,167071\n",
        "Van,Status,Odometer\nV1,Active,173390\nV2,Sold,167071\n",
        "Van,Model,Status,Odometer\nV1,Transit,In service,173390\nV2,Sprinter,Sold,167071\n"})
    EXPECT_EQ(guessKind(file, {}).key, "units") << file;
}

TEST(WorkOrders, KindsThatOnlyTheDepotKnowsAreAskedFor) {
  const std::string file =
      "Equipment,Order Type,Description,Actual Finish\n1,PM01,Pump,2024-01-05\n1,PM02,Pump,2024-02-05\n";
  EXPECT_THAT(said(untidy("work_orders", file)), HasSubstr("which do not: PM01, PM02"));
  EXPECT_EQ(ordersIn(untidy("work_orders", file, {.failureWords = {"pm02"}})),
            "1 2024-01-05 P Pump 0\n1 2024-02-05 F Pump 0\n");
  EXPECT_EQ(ordersIn(untidy("work_orders", "Notification,Equipment,Description,Malfunct.start\n9,1,Pump,2024-01-05\n")),
            "1 2024-01-05 F Pump 0\n");
}

TEST(Readings, EachRowMayHaveItsOwnUnit) {
  const Batch units =
      untidy("readings",
             "MeasDocument;Equipment;Date;Counter "
             "reading;CharactUnit\n1;A;01.02.2024;1000;KM\n2;B;01.02.2024;1000;mi\n3;A;01.02.2024;70;H\n")
          .batch;
  ASSERT_EQ(History(units).readingCount(), 3);
  EXPECT_DOUBLE_EQ(units[1].readings[0].odometer, 1609.344);
  EXPECT_EQ(std::pair(units[0].readings[1].odometer, units[0].readings[1].meter2), std::pair(Reading::kNotRead, 70.0));
  EXPECT_EQ(untidy("readings", "unit,date,odometer\nA,2024-01-01,18.186\n").batch.at(0).readings.at(0).odometer, 18186);
  const std::vector<Reading> named =
      untidy("readings", "ASSETNUM,METERNAME,READINGDATE,READING\nA,ODOM-M,2024-01-01,1000\nA,FUEL-G,2024-01-01,5\n")
          .batch.at(0)
          .readings;
  ASSERT_EQ(named.size(), 1);
  EXPECT_DOUBLE_EQ(named[0].odometer, 1609.344);
  EXPECT_EQ(unitKeyOf("1.04E+02"), unitKeyOf("000104"));
  EXPECT_EQ(untidy("readings", "Vehicle,Date,Reading,Unit\nA,2024-01-01,5,km\n").batch.at(0).id, "A");
  EXPECT_THAT(said(untidy("fleet", "unit,odometer,uom,daily_usage\nA,5,km,1\nB,5,hr,1\n")),
              HasSubstr("row 3, column odometer: it is in hr"));
}

TEST(Logs, AreReadByTheRulesOfTheHistory) {
  const Import replaced = untidy(
      "history",
      "unit,date,odometer,event\nA,2020-01-01,0,installed\nA,2020-04-10,1000,failure\nA,2020-05-30,1500,reading\n"
      "A,2020-05-30,0,reading\nA,2020-09-07,1000,failure\na,2020-10-27,1500,reading\n");
  EXPECT_EQ(livesIn(replaced), (Lives{{500, kRuns}, {1000, 1000}, {1500, 1500}}));
  EXPECT_THAT(said(replaced), AllOf(HasSubstr("taken to have been replaced"), HasSubstr("a = A")));
  const Import midlife = untidy(
      "history",
      "unit,date,odometer,event\nA,2020-01-01,9000,reading\nA,2020-01-11,9100,failure\nA,2020-01-31,9300,failure\n");
  EXPECT_EQ(livesIn(midlife), (Lives{{200, 200}}));
  EXPECT_THAT(said(midlife), HasSubstr("began before the log did: 1"));
  EXPECT_EQ(livesIn(untidy("history",
                           "unit,Status,odometer,event\nA,Closed,90,failure\nA,Closed,7,failure\nA,Closed,60,end\n")),
            (Lives{{7, 7}, {53, kRuns}, {90, 90}}));
  EXPECT_THAT(said(untidy("history", "unit,odometer,event\nA,9100,failure\n")), HasSubstr("begun at 0"));
  EXPECT_EQ(livesIn(untidy("history", "unit,odometer,event\nA,20,Oil change\nA,50,failure\nA,70,new oil\n",
                           {.ignoreWords = {"oil"}})),
            (Lives{{20, kRuns}, {50, 50}}));
  EXPECT_EQ(livesIn(untidy("history",
                           "unit,serial,odometer,event\nB,G2,0,installed\nB,G2,10,failure\nB,G1,10,installed\nB,G1,14,"
                           "failure\nA,G1,0,installed\nA,G1,8,removed\n")),
            (Lives{{10, 10}, {12, 12}}));
}

TEST(Logs, OfDatesAloneKnowZonesPlaceholdersAndRepeats) {
  const std::string log =
      "unit,date,event\nA,2024-01-01T00:00+02:00,installed\nA,2024-01-02T00:00Z,failure\nA,2024-01-02T00:00Z,"
      "failure\nB,1970-01-01,installed\nB,2024-01-02,failure\n";
  const Import import = untidy("history", log, {.asOf = dayNumber(2024, 1, 4)}, "h");
  EXPECT_EQ(livesIn(import), (Lives{{26, 26}, {48, kRuns}, {48, kRuns}}));
  EXPECT_THAT(said(import), AllOf(HasSubstr("1970-01-01 stands for no date"), HasSubstr("there twice")));
  for (const char* none : {"00.00.0000", "31/12/9999", "1900-01-01", "0001-01-01T00:00:00", "1969-12-31 19:00"})
    EXPECT_TRUE(isPlaceholderDate(none)) << none;
  EXPECT_EQ(readDate("Mon Mar 11 06:00:00 CET 2024").dayFirst, dayNumber(2024, 3, 11).value() + 0.25);
}

TEST(LifeTables, HaveLivesInManyForms) {
  EXPECT_EQ(livesIn(untidy("lives", "odometer at fitting,odometer,status\n300,350,failed\n80,135,running\n")),
            (Lives{{50, 50}, {55, kRuns}}));
  EXPECT_EQ(livesIn(untidy("lives", "Fitted on,Removed on\n2024-01-01,2024-01-11\n2024-01-05,\n",
                           {.asOf = dayNumber(2024, 1, 25)}, "day")),
            (Lives{{10, 10}, {20, kRuns}}));
  EXPECT_EQ(livesIn(untidy("lives", "Km at install,Km removed,Km now\n10,60,\n20,,45\n")),
            (Lives{{25, kRuns}, {50, 50}}));
  EXPECT_EQ(livesIn(untidy("lives", "Repair hours,Km at failure\n2,100\n")), (Lives{{100, 100}}));
  EXPECT_EQ(livesIn(untidy("lives", "lower,upper\n,100\n-inf,50\n300,inf\n")),
            (Lives{{0, 50}, {0, 100}, {300, kRuns}}));
  EXPECT_EQ(livesIn(untidy("lives", "time,status\n100,Left\n300,Right\n")), (Lives{{0, 100}, {300, kRuns}}));
  EXPECT_EQ(livesIn(untidy("lives", "hours,status\n1234:30,F\n", {}, "h")), (Lives{{1234.5, 1234.5}}));
  EXPECT_EQ(livesIn(untidy("lives", "hours,km,status\n5,70,F\n")), (Lives{{70, 70}}));
  EXPECT_EQ(
      livesIn(untidy("lives", workbookOf({{"S", {{"hours", "status"}, {Formatted{50.5, "[h]:mm"}, "F"}}}}), {}, "h")),
      (Lives{{1212, 1212}}));
  EXPECT_THAT(said(untidy("lives", "text,Cost (EUR)\nhose,183.05\n")), HasSubstr("no column was found"));
}

TEST(LifeTables, ATimeMayBeABound) {
  const Lives expected{{0, 100}, {150, 150}, {300, kRuns}, {1200.5, kRuns}};
  for (const char* file :
       {"Life (km)\n<100\n150\n>300\n1200.5+\n", "Life;Note\n≤ 100 km;a\n150 km;b\n≥300 km;c\n> 1.200,5 km;d\n",
        "time,status\n<=100,failed\n150,failed\n>=300,\n1200.5,running\n",
        "lower,upper\n<100,\n150,150\n>300,\n1200.5,\n"}) {
    const Import import = untidy("lives", file);
    EXPECT_EQ(livesIn(import), expected) << file;
    EXPECT_THAT(said(import), testing::Not(HasSubstr("no status"))) << file;
  }
  EXPECT_THAT(said(untidy("lives", "time,status\n150,failed\n<100,running\n")), HasSubstr("failed before 100"));
  EXPECT_THAT(said(untidy("lives", "time\n150\n>many\n")), HasSubstr("\">many\" is not a number"));
  EXPECT_THAT(said(untidy("lives", "Km at fitting,Km at removal,Odometer now\n10,50,\n20,,>90\n")),
              HasSubstr("cannot be a bound"));
}

TEST(LifeTables, TheLimitOfWearIsOnTheReading) {
  const auto wearUntil = [](const char* rows, double limit) {
    return fitWear(untidy("wear", std::string("time,wear\n") + rows).observations.wear.at(0)).wearUntil(limit);
  };
  EXPECT_EQ(wearUntil("0,3\n10,4\n20,5.5\n", 8), 5);
  EXPECT_EQ(wearUntil("0,12\n10,11\n20,9.5\n", 3), 9);
  EXPECT_EQ(untidy("wear", "time,wear\n0,0\n1,1\n2,2.1\n3,3\n4,0.1\n5,1.1\n").observations.wear.at(0).paths.size(), 2);
  EXPECT_EQ(wearUntil("10,1\n20,2.2\n30,2.9\n", 8), 8);
}

TEST(LifeTables, OneLastFailureIsNoSignOfASecondCause) {
  LifeData data;
  for (int k = 1; k <= 100; ++k) {
    const double life = 100 * std::sqrt(-std::log(1 - k / 250.0));
    data.lives.push_back({life, life});
  }
  LifeData mixed = data;
  data.lives.insert(data.lives.end(), {{72, kRuns, 0, 149}, {75, 75}});
  EXPECT_THAT(english(fitLives(data, {.law = "weibull"}).laws.at(0).warnings), Not(HasSubstr("strays")));
  for (int k = 0; k < 100; ++k) mixed.lives.push_back({5000.0 + k, 5000.0 + k});
  EXPECT_THAT(english(fitLives(mixed, {.law = "weibull"}).laws.at(0).warnings), HasSubstr("strays"));
}

TEST(Headers, AreNotTakenForWhatTheyOnlyResemble) {
  for (const char* file : {"unit,Miles/gal,End Odometer,Annual km\nA,5.1,9000,36500\n",
                           "Vehicle,Current Meter,km per week,Motor (kW),Pump (EUR)\nA,9000,700,5,5\n",
                           ",,,Cost,\nunit,Odometer now,daily_usage,Motor,Pump\nA,9000,100,5,5\n",
                           "unit,odometer,daily_usage\nA,9000 km,100 km\nTotal (North),,100\n",
                           "unit,odometer (h),odometer (km),Mileage/day\nA,3,9000,100\n",
                           "unit,odometer (mi),odometer (km),Tageslaufleistung (km)\nA,3,9000,100\n"}) {
    const Import import = untidy("fleet", file);
    EXPECT_TRUE(import.observations.units == (std::vector<FleetUnit>{{"A", 9000, 100}})) << file << said(import);
  }
  EXPECT_EQ(
      untidy("fleet", "unit,odometer,daily_usage\nMean Machine,1,1\nTotal Energies 3,1,1\n").observations.units.size(),
      2);
  EXPECT_THAT(said(untidy("fleet", "unit,odometer (start),odometer (now),daily_usage\nA,1,2,1\n")),
              AllOf(HasSubstr("either"), Not(HasSubstr("both headed"))));
  const Import sold = untidy("fleet", "unit,Status,odometer,daily_usage,Colour\nA,Active,1,1,red\nB,Sold,,,red\n");
  EXPECT_TRUE(sold.observations.units.at(1).outOfService && !sold.records.failed());
  EXPECT_THAT(said(sold), HasSubstr("not used: Colour"));
}

TEST(Headers, MayHaveTwoRows) {
  const std::vector<FleetUnit> clean{{"A", 500, 3, {{"Motor", 50}, {"Pump", 20}}},
                                     {"B", 600, 3, {{"Motor", 150}, {"Pump", 120}}}};
  for (const std::string& file : std::vector<std::string>{
           ",,,Fitted at,\nunit,odometer,daily_usage,Motor,Pump\nA,500,3,450,480\nB,600,3,450,480\n",
           "unit,odometer,daily_usage,Age,\n,,,Motor,Pump\nA,500,3,50,20\nB,600,3,150,120\n",
           workbookOf({{"S",
                        {{Spanning{"unit", 1, 0}, Spanning{"odometer", 1, 0}, Spanning{"daily_usage", 1, 0},
                          Spanning{"Fitted at", 0, 1}},
                         {"", "", "", "Motor", "Pump"},
                         {"A", 500.0, Spanning{"3", 1, 0}, 450.0, 480.0},
                         {"B", 600.0, "", 450.0, 480.0}}}})}) {
    const Import import = untidy("fleet", file);
    EXPECT_TRUE(import.observations.units == clean) << said(import);
  }
}

TEST(Workbooks, CellsAreReadAsTheyAreShown) {
  const Import import = untidy(
      "fleet",
      workbookOf({{"S",
                   {{"unit", "odometer", "daily_usage"},
                    {Formatted{7, "\"L-\"0000"}, Formatted{1000, R"(#,##0\ "mi")"}, Formatted{10, "0 \"mi\""}}}}}));
  EXPECT_EQ(import.observations.units.at(0).id, "L-0007");
  EXPECT_DOUBLE_EQ(import.observations.units.at(0).odometer, 1609.344);
  EXPECT_EQ(NumberFormat::of(164, "00\\ 00\\ 0000\\ 000\\-0").shown(918061850015), "91 80 6185 001-5");
  EXPECT_EQ(NumberFormat::of(164, "#,##0,\" km\"").unit, "");
  EXPECT_THAT(said(untidy("fleet", "unit,odometer,daily_usage\n#REF!,1,1\n")), HasSubstr("error #REF!"));
  const SheetCells old{{"unit", "odometer", "daily_usage", "Motor"}, {"A", 1.0, 1.0, 1.0}};
  const SheetCells now{{"unit", "odometer", "daily_usage"}, {"A", 2.0, 1.0}};
  EXPECT_EQ(untidy("fleet", workbookOf({{"Now", now}, {"(Old)", old}})).observations.units.at(0).odometer, 2);
  EXPECT_THAT(said(untidy("fleet", workbookOf({{"Now", now}, {"Old", old}}))),
              HasSubstr("\"Old\" was read, and not Now"));
}

TEST(BadRows, AreSummedUpAndCanBeLeftOut) {
  std::string file = "time,status\n";
  for (int row = 0; row < 3000; ++row) file += row % 3 == 0 ? "5,F\n" : row % 3 == 1 ? "soon,F\n" : "0,F\n";
  const Import refused = untidy("lives", file);
  EXPECT_EQ(refused.records.problems.size(), 12);
  EXPECT_THAT(said(refused), HasSubstr("more rows like these: 995 (18, 21,"));
  const Import skipped = untidy("lives", file, {.skipBadRows = true});
  EXPECT_EQ(livesIn(skipped).size(), 1000);
  EXPECT_EQ(skipped.records.leftOut.size(), 2000);
  EXPECT_THAT(said(skipped), HasSubstr("left out for their faults: 3, 4, 6, 7"));
}

}  // namespace
}  // namespace roundhouse::test
