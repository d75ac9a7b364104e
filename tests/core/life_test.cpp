#include <numbers>

#include <gmock/gmock.h>

#include "core/life/standby.h"
#include "core/numeric/calculus.h"
#include "core/numeric/special.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

Remaining fresh(const LifeLaw& law) {
  return {Life(law)};
}

std::vector<LifeLaw> ageingLaws() {
  return {Weibull{900, 0.6},
          Weibull{900, 3.2},
          Exponential{0.002},
          Lognormal{6, 0.7},
          Erlang{4, 0.006},
          Erlang{3, 0.005, Bathtub{50, 0.4, 500, 3}},
          Degradation{40, 0.05, 0.4, Shocks{0.004, 0.1, 2, 1, 0.001}}};
}

TEST(Life, MatchesClosedForms) {
  EXPECT_NEAR(Life(Weibull{100, 2}).chance(100).works, std::exp(-1), 1e-15);
  EXPECT_NEAR(Life(Weibull{100, 2}).mean(), 50 * std::sqrt(std::numbers::pi), 1e-11);
  EXPECT_NEAR(Life(Exponential{0.01}).ageAtFailed(0.1), -100 * std::log(0.9), 1e-11);
  EXPECT_NEAR(Life(Lognormal{3, 0.5}).chance(std::exp(3.5)).works, 0.15865525393145707, 1e-14);
  EXPECT_NEAR(Life(Erlang{3, 0.5}).chance(4).works, 5 * std::exp(-2), 1e-15);
  EXPECT_DOUBLE_EQ(Life(Fixed{0.9}).chance(1e9).works, 0.9);
}

TEST(Life, KeepsItsDigitsInBothTails) {
  EXPECT_NEAR(Life(Weibull{1, 3}).chance(1e-6).fails / 1e-18, 1, 1e-12);
  EXPECT_NEAR(Life(Erlang{3, 1}).chance(1e-6).fails / (1e-18 / 6), 1, 1e-5);
  EXPECT_NEAR(Life(Erlang{2, 1}).hazard(2000), 2000 - std::log(2001), 1e-9);
  EXPECT_NEAR(Life(Lognormal{0, 1}).hazard(std::exp(40)), 804.608442013754, 1e-8);
  EXPECT_NEAR(Life(Weibull{1, 2}).hazardAfter(1, 1e-15) / 2e-15, 1, 1e-9);
}

TEST(Life, BathtubIntegratesItsThreeRates) {
  const Erlang law{1, 0.01, Bathtub{10, 0.5, 50, 2}};
  EXPECT_NEAR(Life(law).hazard(2.5), 0.01 * 10, 1e-14);
  EXPECT_NEAR(Life(law).hazard(100), 0.01 * (20 + 40 + 75), 1e-13);
}

TEST(Life, DensityMeanAndQuantilesAgreeWithSurvival) {
  for (const LifeLaw& law : ageingLaws()) {
    const Life life(law);
    const double b10 = life.ageAtFailed(0.1);
    const double b90 = life.ageAtFailed(0.9);
    EXPECT_NEAR(life.chance(b10).fails, 0.1, 1e-12);
    EXPECT_NEAR(integrate([&](double t) { return life.density(t); }, {b10, b90}, 1e-8), 0.8, 1e-7);
    const double area = integrate([&](double t) { return life.chance(t).works; }, {0, b10, b90, 10 * b90, 500 * b90});
    EXPECT_NEAR(life.mean() / area, 1, 1e-7);
  }
}

TEST(Life, RelayMatchesSu) {
  const Project project = example("trackside-relay");
  const LifeLaw& law = project.components[0].life.value();
  EXPECT_NEAR(Life(law).chance(85123).works, 0.8327, 5e-5);
  EXPECT_NEAR(Life(law, findById(project.conditions, "hot_humid")).chance(53484).works, 0.9004, 5e-5);
}

TEST(Life, FatalShareDefaultsToTheChanceOfExceedingTheThreshold) {
  const Degradation law{10, 0, 1e-6, Shocks{.rate = 1e-3, .mean = 10, .sd = 1}};
  EXPECT_DOUBLE_EQ(Wear::of(law, nullptr).fatalRate, 5e-4);
}

