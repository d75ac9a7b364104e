// The search and its bound where the depot is full.
#include <gmock/gmock.h>
#ifdef __linux__
#include <sched.h>
#endif

#include "core/solve/fleet/activity_path.h"
#include "core/solve/fleet/fleet.h"
#include "core/solve/fleet/lagrangian.h"
#include "core/solve/fleet/timetable_search.h"
#include "tests/support/depots.h"

namespace roundhouse::test {
namespace {

using testing::HasSubstr;

/// The units' planners, as the search has them.
struct Prepared {
  explicit Prepared(const Result& result) : penalties(*result.depot), deadline(control, 600) {
    const fleet::Prices free(*result.depot, penalties);
    for (std::size_t u = 0; u < result.depot->units.size(); ++u) {
      planners.push_back(
          std::make_unique<fleet::UnitPlanner>(*result.evaluator, u, penalties, fleet::Holds(), deadline));
      planners.back()->prepare({*result.depot, free}, deadline, 1000);
    }
  }

  Control control;
  fleet::Penalties penalties;
  Deadline deadline;
  fleet::Planners planners;
};

TEST(Crowded, AnActivitysPathIsTheCheapestOfAllSetsOfDays) {
  for (unsigned seed = 1; seed <= 25; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    constexpr int kDays = 11;
    Task task{.id = "A", .everyDays = dice.whole(3, 7), .cost = 50, .hours = 1};
    if (dice.oneIn(3)) task.tolerance = 0.4;
    if (!task.tolerance && dice.oneIn(3)) task.fixedGrid = true;
    Project project = depotWithTasks({task}, 1, taskTimetable(kDays));
    optionsOf(project).onTime = dice.oneIn(2) ? 0.98 : 0;
    const Result result = runStudy(project, "depot");
    const Prepared prepared(result);
    const fleet::UnitProblem& problem = prepared.planners[0]->problem();
    std::vector<double> prices(kDays);
    std::ranges::generate(prices, [&] { return 60 + dice.real(0, 200); });
    const fleet::DelayWeights weights{dice.real(50, 900), 1e6};
    double least = fleet::kNoLimit;
    for (unsigned days = 0; days < 1U << kDays; ++days) {
      UnitPlan plan;
      double price = 0;
      for (int day = 0; day < kDays; ++day) {
        if ((days >> day & 1U) == 0) continue;
        plan.visits.push_back({.day = day, .tasks = {"A"}});
        price += prices[day];
      }

      const UnitEvaluation own = result.evaluator->check(0, plan, Minimise::TotalCost);
      least = std::min(least, price + own.ledger.lifeUsed + own.ledger.lateness +
                                  problem.weighDelays(own, [&](std::size_t) { return weights; }));
    }
    EXPECT_NEAR(fleet::ActivityPath(problem, 0, prices, weights).from(0).cost, least, 1e-6);
  }
}

TEST(Crowded, TheLagrangianNeverPassesTheOptimumAndCountsTheLimits) {
  int aboveTheUnitsOwn = 0;
  for (unsigned seed = 1; seed <= 40; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Project project = randomDepot(dice, 2, 7, 1);
    optionsOf(project).mostInDepot = 1;
    const Result result = runStudy(project, "depot");
    const std::optional<double> least = cheapestTimetable(result);
    if (!least) continue;
    const Prepared prepared(result);
    fleet::Lagrangian dual(*result.depot, prepared.planners);
    const std::vector<fleet::Route> onTime(prepared.planners.size());
    const double unpriced = dual.boundBeside(onTime).value();
    dual.ascend(150, fleet::costOfDayEarly(prepared.planners), prepared.deadline);
    const double bound = dual.boundBeside(onTime).value();
    EXPECT_LE(bound, *least + 1e-6 * (1 + std::abs(*least)));
    aboveTheUnitsOwn += bound > unpriced + 1 ? 1 : 0;
  }
  EXPECT_GE(aboveTheUnitsOwn, 8);
}

TEST(Crowded, UnitsThatQueueForOneBayGetTheClosedFormAndABoundNearIt) {
  // All are due on day 39, and each day early costs 10.
  const Result result =
      runStudy(depotWithTasks({{.id = "A", .everyDays = 40, .cost = 400, .hours = 8}}, 26, taskTimetable(45)), "depot");
  const double alone = 26 * (410 + 400 * (6 - 1) / 40.0);
  const double queue = 10 * 25 * 26 / 2.0;
  EXPECT_NEAR(figureOf(result, "total_cost"), alone + queue, 1e-6);
  EXPECT_GT(result.bound.value().value, alone + 0.8 * queue);
  EXPECT_NEAR(result.appraisal->costOfLimits, queue, 1e-6);
}

TEST(Crowded, AtNineTenthsOfTheLabourNothingIsLateAndOneThreadFindsTheSame) {
  Dice dice(1);
  Project project = fleetWithManyTasks(dice, 40, 6, 0.88);
  std::tie(optionsOf(project).days, optionsOf(project).timeLimit) = std::pair(180, 60);
  const Result result = runStudy(project, "depot");
  EXPECT_EQ(english(result.reasons), "");
  EXPECT_LT(result.gap.value(), 0.06);
#ifdef __linux__
  cpu_set_t all;
  ASSERT_EQ(sched_getaffinity(0, sizeof all, &all), 0);
  cpu_set_t one{};
  CPU_SET(sched_getcpu(), &one);
  ASSERT_EQ(sched_setaffinity(0, sizeof one, &one), 0);
  const Result again = runStudy(project, "depot");
  sched_setaffinity(0, sizeof all, &all);
  EXPECT_EQ(again.evaluation->plan(), result.evaluation->plan());
#endif
}

TEST(Crowded, WhereWorkCannotFitThatIsShownAndNoTestIsLate) {
  for (unsigned seed = 1; seed <= 2; ++seed) {
    Dice dice(seed);
    Project project = fleetWithManyTasks(dice, 40, 12, 1);
    std::tie(optionsOf(project).days, project.tasks[0].hours, project.tasks[1].hours) = std::tuple(120, 1, 1);
    optionsOf(project).labourHours = 3.5;
    const Result result = runStudy(project, "depot");
    EXPECT_THAT(english(result.reasons), HasSubstr("The work cannot all fit in time. Labour"));
    for (const Violation& fault : result.evaluation->violations)
      EXPECT_FALSE(result.depot->task(fault.task).statutory) << seed;
  }
}

TEST(Crowded, WhereOnlyThePackingFailsNothingIsClaimed) {
  // Three visits of five hours are due within two days of eight.
  Project project = depotWithTasks({{.id = "A", .everyDays = 30, .cost = 400, .hours = 5}}, 3, taskTimetable(10));
  for (FleetUnit& unit : project.fleet) unit.done["A"] = {"2026-12-06"};
  EXPECT_THAT(english(runStudy(project, "depot").reasons), HasSubstr("No way was found"));
}

}  // namespace
}  // namespace roundhouse::test
