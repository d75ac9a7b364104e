// What the texts and the columns of work orders are read as. The right readings are model-labelled.
#include <gmock/gmock.h>

#include "core/history/unit_state.h"
#include "core/io/import/imports.h"
#include "core/io/project_file.h"
#include "core/report/history_report.h"
#include "core/schema/date.h"
#include "tests/support/depots.h"
#include "tests/support/histories.h"
#include "tests/support/samples.h"
#include "tests/support/workbooks.h"

namespace roundhouse::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

Project workshop() {
  Project project =
      parseProject(R"({"format": "roundhouse", "version": 3, "usage_unit": "km", "ignore_words": ["fuel pump"],
    "vocabulary": [{"phrase": "WP", "means": "water pump"}, {"phrase": "binned", "means": "replaced"}],
    "parts": [{"id": "tyre", "name": "Tyre", "life": {"law": "exponential", "rate": 1e-5}, "replace": {"cost": 1}},
              {"id": "any", "life": {"law": "exponential", "rate": 1e-5}, "replace": {"cost": 70}}],
    "components": [{"id": "pump", "part": "any", "name": "Pump", "words": ["Wasserpumpe", "水泵"]}, {"id": "hose", "part": "any", "name": "Hydraulic hose"},
      {"id": "fb", "part": "any", "name": "Front brakes", "words": ["Bremse vorn"]}, {"id": "rb", "part": "any", "name": "Rear brakes"},
      {"id": "battery", "part": "any", "name": "Battery"}, {"id": "valve", "part": "any", "name": "Drain valve"}, {"id": "ram", "part": "any", "name": "Bin lift ram"},
      {"id": "lf", "part": "tyre", "name": "NSF tyre"}, {"id": "rf", "part": "tyre", "name": "OSF tyre"}, {"id": "lr", "part": "tyre", "name": "NSR tyre"}],
    "tasks": [{"id": "mot", "name": "MOT", "words": ["HU", "年检"], "every_months": 12, "statutory": true, "cost": 50, "hours": 1}, {"id": "A", "name": "A service", "every": 10000},
              {"id": "oil", "name": "Oil change", "words": ["Ölwechsel"]}, {"id": "insp", "name": "6 weekly inspection"}],
    "fleet": [{"unit": "7", "daily_usage": 100, "read_on": "2026-01-01"}]})",
                   "p");
  return project;
}

/// Such as "pump mot ?mot !mot lf|rf": what was renewed and done, what is doubtful, what has failed, and one of
/// several.
std::string idsNamedBy(const std::string& text, const std::string& part = {}) {
  static const Project project = workshop();
  static const Vocabulary vocabulary(project);
  Named named = vocabulary.namedBy({.text = text, .part = part});
  std::string ids;
  std::ranges::sort(named.components);
  for (const int c : named.components) ids += " " + project.components[c].id;
  for (const std::vector<int>& group : named.oneOf) {
    for (const int c : group) ids.append(c == group.front() ? " " : "|").append(project.components[c].id);
  }
  for (const auto& [mark, tasks] : {std::pair(" ", named.tasks), {" ?", named.doubtful}, {" !", named.failedTests}}) {
    for (const int t : tasks) ids += mark + project.tasks[t].id;
  }
  return ids.erase(0, 1);
}

void expectReadings(std::initializer_list<std::pair<const char*, const char*>> cases) {
  for (const auto& [text, expected] : cases) EXPECT_EQ(idsNamedBy(text), expected) << text;
}

TEST(Reader, TheThingIsTheHeadOfItsPhrase) {
  expectReadings({{"Blown steering pump hydraulic hose", "hose"},
                  {"replace bolt on pump", ""},
                  {"battery cover hinge seized", ""},
                  {"Pump belt replaced", ""},
                  {"C/O R/H water pump", "pump"},
                  {"fuel pump replaced", ""},
                  {"Replacement of pump", "pump"},
                  {"Pump", "pump"},
                  {"restarter pumpkin", ""},
                  {"XT41 - change out - pump 4711", "pump"},
                  {"drain valve u/s", "valve"},
                  {" PUMP ", "pump"}});
}

