#include <gmock/gmock.h>

#include "core/io/import/imports.h"
#include "core/io/json.h"
#include "core/io/result_output.h"
#include "core/report/depot/visit_facts.h"
#include "core/report/input_tables.h"
#include "core/schema/date.h"
#include "tests/support/depots.h"
#include "tests/support/histories.h"

namespace roundhouse::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

constexpr int kHour = kMinutesInHour;

/// Whole hours, one operation for each order, and nobody hands work over.
bool canBeListed(const day::Shop& shop, std::span<const day::Order> orders) {
  if (orders.empty()) return true;
  const day::Order& order = orders.front();
  for (Minutes time{0, order.minutes()}; time.to <= order.deadline; time = time.after(kHour)) {
    const auto isFree = [&](const day::FreeTime& own) {
      return own.next(time.from).from <= time.from && own.next(time.from).to >= time.to;
    };
    if (std::ranges::any_of(order.onRoad, [&](Minutes road) { return road.overlaps(time); })) continue;
    for (std::size_t bay = 0; bay < shop.bays.size(); ++bay) {
      for (const int person : isFree(shop.bays[bay]) ? order.operations[0].able : std::vector<int>()) {
        if (!isFree(shop.people[person])) continue;
        day::Shop rest = shop;
        rest.bays[bay].take(time);
        rest.people[person].take(time);
        if (canBeListed(rest, orders.subspan(1))) return true;
      }
    }
  }
  return false;
}

TEST(DayLayout, FitsEverySmallDayThatBruteForceFits) {
  int fitted = 0;
  for (unsigned seed = 1; seed <= 400; ++seed) {
    Dice dice(seed);
    day::Shop shop{day::FreeTime({0, 10 * kHour}), std::vector(dice.whole(1, 2), day::FreeTime({0, day::kNever}))};
    for (int people = dice.whole(2, 3); people > 0; --people)
      shop.people.emplace_back(Minutes{0, 6 * kHour}.after(dice.whole(0, 4) * kHour));
    std::vector<day::Order> orders(dice.whole(2, 4), {.begins = {0, 10 * kHour}, .deadline = 10 * kHour});
    for (day::Order& order : orders) {
      const int minutes = dice.whole(1, 4) * kHour;
      std::vector<int> able(dice.oneIn(3) ? 1 : shop.people.size());
      std::iota(able.rbegin(), able.rend(), 0);
      order.operations = {{.minutes = minutes, .labour = minutes, .able = able}};
      if (dice.oneIn(3)) order.onRoad = {Minutes{0, 2 * kHour}.after(dice.whole(0, 7) * kHour)};
    }
    if (!canBeListed(shop, orders)) continue;
    ++fitted;
    EXPECT_TRUE(std::ranges::equal(day::schedule(shop, orders), orders, &day::Placement::meets)) << seed;
  }
  EXPECT_GT(fitted, 200);
}

void expectStretchIsAllowed(const Result& result, const BoardDay& day, const BoardStretch& own) {
  const Person& person = result.depot->study.people.at(own.person);
  const auto isInShift = [&](int daysAgo) {
    const Minutes shift = person.shiftMinutes().after(-daysAgo * kMinutesInDay);
    return person.isThereOn(result.depot->start + day.day - daysAgo) && shift.from <= own.time.from &&
           own.time.to <= shift.to;
  };
  EXPECT_TRUE(isInShift(0) || isInShift(1));
  const Task* task = findById(result.project->tasks, own.work.key);
  EXPECT_TRUE(!task || (person.has(task->skill) && !task->outside));
}

void expectRosterHolds(const Result& result) {
  std::map<std::pair<std::size_t, int>, double> labour;
  std::map<int, std::vector<Minutes>> busy;  // By person, and below 0 by bay.
  const auto book = [&](int who, Minutes time) {
    EXPECT_TRUE(std::ranges::none_of(busy[who], [&](Minutes other) { return other.overlaps(time); })) << who;
    busy[who].push_back(time);
  };
  for (const BoardDay& day : boardOf(result, {0, 70})) {
    for (const BoardEntry& entry : day.entries) {
      EXPECT_TRUE(entry.fits) << day.day;
      if (entry.bay != kNoBay) book(-1 - entry.bay, entry.time.after(day.day * kMinutesInDay));
      for (const BoardStretch& own : entry.stretches) {
        expectStretchIsAllowed(result, day, own);
        book(own.person, own.time.after(day.day * kMinutesInDay));
        labour[{entry.unit, entry.visit}] += 1.0 * own.time.length() / kHour;
      }
    }
  }
  for (const auto& [unit, visit] : arrivalsIn(result, {})) {
    const int index = static_cast<int>(visit - result.evaluation->unit(unit->index).visits.data());
    EXPECT_NEAR((labour[{unit->index, index}]), visit->demand.labour, 0.02);
  }
}

