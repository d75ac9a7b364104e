#include <gmock/gmock.h>

#include "core/io/date_text.h"
#include "core/io/encoding.h"
#include "core/io/files.h"
#include "core/io/import/imports.h"
#include "core/io/project_file.h"
#include "core/io/sheet_rows.h"
#include "core/schema/date.h"
#include "tests/fuzz/targets.h"
#include "tests/support/histories.h"
#include "tests/support/samples.h"
#include "tests/support/workbooks.h"

namespace roundhouse::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

Project twoParts() {
  Project project = projectOf({weibullPart("Motor", 9e5, 3), weibullPart("Pump", 9e5, 3)});
  project.usageUnit = "km";
  project.components[1].name = "Water pump";
  return project;
}

Import readAs(std::string_view kind, const std::string& bytes, const ReadOptions& options = {},
              const Project& project = twoParts()) {
  return tableKind(kind).read(bytes, "t", project, options);
}

std::string faultsOf(const Import& import) {
  return english(atLeast(Severity::Error, import.records.problems));
}

const char* const kHeaders = "unit,odometer,daily_usage,Motor,Pump\n";

std::string cleanWorkbook() {
  return workbookOf({{"Notes", {{"Read me first"}}},
                     {"Fleet",
                      {{"Depot"},
                       {},
                       {"Unit", "Odometer", "Daily usage", "Motor", "Pump"},
                       {Formatted{7, "000"}, 412300.5, 455.0, "162,300.00", 37300.0},
                       {"Köln 2", 1.25e6, 390.5, 125000.0, 0.0}}}});
}

TEST(Import, FleetFilesAsPeopleSaveThemGiveTheCleanResult) {
  const std::vector<FleetUnit> clean{{"007", 412300.5, 455, {{"Motor", 162300}, {"Pump", 37300}}},
                                     {"Köln 2", 1250000, 390.5, {{"Motor", 125000}, {"Pump", 0}}}};
  const std::vector<std::string> files{
      kHeaders + std::string("007,412300.5,455,162300,37300\nKöln 2,1250000,390.5,125000,0"),
      "Fahrzeug;Kilometerstand;Tageslaufleistung;Motor;Pump\r\n007;412.300,5;455;162.300;37.300\r\nK\xF6ln "
      "2;1.250.000;390,5;125.000;0\r\n;;;;\r\n",
      "\xB3\xB5\xBA\xC5,\xC0\xDB\xBC\xC6\xC0\xEF\xB3\xCC,\xC8\xD5\xBE\xF9\xC0\xEF\xB3\xCC,Motor,Pump\n007,412300.5,455,"
      "162300,37300\nK\x81\x30\x8B\x32ln 2,1250000,390.5,125000,0\n",
      "sep=|\nunit|odometer_km|km/day|Age of Motor|water PUMP (age)\r007|412 300.5|455|162'300|37300 km\rKöln "
      "2|1.25E+06|390.5|125000|0\r",
      "\xEF\xBB\xBFWeek 12: fleet,,,,,\n\n UNIT ,Remark,Odometer,Daily "
      "Usage,pump,motor\n,,km,km/day,km,km\n=\"007\",\"two\nlines, "
      "\"\"quoted\"\"\",\"412,300.5\",455,\"37,300\",\"162,300\"\n\n"
      "Köln 2,,\"1,250,000\",390.5,0,\"125,000\"\nTotal,,1662300.5,,,\n\nPrinted by: the office\n",
      "unit\todometer\tdaily_usage\tcomponent\tage\tfitted at\n007\t412300.5\t455\tMotor\t162300\t\n\t\t\tWater "
      "pump\t\t375000.5\n"
      "Köln 2\t1250000\t390.5\tmotor\t125000\t\nKöln 2\t1250000\t390.5\tPump\t0\t\n",
      "unit,odometer,daily_usage,Motor fitted at,Pump\n007,412300.5,455,250000.5,37300\nKöln "
      "2,1250000,390.5,1125000,0\n",
      kHeaders + std::string(",-,-,-,-\n007,412300.5,455,162300,37300\nKöln 2,1250000,390.5,125000,0\n```\n"),
      cleanWorkbook(),
  };
  for (const std::string& file : files) {
#ifdef _WIN32
    // Wine 8 has GBK, but not the characters of four bytes that GB18030 adds to it.
    if (file.find("\x81\x30\x8B\x32") != std::string::npos) continue;
#endif
    const Import import = readAs("fleet", file);
    EXPECT_EQ(faultsOf(import), "");
    EXPECT_TRUE(import.observations.units == clean) << file.substr(0, 60);
    EXPECT_EQ(guessKind(file, twoParts()).key, "fleet");
  }
  EXPECT_THAT(english(readAs("fleet", files[4]).records.problems),
              AllOf(HasSubstr("row 8: \"Total\""), HasSubstr("row 10: \"Printed")));
}

