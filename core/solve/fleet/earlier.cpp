#include "core/solve/fleet/earlier.h"

#include <unordered_map>

#include "core/plan/edits.h"
#include "core/schema/date.h"

namespace roundhouse::fleet {
namespace {

struct EarlierUnit {
  const Vehicle* unit = nullptr;
  const UnitEvaluation* plan = nullptr;
};

/// Each unit as it was, with its plan; nulls if it is new, or work has been recorded for it since.
std::vector<EarlierUnit> earlierPlans(const Depot& depot, const EarlierTimetable& earlier) {
  std::unordered_map<std::string_view, std::size_t> indexOf;
  for (const Vehicle& unit : earlier.depot.units) indexOf.emplace(unit.id, indexOf.size());
  std::vector<EarlierUnit> plans;
  plans.reserve(depot.project.fleet.size());
  for (const Vehicle& unit : depot.units) {
    const auto found = indexOf.find(unit.id);
    const Vehicle* before = found == indexOf.end() ? nullptr : &earlier.depot.units[found->second];
    const bool same =
        before && std::tie(before->done, before->type, before->parts) == std::tie(unit.done, unit.type, unit.parts);
    plans.push_back(same ? EarlierUnit{before, &earlier.evaluation.unit(found->second)} : EarlierUnit());
  }
  return plans;
}

bool isPossible(const Depot& depot, const Vehicle& unit, const Visit& visit) {
  const Build& build = depot.buildOf(unit);
  const auto hasTask = [&](const std::string& id) { return unit.obligation(id) != nullptr; };
  const auto hasJob = [&](const Action& action) {
    const auto component = std::ranges::find(build.components, action.component, &Component::id);
    return component != build.components.end() && jobFor(**component, action);
  };
  return visit.day >= 0 && visit.day < depot.study.days &&
         depot.workdays.dayOf(depot.slotFor(visit.day)) == visit.day && std::ranges::all_of(visit.tasks, hasTask) &&
         std::ranges::all_of(visit.actions, hasJob);
}

}  // namespace

std::vector<StoredVisit> visitsToKeep(const Depot& depot, const EarlierTimetable& earlier, const WhatIf& whatIf) {
  const auto held = byUnit(depot, whatIf.visits);
  const auto issued = byUnit(depot, depot.study.issued);
  std::vector<StoredVisit> kept;
  const std::vector<EarlierUnit> plans = earlierPlans(depot, earlier);
  for (std::size_t u = 0; u < plans.size(); ++u) {
    for (const Visit& visit : plans[u].plan ? std::span(plans[u].plan->visits) : std::span<const CostedVisit>()) {
      const int date = earlier.depot.start + visit.day;
      if (date < depot.start || date >= depot.start + depot.study.keepDays) continue;
      StoredVisit hold = toStore(earlier.depot, *plans[u].unit, visit, Hold::Kept);
      const auto holdsIt = [&](const StoredVisit* own) { return own->id == hold.id || own->date == hold.date; };
      if (std::ranges::none_of(held[u], holdsIt) && std::ranges::none_of(issued[u], holdsIt))
        kept.push_back(std::move(hold));
    }
  }
  return kept;
}

void reuseEarlierPlans(const Depot& depot, const EarlierTimetable& earlier, const Planners& planners,
                       std::vector<Route>& reused) {
  const std::vector<EarlierUnit> plans = earlierPlans(depot, earlier);
  for (std::size_t u = 0; u < plans.size(); ++u) {
    // Set stops may have moved, and are quickly planned anyway.
    if (!plans[u].plan || !visitsForParts(depot, depot.units[u])) continue;
    UnitPlan plan{plans[u].plan->plan().visits, planners[u]->fixings().forbidden};
    for (Visit& visit : plan.visits) {
      visit.day += earlier.depot.start - depot.start;
      const FixedVisit* fixed = planners[u]->fixings().at(depot.slotFor(visit.day));
      visit.pinned = fixed && fixed->pinned;
      visit.stop = fixed ? fixed->stop : depot.units[u].running->odometerOn(visit.day);
      visit.id.clear();
    }
    const auto possible = [&](const Visit& visit) { return isPossible(depot, depot.units[u], visit); };
    if (std::ranges::all_of(plan.visits, possible) && planners[u]->honoursPins(plan))
      reused[u] = planners[u]->judge(std::move(plan));
  }
}

}  // namespace roundhouse::fleet