TEST(Reader, OnlyWhatIsRenewedOrHasFailedIsNew) {
  expectReadings({{"Check front brakes", ""},
                  {"Front brakes - OK", ""},
                  {"front brakes not replaced", ""},
                  {"Front brakes checked, no fault found", ""},
                  {"front brakes 4mm, advise replace next visit", ""},
                  {"Front brakes checked, worn, replaced", "fb"},
                  {"Replaced front brakes; rear brakes OK", "fb"},
                  {"Front brakes failed test", "fb"},
                  {"Pump replaced as advised", "pump"},
                  {"pump repaired", ""},
                  {"pump noisy", ""},
                  {"inspect and replace pump", "pump"},
                  {"check pump for leaks", ""},
                  {"pump leaking - awaiting parts", ""},
                  {"pump not working", "pump"},
                  {"quote to replace pump", ""}});
}

TEST(Reader, ListsPluralsAbbreviationsAndSlips) {
  expectReadings({{"Replaced pumps and batteries", "pump battery"},
                  {"pump, battery and hyd hose renewed", "pump hose battery"},
                  {"Front and rear brakes replaced", "fb rb"},
                  {"brakes front & rear renewed", "fb rb"},
                  {"R&R frt brakes + adjust rear brakes", "fb"},
                  {"hydralic hose burst", "hose"},
                  {"repalce batts", "battery"},
                  {"binlift ram u/s", "ram"},
                  {"WP binned", "pump"},
                  {"1. To replace 01 pc battery\n2. To adjust rear brakes", "battery"},
                  {"pump replaced battery checked", "pump"}});
}

TEST(Reader, SidesCornersAndCounts) {
  expectReadings({{"left front tyre puncture", "lf"},
                  {"O/S/F tire replaced", "rf"},
                  {"new tyre", "lf|rf|lr"},
                  {"fit 2 x tyres", "lf|rf|lr lf|rf|lr"},
                  {"replace front tyres", "lf|rf lf|rf"},
                  {"rotate all tyres", ""}});
}

TEST(Reader, ATaskIsDoneOnlyIfItsClauseSaysSo) {
  expectReadings({{"MOT", "mot"},
                  {"MOT passed, next due 2028", "mot"},
                  {"MOT prep & test", "mot"},
                  {"MOT failed, retest needed", "!mot"},
                  {"Failed MOT - front brakes", "!mot"},
                  {"MOT failed, retest passed", "mot"},
                  {"Steam clean ready for MOT", ""},
                  {"Pre-MOT check", ""},
                  {"MOT not done - engineer did not attend", ""},
                  {"Replaced battery, MOT due next month", "battery"},
                  {"MOT booked", ""},
                  {"MOT repairs", "?mot"},
                  {"MOT fee", "?mot"},
                  {"M.O.T. passed", "mot"},
                  {"MOT - OOS, red tagged", "!mot"},
                  {"A svc 10k", "A"},
                  {"taken for MOT", "?mot"},
                  {"MOT passed, advisories: front brakes", "mot"},
                  {"Service A", "A"},
                  {"A svc + pump", "pump A"},
                  {"B service", ""},
                  {"A service deferred", ""},
                  {"changed engine oil", "oil"},
                  {"oil leak", ""},
                  {"top up oil", ""},
                  {"6WK INSP - defects found", "insp"},
                  {"12 weekly inspection", ""}});
}

TEST(Reader, GermanAndChinese) {
  expectReadings({{"Wasserpumpe undicht, erneuert", "pump"},
                  {"Bremsen vorne geprüft, i.O.", ""},
                  {"Vorne Bremsen getauscht", "fb"},
                  {"HU nicht bestanden", "!mot"},
                  {"HU bestanden", "mot"},
                  {"HU durchgef. o.M.", "mot"},
                  {"Wasserpumpe def., ern. u. entlüftet", "pump"},
                  {"HU-Vorbereitung", ""},
                  {"Öl gewechselt", "oil"},
                  {"更换水泵两个", "pump"},
                  {"检查水泵", ""},
                  {"水泵皮带更换", ""},
                  {"年检不合格", "!mot"},
                  {"年检合格", "mot"}});
}

