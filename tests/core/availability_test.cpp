#include <Eigen/Dense>
#include <gmock/gmock.h>
#include <unsupported/Eigen/MatrixFunctions>

#include "core/report/availability_report.h"
#include "core/report/findings/findings.h"
#include "tests/support/brute_force.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

double valueIn(const Findings& findings, std::string_view key) {
  return findByKey(findings.figures, key)->quantity.value;
}

/// The chain of exponential parts that each have a repairer. Bit i of a state says that part i works.
Eigen::MatrixXd generatorOf(const Project& project) {
  const int parts = static_cast<int>(project.components.size());
  Eigen::MatrixXd rates = Eigen::MatrixXd::Zero(1 << parts, 1 << parts);
  for (int state = 0; state < 1 << parts; ++state) {
    for (int i = 0; i < parts; ++i) {
      const Component& part = project.components[i];
      const double rate = (state >> i & 1) != 0 ? std::get<Exponential>(part.life.value()).rate
                                                : project.hoursPerUsage / part.failure.value().hours;
      rates(state, state ^ 1 << i) = rate;
      rates(state, state) -= rate;
    }
  }
  return rates;
}

Eigen::VectorXd steadyStateOf(const Eigen::MatrixXd& rates) {
  Eigen::MatrixXd balance = rates.transpose();
  balance.row(0).setOnes();
  return balance.fullPivLu().solve(Eigen::VectorXd::Unit(rates.rows(), 0));
}

TEST(Availability, AnyDiagramOfIndependentPartsAgreesWithItsMarkovChain) {
  Dice dice(1);
  for (int round = 0; round < 20; ++round) {
    Project project{.hoursPerUsage = dice.real(0.5, 2)};
    for (int i = 0; i < 4; ++i)
      project.components.push_back(runningPart("p" + std::to_string(i), dice.real(0.002, 0.02), dice.real(5, 60)));
    project.diagrams = {{std::string(kSystemDiagram), randomBlock(dice, project.components, 2)}};
    const std::vector<bool> up = truthTable(project);
    const Eigen::MatrixXd rates = generatorOf(project);
    const auto upIn = [&](const Eigen::VectorXd& chances) {
      double sum = 0;
      for (int state = 0; state < chances.size(); ++state) sum += up[state] ? chances[state] : 0;
      return sum;
    };
    const Eigen::VectorXd steady = steadyStateOf(rates);
    double failures = 0;
    for (int from = 0; from < rates.rows(); ++from) {
      for (int to = 0; to < rates.rows(); ++to) failures += up[from] && !up[to] ? steady[from] * rates(from, to) : 0;
    }
    const Findings found = analyseAvailability(project, {}, 200);
    EXPECT_NEAR(valueIn(found, "availability"), upIn(steady), 1e-9) << round;
    EXPECT_NEAR(valueIn(found, "failure_frequency"), failures, 1e-9) << round;
    const Chart::Series& curve = found.charts.at(0).series.at(0);
    for (const std::size_t k : {20U, 100U, 400U})
      EXPECT_NEAR(curve.y[k], upIn((rates * curve.x[k]).exp().bottomRows(1).transpose()), 1e-3) << round;
  }
}

constexpr double kRate = 0.01;
constexpr double kHours = 20;
constexpr double kLoad = kRate * kHours;

Project pairIn(const std::string& diagram) {
  return projectOf({runningPart("a", kRate, kHours), runningPart("b", kRate, kHours)}, diagram);
}

TEST(Availability, APairIsUpMoreInParallelThanInSeriesUnlessEachRepairStopsIt) {
  const auto availabilityOf = [](const Project& project) {
    return valueIn(analyseAvailability(project, {}, {}), "availability");
  };
  const double alone = 1 / (1 + kLoad);
  Project parallel = pairIn(R"({"parallel": ["a", "b"]})");
  EXPECT_NEAR(availabilityOf(parallel), 1 - (1 - alone) * (1 - alone), 1e-12);
  EXPECT_NEAR(availabilityOf(pairIn({})), alone * alone, 1e-12);
  EXPECT_EQ(english(availabilityLabel(parallel)), "Availability, mended while running");
  parallel.components[0].spareWait = parallel.components[1].spareWait = kHours;
  EXPECT_NEAR(availabilityOf(parallel), 1 - std::pow(2 * kLoad / (1 + 2 * kLoad), 2), 1e-12);
  for (Component& part : parallel.components) part.mendedRunning = false;
  EXPECT_NEAR(availabilityOf(parallel), 1 / (1 + 2 * kLoad), 1e-12);
  EXPECT_EQ(english(availabilityLabel(parallel)), "Availability, stopped for repairs");
}

TEST(Availability, OneRepairerAndAStandbyAgreeWithTheirBirthAndDeathChains) {
  for (const auto& [diagram, running] :
       {std::pair(R"({"parallel": ["a", "b"]})", 2), {R"({"standby": {"active": ["a"], "spares": ["b"]}})", 1}}) {
    Project project = pairIn(diagram);
    project.repairers = 1;
    const double oneDown = running * kLoad;
    const double all = 1 + oneDown + oneDown * kLoad;
    const Findings found = analyseAvailability(project, {}, {});
    EXPECT_NEAR(valueIn(found, "availability"), (1 + oneDown) / all, 5e-4) << diagram;
    EXPECT_NEAR(valueIn(found, "failure_frequency") / (oneDown * kRate / all), 1, 0.01) << diagram;
  }
}

TEST(Availability, TheLedgerChargesOnlyTheSystemsDowntimeAsTheSimulationDoes) {
  constexpr double kHorizon = 100'000;
  Project project = pairIn(R"({"parallel": ["a", "b"]})");
  project.downtimeCostPerHour = 50;
  for (Component& part : project.components) part.repairTimes = RepairTimes::Lognormal;
  const Result result = runMethod(
      project, CalendarStudy{.horizon = kHorizon, .groups = {{10 * kHorizon, {"a"}}}, .measure = Measure::PerInterval});
  const double down = std::pow(kLoad / (1 + kLoad), 2);
  const double cost =
      2 * kHorizon * kRate / (1 + kLoad) * project.components[0].failure.value().cost + 50 * down * kHorizon;
  EXPECT_NEAR(result.ledger.value().failures / cost, 1, 0.01);
  const Findings lived = simulatePlan(result, {.runs = 200}, {});
  EXPECT_NEAR(valueIn(lived, "cost") / cost, 1, 0.02);
  EXPECT_NEAR(valueIn(lived, "availability"), 1 - down, 1e-3);
}

}  // namespace
}  // namespace roundhouse::test
