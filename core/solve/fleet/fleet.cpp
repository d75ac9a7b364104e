#include "core/model/date.h"
#include "core/solve/fleet/booking.h"
#include "core/solve/fleet/depot_report.h"
#include "core/solve/methods.h"
#include "core/solve/schedule_report.h"
#include "core/system/allocation.h"

namespace roundhouse {
namespace {

/// A stock is the whole fleet's, and each unit is planned alone.
Project withoutLimitedSpares(const Project& source, Result& result) {
  Project project{.components = source.components,
                  .conditions = source.conditions,
                  .roles = source.roles,
                  .diagrams = source.diagrams};
  std::vector<std::string> limited;
  std::vector<std::string> ageless;
  for (Component& component : project.components) {
    if (std::erase_if(component.spares, [](const Spare& spare) { return spare.stock.has_value(); }) > 0)
      limited.push_back(component.label());
    if (std::ranges::any_of(source.fleet, [&](const FleetUnit& unit) { return !unit.ages.contains(component.id); }))
      ageless.push_back(component.label());
    component.failed = false;
  }
  const Place place = result.study().place();
  if (!limited.empty())
    result.warnings.push_back(warning(
        "unused", place, say("spares with a limited stock are left out of the timetable: %1", nameList(limited))));
  if (!ageless.empty())
    result.warnings.push_back(warning(
        "missing_age", place,
        say("where a unit has no age for a part, the part is taken to be as old as the unit: %1", nameList(ageless))));
  return project;
}

void nameUnits(const std::vector<fleet::UnitPlanner>& planners, Result& result) {
  const DepotPlan& plan = *result.depot;
  for (std::size_t u = 0; u < planners.size(); ++u) {
    const UnitPlan& unit = plan.units[u];
    const std::string& id = result.project->fleet[u].id;
    const auto name = [&](Message why) { result.reasons.push_back(error("no_plan", {}, std::move(why))); };
    if (!unit.visits.empty() && unit.visits.front().day > unit.visits.front().due) {
      name(say("Unit %1 is due on %2, before the depot opens; start the plan on a working day", id,
               isoDate(plan.start + unit.visits.front().due)));
    }
    if (unit.holds) continue;
    const int first = unit.visits.empty() ? plan.days : unit.visits.front().day;
    const int safe = planners[u].lastSafeDay(first);
    if (safe < 0) {
      name(say("Unit %1 is short of its requirements already, and falls to %2; bring it in now", id,
               asProbability(unit.lowest.works)));
    } else if (safe < first) {
      name(say("Unit %1 cannot reach its first stop within its requirements; bring it in by %2", id,
               isoDate(plan.start + safe)));
    } else {
      name(
          say("No work was found that takes unit %1 from stop to stop within its requirements; space the stops closer, "
              "or lower the target",
              id));
    }
  }
}

void nameWeeks(const FleetStudy& study, Result& result) {
  const DepotPlan& plan = *result.depot;
  const auto mondayOf = [&](int day) { return plan.start + day - weekdayOf(plan.start + day); };
  std::map<int, std::pair<int, std::vector<std::string>>> weeks;
  for (std::size_t u = 0; u < plan.units.size(); ++u) {
    for (const Visit& visit : plan.units[u].visits) {
      for (int day = visit.day; visit.overbooked && day <= visit.lastDay; ++day) {
        if (plan.load[day] <= study.bays) continue;
        auto& [peak, ids] = weeks[mondayOf(day)];
        peak = std::max(peak, plan.load[day]);
        if (ids.empty() || ids.back() != result.project->fleet[u].id) ids.push_back(result.project->fleet[u].id);
      }
    }
  }
  for (const auto& [monday, week] : weeks) {
    result.reasons.push_back(error("no_bay", {},
                                   say("The week of %1 does not fit as planned: %2 bays are needed, for %3",
                                       isoDate(monday), week.first, nameList(week.second))));
  }
  if (!weeks.empty())
    result.reasons.push_back(warning("remedy", {}, say("Add bays or hours a day, or let visits come earlier")));
}

}  // namespace

void solve(const FleetStudy& study, const Control& control, Result& result) {
  const std::vector<FleetUnit>& units = result.project->fleet;
  if (units.empty()) {
    throw BadInput(
        unfinished("missing", result.study().place(),
                   say("there is no fleet yet; import a fleet list on the Data page, or give one with --fleet")));
  }
  Watch watch(control, study.timeLimit);
  const auto program = prepareToPlan(fleet::unitSetting(study, units.front(), {}), control, result);
  const Project project = withoutLimitedSpares(*result.project, result);
  const fleet::Depot depot{project, study, program, allocate(project, *program, study.target), fleet::Workdays(study)};
  std::vector<fleet::UnitPlanner> planners;
  planners.reserve(units.size());
  for (const FleetUnit& unit : units) planners.emplace_back(depot, unit);
  result.depot = std::make_shared<const DepotPlan>(fleet::bookVisits(depot, planners, watch));
  nameUnits(planners, result);
  nameWeeks(study, result);
  if (!result.reasons.empty()) {
    result.status = Status::Infeasible;
  } else if (study.earlyDays == 0 && result.project->components == project.components &&
             std::ranges::all_of(result.depot->units, &UnitPlan::proven)) {
    result.status = Status::Optimal;
  } else if (watch.expired()) {
    result.ending = watch.interruption();
  }
  result.claim = say("Every unit holds the target within the bays; other days might cost less");
  result.assumptions.push_back(
      say("Each unit runs its daily usage on every day of the calendar, and gets no work before its first visit."));
  reportDepot(study, result);
  if (result.reasons.empty()) return;
  Table& troubles =
      result.tables.emplace_back(Table{"troubles", say("What does not fit"), {{"trouble", say("Trouble")}}, {}, true});
  for (const Problem& reason : result.reasons) troubles.rows.push_back({reason.message});
}

}  // namespace roundhouse
