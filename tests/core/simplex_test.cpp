#include "core/numeric/simplex.h"

#include <cmath>

#include <gmock/gmock.h>

#include "core/schema/problem.h"

namespace roundhouse::test {
namespace {

TEST(Simplex, FindsTheFloorOfAValleyBesideUndefinedGround) {
  const auto valley = [](const std::vector<double>& x) {
    return x[0] > 1.2 ? NAN : 100 * std::pow(x[1] - x[0] * x[0], 2) + std::pow(1 - x[0], 2);
  };
  EXPECT_THAT(minimise(valley, {0.9, -1}), testing::Each(testing::DoubleNear(1, 1e-4)));
}

TEST(Simplex, AStopComesOutAsItWasThrown) {
  int calls = 0;
  const auto stopped = [&](const std::vector<double>& x) { return ++calls < 5 ? x[0] * x[0] : throw Cancelled(); };
  EXPECT_THROW(minimise(stopped, {3}), Cancelled);
  EXPECT_EQ(calls, 5);
}

}  // namespace
}  // namespace roundhouse::test
