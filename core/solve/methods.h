// The solvers behind `run`: one overload for each method. Each fills in a Result that already holds its project.
#pragma once

#include "core/solve/result.h"

namespace roundhouse {

void solve(const StopsStudy& study, const Control& control, Result& result);
void solve(const CalendarStudy& study, const Control& control, Result& result);
void solve(const BreakStudy& study, const Control& control, Result& result);
void solve(const ReadinessStudy& study, const Control& control, Result& result);
void solve(const InspectionStudy& study, const Control& control, Result& result);
void solve(const IntervalsStudy& study, const Control& control, Result& result);
void solve(const AgeReplacementStudy& study, const Control& control, Result& result);
void solve(const GroupingStudy& study, const Control& control, Result& result);
void solve(const OverhaulStudy& study, const Control& control, Result& result);
void solve(const RedundancyStudy& study, const Control& control, Result& result);
void solve(const FleetStudy& study, const Control& control, Result& result);

/// Each group at each multiple of its spacing, none at the horizon itself.
Actions calendarPlan(const Project& project, const std::vector<CalendarGroup>& groups, double horizon);

}  // namespace roundhouse
