#pragma once

#include "core/report/result.h"

// One overload for each method. Each calls its solver, and words what it returns in a Result that holds its project.

namespace roundhouse {

void answer(const StopsStudy& study, const Control& control, Result& result);
void answer(const CalendarStudy& study, const Control& control, Result& result);
void answer(const BreakStudy& study, const Control& control, Result& result);
void answer(const ReadinessStudy& study, const Control& control, Result& result);
void answer(const InspectionStudy& study, const Control& control, Result& result);
void answer(const IntervalsStudy& study, const Control& control, Result& result);
void answer(const AgeReplacementStudy& study, const Control& control, Result& result);
void answer(const GroupingStudy& study, const Control& control, Result& result);
void answer(const OverhaulStudy& study, const Control& control, Result& result);
void answer(const RedundancyStudy& study, const Control& control, Result& result);
void answer(const FleetStudy& study, const Control& control, Result& result);

}  // namespace roundhouse