TEST(DayLayout, KeepsEveryRuleOfRandomRosters) {
  for (unsigned seed = 1; seed <= 8; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Project project = depotWithPeople();
    for (Person& person : optionsOf(project).people) {
      const int from = dice.whole(10, 26) * kHour / 2;
      person.shift = {clockText(from), clockText(from + 8 * kHour)};
    }
    if (seed % 4 == 0) optionsOf(project).people[0].shift = {"22:00", "06:00"};
    optionsOf(project).people[1].away = {{"2027-01-18", "2027-01-20"}};
    project.tasks[0].hours = dice.real(1, 2);
    expectRosterHolds(runStudy(project, "depot"));
  }
}

std::vector<std::string> dayPlanOf(const Result& result) {
  const Table table = dayPlanTable(result);
  std::vector<std::string> rows;
  for (const std::vector<Cell>& row : table.rows) {
    std::string& line = rows.emplace_back();
    for (std::size_t c = 1; c < row.size(); ++c)
      line.append(c > 1 ? " " : "").append(cellText(row[c], table.columns[c].unit, {}));
  }
  return rows;
}

Project oneDayFor(std::vector<Task> tasks, int units, std::vector<Person> people) {
  FleetStudy study = taskTimetable(1);
  std::tie(study.bays, study.shareBays, study.people) = std::tuple(2, true, std::move(people));
  for (Task& task : tasks) task.everyDays = task.everyDays.value_or(1);
  return depotWithTasks(tasks, units, study);
}

TEST(DayLayout, ASecondPersonJoinsInAndTheNextShiftTakesOver) {
  EXPECT_THAT(dayPlanOf(runStudy(oneDayFor({{.id = "A", .hours = 5, .labour = 7}}, 1, {{"Ann"}, {"Ben"}}), "depot")),
              ElementsAre("08:00 13:00 Ann 1 P A", "08:00 10:00 Ben 1 P A"));
  EXPECT_THAT(dayPlanOf(runStudy(
                  oneDayFor({{.id = "A", .hours = 10}}, 1, {{"Ann", {"06:00", "14:00"}}, {"Ben", {"14:00", "22:00"}}}),
                  "depot")),
              ElementsAre("06:00 14:00 Ann 1 P A", "14:00 16:00 Ben 1 P A"));
}

TEST(DayLayout, AnIncludedTaskAsksForItsSkillOnlyForItsOwnHours) {
  const Project project = oneDayFor({{.id = "B", .cost = 2, .hours = 6, .includes = {"hv"}},
                                     {.id = "hv", .everyDays = 9, .cost = 1, .hours = 1, .skill = "hv"}},
                                    1, {{"Ann"}, {"Cem", {"08:00", "09:00"}, {}, {"hv"}}});
  EXPECT_THAT(dayPlanOf(runStudy(project, "depot")), ElementsAre("08:00 09:00 Cem 1 P B", "09:00 14:00 Ann 1 P B"));
}

TEST(DayLayout, EquipmentAndThePeakHoldVisitsBack) {
  Project project = oneDayFor({{.id = "A", .hours = 2, .needs = {"pit"}}}, 2, {{"Ann"}, {"Ben"}});
  project.types = {{.id = "bus", .tasks = {"A"}, .onRoad = {"7-9:30"}}};
  for (FleetUnit& unit : project.fleet) unit.type = "bus";
  EXPECT_THAT(dayPlanOf(runStudy(project, "depot")), ElementsAre("09:30 11:30 Ann 1 P A", "11:30 13:30 Ann 1 Q A"));
}

TEST(DayLayout, ASupplierTakesNoBayAndNoLabour) {
  Project project = oneDayFor({{.id = "A", .hours = 6, .outside = true}}, 5, {{"Ann"}});
  std::tie(optionsOf(project).shareBays, optionsOf(project).stopHours) = std::pair(false, 0.5);
  const Result result = runStudy(project, "depot");
  EXPECT_EQ(result.status, Status::Optimal);
  EXPECT_EQ(result.evaluation->taken.at(0, fleet::Capacity::kLabour), 0);
  EXPECT_EQ(std::ranges::count(boardOf(result, {0, 0})[0].entries, true, &BoardEntry::isOutside), 5);
  optionsOf(project).mostInDepot = 4;
  EXPECT_EQ(runStudy(project, "depot").status, Status::Infeasible);
}

TEST(DayLayout, WorkThatNobodyMayDoStaysOwedAndNamesTheSkill) {
  const Result result = runStudy(oneDayFor({{.id = "A", .hours = 1, .skill = "welding"}}, 1, {{"Ann"}}), "depot");
  EXPECT_THAT(english(result.reasons), HasSubstr("more than the depot has on any day (Labour (welding))"));
}

