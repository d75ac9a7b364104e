#pragma once

#include "core/plan/plan.h"
#include "core/plan/setting.h"

namespace roundhouse {

Setting settingOf(const CalendarStudy& study);
/// Each group at each multiple of its spacing, none at the horizon itself.
Plan calendarPlan(const Project& project, const std::vector<CalendarGroup>& groups, double horizon);

}  // namespace roundhouse
