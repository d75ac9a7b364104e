#include "core/report/review/review.h"

#include <gmock/gmock.h>

#include "core/edit/issue.h"
#include "core/report/depot/budget.h"
#include "core/schema/date.h"
#include "tests/support/depots.h"
#include "tests/support/histories.h"

namespace roundhouse::test {
namespace {

using testing::HasSubstr;

const int kReviewEnd = fromIsoDate("2026-12-31").value();
constexpr int kReviewYear = 365;

/// A fleet that runs 100 km a day, with orders that a test writes itself.
class Books {
 public:
  Books(int units, int years) : first(kReviewEnd + 1 - years * kReviewYear), rows_(units) {
    project.usageUnit = "km";
    project.types = {{.id = "van"}};
    for (int u = 0; u < units; ++u) {
      rows_[u].id = "V" + std::to_string(u);
      rows_[u].readings = {{first, 0}, {kReviewEnd, 100.0 * (kReviewEnd - first)}};
      project.fleet.push_back(
          {.id = rows_[u].id, .type = "van", .inService = isoDate(first), .readOn = isoDate(first)});
    }
  }

  void addTask(const Task& task) {
    project.tasks.push_back(task);
    project.types[0].tasks.push_back(task.id);
  }
  void order(int unit, int day, const std::string& text, double cost, bool failure = false) {
    rows_[unit].orders.push_back({.unit = rows_[unit].id, .day = day, .failure = failure, .text = text, .cost = cost});
  }
  /// Breakdowns with a long tail of costs, at so many a year.
  void breakDown(Dice& dice, const std::function<double(int unit, int day)>& rate) {
    for (int u = 0; u < std::ssize(rows_); ++u) {
      for (int day = first; day <= kReviewEnd; ++day) {
        if (dice.real(0, kReviewYear) < rate(u, day)) order(u, day, "", -500 * std::log(dice.real(0, 1)), true);
      }
    }
  }
  const Findings& review(const Scope& scope = {}) {
    for (UnitHistory& own : rows_) own.sort();
    project.history = History(rows_);
    project.ordersUntil = isoDate(kReviewEnd + 1);
    return last_ = reviewOf(project, scope);
  }

  Project project;
  int first;

