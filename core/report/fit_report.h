// A fit in tables, charts and words.
#pragma once

#include "core/fit/fit.h"
#include "core/schema/chart.h"
#include "core/schema/table.h"

namespace roundhouse {

/// A row for each law that could be fitted, the best first.
Table rankingTable(const Fit& fit);
Table parameterTable(const LifeLaw& law, const std::vector<ParameterBounds>& bounds, double confidence);
/// A row for each component, with its best law.
Table overviewTable(const std::vector<Fit>& fits);

/// On Weibull paper: the observed points, the law and its confidence band.
Chart probabilityChart(const Fit& fit, const FittedLaw& law);
/// The law over the Kaplan-Meier estimate.
Chart survivalChart(const Fit& fit, const FittedLaw& law);
Chart wearChart(const WearData& data, const WearFit& fit);

/// What the law's shape means for maintenance.
Message meaningOf(const FittedLaw& fitted);

/// Where a fitted law came from, to be kept with the component.
Message sourceOf(const Fit& fit, const std::string& fileName);

/// Puts a log's units into the terms of the project: positions become components, and a log without positions is taken
/// to be of `component`. Daily usage is kept from the fleet where it has one, and so is an odometer
/// that has run on since the log ended.
std::vector<FleetUnit> fleetFromLog(const Project& project, std::vector<FleetUnit> units,
                                    const std::function<std::string(const std::string&)>& componentOf);

}  // namespace roundhouse