TEST(Import, AFewCyrillicNamesAreNotTakenForChinese) {
  const Import import = readAs("fleet", kHeaders + std::string("\xC5\xF0\xEC\xE0\xEA\xE8 \xC4\xEE\xED\xE0,1,1,1,1\n"));
  EXPECT_EQ(import.observations.units.at(0).id, "Ермаки Дона");
}

TEST(Import, WhatIsAmbiguousIsAskedAndAnOptionSettlesIt) {
  const std::string numbers = "unit;odometer;daily_usage;Motor;Pump\nA;1.250;4;1;1\n";
  EXPECT_THAT(faultsOf(readAs("fleet", numbers)), HasSubstr("row 2, column odometer: \"1.250\" is ambiguous"));
  EXPECT_EQ(readAs("fleet", numbers, {.decimalMark = ','}).observations.units.at(0).odometer, 1250);
  EXPECT_EQ(readAs("fleet", numbers + "B;7;4.5;1;1\n").observations.units.at(0).odometer, 1.25);
  const std::string dates = "unit,odometer,daily_usage,Motor fitted on,Pump\nA,90000,100,03/04/2027,1\n";
  const std::optional<int> asOf = dayNumber(2027, 4, 13);
  EXPECT_THAT(faultsOf(readAs("fleet", dates, {.asOf = asOf})),
              AllOf(HasSubstr("2027-04-03"), HasSubstr("2027-03-04")));
  EXPECT_EQ(readAs("fleet", dates, {.dayFirst = true, .asOf = asOf}).observations.units.at(0).ages.at("Motor"), 1000);
  EXPECT_EQ(readAs("fleet", dates + "B,9,1,03/14/2027,1\n", {.asOf = asOf}).observations.units.at(0).ages.at("Motor"),
            4000);
}

TEST(Import, DatesInEveryUsualForm) {
  const int day = dayNumber(2027, 3, 14).value();
  for (const char* text : {"2027-03-14", "2027/3/14", "14.03.2027", "14.3.27", "14/03/2027", "2027年3月14日",
                           "14 March 2027", "Mar 14th, 2027", "14-Mär-27", "2027-03-14T00:00:00Z"}) {
    EXPECT_EQ(readDate(text).dayFirst, day) << text;
  }
  EXPECT_EQ(readDate("3/14/2027 6:00 PM").monthFirst, day + 0.75);
  EXPECT_EQ(dateOfNumber(46460), day);
  EXPECT_EQ(dateOfNumber(20270314), day);
  EXPECT_FALSE(readDate("2027-02-30").isDate());
  const std::string book = workbookOf({{"S",
                                        {{"unit", "odometer", "daily_usage", "Motor", "Pump"},
                                         {"A", 9e4, 100.0, Formatted{46460, "dd/mm/yyyy"}, 1.0}}}});
  EXPECT_EQ(readAs("fleet", book, {.asOf = day + 2}).observations.units.at(0).ages.at("Motor"), 200);
}

TEST(Import, ASheetIsParsedAsXmlWhateverItsAttributesAndCommentsSay) {
  const auto rows = sheetRows(
      R"(<x:worksheet><x:sheetPr codeName="sheetData"/><!-- <row r="1"/> --><x:sheetData>)"
      R"(<x:row r='3'><x:c r='A3'><x:v>7</x:v></x:c><x:c t='e'><x:v>#SPILL!</x:v></x:c></x:row></x:sheetData></x:worksheet>)",
      std::make_shared<SheetContext>(), {});
  RawRow row;
  ASSERT_TRUE(rows->next(row));
  EXPECT_EQ(row.number, 3);
  EXPECT_EQ(row.cells.at(0).text, "7");
  EXPECT_EQ(row.cells.at(1).type, RawCell::Type::Error);
  EXPECT_FALSE(rows->next(row));
}

