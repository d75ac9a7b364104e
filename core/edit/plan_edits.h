// The planner's gestures on a plan, as changes to the project. `shown` is the result that they were made on: a study's,
// or one unit's of a fleet. It must have a schedule.
#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// The nearest point at which work can be done. Where that is anywhere, stops within `reach` draw the point to them.
double snapToStop(const Result& shown, double at, double reach);
/// The next such point in this direction, or `at` if there is none.
double nextStop(const Result& shown, double at, int direction);

/// What is pinned and forbidden, at usages of the schedule.
std::vector<Decision> pinsOf(const Result& shown);

bool isPinned(const std::vector<Decision>& pins, const Action& action);

/// Makes this the planner's own plan. A pin goes with its action, and an action lifts a ban on itself.
void storePlan(Project& project, const Result& shown, const Actions& plan);
/// Pins or forbids the action, or with nothing lifts either.
void storePin(Project& project, const Result& shown, const Action& action, std::optional<bool> forbidden);

}  // namespace roundhouse
