// A fit in tables, charts and words.
#pragma once

#include "core/fit/fit.h"
#include "core/schema/chart.h"
#include "core/schema/table.h"

namespace roundhouse {

/// A row for each of the fit's `choices`.
Table rankingTable(const Fit& fit);
Table parameterTable(const LifeLaw& law, const std::vector<ParameterBounds>& bounds, double confidence);
/// For the combined law, those of each mode.
Table parameterTable(const Fit& fit, const FittedLaw& law);
/// A row for each component, with its best law.
Table overviewTable(const std::vector<Fit>& fits);

/// The observed points, the law and its confidence band, on the paper that makes that law a straight line. Modes are
/// drawn on Weibull paper, each with its own line.
Chart probabilityChart(const Fit& fit, const FittedLaw& law);
/// The law over the Kaplan-Meier estimate.
Chart survivalChart(const Fit& fit, const FittedLaw& law);
Chart wearChart(const WearData& data, const WearFit& fit);

/// What the law's shape means for maintenance.
Message meaningOf(const FittedLaw& fitted);

/// Where a fitted law came from, to be kept with the component.
Message sourceOf(const Fit& fit, const std::string& fileName);

}  // namespace roundhouse