TEST(Reader, AColumnSaysWhatAndTheTextWhatWasDone) {
  EXPECT_EQ(idsNamedBy("battery flat, replaced", "042-003-001 Pump"), "pump");
  EXPECT_EQ(idsNamedBy("Inspected", "pump"), "");
  EXPECT_EQ(idsNamedBy("failed", "MOT"), "!mot");
  EXPECT_EQ(idsNamedBy("all done, new wipers", "A"), "A");
}

TEST(Reader, AnyTextIsReadWithoutHarm) {
  const std::vector<std::string> words{"a",      "no",      "2",       "x",  "front", "and",    ",",      "-",
                                       "pump",   "replace", "service", "on", "MOT",   "grease", "weekly", "all",
                                       "failed", "pre",     "更",      "(",  "van",   "to"};
  Dice dice(1);
  for (int round = 0; round < 20'000; ++round) {
    std::string text;
    for (int k = dice.whole(0, 7); k > 0; --k) text += dice.pick(words) + " ";
    const std::string read = idsNamedBy(text);
    EXPECT_TRUE(text.find("pump") != std::string::npos || read.find("pump") == std::string::npos) << text;
  }
}

TEST(Reading, AFailedTestOwesARetestAndADoubtfulOrderIsAskedAbout) {
  const std::string headers = "unit,date,kind,description\n";
  const Project failed = learnFrom(workshop(), {headers + "7,2026-03-02,PM,MOT\n7,2026-12-21,PM,MOT failed\n"}).project;
  const Result plan = runStudy(failed, failed.studies.at(0).id);
  EXPECT_EQ(plan.depot->units[0].done.at("mot").date, "2026-03-02");
  EXPECT_EQ(plan.depot->units[0].openWork.at(0).due, "2027-01-04");
  const Learned doubted = learnFrom(failed, {headers + "7,2026-12-28,PM,Back in for MOT\n"});
  EXPECT_THAT(english(doubted.warnings), HasSubstr("was \"Back in for MOT\" of 2026-12-28 the MOT?"));
  EXPECT_EQ(doubted.unnamed.rows.size(), 1);
  const Learned passed = learnFrom(doubted.project, {headers + "7,2026-12-29,PM,MOT retest passed\n"});
  EXPECT_TRUE(stateOn(Events(passed.project), 0, passed.asOf).openWork.empty());
  EXPECT_THAT(alignedText(ordersTable(passed.project, "retest", {}), {}), HasSubstr("MOT: passed (\"passed\")"));
}

TEST(Reading, AnOpenOrderForAPartRenewsItAtItsPrice) {
  const Project project =
      learnFrom(workshop(), {"unit,date,kind,description,status\n7,2026-03-02,defect,\"Pump leaking, replace\",open\n"})
          .project;
  const OpenWork work = stateOn(Events(project), 0, fromIsoDate("2026-03-03").value()).openWork.at(0);
  EXPECT_EQ(std::pair(work.renews, work.cost), std::pair(std::vector<std::string>{"pump"}, 70.0));
}