 private:
  std::vector<UnitHistory> rows_;
  Findings last_;
};

double numberIn(const Findings& findings, std::string_view table, std::size_t row, std::string_view column) {
  return quantityOf(*findByKey(findings.tables, table)->cell(row, column), Unit::None).value().value;
}

double reviewFigure(const Findings& findings, std::string_view key) {
  return findByKey(findings.figures, key)->quantity.value;
}

TEST(Review, CountsTheLateTasksAndLapsedDaysThatWereLived) {
  for (unsigned seed = 1; seed <= 5; ++seed) {
    Dice dice(seed);
    Books books(8, 2);
    books.addTask({.id = "check", .name = "Safety inspection", .everyDays = 42, .statutory = true});
    books.addTask({.id = "oil", .name = "Oil service", .every = 5000});
    const Spell year{kReviewEnd + 1 - kReviewYear, kReviewEnd + 1};
    std::array<std::array<int, 2>, 2> counts{};
    int lapsed = 0;
    for (int u = 0; u < 8; ++u) {
      for (const auto& [task, days] : {std::pair(0, 42), {1, 50}}) {
        books.order(u, books.first, books.project.tasks[task].name, 10);
        for (int last = books.first, day = 0; last <= kReviewEnd; last = day) {
          day = last + days + dice.whole(-9, 4);
          for (int run = last + days + 1; task == 0 && run < day; ++run) lapsed += year.holds(run) ? 1 : 0;
          if (day <= kReviewEnd) books.order(u, day, books.project.tasks[task].name, 10);
          if (year.holds(day)) ++counts[task][day > last + days ? 1 : 0];
        }
      }
    }
    const Findings review = books.review();
    for (const std::size_t task : {0, 1}) {
      EXPECT_EQ(numberIn(review, "tasks", task, "on_time"), counts[task][0]) << seed;
      EXPECT_EQ(numberIn(review, "tasks", task, "late"), counts[task][1]) << seed;
    }
    EXPECT_EQ(reviewFigure(review, "lapsed_days"), lapsed) << seed;
    EXPECT_EQ(reviewFigure(review, "spent"), 10 * (counts[0][0] + counts[0][1] + counts[1][0] + counts[1][1]));
  }
}

TEST(Review, ATestThatWasNeverDoneAgainIsOverdueButNotWhileTheUnitIsOut) {
  Books books(2, 2);
  books.addTask({.id = "test", .name = "Brake test", .statutory = true, .everyMonths = 12});
  for (const int unit : {0, 1}) books.order(unit, fromIsoDate("2025-12-11").value(), "Brake test", 50);
  std::tie(books.project.fleet[1].outFrom, books.project.fleet[1].outUntil) = std::pair("2026-12-01", "2027-02-01");
  const Findings review = books.review();
  EXPECT_EQ(numberIn(review, "tasks", 0, "overdue"), 1);
  EXPECT_EQ(reviewFigure(review, "lapsed_days"), 21);
  EXPECT_EQ(numberIn(review, "statutory", 0, "due"), fromIsoDate("2026-12-10"));
  EXPECT_TRUE(findByKey(books.review({.units = {"v1"}}).tables, "late")->rows.empty());
  EXPECT_THROW(books.review({.from = kReviewEnd + 1}), BadInput);
}

TEST(Review, NamesTheDearUnitAndClaimsOnlyASavingThatIsThere) {
  int falseAlarms = 0;
  int falseClaims = 0;
  int covered = 0;
  constexpr int kSeeds = 30;
  const int issued = kReviewEnd + 1 - kReviewYear;
  for (unsigned seed = 1; seed <= kSeeds; ++seed) {
    for (const bool hasChanged : {false, true}) {
      Dice dice(seed);
      Books books(30, 2);
      books.project.budgets = {{isoDate(issued), isoDate(kReviewEnd), 1000}};
      books.breakDown(dice, [&](int unit, int day) {
        return !hasChanged ? 12 : unit == 7 ? 60 : day < issued ? 12 : 6;
      });
      const Findings review = books.review();
      const Table& dear = *findByKey(review.tables, "dear");
      const std::string verdict = std::get<Term>(*findByKey(review.tables, "progress")->cell(0, "verdict")).key;
      if (hasChanged) {
        EXPECT_EQ(std::get<Term>(dear.rows.at(0)[0]).key, "V7") << seed;
        const double truth = -29.0 / 30 * 6 * 500 / (100 * kReviewYear);
        covered += verdict == "lower" && numberIn(review, "progress", 0, "low") < truth &&
                           truth < numberIn(review, "progress", 0, "high")
                       ? 1
                       : 0;
      } else {
        falseAlarms += dear.rows.empty() ? 0 : 1;
        falseClaims += verdict == "chance" ? 0 : 1;
        EXPECT_NEAR(reviewFigure(review, "failure_rate"), 12 / 36.5, 0.06);
      }
    }
  }
  EXPECT_LE(falseAlarms, 3);
  EXPECT_LE(falseClaims, 4);
  EXPECT_GE(covered, 25);
}

TEST(Review, ARepairThatDidNotHoldIsListed) {
  Books books(1, 1);
  for (const int day : {100, 120, 200}) books.order(0, books.first + day, "Mirror loose", 30, true);
  const Findings review = books.review();
  EXPECT_EQ(findByKey(review.tables, "repeats")->rows.size(), 1);
  EXPECT_EQ(numberIn(review, "repeats", 0, "date"), books.first + 120);
}

TEST(Review, FindsTheEconomicLifeAndKeepsToTheCapital) {
  Dice dice(3);
  Books books(20, 10);
  // Upkeep rises by 2,000 a year. With next to no resale value, the best age is the root of 2 P / 2,000.
  books.breakDown(dice, [&](int, int day) { return 4.0 * (day - books.first) / kReviewYear; });
  EXPECT_THAT(english(std::get<Term>(*findByKey(books.review().tables, "renewal")->cell(0, "advice")).label),
              HasSubstr("Needs the price"));
  books.project.types[0].purchasePrice = 64'000;
  books.project.fleet[0].resaleValue = 0;
  books.project.capitalBudget = 200'000;
  const Findings review = books.review();
  EXPECT_NEAR(numberIn(review, "renewal", 0, "best_age"), 8, 0.8);
  EXPECT_LT(numberIn(review, "renewal", 0, "low"), numberIn(review, "renewal", 0, "high"));
  for (std::size_t row = 0; row < 20; ++row) EXPECT_EQ(numberIn(review, "renewal", row, "year"), 2027 + row / 3);

  Books steady(20, 10);
  steady.breakDown(dice, [](int, int) { return 10; });
  steady.project.types[0].purchasePrice = 64'000;
  EXPECT_EQ(findByKey(steady.review().tables, "renewal")->cell(0, "year"), nullptr);
}

TEST(Review, AMonthKeepsTheBudgetThatWasFirstIssued) {
  Project project = depotWithTasks({{.id = "A", .everyDays = 10, .cost = 100, .hours = 1}}, 1, taskTimetable(70));
  issue(project, runStudy(project, "depot"), {});
  // On 13 and 23 January, and on 2, 12 and 22 February, with 10 for each stop.
  const std::vector<IssuedBudget> first{{"2027-01-04", "2027-01-31", 220}, {"2027-02-01", "2027-02-28", 330}};
  EXPECT_EQ(project.budgets, first);
  project.tasks[0].cost = 900;
  issue(project, runStudy(project, "depot"), {});
  EXPECT_EQ(project.budgets, first);
}

TEST(Review, RepairsOfNoKnownPartAreOfferedForNamingAndWidenTheBudget) {
  std::string orders = "unit,date,odometer,type,description,cost\n";
  const int start = fromIsoDate("2027-01-04").value();
  for (int week = 52; week > 0; --week)
    orders += "A," + isoDate(start - 7 * week) + "," + std::to_string(5000 - 70 * week) +
              ",breakdown,Gearbox fault repaired,1000\n";
  Project project = learnFrom({.usageUnit = "km"}, {orders}).project;
  EXPECT_EQ(proposalsFor(project).at(0).suggestion, (Naming{"Gearbox", Verdict::Later}));
  project.tasks = {{.id = "check", .everyDays = 100}};
  const Findings budget = budgetOf(runMethod(project, taskTimetable(365)));
  const auto [low, high] = findByKey(budget.figures, "budget")->interval.value();
  // Two Poisson counts of 52 differ with the variance 104.
  EXPECT_NEAR(high - low, 2 * 1.96 * std::sqrt(104) * 1000, 4000);
}

}  // namespace
}  // namespace roundhouse::test
