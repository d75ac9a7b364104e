// The depot's timetable.

#include "core/solve/fleet/fleet.h"

#include "core/report/depot_report.h"
#include "core/report/methods/methods.h"
#include "core/report/plan_report.h"

namespace roundhouse {
namespace {

void warnOfGaps(const FleetStudy& study, Result& result) {
  const Project& project = *result.project;
  const auto warn = [&](std::string_view code, Message message) {
    result.warnings.push_back(warning(code, result.study().place(), std::move(message)));
  };
  std::vector<std::string> ageless;
  for (const Component& component : project.components) {
    if (std::ranges::any_of(project.fleet, [&](const FleetUnit& unit) { return !unit.ages.contains(component.id); }))
      ageless.push_back(component.label());
  }
  std::vector<std::string> undated;
  std::vector<std::string> overdue;
  for (const FleetUnit& unit : project.fleet) {
    if (study.everyDays && unit.lastVisit.empty()) undated.push_back(unit.id);
    if (unit.nextStop && *unit.nextStop < unit.odometer) overdue.push_back(unit.id);
  }
  if (!ageless.empty())
    warn("missing_age",
         say("where a unit has no age for a part, the part is taken to be as old as the unit: %1", nameList(ageless)));
  if (!undated.empty())
    warn("missing_date", say("without the date of their last visit, these count their days from the plan's first: %1",
                             nameList(undated)));
  if (!overdue.empty())
    warn("overdue",
         say("these have passed a stop with no visit on record, so they come in at once: %1", nameList(overdue)));
  for (const Stock& stock : study.stock) {
    const Component& component = *findById(project.components, stock.component);
    if (!stock.spare.empty() && stock.spare != kGenuine && !findById(component.spares, stock.spare))
      warn("unknown_id", say("%1 has no spare \"%2\", so that stock is not used", component.label(), stock.spare));
  }
}

void warnOfIdlePins(const fleet::Depot& depot, Result& result) {
  const auto anyVisit = [&](const std::string& unit, auto which) {
    const int index = indexById(depot.project.fleet, unit);
    return index >= 0 && std::ranges::any_of(result.evaluation->unit(index).visits, which);
  };
  const auto warn = [&](Message message) {
    result.warnings.push_back(warning("idle_pin", result.study().place(), std::move(message)));
  };
  for (const Decision& pin : result.study().whatIf.pins) {
    const double stop = pin.at.value_or(0);
    if (!canBeDone(depot.project, pin) ||
        !anyVisit(pin.unit, [&](const Visit& visit) { return samePoint(visit.stop, stop); }))
      warn(say("unit %1's pin on %2 at %3 has no effect, since that stop or that spare is gone", pin.unit,
               findById(depot.project.components, pin.component)->label(), asUsage(stop)));
  }
  for (const HeldVisit& held : result.study().whatIf.visits) {
    const int day = depot.dayOf(held.date);
    const auto stands = [&](const Visit& visit) {
      return visit.pinned && depot.workdays.lastSlotBy(visit.day) == depot.slotFor(day) &&
             (depot.study.everyDays || samePoint(visit.stop, held.stop));
    };
    if (held.hold == Hold::Pinned && !anyVisit(held.unit, stands))
      warn(say("unit %1's visit pinned on %2 has no effect, since it fits none of the unit's stops", held.unit,
               asDate(depot.start + day)));
  }
}

}  // namespace

void answer(const FleetStudy& study, const Control& control, Result& result) {
  const Project& project = *result.project;
  if (project.fleet.empty()) {
    throw BadInput(
        unfinished("missing", result.study().place(),
                   say("there is no fleet yet; import a fleet list on the Data page, or give one with --fleet")));
  }
  const Evaluator& evaluator = judgeBy({result.project, study, control.stop}, result);
  warnOfGaps(study, result);
  result.assumptions.push_back(
      say("Each unit runs its daily usage on every day of the calendar, and gets no work before its first visit."));
  FleetSolution solution = solveFleet(evaluator, result.study().whatIf, control);
  for (const std::size_t unit : solution.eased) {
    if (!evaluator.check(unit, solution.plan.value().units[unit]).holds()) continue;
    result.reasons.push_back(error(
        kPinsSetAside, {},
        say("Unit %1 cannot keep both its pins and its parts' own limits; release some", project.fleet[unit].id)));
  }
  presentSolution(solution, result);
  warnOfIdlePins(*result.depot, result);

  result.claim =
      result.status == Status::Optimal
          ? say("no timetable holds the target with less planned work; failures were not counted in choosing it")
          : say("Every unit holds the target within the bays; other days might cost less");
}

}  // namespace roundhouse