TEST(Import, AnErrorCellIsBadInAColumnThatMayBeEmpty) {
  EXPECT_THAT(english(readAs("lives", "time,status,count\n10,F,1\n20,F,#N/A\n").records.problems),
              testing::HasSubstr("#N/A"));
}

TEST(Import, MilesAreConvertedOrQueried) {
  const Import all =
      readAs("fleet", "unit,odometer (miles),daily usage (mi/week),Motor [mi],Pump (km)\nA,1000,700,10,10\n");
  EXPECT_DOUBLE_EQ(all.observations.units.at(0).odometer, 1609.344);
  EXPECT_DOUBLE_EQ(all.observations.units.at(0).dailyUsage, 160.9344);
  EXPECT_EQ(all.observations.units.at(0).ages.at("Pump"), 10);
  const std::string partly = "unit,odometer in miles,daily_usage,Motor,Pump\nA,1000,100,10,10\n";
  EXPECT_THAT(faultsOf(readAs("fleet", partly)), HasSubstr("has no unit"));
  EXPECT_DOUBLE_EQ(readAs("fleet", partly, {.fileUnit = "miles"}).observations.units.at(0).ages.at("Pump"), 16.09344);
  EXPECT_THAT(faultsOf(readAs("lives", "hours,status\n5,F\n")), HasSubstr("cannot be converted to km"));
}

TEST(Import, AllBadCellsAreReportedTogether) {
  EXPECT_THAT(
      faultsOf(readAs("fleet", kHeaders + std::string("A,about 9000,1,1,1\n\nB,5,-1,,1\nA,1,1,1,1\nC,1,1,1,1,5\n"))),
      AllOf(HasSubstr("row 2, column odometer: \"about 9000\""),
            HasSubstr("row 4, column daily_usage: must be at least 0, not -1"),
            HasSubstr("row 4, column Motor: the cell holds no value"),
            HasSubstr("row 5, column unit: unit \"A\" is listed twice, first in row 2"),
            HasSubstr("row 6: \"5\" lies beyond")));
}

TEST(Import, LimitsAndDamageGetARefusal) {
  EXPECT_THAT(faultsOf(readAs("fleet", std::string(6000, ';') + "x")), HasSubstr("5,000 columns"));
  EXPECT_THAT(faultsOf(readAs("fleet", kHeaders + std::string(40000, 'x'))), HasSubstr("row 2: a cell is longer"));
  EXPECT_THAT(faultsOf(readAs("fleet", kHeaders + std::string("\"A,1,1,1,1\n"))),
              HasSubstr("row 2: a quote is opened"));
  EXPECT_THAT(faultsOf(readAs("fleet", cleanWorkbook().substr(0, 900))), HasSubstr("not a whole .xlsx"));
  EXPECT_THAT(faultsOf(readAs("fleet", cleanWorkbook(), {.sheet = "Other"})), HasSubstr("it has Notes, Fleet"));
  EXPECT_THAT(faultsOf(readAs("fleet", kHeaders + std::string("Köln,1,1,1,1\nMünchen,1,1,1,1\nJülich\xFF,1,1,1,1\n"))),
              HasSubstr("row 4: this is not valid UTF-8"));
  EXPECT_THAT(faultsOf(readAs("fleet", "")), HasSubstr("nothing in it"));
}

TEST(Import, NextWeeksListUpdatesUnitsById) {
  const Project first = readAs("fleet", kHeaders + std::string("A,100,1,50,50\nB,100,1,1,1\n")).project.value();
  const Import second = readAs("fleet", "unit,odometer,daily_usage,Motor\nC,5,1,5\nA,130,1,2\n", {}, first);
  const std::vector<FleetUnit>& fleet = second.project.value().fleet;
  ASSERT_EQ(fleet.size(), 3);
  const FleetUnit now = stateOf(second.project.value());
  EXPECT_EQ(std::tuple(now.odometer, now.ages.at("Motor"), now.ages.at("Pump")), std::tuple(130, 2, 80));
  EXPECT_EQ(cellText(second.changes.rows.at(0)[1], Unit::None, {"km", ""}), "ran 30 km, younger now: Motor");
}