TEST(FittedPart, AgesByDutyAndEveryLifeFactor) {
  Component pump = weibullPart("pump", 1000, 2);
  pump.spares = {{"used", 1, 0.5, 30}};
  pump.humanError = HumanError{0.4, 0.5, 0.5};
  pump.history = {{100, "sand"}, {10, ""}};
  Project project = projectOf({pump});
  project.conditions = {{.id = "sand", .lifeFactor = {{"pump", 0.8}}, .duty = {{"pump", 0.4}}}};
  const FittedPart fitted = FittedPart::fittedIn(project.components[0], project);
  EXPECT_DOUBLE_EQ(fitted.age, 60);
  EXPECT_DOUBLE_EQ(fitted.after(jobsFor(project.components[0])[1]).aged(90, project.conditions.data()).age,
                   30 + 90 * 0.4 / (0.8 * 0.5 * 0.9));
}

TEST(FittedPart, ServicesKeepAgeAndRaiseHazardUntilItIsReplaced) {
  Component pump = weibullPart("pump", 1000, 2);
  pump.service = Service{.ageKept = {0.1, 0.5}, .hazardGrowth = {2}};
  FittedPart part{&pump};
  for (int i = 0; i < 3; ++i) part = part.aged(100, nullptr).serviced();
  EXPECT_DOUBLE_EQ(part.age, 110);
  EXPECT_NEAR(part.remaining(nullptr).hazard(90), 8 * (0.04 - 0.0121), 1e-14);
  EXPECT_EQ(part.after(Job{}), FittedPart{&pump});
}

TEST(Standby, LikeExponentialsMakeAnErlang) {
  const Remaining unit = fresh(Exponential{1});
  const StandbyLife group({unit}, {unit, unit, unit}, 1);
  for (const double t : {1e-4, 0.1, 2.0, 40.0}) {
    const Chance exact = Life(Erlang{4, 1}).chance(t);
    EXPECT_NEAR(group.chance(t).fails / exact.fails, 1, 1e-7) << t;
    EXPECT_NEAR(group.tabulatedChance(t).works / exact.works, 1, 1e-6) << t;
  }
}

TEST(Standby, SwitchCountsOnceAndFixedLawsNeverAge) {
  const Remaining unit = fresh(Exponential{1});
  EXPECT_NEAR(StandbyLife({unit}, {unit, unit}, 0.9).chance(1).works, std::exp(-1) * (1 + 0.9 * 1.5), 1e-9);
  EXPECT_NEAR(StandbyLife({fresh(Fixed{0.9})}, {fresh(Fixed{0.8}), fresh(Fixed{0.5})}, 0.5).chance(7).works,
              0.9 + 0.1 * 0.5 * 0.9, 1e-9);
  EXPECT_NEAR(StandbyLife({fresh(Fixed{0.9})}, {unit}, 1).chance(2).works, 0.9 + 0.1 * std::exp(-2), 1e-9);
}

TEST(Standby, CopesWithSharpAndWithUnequalLives) {
  // Two lives of almost exactly 1000 and 1: the sum is close to normal.
  const Chance chance =
      StandbyLife({fresh(Lognormal{std::log(1000), 1e-3})}, {fresh(Lognormal{0, 1e-3})}, 1).chance(1002);
  EXPECT_NEAR(chance.fails, normalCdf(std::log(1.001) / 1e-3), 1e-5);
}

TEST(Standby, AnyLawsAgreeWithSimulation) {
  Dice dice(3);
  const std::vector<LifeLaw> laws = ageingLaws();
  for (std::size_t i = 0; i < laws.size(); ++i) {
    const std::vector<Remaining> parts{fresh(laws[i]),
                                       {Life(laws[(i + 1) % laws.size()]), 100},
                                       fresh(laws[(i + 2) % laws.size()]),
                                       fresh(laws[(i + 3) % laws.size()])};
    constexpr int kRuns = 3000;
    int alive = 0;
    const auto draw = [&](int part) { return parts[part].usageAtHazard(-std::log(dice.real(0, 1))); };
    for (int run = 0; run < kRuns; ++run) alive += std::max(draw(0), draw(1)) + draw(2) + draw(3) > 2000 ? 1 : 0;
    EXPECT_NEAR(StandbyLife({parts[0], parts[1]}, {parts[2], parts[3]}, 1).chance(2000).works, 1.0 * alive / kRuns,
                0.03)
        << i;
  }
}

}  // namespace
}  // namespace roundhouse::test
