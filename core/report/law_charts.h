#pragma once

#include "core/life/life.h"
#include "core/schema/chart.h"

namespace roundhouse {

enum class LawCurve : std::uint8_t { Reliability, Hazard, Density };

/// One of a law's curves, over the ages by which nearly all parts have failed.
Chart lawChart(const Life& life, LawCurve curve);

}  // namespace roundhouse
