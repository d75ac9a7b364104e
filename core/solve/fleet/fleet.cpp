// The depot's timetable: a day for each stop of each unit, within its window and the bays, and the least planned work
// that keeps every unit at the target. booking.cpp has the method.

#include "core/solve/fleet/fleet.h"

#include <unordered_map>

#include "core/solve/fleet/booking.h"
#include "core/system/allocation.h"

namespace roundhouse {
namespace {

std::vector<fleet::UnitPlanner> plannersOf(const Evaluator& evaluator, const WhatIf& whatIf,
                                           const std::vector<double>& requirements) {
  std::unordered_map<std::string_view, std::vector<const HeldVisit*>> holds;
  std::unordered_map<std::string_view, std::vector<const Decision*>> pins;
  for (const HeldVisit& hold : whatIf.visits) holds[hold.unit].push_back(&hold);
  for (const Decision& pin : whatIf.pins) {
    if (canBeDone(evaluator.project(), pin)) pins[pin.unit].push_back(&pin);
  }
  const auto own = [](const auto& byUnit, const FleetUnit& unit) {
    const auto found = byUnit.find(unit.id);
    return found == byUnit.end() ? decltype(found->second)() : found->second;
  };
  std::vector<fleet::UnitPlanner> planners;
  planners.reserve(evaluator.project().fleet.size());
  for (const FleetUnit& unit : evaluator.project().fleet)
    planners.emplace_back(evaluator, planners.size(), requirements, own(holds, unit), own(pins, unit));
  return planners;
}

}  // namespace

bool canBeDone(const Project& project, const Decision& pin) {
  return pin.forbidden || jobFor(*findById(project.components, pin.component), pin.action(0));
}

FleetSolution solveFleet(const Evaluator& evaluator, const WhatIf& whatIf, const Control& control) {
  const fleet::Depot& depot = *evaluator.depot();
  Deadline deadline(control, depot.study.timeLimit);
  const std::vector<double> requirements = allocate(depot.project, *evaluator.program(), depot.study.target);
  const std::vector<fleet::UnitCandidate> units =
      fleet::bookVisits(depot, plannersOf(evaluator, whatIf, requirements), deadline);
  FleetSolution solution{{.plan = Plan{}, .objective = 0}};
  for (const fleet::UnitCandidate& unit : units) {
    if (unit.eased) solution.eased.push_back(solution.plan->units.size());
    solution.plan->units.push_back(unit.plan());
    *solution.objective += unit.ledger.work;
  }
  // With no choice of days, the units do not compete, and each one's proof is the fleet's.
  if (depot.study.earlyDays == 0 && std::ranges::all_of(units, &fleet::UnitCandidate::proven)) {
    solution.status = Status::Optimal;
  } else if (deadline.expired()) {
    solution.ending = deadline.interruption();
  } else if (std::ranges::any_of(units, &fleet::UnitCandidate::cutShort)) {
    // A unit has only its share of the time.
    solution.ending = Ending::TimeLimit;
  }
  return solution;
}

}  // namespace roundhouse