TEST(Proposals, TasksAreSteadyPartsAreRenewedAndSpellingsArriveMerged) {
  Dice dice(2);
  const std::array inspections{"PMI", "6 wk insp", "saftey inspection", "6 weekly safety inspection"};
  std::string orders = "unit,date,kind,description,cost\n";
  for (int unit = 0; unit < 6; ++unit) {
    const auto add = [&](int day, const std::string& rest) {
      orders += std::to_string(unit) + "," + isoDate(19'000 + day) + "," + rest + "\n";
    };
    // The habit is some days late.
    for (int day = 0; day < 900; day += dice.whole(43, 47))
      add(day, std::string("PM,") + inspections.at(dice.whole(0, 3)) + ",90");
    for (int day = 3; day < 900; day += 49) add(day, "PM,Crane inspection,300");
    for (int k = 0; k < 8; ++k) {
      add(dice.whole(0, 900), dice.oneIn(2) ? "PM,Jump start,50" : "PM,Mirror smashed,50");
      add(dice.whole(0, 900),
          dice.oneIn(2) ? "breakdown,hyd hose burst,200" : "breakdown,Change out hydraulic hoses,200");
    }
  }
  const Project project = learnAccepting({}, {orders}).project;
  ASSERT_EQ(project.tasks.size(), 2) << projectText({.tasks = project.tasks});
  EXPECT_EQ(std::tuple(project.tasks[0].name, project.tasks[0].everyDays, project.tasks[0].statutory),
            std::tuple("Crane inspection", 49, false));
  EXPECT_EQ(std::tuple(project.tasks[1].words.size(), project.tasks[1].everyDays, project.tasks[1].statutory),
            std::tuple(4, 42, true));
  ASSERT_EQ(project.parts.size(), 1);
  EXPECT_EQ(project.parts[0].name, "Hydraulic hoses");
  EXPECT_THAT(project.ignoreWords, ElementsAre());
}

TEST(Proposals, OrdersThatAreMissingDoNotLengthenAnInterval) {
  std::string orders = "unit,date,kind,description,cost\n";
  for (int unit = 0; unit < 4; ++unit) {
    for (int k = 0; k < 20; ++k) {
      if ((k + unit) % 5 != 0)
        orders += std::to_string(unit) + "," + isoDate(19'000 + 28 * k) + ",PM,Crane inspection,300\n";
    }
  }
  EXPECT_EQ(learnAccepting({}, {orders}).project.tasks.at(0).everyDays, 28);
}

TEST(Proposals, TypesHaveTheirOwnPricesAndMeters) {
  std::string fleet = "Fleet No,Reg,Type,Status,MOT Expiry\n";
  std::string orders = "unit,date,kind,description,meter,cost,labour hours\n";
  std::string readings = "unit,date,reading,uom\n";
  for (int unit = 0; unit < 4; ++unit) {
    const bool isVan = unit < 2;
    const std::string id = "U" + std::to_string(unit);
    fleet += id + ",AB" + std::to_string(unit) + " XYZ," + (isVan ? "Van," : "Sweeper,") +
             (unit == 0 ? "VOR" : "Active") + ",2027-03-31\n";
    for (int day = 0; day <= 1000; day += 10) {
      const std::string start = "ab" + std::to_string(unit) + "xyz," + isoDate(19'800 + day) + ",";
      const std::string meter = std::to_string(100 + day * (isVan ? 90 : 5));
      readings += start + meter + (isVan ? ",miles\n" : ",hrs\n");
      if (day % 360 == 0) orders.append(start).append("PM,MOT,").append(meter).append(isVan ? ",55,1\n" : ",420,7\n");
      if (day % 100 == 0 && !isVan) orders.append(start).append("PM,500hr svc,").append(meter).append(",300,4\n");
    }
  }
  const Project project = learnAccepting({}, {fleet, readings, orders}).project;
  const auto taskOf = [&](const char* type, std::size_t k) {
    return *project.tasksOf(findById(project.types, type)).at(k);
  };
  EXPECT_EQ(std::tuple(project.usageUnit, taskOf("Van", 0).hours, taskOf("Van", 0).everyMonths),
            std::tuple("miles", 1, 12));
  EXPECT_EQ(std::ranges::count(project.tasks, 500, &Task::everyMeter2), 1) << projectText({.tasks = project.tasks});
  EXPECT_EQ(stateOf(project, 2).odometer, 0);
  EXPECT_EQ(stateOf(project, 1).done.at(taskOf("Van", 0).id).date, "2026-04-01");
  EXPECT_EQ(std::pair(project.openWork.at(0).unit, project.openWork.at(0).grounds), std::pair(std::string("U0"), true));
}

TEST(Exports, ColumnsAreFoundByWhatTheyHoldOrAskedAbout) {
  const std::string rows = "7,2026-03-02,Replace the pump,2026-03-03\n7,2026-04-02,MOT passed first time,2026-04-03\n";
  const auto faultsOf = [](const Import& import) { return english(atLeast(Severity::Error, import.records.problems)); };
  EXPECT_THAT(faultsOf(workOrdersKind().read("Aa,Bb,Cc,Dd\n" + rows, "t", workshop(), {})),
              HasSubstr(R"(either "Bb" or "Dd")"));
  const Import import = workOrdersKind().read("Aa,Bb,Cc,Due\n" + rows, "t", workshop(), {});
  EXPECT_EQ(faultsOf(import), "");
  EXPECT_EQ(import.batch.at(0).orders.at(0).text, "Replace the pump");
}

TEST(Exports, AnUnknownStatusIsAskedAboutOnce) {
  const std::string headers = "unit,date,description,status\n";
  EXPECT_THAT(refusal([&] { learnFrom(workshop(), {headers + "7,2026-03-02,MOT,Z9\n"}); }),
              HasSubstr("which do not: Z9"));
  const Project told =
      learnFrom(workshop(), {headers + "7,2026-03-02,MOT,Z9\n"}, {}, {.doneWords = {"Z9"}, .notDoneWords = {"Z1"}})
          .project;
  const Project next =
      learnFrom(told, {headers + "7,2026-04-02,MOT,Z9\n7,2026-06-02,MOT,Z1\n7,2026-07-02,MOT,Skipped\n"}).project;
  EXPECT_EQ(stateOf(next).done.at("mot").date, "2026-04-02");
}

TEST(Exports, AnIssueCountsOnceItIsResolved) {
  const Project project = learnFrom(workshop(), {"Vehicle,Summary,State,Reported At,Resolved At\n"
                                                 "7,MOT,Resolved,2026-01-20,2026-02-02\n7,MOT,Open,2026-06-01,\n"})
                              .project;
  EXPECT_EQ(stateOf(project).done.at("mot").date, "2026-02-02");
}

TEST(Exports, SapAndMaximo) {
  const Project sap =
      learnFrom(workshop(), {"Order,Equipment,Description,System status,Actual finish,Reference date\n1,7,MOT,TECO CNF "
                             "CANC,02.02.2026,02.02.2026\n2,7,A service,TECO NMAT,,24.05.2026\n"
                             "3,7,MOT,REL PCNF,,01.06.2026\n"})
          .project;
  EXPECT_EQ(std::pair(stateOf(sap).done.at("mot").date, stateOf(sap).done.at("A").date),
            std::pair(std::string("2026-02-02"), std::string("2026-05-24")));
  const std::string meter = "ASSETNUM,NEWREADINGDATE,NEWREADING,ISDELTA\n";
  const Project first = learnFrom(workshop(), {meter + "7,2026-01-31,3000,1\n7,2026-01-01,100000,0\n"}).project;
  const Learned second = learnFrom(
      first, {meter + "7,2026-02-28,2800,1\n",
              "WONUM,PARENT,ISTASK,ASSETNUM,DESCRIPTION,WORKTYPE,ACTFINISH\n1000,,0,7,Replace pump,PM,2026-01-10\n"
              "1001,,0,7,Pump failed,CM,2026-02-06\n1002,1001,1,7,Fit new pump,CM,2026-02-05\n"});
  EXPECT_EQ(second.units[0].odometer, 105'800);
  EXPECT_EQ(second.parts.at(0).failures, 1);
}

TEST(Exports, SheetsWithLikeHeadersAreOneLogAndMayBeNamedAfterTheirUnits) {
  const auto orders = [](const std::vector<std::pair<std::string, SheetCells>>& sheets) {
    return workOrdersKind().read(workbookOf(sheets), "t", {}, {});
  };
  const SheetCells named{{"Date", "Work done"}, {"2026-03-02", "MOT"}};
  const Import byUnit = orders({{"Bus 12", named}, {"Notes", {{"Ring the garage"}}}, {"Bus 14", named}});
  ASSERT_EQ(byUnit.batch.size(), 2);
  EXPECT_EQ(byUnit.batch[1].id, "Bus 14");
  EXPECT_TRUE(orders({{"Jan 2026", named}, {"Feb 2026", named}}).records.failed());
  const SheetCells full{{"Unit", "Date", "Work done"}, {"7", "2026-03-02", "MOT"}};
  EXPECT_EQ(orders({{"Jan", full}, {"Feb", full}}).batch.at(0).orders.size(), 2);
}

TEST(Exports, IntervalsInWords) {
  const Project project =
      tableKind("tasks")
          .read("Task,Interval\nG,Weekly\nF,Quarterly\nB,Half-yearly\nO,\"10,000 km\"\n", "t", {.usageUnit = "km"}, {})
          .project.value();
  EXPECT_EQ(std::tuple(project.tasks[0].everyDays, project.tasks[1].everyMonths, project.tasks[2].everyMonths,
                       project.tasks[3].every),
            std::tuple(7, 3, 6, 10'000));
}

}  // namespace
}  // namespace roundhouse::test
