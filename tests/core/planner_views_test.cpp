#include <cstdlib>
#include <ctime>
#include <map>
#include <set>

#include <gmock/gmock.h>

#include "core/model/validation.h"
#include "core/report/depot/board.h"
#include "core/report/depot/budget.h"
#include "core/report/depot/delays.h"
#include "core/report/depot/depot_report.h"
#include "core/report/depot/morning.h"
#include "core/report/depot/periods.h"
#include "core/report/depot/unit_page.h"
#include "core/report/next_steps.h"
#include "core/schema/date.h"
#include "tests/support/depots.h"

namespace roundhouse::test {
namespace {

using testing::ElementsAre;

const int kMonday = fromIsoDate("2027-01-04").value();

std::vector<std::string> linesIn(const Findings& findings, std::string_view key) {
  const Table& table = *findByKey(findings.tables, key);
  std::vector<std::string> lines;
  for (const std::vector<Cell>& row : table.rows) {
    std::string& line = lines.emplace_back();
    for (std::size_t c = 0; c < row.size(); ++c)
      line += (c > 0 ? "|" : "") + cellText(row[c], table.columns[c].unit, {});
  }
  return lines;
}

double numberAt(const Table& table, std::size_t row, std::string_view column) {
  return std::get<double>(*table.cell(row, column));
}

Project depotWithAnOverdueUnit() {
  Project project = depotWithTasks({{.id = "A", .name = "Oil", .everyDays = 15, .cost = 100, .hours = 2}}, 2);
  project.fleet[1].done["A"].date = "2026-12-10";
  return project;
}

TEST(Morning, NamesWhatIsOverdueInAndDueSoonOnAnyDay) {
  const Result result = runStudy(depotWithAnOverdueUnit(), "depot");
  ASSERT_EQ(diaryOf(result, 0) + " / " + diaryOf(result, 1), "14 A; 29 A / 0 A; 15 A; 30 A");
  const Findings first = morningOf(result, kMonday);
  EXPECT_THAT(linesIn(first, "overdue"), ElementsAre("Q|Oil|2026-12-25|2027-01-04"));
  EXPECT_THAT(linesIn(first, "in_today"), ElementsAre("Q|Oil|1|08:00|2"));
  EXPECT_DOUBLE_EQ(findByKey(first.figures, "on_time")->quantity.value, 4.0 / 5);
  EXPECT_DOUBLE_EQ(findByKey(first.figures, "cost_per_year")->quantity.value, result.ledger->total() * 365 / 40);
  EXPECT_TRUE(first.notes.empty());

  const Findings later = morningOf(result, kMonday + 3);
  EXPECT_TRUE(linesIn(later, "overdue").empty());
  EXPECT_THAT(linesIn(later, "due_soon"), ElementsAre("P|Oil|2027-01-18|2027-01-18", "Q|Oil|2027-01-19|2027-01-19"));
  EXPECT_THAT(english(later.notes.at(0)), testing::HasSubstr("supposes that the visits since 2027-01-04 were made"));
  EXPECT_EQ(linesIn(morningOf(result, kMonday - 50), "overdue"), linesIn(first, "overdue"));
}

TEST(Morning, APeriodNamesOnlyItsOwnTroubles) {
  Result result = runStudy(depotWithAnOverdueUnit(), "depot");
  EXPECT_EQ(troublesWithinScope(result).size(), 1);
  for (const Scope& scope : {Scope{.from = kMonday + 7}, Scope{.units = {"P"}}}) {
    reportDepot(result, scope);
    EXPECT_TRUE(troublesWithinScope(result).empty());
  }
}

TEST(UnitPage, HasItsDueDatesVisitsAndOrders) {
  Project project = depotWithAnOverdueUnit();
  project.history = History({{"q", {{"q", kMonday - 25, false, "Oil"}}},
                             {"P", {{"P", kMonday - 1, false, "Oil"}}},
                             {"Q", {{"Q", kMonday - 3, true, "Horn"}}}});
  const Findings page = unitPageOf(runStudy(project, "depot"), 1);
  EXPECT_THAT(linesIn(page, "unit_dues"), ElementsAre("Oil|2026-12-10|2026-12-25|2027-01-04"));
  EXPECT_EQ(linesIn(page, "unit_visits").at(1), "2027-01-19|Oil|1,160|2|110");
  EXPECT_THAT(linesIn(page, "unit_history"), ElementsAre("2027-01-01|Failure|Horn", "2026-12-10|Planned|Oil"));
}

TEST(Budget, ItsRangeIsPoissonsForAPartThatDoesNotAge) {
  FleetStudy study = taskTimetable(100);
  Project project = depotWithTasks({}, 10, study);
  project.components = {weibullPart("lamp", 500, 1, 70)};
  // Ten units run 1,000 each, so 20 failures are expected, and 12 to 29 in 19 cases of 20.
  const Figure total = budgetOf(runStudy(project, "depot")).figures.front();
  EXPECT_NEAR(total.quantity.value, 20 * 70, 0.5);
  EXPECT_NEAR(total.interval->first, 12 * 70, 1.5);
  EXPECT_NEAR(total.interval->second, 29 * 70, 1.5);
}

void expectBudgetAddsUp(const Result& result) {
  const Findings budget = budgetOf(result);
  const double cash = result.ledger->cash();
  EXPECT_NEAR(budget.figures.front().quantity.value, cash, 1e-6 * (1 + cash));
  for (const Table& table : budget.tables) {
    double sum = 0;
    for (std::size_t row = 0; row < std::max<std::size_t>(table.rows.size(), 2) - 1; ++row) {
      sum += numberAt(table, row, "total");
      EXPECT_LE(numberAt(table, row, "low"), numberAt(table, row, "total"));
      EXPECT_GE(numberAt(table, row, "high"), numberAt(table, row, "total"));
    }
    EXPECT_NEAR(sum, cash, static_cast<double>(table.rows.size())) << table.key;
  }
}

void expectBoardHoldsEveryVisit(const Result& result) {
  std::map<std::pair<std::size_t, int>, double> hours;
  for (const BoardDay& day : boardOf(result, {-3, result.depot->study.days + 20})) {
    std::set<int> taken;
    std::map<int, double> inBay;
    for (const BoardEntry& entry : day.entries) {
      hours[{entry.unit, entry.visit}] += entry.hours;
      EXPECT_TRUE(day.open && entry.bay < day.bays);
      EXPECT_TRUE(entry.bay == kNoBay || (inBay[entry.bay] += entry.hours) <= result.depot->study.shiftHours + 1e-6);
      EXPECT_TRUE(entry.bay != kNoBay || !entry.fits);
      EXPECT_TRUE(taken.insert(entry.bay).second || !entry.fits || result.depot->study.shareBays ||
                  entry.bay == kNoBay);
    }
    EXPECT_TRUE(std::ranges::equal(boardOf(result, {day.day, day.day}).front().entries, day.entries, {},
                                   &BoardEntry::bay, &BoardEntry::bay));
  }
  for (std::size_t u = 0; u < result.evaluation->units.size(); ++u) {
    const std::vector<CostedVisit>& visits = result.evaluation->unit(u).visits;
    for (int k = 0; k < std::ssize(visits); ++k) EXPECT_NEAR((hours.at({u, k})), visits[k].hours, 0.05);
  }
}

TEST(PlannerViews, OfRandomDepotsAgreeWithTheirLedgersAndLimits) {
  for (unsigned seed = 1; seed <= 25; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Project project = randomDepot(dice, 4, 70, 2);
    Result result = runStudy(project, project.studies.front().id);
    expectBoardHoldsEveryVisit(result);
    expectBudgetAddsUp(result);
    reportDepot(result,
                {result.depot->start + 9, result.depot->start + 45, {project.fleet[1].id, project.fleet[2].id}});
    expectBudgetAddsUp(result);
  }
}

TEST(Periods, FollowTheCalendarWithinTheTimetable) {
  const Result result = runStudy(depotWithTasks({{.id = "A", .everyDays = 50}}, 1, taskTimetable(70)), "depot");
  const auto daysOf = [&](std::string_view key, const char* today) {
    const Days days = daysIn(result, scopeOf(*result.depot, key, fromIsoDate(today).value(), {}));
    return isoDate(kMonday + days.first) + " " + isoDate(kMonday + days.last);
  };
  EXPECT_EQ(daysOf("next-week", "2027-01-31"), "2027-02-01 2027-02-07");
  EXPECT_EQ(daysOf("next-month", "2027-01-31"), "2027-02-01 2027-02-28");
  EXPECT_EQ(daysOf("this-month", "2026-11-11"), "2027-01-04 2027-01-31");
  EXPECT_EQ(daysOf("next-month", "2027-02-10"), "2027-03-01 2027-03-14");
  Project weekdays = depotWithTasks({{.id = "A", .everyDays = 50}}, 1, taskTimetable(70));
  optionsOf(weekdays).closedOn = {Weekday::Saturday, Weekday::Sunday};
  const Result closed = runStudy(weekdays, "depot");
  EXPECT_EQ(currentMonday(*closed.depot, kMonday + 4), kMonday);
  EXPECT_EQ(currentMonday(*closed.depot, kMonday + 5), kMonday + 7);
  EXPECT_THAT(refusal([&] { daysOf("next-month", "2027-03-10"); }), testing::HasSubstr("it has this-week"));
}

TEST(FirstSteps, AreTickedOffAsTheProjectGrows) {
  const auto ticks = [](const Project& project) {
    std::string marks;
    for (const Step& step : firstSteps(project, validate(project), {})) marks += step.done ? 'x' : '-';
    return marks;
  };
  EXPECT_EQ(ticks({}), "-----");
  Project project = depotWithAnOverdueUnit();
  EXPECT_EQ(ticks(project), "xxxxx");
  optionsOf(project).madeUp = {{"bays", 1}};
  project.tasks[0].madeUp = {{"cost", 100}};
  EXPECT_EQ(ticks(project), "xxx--");
}

TEST(Numbers, HaveSensibleDigitsPluralsAndRates) {
  const Wording days("day", "EUR");
  EXPECT_EQ(days.text(asUsage(3.98491)), "3.98 days");
  EXPECT_EQ(days.text(asUsage(1)), "1 day");
  EXPECT_EQ(days.text(asUsage(112.25)), "112.25 days");
  EXPECT_EQ(days.text(Quantity{2, Unit::MoneyPerUsage}), "730 EUR per year");
  const Wording km("km", "EUR");
  EXPECT_EQ(km.text(Quantity{0.005764, Unit::MoneyPerUsage}), "5.764 EUR per 1,000 km");
  EXPECT_EQ(km.headingOfHeld(say("Cost"), Unit::MoneyPerUsage), "Cost (EUR per km)");
  EXPECT_EQ(km.text(asProbability(7.43e-297)), "<0.001%");
  EXPECT_EQ(km.text(Quantity{0.9998, Unit::Share}), "99.9%");
}

#ifndef _WIN32
// NOLINTBEGIN(concurrency-mt-unsafe): the time zone can only be set for the whole process.
TEST(Today, IsTheLocalDate) {
  const auto todayIn = [](const char* zone) {
    setenv("TZ", zone, 1);
    tzset();
    return today();
  };
  // These clocks are 24 hours apart. Midnight may fall between the two readings.
  const int west = todayIn("WWW12");
  EXPECT_THAT(todayIn("EEE-12") - west, testing::AnyOf(1, 2));
  unsetenv("TZ");
  tzset();
}
// NOLINTEND(concurrency-mt-unsafe)
#endif

}  // namespace

}  // namespace roundhouse::test
