#include <array>

#include <gmock/gmock.h>

#include "core/numeric/special.h"
#include "core/report/fit_report.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

using testing::HasSubstr;

/// Censored at random; with `messy`, some enter late and some failures are only seen at the next inspection.
LifeData sampleOf(const LifeLaw& law, int count, bool messy, Dice& dice) {
  const Life life(law);
  LifeData data;
  while (std::ssize(data.lives) < count) {
    const double entry = messy && dice.oneIn(3) ? dice.real(0, 400) : 0;
    const double end = life.ageAtFailed(dice.real(0, 1));
    const double seen = entry + dice.real(0, 2500);
    const double inspected = entry + std::floor((end - entry) / 100) * 100;
    if (end <= entry) continue;
    const bool coarse = messy && dice.oneIn(2) && inspected + 100 < seen;
    data.lives.push_back(end > seen ? LifeRecord{seen, kStillRunning, entry}
                         : coarse   ? LifeRecord{inspected, inspected + 100, entry}
                                    : LifeRecord{end, end, entry});
  }
  return data;
}

double plainLogLikelihood(const LifeLaw& law, const LifeData& data) {
  const Life life(law);
  double total = 0;
  for (const LifeRecord& own : data.lives) {
    const double later = own.high < kStillRunning ? life.chance(own.high).works : 0;
    total += own.count * std::log((own.low == own.high ? life.density(own.low) : life.chance(own.low).works - later) /
                                  life.chance(own.entry).works);
  }
  return total;
}

TEST(Fit, ExponentialAndLognormalMatchTheirClosedForms) {
  const FittedLaw rate = fitLives({"", {{10, 10}, {30, 30, 5}, {50, kStillRunning, 0, 2}}}, {"exponential"}).laws.at(0);
  EXPECT_NEAR(std::get<Exponential>(rate.law).rate, 2.0 / 135, 1e-12);
  EXPECT_NEAR(rate.bounds[0].high, 2.0 / 135 * std::exp(1.959963985 / std::sqrt(2)), 1e-7);
  const FittedLaw normal =
      fitLives({"", {{std::exp(1), std::exp(1)}, {std::exp(5), std::exp(5)}}}, {"lognormal"}).laws.at(0);
  EXPECT_NEAR(std::get<Lognormal>(normal.law).mu, 3, 1e-9);
  EXPECT_NEAR(std::get<Lognormal>(normal.law).sigma, 2, 1e-9);
  EXPECT_NEAR(normal.bounds[0].high, 3 + 1.959963985 * std::sqrt(2), 1e-5);
  EXPECT_NEAR(std::get<Weibull>(fitLives({"", {{3, 3}, {4}}}, {"weibull", 2}).laws.at(0).law).scale, 5, 1e-9);
}

TEST(Fit, EveryLawIsAtTheTopOfItsLikelihoodAndTheTrueOneRanksFirst) {
  Dice dice(2);
  for (const LifeLaw& truth :
       std::vector<LifeLaw>{Weibull{1000, 3.5}, Weibull{1000, 0.5}, Lognormal{6.5, 0.9}, Erlang{4, 0.004}}) {
    const LifeData data = sampleOf(truth, 3000, true, dice);
    const Fit fit = fitLives(data);
    ASSERT_EQ(fit.laws.size(), 4);
    EXPECT_EQ(fit.laws[0].law.index(), truth.index());
    for (const FittedLaw& fitted : fit.laws) {
      EXPECT_NEAR(fitted.estimate.logLikelihood, plainLogLikelihood(fitted.law, data), 1e-5);
      for (const ParameterBounds& bounds : fitted.bounds) {
        for (const double factor : {0.9999, 1.0001}) {
          Value nearby = encode(fitted.law);
          nearby.set(bounds.key, nearby[bounds.key].number() * factor);
          EXPECT_LT(plainLogLikelihood(decode<LifeLaw>(nearby), data), fitted.estimate.logLikelihood) << bounds.key;
        }
      }
    }
  }
}

TEST(Fit, BoundsAndBandsCoverTheTruthAsOftenAsTheySay) {
  Dice dice(7);
  std::array<int, 3> covered{};
  for (int round = 0; round < 400; ++round) {
    const FittedLaw fitted =
        fitLives(sampleOf(Weibull{1000, 2}, 80, true, dice), {.law = "weibull", .confidence = 0.9}).laws.at(0);
    const auto [low, high] = fitted.band(500, 0.9);
    covered[0] += fitted.bounds[0].low < 1000 && 1000 < fitted.bounds[0].high ? 1 : 0;
    covered[1] += fitted.bounds[1].low < 2 && 2 < fitted.bounds[1].high ? 1 : 0;
    covered[2] += low < -std::expm1(-0.25) && -std::expm1(-0.25) < high ? 1 : 0;
    ASSERT_TRUE(fitted.band(1e-9, 0.99).first >= 0 && fitted.band(1e9, 0.99).second <= 1);
  }
  for (const int count : covered) EXPECT_NEAR(count, 360, 22);
}

TEST(Fit, KaplanMeierAllowsForSurvivorsAndLateEntry) {
  const SurvivalCurve curve = SurvivalCurve::of({{1, 1}, {2}, {3, 3}, {4, 4, 2.5}, {5}});
  EXPECT_THAT(curve.alive, testing::Pointwise(testing::DoubleEq(), {0.75, 0.5, 0.25}));
}

TEST(Fit, DataThatGivesNoEstimateGetsTheReason) {
  EXPECT_THAT(english(fitLives({"", {{5}, {6}}}).refusals), HasSubstr("no failures"));
  EXPECT_THAT(english(fitLives({"", {{5, 5, 0, 3}}}).refusals), HasSubstr("all failure times are equal"));
  const Fit last = fitLives({"", {{9, 9}, {5}, {6}}});
  EXPECT_THAT(english(last.refusals), HasSubstr("the only failure is the longest"));
  ASSERT_EQ(last.laws.size(), 1) << "one law that fails does not stop the rest";
  EXPECT_THAT(english(last.laws[0].warnings), HasSubstr("so few failures"));
  EXPECT_THAT(english(fitLives({"", {{0, 5}, {0, 6}, {9}}}, {"weibull"}).refusals), HasSubstr("no maximum"));
  EXPECT_THAT(english(fitLives({"", {{1, 1}, {3, 3}, {50, kStillRunning, 0, 900}}}, {"weibull"}).laws.at(0).warnings),
              HasSubstr("far beyond"));
}

TEST(Fit, WearReadingsGiveDriftAndDiffusion) {
  Dice dice(4);
  WearData data;
  for (int unit = 0; unit < 200; ++unit) {
    auto& path = data.paths.emplace_back(1);
    for (int i = 0; i < 20; ++i) {
      const double run = dice.real(1, 30);
      path.emplace_back(path.back().first + run,
                        path.back().second - 0.3 * run + 0.7 * std::sqrt(run) * normalQuantile(dice.real(0, 1)));
    }
  }
  const WearFit fit = fitWear(data);
  EXPECT_NEAR(fit.drift, 0.3, 0.01);
  EXPECT_NEAR(fit.diffusion, 0.7, 0.025);
  EXPECT_TRUE(fit.falling);
  EXPECT_THAT(refusal([] { fitWear({"", {{{0, 0}, {1, 1}}}}); }), HasSubstr("three readings"));
}

}  // namespace
}  // namespace roundhouse::test