TEST(DayLayout, TheTimetableGivesWayWhereHoursAddUpAndBaysDoNot) {
  // Three visits of five hours are within the 16 of two bays.
  FleetStudy study = taskTimetable(12);
  std::tie(study.bays, study.shareBays) = std::pair(2, true);
  Project project = depotWithTasks({{.id = "A", .everyDays = 10, .cost = 100, .hours = 5}}, 3, study);
  const auto days = [&] {
    const Result result = runStudy(project, "depot");
    std::vector<int> all = visitDays(result);
    std::ranges::sort(all);
    return all;
  };
  EXPECT_THAT(days(), ElementsAre(9, 9, 9));
  optionsOf(project).people = {{"Ann"}, {"Ben"}};
  EXPECT_THAT(days(), ElementsAre(8, 9, 9));
}

TEST(DayLayout, SaysWhyAVisitIsOnItsDay) {
  const Result result = runStudy(
      depotWithTasks({{.id = "A", .name = "Oil", .everyDays = 10, .cost = 100, .hours = 2}}, 1, taskTimetable(12)),
      "depot");
  // A day sooner wastes a tenth of the task.
  EXPECT_EQ(english(whyThisDay(result, 0, 0)),
            "Oil is due on 2027-01-13; days in hand: 0, of which the margin takes 0; "
            "2027-01-12 would cost 10 more; 2027-01-14 would be too late.");
}

TEST(People, AreNamedInNoExportUnlessAskedFor) {
  const Result result = runStudy(depotWithPeople(), "depot");
  std::string all = writeJson(resultValue(result)) + resultText(result, true);
  for (const Table& table : {boardTable(result), optionsTable(result.study())}) all += writeJson(rowsValue(table, {}));
  EXPECT_THAT(all, testing::Not(testing::ContainsRegex("Ben|Cem")));
  EXPECT_THAT(writeJson(rowsValue(dayPlanTable(result), {})), HasSubstr("Cem"));
}

TEST(People, AreReadAsRostersWriteThem) {
  const std::string roster =
      "Mechanic;Start;Finish;Working days;Trade;Leave from;Leave to\n"
      "Ann;6am;2:30 pm;Mon - Thu, Sat;;18/01/2027;22/01/2027\nann;;;;;15/03/2027;\nBen;0.25;0.5833333;Mo-Fr;HV, "
      "welding;;\n王;2200;06.00;周一至周三;;;\n";
  ASSERT_EQ(guessKind(roster, {}).key, "people");
  Import import = tableKind("people").read(roster, "people.csv", depotWithTasks({}, 1), {});
  ASSERT_EQ(english(import.records.problems), "");
  using enum Weekday;
  EXPECT_EQ(optionsOf(import.project.value()).people,
            (std::vector<Person>{
                {"Ann",
                 {"06:00", "14:30"},
                 {Monday, Tuesday, Wednesday, Thursday, Saturday},
                 {},
                 {{"2027-01-18", "2027-01-22"}, {"2027-03-15", "2027-03-15"}}},
                {"Ben", {"06:00", "14:00"}, {Monday, Tuesday, Wednesday, Thursday, Friday}, {"HV", "welding"}},
                {"王", {"22:00", "06:00"}, {Monday, Tuesday, Wednesday}}}));
  EXPECT_THAT(english(tableKind("people").read("Name,Shift\nAnn,8-4\n", "p.csv", {}, {}).records.problems),
              HasSubstr("row 2, column Shift: \"8-4\" would be a shift of 20 h"));
}

TEST(Suppliers, TheirTasksAreLearnedFromTheOrders) {
  for (const std::string own : {"", "In-house", "North Street"}) {
    std::string orders = "Unit,Date,Odometer,Type,Description,Cost,Labour hours,Supplier\n";
    for (int month = 1; month <= 36; ++month) {
      for (const char* unit : {"1", "2", "3", "4"}) {
        const bool isTest = month % 12 == 0;
        orders.append(unit)
            .append(",")
            .append(isoDate(19'700 + 30 * month))
            .append(",")
            .append(std::to_string(5000 * month));
        orders.append(isTest ? ",Planned,MOT,60,2,Test Station Ltd" : ",Planned,A service,150,2,")
            .append(isTest ? "" : own)
            .append("\n");
      }
    }
    const Project project = learnAccepting({}, {orders}).project;
    ASSERT_EQ(project.tasks.size(), 2);
    for (const Task& task : project.tasks) EXPECT_EQ(task.outside, task.statutory) << own << task.id;
  }
}

}  // namespace
}  // namespace roundhouse::test
