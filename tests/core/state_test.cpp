// One history, one state: the same facts give the same units, however they come.
#include <gmock/gmock.h>

#include "core/edit/records.h"
#include "core/edit/statements.h"
#include "core/history/unit_state.h"
#include "core/io/import/imports.h"
#include "core/io/json.h"
#include "core/io/project_file.h"
#include "core/schema/date.h"
#include "tests/support/depots.h"
#include "tests/support/histories.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

const int kFirstFact = fromIsoDate("2026-01-05").value();
const std::string kOrderHeaders = "number,unit,date,kind,description,status\n";

/// Units called 1, 2 and so on that run 100 a day from `kFirstFact`, each with a pump, a service and an MOT.
Project listedDepot(int units) {
  Project project = projectOf({weibullPart("pump", 50'000, 2, 300)});
  project.usageUnit = "km";
  project.components[0].name = "Pump";
  project.tasks = {{.id = "A", .name = "A service", .every = 10'000, .cost = 100, .hours = 1},
                   {.id = "MOT", .everyDays = 365, .cost = 50, .hours = 1, .statutory = true}};
  for (int u = 1; u <= units; ++u)
    project.fleet.push_back({.id = std::to_string(u),
                             .odometer = 20'000,
                             .dailyUsage = 100,
                             .ages = {{"pump", 5000}},
                             .readOn = isoDate(kFirstFact)});
  return project;
}

struct Fact {
  int number;
  std::string unit;
  int day;
  int work;  ///< Among kWork.

  static constexpr std::array<const char*, 4> kWork{"PM,A service", "PM,MOT", "PM,Pump replaced",
                                                    "breakdown,Pump replaced"};

  double odometer() const { return 20'000 + 100 * (day - kFirstFact); }
  std::string order(const char* status = "closed") const {
    return std::to_string(number) + "," + unit + "," + isoDate(day) + "," + kWork.at(work) + "," + status + "\n";
  }
  LogEntry entry() const {
    if (work < 2) return {.unit = unit, .date = isoDate(day), .tasks = {work == 0 ? "A" : "MOT"}};
    return {.unit = unit, .date = isoDate(day), .failed = work == 3 ? "pump" : "", .actions = {{.component = "pump"}}};
  }
};

/// Each fact by a door of its own.
class Doors : public testing::TestWithParam<int> {
 protected:
  static constexpr int kUnits = 3;
  static constexpr int kWeeks = 8;
  const int lastDay = kFirstFact + kWeeks * kDaysInWeek;

  void SetUp() override {
    for (int day = kFirstFact + 1; day < lastDay; day += dice.whole(1, 4)) {
      const Fact fact{100 + day - kFirstFact, std::to_string(dice.whole(1, kUnits)), day, dice.whole(0, 3)};
      // An order within a week of a record of the same work is that work.
      const auto isSame = [&](const Fact& other) {
        return other.unit == fact.unit && std::min(other.work, 2) == std::min(fact.work, 2) &&
               day - other.day <= kDaysInWeek;
      };
      if (std::ranges::none_of(facts, isSame)) facts.push_back(fact);
    }
  }

  template <class Items>
  Items shuffled(Items items) {
    for (int k = static_cast<int>(items.size()) - 1; k > 0; --k) std::swap(items[k], items[dice.whole(0, k)]);
    return items;
  }

  /// Worked out from the facts alone.
  void expectTheTruth(const Project& project, const char* door) const {
    for (const UnitState& unit : fleetOn(Events(parseProject(textToSave(project), "p")), lastDay)) {
      const double odometer = 20'000 + 100 * (lastDay - kFirstFact);
      double age = 5000 + odometer - 20'000;
      std::map<std::string, std::string> done;
      std::map<std::string, std::string> found;
      for (const Fact& fact : facts) {
        if (fact.unit == unit.id && fact.work < 2) done[fact.entry().tasks[0]] = isoDate(fact.day);
        if (fact.unit == unit.id && fact.work >= 2) age = odometer - fact.odometer();
      }
      for (const auto& [task, last] : unit.done) found[task] = last.date;
      EXPECT_EQ(std::tuple(unit.odometer, unit.ages.at("pump"), found, unit.parts.size(), unit.openWork.size()),
                std::tuple(odometer, age, done, 0, 0))
          << door << ", unit " << unit.id;
    }
  }

  Dice dice{static_cast<unsigned>(GetParam())};
  std::vector<Fact> facts;
};

TEST_P(Doors, ExportsWholeOrInShuffledWeeksWithOrdersWithdrawnAndRestored) {
  std::string whole = kOrderHeaders;
  std::vector<std::string> weeks(kWeeks, kOrderHeaders);
  for (const Fact& fact : shuffled(facts)) {
    whole += fact.order();
    weeks[(fact.day - kFirstFact) / kDaysInWeek] += fact.order();
  }
  const Project atOnce = learnFrom(listedDepot(kUnits), {whole}).project;
  expectTheTruth(atOnce, "whole");
  Project project = listedDepot(kUnits);
  const Fact slip{99, "1", lastDay - 1, dice.whole(0, 3)};
  const Fact doubted = facts.at(dice.whole(0, static_cast<int>(facts.size()) - 1));
  for (const std::string& week : shuffled(weeks)) project = learnFrom(project, {week}).project;
  expectTheTruth(project, "in weeks");
  for (const std::string& rows : {slip.order() + doubted.order("cancelled"), slip.order("cancelled") + doubted.order()})
    project = learnFrom(project, {kOrderHeaders + rows}).project;
  expectTheTruth(project, "withdrawn and restored");
  for (std::size_t u = 0; u < kUnits; ++u)
    EXPECT_EQ(writeJson(encode<FleetUnit>(stateOn(Events(project), u, lastDay))),
              writeJson(encode<FleetUnit>(stateOn(Events(atOnce), u, lastDay))));
}

TEST_P(Doors, RecordsListsAndTypingInAnyOrder) {
  const auto take = [](Project& project, const Fact& fact, int door) {
    const std::string task = fact.work == 0 ? "A" : "MOT";
    if (door == 0) {
      record(project, {}, fact.entry());
    } else if (door == 1) {
      project = learnFrom(project, {kOrderHeaders + fact.order()}).project;
    } else {
      Statement said{.unit = fact.unit, .date = isoDate(fact.day), .odometer = fact.odometer()};
      if (fact.work < 2) said.done[task].date = said.date;
      if (fact.work >= 2) said.ages["pump"] = 0;
      takeList(project, {said});
    }
  };
  for (const int door : {0, 1, 2, -1}) {
    Project project = listedDepot(kUnits);
    for (const Fact& fact : shuffled(facts)) take(project, fact, door < 0 ? dice.whole(0, 2) : door);
    expectTheTruth(project, std::array{"mixed", "record", "export", "list"}.at(door + 1));
  }
  Project typed = listedDepot(kUnits);
  for (const Fact& fact : facts) {
    const std::size_t index = indexById(typed.fleet, fact.unit);
    FleetUnit row = stateOn(Events(typed), index, fact.day);
    if (fact.work < 2) row.done[fact.entry().tasks[0]] = {isoDate(fact.day)};
    if (fact.work >= 2) row.ages["pump"] = 0;
    storeUnit(typed, index, encode(row));
  }
  expectTheTruth(typed, "typed");
}

INSTANTIATE_TEST_SUITE_P(Seeds, Doors, testing::Range(1, 13));

Project afterExports(const std::vector<std::string>& exports) {
  Project project = listedDepot(2);
  for (const std::string& rows : exports) project = learnFrom(project, {kOrderHeaders + rows}).project;
  return project;
}

TEST(Orders, ANumberThatStartsAgainIsAnotherOrder) {
  EXPECT_EQ(
      afterExports({"1,1,2026-01-20,PM,MOT,closed\n", "1,1,2026-12-20,PM,A service,closed\n"}).history.orderCount(), 2);
}

TEST(Orders, LinesThatComeInTwoExportsAreBothKept) {
  const FleetUnit unit =
      stateOf(afterExports({"1,1,2026-01-20,PM,MOT,closed\n", "1,1,2026-01-26,PM,A service,closed\n"}));
  EXPECT_EQ(unit.done.size(), 2);
}

TEST(Orders, AnOlderExportDoesNotReopenWhatIsClosed) {
  const Project project =
      afterExports({"1,1,2026-02-20,PM,MOT,closed\n2,2,2026-03-02,PM,MOT,closed\n", "1,1,2026-02-10,PM,MOT,open\n"});
  const UnitState unit = stateOn(Events(project), 0, kFirstFact + 70);
  EXPECT_EQ(unit.done.at("MOT").date, "2026-02-20");
  EXPECT_TRUE(unit.openWork.empty());
}

TEST(Orders, OneThatIsMovedToAnotherUnitIsOwedByTheFirstAgain) {
  const Project project = afterExports({"1,1,2026-02-20,PM,MOT,closed\n", "1,2,2026-02-20,PM,MOT,closed\n"});
  EXPECT_FALSE(stateOf(project, 0).done.contains("MOT"));
  EXPECT_EQ(stateOf(project, 1).done.at("MOT").date, "2026-02-20");
}

std::string weeklyReadings(const std::string& unit, int weeks, const std::function<double(int day)>& daily) {
  std::string rows;
  double odometer = 20'000;
  for (int day = 0; day <= weeks * kDaysInWeek; odometer += daily(kFirstFact + day++)) {
    if (day % kDaysInWeek == 0) rows += unit + "," + isoDate(kFirstFact + day) + "," + exactDigits(odometer) + "\n";
  }
  return rows;
}

TEST(State, AStrayDateMovesNoFleetAndASilentUnitHasLeft) {
  const auto steady = [](int /*day*/) { return 100; };
  const Learned learned = learnFrom(
      listedDepot(3), {"unit,date,odometer\n" + weeklyReadings("1", 80, steady) + weeklyReadings("2", 80, steady) +
                       weeklyReadings("3", 8, steady) + "1,2062-03-01,25000\n"});
  EXPECT_EQ(learned.asOf, kFirstFact + 80 * kDaysInWeek);
  EXPECT_EQ(std::tuple(learned.units[0].odometer, learned.units[0].outOfService, learned.units[2].outOfService),
            std::tuple(76'000, false, true));
  EXPECT_THAT(english(runStudy(learned.project, learned.project.studies.at(0).id).warnings), HasSubstr("3"));
}

TEST(State, AGritterRunsInWinter) {
  const auto daily = [](int day) {
    return monthOf(day) == monthOf(kFirstFact) || monthOf(day + 31) == monthOf(kFirstFact) ? 200 : 10;
  };
  const Project project = learnFrom(listedDepot(1), {"unit,date,odometer\n" + weeklyReadings("1", 182, daily)},
                                    {.asOf = kFirstFact + 182 * kDaysInWeek})
                              .project;
  const Result plan = runStudy(project, project.studies.at(0).id);
  const fleet::Running& running = *plan.depot->units[0].running;
  // The plan begins in July.
  EXPECT_NEAR(running.usageBy(90), 900, 300);
  EXPECT_NEAR(running.usageBy(364), 62 * 200 + 302 * 10, 1000);
}

TEST(State, APartThatIsMovedBringsItsUsageAlong) {
  const Project project =
      learnFrom(listedDepot(2), {"number,unit,date,kind,description,serial\n1,1,2026-01-15,PM,Pump replaced,S1\n"
                                 "2,1,2026-02-14,PM,Pump replaced,S2\n3,2,2026-02-24,PM,Pump replaced,S1\n"})
          .project;
  EXPECT_EQ(stateOn(Events(project), 1, fromIsoDate("2026-02-25").value()).ages.at("pump"), 3000 + 100);
}

TEST(HistoryFile, ManyReadingsArePackedAndComeBackTheSame) {
  Dice dice(1);
  UnitHistory unit{"a \"b\""};
  for (int day = 0; day < 1000; day += dice.whole(0, 2))
    unit.readings.push_back({kFirstFact + day, dice.oneIn(9) ? Reading::kNotRead : day * 100.1,
                             dice.oneIn(2) ? Reading::kNotRead : day / 3.0});
  const Project project{.history = History({unit})};
  const std::string text = projectText(project);
  EXPECT_LT(std::ranges::count(text, '\n'), 30);
  EXPECT_TRUE(parseProject(text, "p") == project);
  for (const std::string packed : {"1", "1:x", "-1:5", "1:5/", "1:-5", "999999:1 999999:2"})
    EXPECT_THAT(refusal([&] {
                  parseProject(
                      R"({"format":"roundhouse","version":3,"history":{"readings":[["7","2026-01-01",1,null,")" +
                          packed + "\"]]}}",
                      "p");
                }),
                HasSubstr("history.readings[1]"))
        << packed;
}

}  // namespace
}  // namespace roundhouse::test
