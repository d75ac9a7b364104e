// The looks around a result. Each throws BadInput where it does not apply, and Cancelled.
#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// The project as a scenario has it for one study, without that study's edits. `idle` gets the names of the overrides
/// that do not bear on the study.
Project underScenario(Project project, const std::string& studyId, const Scenario& stated,
                      std::vector<Message>* idle = nullptr);

/// Plans the result's study afresh in each scenario, and sets the figures, curves and jobs beside the result's own.
Findings compareScenarios(const Result& result, const std::vector<Scenario>& scenarios, const Control& control);

/// The cost of the study at targets around its own. The chart's points can be picked.
Findings sweepTarget(const Result& result, const Control& control);

/// What one more bay, mechanic, spare unit or piece of equipment would save in a timetable, and which weeks are tight.
Findings priceLimits(const Result& result);

/// The range of the plan's total that the uncertainty of the fitted laws leaves, and whose data are most worth
/// improving.
Findings carryUncertainty(const Result& result, const Control& control);
/// Whether any of the laws has an uncertainty, stated or implied by its number of failures.
bool hasUncertainLaws(const Project& project);

/// The result's plan or timetable, lived through many times. Only a time limit in the `control` cuts the runs short.
Findings simulatePlan(const Result& result, const SimulationOptions& options, const Control& control,
                      unsigned threads = 0);

}  // namespace roundhouse
