// A fit in tables, charts and words.
#pragma once

#include "core/fit/confidence_region.h"
#include "core/fit/fit.h"
#include "core/report/result.h"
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

/// What is asked of a fitted law.
struct LifeQuestions {
  std::optional<double> usage;
  std::optional<double> reliability;
  std::optional<double> age;  ///< Of a part that is to last for `usage` more.
};

/// B10, the mean life and the answer to each question, with their bounds.
Table answersTable(const FittedLaw& law, const ConfidenceRegion& region, const LifeQuestions& asked, double confidence);
/// Both groups on one Weibull paper, their figures, and last among the notes the verdict.
Findings comparisonFindings(const LifeComparison& comparison);
/// All of one fit, for paper.
Findings fitFindings(const Fit& fit, const FittedLaw& law, const Table& answers, const std::string& source);

/// The best law of each group in the fits that the project keeps. Throws BadInput if there is none.
std::vector<Findings> keptFitFindings(const Project& project);

/// What the law's shape means for maintenance.
Message meaningOf(const FittedLaw& fitted);

/// Where a fitted law came from, to be kept with the component.
Message sourceOf(const Fit& fit, const std::string& fileName);

}  // namespace roundhouse
