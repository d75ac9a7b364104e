#include "core/solve/fleet/unit_planner.h"

#include "core/plan/depot/windows.h"
#include "core/solve/stops/cheapest.h"
#include "core/solve/stops/rules.h"

namespace roundhouse::fleet {

UnitPlanner::UnitPlanner(const Evaluator& evaluator, std::size_t unit, const std::vector<double>& requirements,
                         const std::vector<const HeldVisit*>& holds, std::vector<const Decision*> pins)
    : evaluator_(evaluator),
      depot_(*evaluator.depot()),
      index_(unit),
      unit_(depot_.project.fleet[unit]),
      requirements_(requirements),
      pins_(std::move(pins)),
      windows_(dueWindows(depot_, unit_)),
      cancelled_(applyHolds(depot_, holds, windows_)) {
  if (windows_.empty()) return;
  Window& opening = windows_.front();
  opening.latest = std::clamp(depot_.workdays.lastSlotBy(evaluator.lastSafeDay(unit, opening.due)), opening.earliest,
                              opening.latest);
  for (std::size_t k = 1; k < windows_.size() && cancelled_.empty(); ++k)
    windows_[k] = withinDayLimit(depot_, windows_[k], windows_[k - 1].latest, {});
}

std::vector<int> UnitPlanner::latestStarts() const {
  std::vector<int> starts(windows_.size());
  std::ranges::transform(windows_, starts.begin(), &Window::latest);
  return starts;
}

void UnitPlanner::ration(std::span<const Shelf> shelves, std::set<Draw> granted) {
  shelves_ = shelves;
  granted_ = std::move(granted);
}

bool UnitPlanner::denied(const Shelf& shelf, std::size_t index, const Visit& visit) const {
  return visit.day < shelf.refilledOn && !granted_.contains({&shelf, index});
}

bool UnitPlanner::withinRations(const UnitCandidate& plan) const {
  for (const Shelf& shelf : shelves_) {
    for (std::size_t k = 0; k < plan.visits.size(); ++k) {
      if (denied(shelf, k, plan.visits[k]) && shelf.isDrawnOnBy(plan.visits[k])) return false;
    }
  }
  return true;
}

std::vector<Visit> UnitPlanner::visitsAt(const std::vector<int>& starts) const {
  std::vector<Visit> visits;
  visits.reserve(starts.size());
  for (const Window& window : windows_)
    visits.push_back(
        {window.stop, window.due, depot_.workdays.dayOf(starts[visits.size()]), window.added, window.pinned});
  return visits;
}

UnitCandidate UnitPlanner::plan(const std::vector<int>& starts, const std::vector<int>& lengths,
                                const Allowance& allowance) const {
  if (std::optional<UnitCandidate> found = search(starts, lengths, allowance, true)) return std::move(*found);
  // The unit still needs its work where a pin or a part's own limit cannot be kept.
  UnitCandidate eased = search(starts, {}, allowance, false).value();
  eased.eased = true;
  return eased;
}

std::optional<UnitCandidate> UnitPlanner::search(const std::vector<int>& starts, const std::vector<int>& lengths,
                                                 const Allowance& allowance, bool strict) const {
  using namespace stops;
  std::vector<Visit> visits = visitsAt(starts);
  Setting setting = depot_.settingOf(unit_, visits);
  const std::span<Stop> stops = std::span(setting.stops).last(visits.size());
  setting.ownLimits = strict;
  for (std::size_t k = 0; k < visits.size(); ++k) {
    if (!lengths.empty())
      stops[k] =
          Stop::withWindow(stops[k].at, std::max(0.0, lengths[k] * depot_.study.shiftHours - depot_.study.stopHours));
    for (const Decision* pin : pins_) {
      if (strict && samePoint(pin->at.value_or(0), visits[k].stop)) stops[k].pins.push_back(*pin);
    }
    for (const Shelf& shelf : shelves_) {
      if (denied(shelf, k, visits[k])) stops[k].pins.push_back(shelf.fitting);
    }
  }
  Instance instance = Instance::of({depot_.project,
                                    setting,
                                    depot_.partsOf(unit_),
                                    evaluator_.program(),
                                    {},
                                    allowance.seconds ? std::nullopt : std::optional(1)});
  for (std::size_t k = 0; k < instance.stages.size(); ++k) {
    if (std::ranges::any_of(instance.tracks, [k](const auto& track) { return track->layers[k].chance.empty(); }))
      return std::nullopt;
    std::vector<Chance> slots = instance.bestCase(k);
    double& mostFails = instance.stages[k].mostFails;
    mostFails = std::max(mostFails, instance.program->run(slots).fails * (1 + kChanceTolerance));
  }
  Cheapest best{followAllocation(instance, requirements_).solution, -kNever};
  bool cutShort = true;
  if (allowance.seconds) {
    const Control control{.stop = allowance.stop};
    Deadline deadline(control, allowance.seconds);
    best = findCheapest(instance, std::move(best.solution), deadline);
    cutShort = !best.proven() && deadline.expired();
  }
  if (best.solution.exists()) {
    for (Action& action : instance.actionsOf(best.solution.path, depot_.project, setting))
      visits[std::ranges::find(stops, action.at, &Stop::at) - stops.begin()].actions.push_back(std::move(action));
  }
  UnitCandidate found = judge(std::move(visits));
  found.cutShort = cutShort;
  found.proven = best.proven() && instance.complete && lengths.empty() && shelves_.empty();
  return found;
}

UnitCandidate UnitPlanner::moved(const UnitCandidate& plan, const std::vector<int>& starts) const {
  std::vector<Visit> visits = visitsAt(starts);
  for (std::size_t k = 0; k < visits.size(); ++k) visits[k].actions = plan.visits[k].actions;
  UnitCandidate same = judge(std::move(visits));
  same.cutShort = plan.cutShort;
  return same;
}

UnitCandidate UnitPlanner::judge(std::vector<Visit> visits) const {
  return {evaluator_.check(index_, {std::move(visits), cancelled_})};
}

}  // namespace roundhouse::fleet
