#include "core/plan/edits.h"

#include "core/plan/depot/bookings.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

/// Puts the actions in order, and takes out what these parts cannot take or what lies past the horizon.
Actions possibleOf(Actions actions, std::vector<FittedPart> fitted, double horizon, Problems& warnings) {
  std::ranges::stable_sort(actions, {}, &Action::at);
  Actions kept;
  for (Action& action : actions) {
    if (action.withTask) continue;
    const auto part = std::ranges::find(fitted, action.component,
                                        [](const FittedPart& own) -> const std::string& { return own.component->id; });
    const std::optional<Job> job = part == fitted.end() ? std::nullopt : jobFor(*part->component, action);
    if (job && part->takes(*job) && action.at <= horizon) {
      *part = part->after(*job);
      kept.emplace_back(std::move(action)).shift.reset();
    } else {
      warnings.push_back(warning("impossible_action", {Area::Component, action.component},
                                 say("your job at %1 cannot be done any more, and is left out", asUsage(action.at))));
    }
  }
  return kept;
}

UnitPlan storedVisits(const Evaluator& evaluator, std::size_t unit, const OwnUnit& own, const WhatIf& whatIf,
                      Problems& warnings) {
  const fleet::Depot& depot = *evaluator.depot();
  std::map<int, Visit> byDay;
  for (const StoredVisit& stored : own.visits) {
    Visit visit = fleet::visitOf(depot, depot.units[unit], stored);
    if (stored.hold == Hold::Cancelled || visit.day < 0) continue;
    visit.day = depot.workdays.dayOf(depot.slotFor(visit.day));
    if (visit.day >= depot.study.days) continue;
    const auto [entry, isNew] = byDay.try_emplace(visit.day, visit);
    if (!isNew) std::ranges::move(visit.actions, std::back_inserter(entry->second.actions));
  }
  std::vector<Visit> visits;
  visits.reserve(byDay.size());
  for (auto& entry : byDay) visits.push_back(std::move(entry.second));
  UnitPlan plan = withVisits(evaluator, unit, std::move(visits), whatIf);
  const std::vector<double> usages = evaluator.usagesAt(unit, plan);
  for (std::size_t k = 0; k < usages.size(); ++k) {
    for (Action& action : plan.visits[k].actions) action.at = usages[k];
  }
  return withWork(evaluator, unit, plan, plan.actions(), warnings);
}

}  // namespace

bool sameSpot(const Decision& a, const Decision& b) {
  return a.unit == b.unit && a.component == b.component && samePoint(a.at.value_or(0), b.at.value_or(0));
}

std::vector<Revision> storedEdits(const Evaluator& evaluator, const WhatIf& whatIf, Problems& warnings) {
  std::vector<Revision> revisions;
  if (!evaluator.depot()) {
    if (!whatIf.plan) return {};
    Actions actions;
    for (const Decision& action : *whatIf.plan) actions.push_back(action.action(action.at.value_or(0)));
    return {{0, withWork(evaluator, 0, {}, std::move(actions), warnings)}};
  }
  for (const OwnUnit& own : whatIf.units) {
    const int unit = indexById(evaluator.project().fleet, own.id);
    if (unit < 0) continue;
    std::erase_if(revisions, [&](const Revision& earlier) { return std::cmp_equal(earlier.unit, unit); });
    revisions.push_back({static_cast<std::size_t>(unit), storedVisits(evaluator, unit, own, whatIf, warnings)});
  }
  return revisions;
}

UnitPlan withWork(const Evaluator& evaluator, std::size_t unit, UnitPlan plan, Actions actions, Problems& warnings) {
  actions = possibleOf(std::move(actions), evaluator.partsOf(unit), evaluator.horizonOf(unit), warnings);
  if (evaluator.depot()) {
    const std::vector<double> usages = evaluator.usagesAt(unit, plan);
    for (std::size_t k = 0; k < usages.size(); ++k) {
      plan.visits[k].actions.clear();
      std::ranges::copy_if(actions, std::back_inserter(plan.visits[k].actions),
                           [&](const Action& action) { return action.at == usages[k]; });
    }
  } else {
    plan = UnitPlan::of(std::move(actions));
  }
  plan.edited = true;
  return plan;
}

UnitPlan withVisits(const Evaluator& evaluator, std::size_t unit, std::vector<Visit> visits, const WhatIf& whatIf) {
  const fleet::Depot& depot = *evaluator.depot();
  UnitPlan plan{.visits = std::move(visits), .edited = true};
  for (Visit& visit : plan.visits) visit.pinned = false;
  for (const StoredVisit& held : whatIf.visits) {
    const int day = depot.dayOf(held.date);
    if (held.unit != depot.units[unit].id || day < 0 || day >= depot.study.days) continue;
    if (held.hold == Hold::Cancelled) plan.forbidden.push_back(fleet::visitOf(depot, depot.units[unit], held));
    for (Visit& visit : plan.visits) visit.pinned = visit.pinned || (held.hold == Hold::Pinned && visit.day == day);
  }
  return plan;
}

std::optional<Revision> withPins(const Evaluator& evaluator, const UnitPlan& plan, const std::vector<Decision>& pins,
                                 Problems& warnings) {
  const Setting& setting = evaluator.setting();
  Actions actions = plan.actions();
  for (const Decision& pin : pins) {
    const double at = pin.at.value_or(0);
    if (setting.fixedStops &&
        std::ranges::none_of(setting.stops, [&](const Stop& stop) { return samePoint(stop.at, at); })) {
      warnings.push_back(warning("idle_pin", {Area::Component, pin.component},
                                 say("its pin at %1 lies at no stop, and has no effect", asUsage(at))));
      continue;
    }
    const auto here = [&](const Action& action) {
      return samePoint(action.at, at) && action.component == pin.component;
    };
    std::erase_if(actions, [&](const Action& action) { return here(action) && pin.covers(action) == pin.forbidden; });
    if (!pin.forbidden && std::ranges::none_of(actions, here)) actions.push_back(pin.action(at));
  }
  if (actions == plan.actions()) return std::nullopt;
  return Revision{0, withWork(evaluator, 0, plan, std::move(actions), warnings)};
}

}  // namespace roundhouse
