#pragma once

#include <random>

#include "core/life/wear.h"
#include "core/schema/chart.h"

namespace roundhouse {

/// One part's wear at rising ages, with each shock drawn and faded for itself. From a fatal shock on it is infinite.
std::vector<double> sampleWearPath(const Wear& wear, const std::vector<double>& ages, std::mt19937& random);

Chart wearPathChart(const Wear& wear, double span);
/// Reliability as it is, without healing, and without shocks.
Chart shockChart(const Wear& wear, double span);

}  // namespace roundhouse
