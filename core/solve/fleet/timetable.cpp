#include "core/solve/fleet/timetable.h"

#include <set>
#include <utility>

#include "core/solve/schedule_report.h"

namespace roundhouse {

std::vector<std::size_t> unitsIn(const Result& result, const Scope& scope) {
  const std::vector<FleetUnit>& fleet = result.project->fleet;
  std::set<std::string> wanted(scope.units.begin(), scope.units.end());
  std::vector<std::size_t> units;
  for (std::size_t u = 0; u < fleet.size(); ++u) {
    if (scope.units.empty() || wanted.erase(fleet[u].id) > 0) units.push_back(u);
  }
  if (!wanted.empty()) throw BadInput(error("unknown_id", {}, say("The fleet has no unit \"%1\"", *wanted.begin())));
  return units;
}

std::vector<Arrival> arrivalsIn(const Result& result, const Scope& scope) {
  const DepotPlan& plan = *result.depot;
  std::vector<std::vector<Arrival>> byDay(plan.days);
  for (const std::size_t u : unitsIn(result, scope)) {
    for (const Visit& visit : plan.units[u].visits) {
      if (plan.start + visit.day >= scope.from && plan.start + visit.day <= scope.to)
        byDay[visit.day].push_back({&result.project->fleet[u], &visit});
    }
  }
  std::vector<Arrival> arrivals;
  for (const std::vector<Arrival>& day : byDay) arrivals.insert(arrivals.end(), day.begin(), day.end());
  return arrivals;
}

std::vector<Figure> depotFigures(const std::vector<const UnitPlan*>& units, const std::vector<int>& load, int firstDay,
                                 int lastDay) {
  double cost = 0;
  double visits = 0;
  double jobs = 0;
  double lowest = 1;
  for (const UnitPlan* unit : units) {
    lowest = std::min(lowest, unit->lowest.works);
    for (const Visit& visit : unit->visits) {
      if (visit.day < firstDay || visit.day > lastDay) continue;
      ++visits;
      cost += visit.cost;
      jobs += static_cast<double>(visit.actions.size());
    }
  }
  int peak = 0;
  for (int day = firstDay; day <= lastDay && day < std::ssize(load); ++day) peak = std::max(peak, load[day]);
  return {{"cost", say("Cost"), asMoney(cost)},
          {"min_reliability", say("Lowest reliability"), asProbability(lowest), false},
          {"unit_count", say("Units"), {static_cast<double>(units.size()), Unit::Count}},
          {"visit_count", say("Visits"), {visits, Unit::Count}},
          {"jobs", say("Jobs"), {jobs, Unit::Count}},
          {"peak_load", say("Most bays in use"), {1.0 * peak, Unit::Count}}};
}

double reliabilityByNextVisit(const UnitPlan& unit) {
  return (unit.visits.empty() ? unit.lowest : unit.visits.front().onArrival).works;
}

Message workOf(const Project& project, const Actions& actions) {
  std::vector<Message> jobs;
  for (const Action& action : actions) {
    const std::string& name = findById(project.components, action.component)->label();
    jobs.push_back(action.spare == kGenuine ? verbatim(name) : say("%1: %2", name, describe(action)));
  }
  return verbatim(jobs);
}

Schedule unitSchedule(const fleet::Depot& depot, const FleetUnit& unit, const UnitPlan& plan) {
  Schedule schedule{depot.program, depot.settingOf(unit, plan.visits), fleet::actionsOf(plan.visits)};
  schedule.fitted = depot.partsOf(unit);
  schedule.evaluation = evaluate(depot.project, *depot.program, schedule.setting, schedule.plan, schedule.fitted);
  return schedule;
}

Result unitResult(const std::shared_ptr<const Result>& fleet, std::size_t unit) {
  const FleetUnit& own = fleet->project->fleet[unit];
  Result result{.project = fleet->project,
                .studyId = fleet->studyId,
                .claim = say("Usage counts from the odometer's %1", asUsage(own.odometer)),
                .fleet = fleet,
                .unit = unit};
  reportSchedule(unitSchedule(depotOf(*fleet), own, fleet->depot->units[unit]), result);
  result.reasons = std::exchange(result.warnings, {});
  if (!result.reasons.empty()) result.status = Status::Infeasible;
  return result;
}

}  // namespace roundhouse
