#include "core/plan/plan.h"

#include <algorithm>

#include "core/plan/setting.h"

namespace roundhouse {

UnitPlan UnitPlan::of(Actions actions) {
  std::ranges::stable_sort(actions, {}, &Action::at);
  UnitPlan plan;
  for (Action& action : actions) {
    if (plan.visits.empty() || plan.visits.back().stop != action.at) plan.visits.push_back({.stop = action.at});
    plan.visits.back().actions.push_back(std::move(action));
  }
  return plan;
}

Actions UnitPlan::actions() const {
  Actions all;
  for (const Visit& visit : visits) all.insert(all.end(), visit.actions.begin(), visit.actions.end());
  return all;
}

int actionIndex(const Actions& actions, const std::string& component, double at) {
  const auto found = std::ranges::find_if(
      actions, [&](const Action& action) { return action.component == component && samePoint(action.at, at); });
  return found == actions.end() ? -1 : static_cast<int>(found - actions.begin());
}

Actions withoutAction(Actions actions, std::size_t index) {
  actions.erase(actions.begin() + static_cast<std::ptrdiff_t>(index));
  return actions;
}

Actions withAction(Actions actions, Action action) {
  if (const int other = actionIndex(actions, action.component, action.at); other >= 0)
    actions.erase(actions.begin() + other);
  const auto place = std::ranges::upper_bound(actions, action.at, {}, &Action::at);
  actions.insert(place, std::move(action));
  return actions;
}

}  // namespace roundhouse
