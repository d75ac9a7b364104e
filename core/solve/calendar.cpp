#include "core/solve/calendar.h"

#include <set>

namespace roundhouse {

Setting settingOf(const CalendarStudy& study) {
  return {.horizon = study.horizon,
          .stops = {Stop{}},
          .measure = study.measure,
          .mission = study.mission,
          .conditions = study.conditions,
          .stopCost = study.stopCost,
          .onFailure = study.onFailure};
}

Plan calendarPlan(const Project& project, const std::vector<CalendarGroup>& groups, double horizon) {
  std::set<double> stops;
  std::set<std::pair<double, int>> due;
  for (const CalendarGroup& group : groups) {
    for (const double at : multiplesBefore(horizon, group.every)) {
      // 3 x 0.1 and 1 x 0.3 are the same stop.
      auto stop = stops.lower_bound(at * (1 - kUsageTolerance));
      if (stop == stops.end() || *stop > at * (1 + kUsageTolerance)) stop = stops.insert(at).first;
      for (const std::string& id : group.components) due.emplace(*stop, indexById(project.components, id));
    }
  }
  Actions plan;
  for (const auto& [at, index] : due) plan.push_back(Job{}.on(project.components[index], at));
  return Plan::of(std::move(plan));
}

}  // namespace roundhouse