TEST(Import, ComponentListsCarryLawsCostsAndSpares) {
  const Import import =
      readAs("components",
             "Id;Name;Law;Scale;Shape;Rate;Stages;Cost;Hours (min);Spare;Spare cost;Stock;Min reliability (%)\n"
             "Motor;;;;2,5;;;;;;;;\nV;Valve;Erlang;;;0,002;3;1.200,50 €;90;used;400;2;80\nV;;;;;;;;;copy;300;;\n");
  ASSERT_EQ(faultsOf(import), "");
  const std::vector<Component>& parts = import.project.value().components;
  EXPECT_TRUE(parts[0].life == LifeLaw(Weibull{9e5, 2.5}));
  EXPECT_TRUE(parts[2].life == LifeLaw(Erlang{3, 0.002}));
  EXPECT_TRUE(parts[2].replace == (Work{1200.5, 1.5}));
  EXPECT_EQ(parts[2].minReliability, 0.8);
  EXPECT_TRUE(parts[2].spares == (std::vector<Spare>{{"used", 400, 1, 0, 2}, {"copy", 300}}));
  EXPECT_THAT(faultsOf(readAs("components", "id,scale,shape\nN,5,-2\nO,5,\n")),
              AllOf(HasSubstr("row 2, column shape"), HasSubstr("row 3")));
}

TEST(Import, NewComponentsAreSaidToLieOutsideADrawnDiagram) {
  const std::string list = "id,scale,shape\nN,5,2\n";
  Project project = twoParts();
  EXPECT_EQ(Wording().text(readAs("components", list, {}, project).summary), "New components: 1. Changed: 0.");
  project.diagrams = {{std::string(kSystemDiagram), project.systemBlock()}};
  EXPECT_THAT(Wording().text(readAs("components", list, {}, project).summary), HasSubstr("once they are drawn"));
}

TEST(Import, StatusWordsAndCodes) {
  for (const char* file :
       {"time,status\n5,Failed\n6,in service\n7,S\n", "Lebensdauer;Zustand\n5;ausgefallen;\n6;zensiert\n7;in Betrieb\n",
        "km,failed\n5,1\n6,0\n7,0\n", "time,Censored\n5,0\n6,1\n7,TRUE\n", "5,F\n6,S\n7,S\n",
        "time,upper,count\n5,6,1\n7,,2\n", "寿命,状态\n5,故障\n6,在役\n7,在役\n"}) {
    EXPECT_EQ(Wording().text(readAs("lives", file).summary), "Failures: 1. Survivors: 2.") << file;
  }
  EXPECT_THAT(faultsOf(readAs("lives", "time,status\n5,swapped\n")), HasSubstr("\"swapped\" is not known"));
  EXPECT_EQ(
      readAs("lives", "time,status\n5,swapped\n", {.failureWords = {"Swapped"}}).observations.lives.at(0).failures(),
      1);
  EXPECT_THAT(faultsOf(readAs("lives", "time,d\n5,1\n6,0\n")), HasSubstr("whether it is the status"));
}

TEST(Import, AHistoryBecomesLivesAndAges) {
  const std::string log =
      "unit,position,odometer,event\nA,Motor,250,preventive\nA,Motor,100,failure\nA,Pump,40,failure\nA,,300,reading\nB,"
      ",80,reading\n";
  EXPECT_EQ(guessKind(log, twoParts()).key, "history");
  const Observations found = readAs("history", log).observations;
  std::vector<std::pair<double, bool>> motor;
  for (const LifeRecord& life : found.lives.at(0).lives) motor.emplace_back(life.low, life.high == life.low);
  EXPECT_EQ(motor, (std::vector<std::pair<double, bool>>{{100, true}, {150, false}, {50, false}, {80, false}}));
  EXPECT_TRUE(found.units.at(0) == (FleetUnit{"A", 300, 0, {{"Motor", 50}, {"Pump", 260}}}));
  Project inHours = twoParts();
  inHours.usageUnit = "h";
  EXPECT_EQ(readAs("history", "unit,date,event\nA,2027-01-01,installed\nA,2027-01-11,failure\n", {}, inHours)
                .observations.lives.at(0)
                .lives.at(0)
                .high,
            240);
}

