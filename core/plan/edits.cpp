#include "core/plan/edits.h"

#include "core/plan/depot/windows.h"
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
  Actions actions;
  for (const OwnVisit& stored : own.visits) {
    const int day = depot.workdays.dayOf(depot.slotFor(depot.dayOf(stored.date)));
    if (depot.dayOf(stored.date) < 0 || day >= depot.study.days) continue;
    const Visit& visit =
        byDay.try_emplace(day, Visit{.stop = stored.stop, .day = day, .added = stored.added, .tasks = stored.tasks})
            .first->second;
    for (const Decision& action : stored.actions) actions.push_back(action.action(evaluator.usageAt(unit, visit)));
  }
  std::vector<Visit> visits;
  visits.reserve(byDay.size());
  for (auto& entry : byDay) visits.push_back(std::move(entry.second));
  return withWork(evaluator, unit, withVisits(evaluator, unit, std::move(visits), whatIf), std::move(actions),
                  warnings);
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
    for (Visit& visit : plan.visits) {
      visit.actions.clear();
      std::ranges::copy_if(actions, std::back_inserter(visit.actions),
                           [at = evaluator.usageAt(unit, visit)](const Action& action) { return action.at == at; });
    }
  } else {
    plan = UnitPlan::of(std::move(actions));
  }
  plan.edited = true;
  return plan;
}

UnitPlan withVisits(const Evaluator& evaluator, std::size_t unit, std::vector<Visit> visits, const WhatIf& whatIf) {
  const fleet::Depot& depot = *evaluator.depot();
  const FleetUnit& own = depot.project.fleet[unit];
  std::vector<fleet::Window> owed = fleet::dueWindows(depot, own);
  const auto isHeld = [&](const Visit& visit, Hold hold) {
    return std::ranges::any_of(whatIf.visits, [&](const HeldVisit& held) {
      return held.hold == hold && held.unit == own.id &&
             (depot.dayOf(held.date) == visit.day || (hold == Hold::Cancelled && samePoint(held.stop, visit.stop)));
    });
  };
  for (Visit& visit : visits) {
    const auto window = visit.added ? owed.end() : fleet::windowFor(owed, depot.study, visit.stop, visit.day);
    visit.added = depot.study.every && window == owed.end();
    visit.due = window == owed.end() ? visit.day : window->due;
    visit.pinned = isHeld(visit, Hold::Pinned);
    if (window != owed.end()) owed.erase(window);
    std::erase_if(visit.tasks, [&](const std::string& id) {
      return std::ranges::count(depot.buildOf(own).tasks, id, &Task::id) == 0;
    });
  }
  UnitPlan plan{.visits = std::move(visits), .edited = true};
  for (const HeldVisit& held : whatIf.visits) {
    const int day = depot.dayOf(held.date);
    if (!depot.study.every && held.unit == own.id && held.hold == Hold::Cancelled && day >= 0 && day < depot.study.days)
      plan.skipped.push_back({.stop = held.stop, .due = day, .day = day, .pinned = true});
  }
  for (const fleet::Window& window : owed) {
    Visit& stop = plan.skipped.emplace_back(Visit{window.stop, window.due, window.due});
    stop.pinned = isHeld(stop, Hold::Cancelled);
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

std::optional<HeldVisit> holdToKeep(const fleet::Depot& depot, const std::string& unit, const Visit& visit) {
  HeldVisit hold{unit, visit.stop, isoDate(depot.start + visit.day), Hold::Kept, visit.added, visit.tasks};
  if (depot.study.every) return hold;
  for (const Action& action : visit.actions) {
    if (action.kind == ActionKind::Replace) hold.replaces.push_back(action.component);
  }
  return hold.tasks.empty() && hold.replaces.empty() ? std::nullopt : std::optional(hold);
}

}  // namespace roundhouse
