#include <boost/math/distributions/chi_squared.hpp>
#include <gmock/gmock.h>

#include "core/fit/kept_lives.h"
#include "core/io/project_file.h"
#include "core/report/fit_report.h"
#include "tests/support/samples.h"

namespace roundhouse::test {
namespace {

LifeData failuresOf(const std::string& name, const Weibull& law, int count, Dice& dice) {
  LifeData data{name};
  for (int k = 0; k < count; ++k) {
    const double end = Life(law).ageAtFailed(dice.real(0, 1));
    data.lives.push_back({end, end});
  }
  return data;
}

TEST(LifeFigures, TheBoundsOfB10AreWhereItsProfileLikelihoodHasFallenEnough) {
  Dice dice(1);
  const LifeData data = failuresOf("", {1000, 2}, 6, dice);
  const FittedLaw law = fitLives(data, {.law = "weibull"}).laws.at(0);
  const ConfidenceRegion region(data, law, 0.95);
  EXPECT_TRUE(region.isByLikelihoodRatio());
  const auto profileAt = [&](double b10) {
    double best = -1e300;
    for (int step = 0; step < 4000; ++step) {
      const double shape = 0.2 + 0.002 * step;
      const double scale = b10 / std::pow(-std::log(0.9), 1 / shape);
      double sum = 0;
      for (const LifeRecord& life : data.lives)
        sum += std::log(shape / scale) + (shape - 1) * std::log(life.low / scale) - std::pow(life.low / scale, shape);
      best = std::max(best, sum);
    }
    return best;
  };
  const auto [low, high] = region.boundsOn([](const Life& life) { return life.ageAtFailed(0.1); }).value();
  const double top = profileAt(Life(law.law).ageAtFailed(0.1));
  for (const double bound : {low, high})
    EXPECT_NEAR(2 * (top - profileAt(bound)), quantile(boost::math::chi_squared(1), 0.95), 0.03);
}

TEST(LifeFigures, TheCalculatorFollowsTheClosedFormsAndItsBoundsMostlyHoldTheTruth) {
  Dice dice(2);
  int held = 0;
  for (int round = 0; round < 200; ++round) {
    const LifeData data = failuresOf("", {1000, 2}, 12, dice);
    const FittedLaw law = fitLives(data, {.law = "weibull"}).laws.at(0);
    const Table answers = answersTable(law, {data, law, 0.95}, {.usage = 300, .reliability = 0.8, .age = 400}, 0.95);
    const auto at = [&](std::size_t row, std::string_view column) {
      return std::get<Quantity>(*answers.cell(row, column)).value;
    };
    const auto hazardAt = [&](double age) {
      return std::pow(age / std::get<Weibull>(law.law).scale, std::get<Weibull>(law.law).shape);
    };
    ASSERT_NEAR(at(2, "estimate"), std::exp(-hazardAt(300)), 1e-12);
    ASSERT_NEAR(hazardAt(at(3, "estimate")), -std::log(0.8), 1e-9);
    ASSERT_NEAR(at(4, "estimate"), std::exp(hazardAt(400) - hazardAt(700)), 1e-12);
    held += at(4, "low") < std::exp(0.16 - 0.49) && std::exp(0.16 - 0.49) < at(4, "high") ? 1 : 0;
  }
  EXPECT_NEAR(held, 188, 10);
}

TEST(LifeFigures, LikeGroupsAreRarelyToldApartAndUnlikeOnesAre) {
  Dice dice(3);
  int alarms = 0;
  for (int round = 0; round < 200; ++round)
    alarms +=
        compareLives(failuresOf("A", {1000, 2}, 25, dice), failuresOf("B", {1000, 2}, 25, dice), 0.95).chance < 0.05
            ? 1
            : 0;
  EXPECT_NEAR(alarms, 11, 9);
  const LifeData poor = failuresOf("Acme", {1000, 3}, 25, dice);
  const Findings found = comparisonFindings(compareLives(poor, failuresOf("Brill", {2000, 3}, 25, dice), 0.95));
  EXPECT_THAT(english(found.notes.back()),
              testing::AllOf(testing::StartsWith("Brill lasts"), testing::HasSubstr("more than chance")));
}

TEST(LifeFigures, LivesThatAreAllLeftCensoredAreSaidToBeSo) {
  const Fit fit = fitLives({.lives = {{0, 100}, {0, 250}, {0, 400}}}, {});
  EXPECT_THAT(english(fit.refusals), testing::HasSubstr("only known to have failed before"));
}

TEST(KeptFits, RecordsThatAreKeptInTwoPartsAndSavedGiveTheSameLaw) {
  Dice dice(4);
  const LifeData first = failuresOf("", {1000, 2}, 10, dice);
  const LifeData second{.lives = {{700, kStillRunning, 100, 5}, {200, 300}}};
  Project project;
  EXPECT_EQ(keepAsNewFit(project, "seals", {first}), "seals");
  EXPECT_EQ(keepAsNewFit(project, "seals", {first}), "seals");
  keepLives(project, "seals", {second});
  EXPECT_EQ(keepAsNewFit(project, "seals", {first}), "seals (2)");
  EXPECT_THAT(refusal([&] { keepLives(project, "seals", {first}); }), testing::HasSubstr("already"));
  keepLives(project, "two", {failuresOf("A", {9, 2}, 3, dice), failuresOf("B", {9, 2}, 3, dice)});
  EXPECT_THAT(refusal([&] { keepLives(project, "two", {first}); }), testing::HasSubstr("several groups"));
  LifeData all = first;
  all.lives.insert(all.lives.end(), second.lives.begin(), second.lives.end());
  const LifeData kept = livesOf(parseProject(projectText(project), "saved").fits.at(0)).at(0);
  EXPECT_NEAR(fitLives(kept, {}).laws.at(0).estimate.logLikelihood, fitLives(all, {}).laws.at(0).estimate.logLikelihood,
              1e-8);
}

}  // namespace
}  // namespace roundhouse::test