TEST(Import, EveryTemplateIsReadAsItsOwnKind) {
  for (const TableKind& kind : tableKinds()) {
    const Records records = kind.read(kind.blankTemplate(twoParts()), "t", twoParts(), {}).records;
    EXPECT_EQ(records.values.size(), records.headers.size()) << kind.key;
    EXPECT_EQ(english(records.problems), "t: it has no rows of data") << kind.key;
  }
}

TEST(Fuzz, MutatedFilesAreReadOrRefused) {
  const std::vector<std::pair<void (*)(const std::string&), std::string>> seeds{
      {fuzzTable,
       "unit;odometer;daily_usage;Motor fitted on;Pump;time;status\n\"007\";1.250,5;4;3/4/27;1;9;F\nB;2;1;2027-01-01;5 "
       "km;7;S\n"},
      {fuzzTable,
       "unit,date,odometer,type,description,cost\n1,2020-01-05,100,PM,A service,9\n1,2020-03-05,900,CM,Motor,80\n"
       "2,2020-03-06,50,PM,A service,9\n1,2020-09-05,2900,CM,Motor,80\n1,2020-09-06,2910,PM,A service,9\n"},
      {fuzzWorkbook, cleanWorkbook()},
      {fuzzWorkbook,
       R"(<worksheet><sheetData><row r="2"><c r="B2" t="s"><v>1</v></c><c s="2"><v>7</v></c><c t="inlineStr"><is><t>a_x000D_</t></is></c></row></sheetData></worksheet>)"},
      {fuzzTable,
       "km,status,failure mode\n120,F,seal\n300,S,\n410,F,bearing\n450,F,bearing\n200,F,seal\n520,F,bearing\n"},
      {fuzzTable,
       "unit,odometer,event\nA,50,failure\nA,80,failure\nA,99,reading\nB,70,failure\nB,75,service\nB,90,failure\n"},
      {fuzzText, "PMA, R&R n/s/f brake pads x2, 6 wk insp. not done; Wasserpumpe undicht, erneuert. 更换左前轮胎"},
      {fuzzProject, projectText(converter())},
      {fuzzProject, readFile(ROUNDHOUSE_SOURCE "/tests/formats/version-2-models.roundhouse", 1'000'000)}};
  Dice dice(1);
  for (const auto& [target, seed] : seeds) {
    for (int round = 0; round < 150; ++round) {
      std::string bytes = seed;
      for (int edits = dice.whole(1, 3); edits > 0; --edits) {
        const int at = dice.whole(0, static_cast<int>(bytes.size()) - 1);
        bytes.replace(at, dice.whole(0, 3), 1, dice.oneIn(3) ? static_cast<char>(dice.whole(0, 255)) : dice.pick(seed));
      }
      EXPECT_NO_THROW(target(bytes)) << round;
    }
  }
}

TEST(Import, Big5IsKnownThoughItsSecondBytesLookLikeAscii) {
  std::string bytes;
  for (int row = 0; row < 6; ++row)
    bytes +=
        "\xBB\x4F\xA5\x5F\xBE\xF7\xB0\xC8\xAC\x71\x2C\xB0\xAA\xB6\xAF\xA8\xAE\xBD\xF8\xB0\xF2\xA6\x61\x2C"
        "\xB3\x5C\xA5\x5C\xBB\x5C\xB8\xB9\x2C\xAA\xE1\xBD\xAC\xC0\xCB\xAD\xD7\xBC\x74\x2C\xA6\xDB\xB1\x6A"
        "\xB8\xB9\xA6\x43\xA8\xAE"
        "\n";
  EXPECT_THAT(decodeText(bytes, {}, {}).text, testing::StartsWith("臺北機務段,高雄車輛基地,許功蓋號"));
}

}  // namespace
}  // namespace roundhouse::test
