#include "core/solve/fleet/troubles.h"

#include "core/schema/date.h"
#include "core/solve/fleet/shelves.h"

namespace roundhouse::fleet {
namespace {

Message whyShort(const Depot& depot, const FleetUnit& unit, const UnitPlan& plan) {
  const int first = plan.visits.empty() ? depot.study.days : plan.visits.front().day;
  const int safe = first == 0 ? 0 : depot.lastSafeDay(unit, first);
  const Quantity lowest = asProbability(plan.lowest.works);
  if (safe < 0)
    return say("Unit %1 is short of its requirements already, and falls to %2; bring it in now", unit.id, lowest);
  if (safe < first)
    return say("Unit %1 cannot reach its first stop within its requirements; bring it in by %2", unit.id,
               asDate(depot.start + safe));
  if (plan.edited)
    return say(
        "Unit %1 is short of its requirements with your changes, and falls to %2; add jobs, or optimise the rest",
        unit.id, lowest);
  if (!plan.skipped.empty() || std::ranges::count(depot.whatIf.pins, unit.id, &Decision::unit) > 0 ||
      std::ranges::any_of(plan.visits, &Visit::pinned))
    return say("Unit %1 is short of its requirements with your pins, and falls to %2; release some", unit.id, lowest);
  return say(
      "No work was found that takes unit %1 from stop to stop within its requirements; space the stops closer, "
      "or lower the target",
      unit.id);
}

void nameWeeks(const Depot& depot, const DepotPlan& plan, Problems& troubles) {
  if (std::ranges::max(plan.load) <= plan.bays) return;
  std::map<int, std::pair<int, std::vector<std::string>>> weeks;
  for (std::size_t u = 0; u < plan.units.size(); ++u) {
    for (const Visit& visit : plan.units[u].visits) {
      for (int day = visit.day; day <= visit.lastDay; ++day) {
        if (plan.load[day] <= plan.bays) continue;
        auto& [peak, ids] = weeks[plan.start + day - weekdayOf(plan.start + day)];
        peak = std::max(peak, plan.load[day]);
        if (ids.empty() || ids.back() != depot.project.fleet[u].id) ids.push_back(depot.project.fleet[u].id);
      }
    }
  }
  for (const Stay& stay : plan.stays) {
    const auto week = weeks.find(plan.start - weekdayOf(plan.start));
    if (week != weeks.end() && plan.load[0] > plan.bays && std::ranges::count(week->second.second, stay.unit) == 0)
      week->second.second.push_back(stay.unit);
  }
  for (const auto& [monday, week] : weeks) {
    troubles.push_back(error("no_bay", {},
                             say("The week of %1 does not fit as planned: %2 bays are needed, for %3", asDate(monday),
                                 week.first, nameList(week.second))));
  }
  if (!weeks.empty())
    troubles.push_back(warning("remedy", {}, say("Add bays or hours a day, or let visits come earlier")));
}

void nameShortages(const Depot& depot, const DepotPlan& plan, Problems& troubles) {
  for (const Shelf& shelf : shelvesOf(depot.project, depot.study)) {
    std::vector<std::pair<int, std::size_t>> draws;
    for (std::size_t u = 0; u < plan.units.size(); ++u) {
      for (const Visit& visit : plan.units[u].visits) {
        if (visit.day < shelf.refilledOn && shelf.isDrawnOnBy(visit)) draws.emplace_back(visit.day, u);
      }
    }
    if (std::ssize(draws) <= shelf.onHand) continue;
    std::ranges::sort(draws);
    std::vector<std::string> ids;
    for (const auto& [day, u] : std::span(draws).subspan(shelf.onHand)) ids.push_back(depot.project.fleet[u].id);
    const std::string& name = findById(depot.project.components, shelf.fitting.component)->label();
    troubles.push_back(
        error("out_of_stock", {},
              say("The spares for %1 run out on %2; get %3 more by then, for %4",
                  shelf.fitting.spare == kGenuine ? verbatim(name) : say("%1 (%2)", name, shelf.fitting.spare),
                  asDate(plan.start + draws[shelf.onHand].first), ids.size(), nameList(ids))));
  }
}

}  // namespace

Problems troublesOf(const Depot& depot, const FleetUnit& unit, const UnitPlan& plan) {
  Problems troubles;
  const auto name = [&](Message why) { troubles.push_back(error("no_plan", {}, std::move(why))); };
  if (!plan.holds) name(whyShort(depot, unit, plan));
  for (const Visit& visit : plan.visits) {
    const bool onOpening = visit.day == depot.workdays.dayOf(0);
    // A record on a closed day makes that the first, and the planner has no say in it.
    const bool recorded = !depot.project.log.empty() && depot.project.log.back().date == depot.study.start;
    if (!visit.isLate() || (onOpening && recorded)) continue;
    const Quantity due = asDate(depot.start + visit.due);
    name(onOpening ? say("Unit %1 is due on %2, before the depot opens; start the plan on a working day", unit.id, due)
                   : say("Unit %1 comes in on %2, after its stop is due on %3", unit.id,
                         asDate(depot.start + visit.day), due));
  }
  for (std::size_t k = 1; k < plan.visits.size() && depot.study.everyDays && plan.skipped.empty(); ++k) {
    if (const int gap = plan.visits[k].day - plan.visits[k - 1].day; gap > *depot.study.everyDays) {
      name(say("Unit %1 goes %2 without a visit, up to %3; the limit is %4", unit.id, Quantity{1.0 * gap, Unit::Days},
               asDate(depot.start + plan.visits[k].day), Quantity{1.0 * *depot.study.everyDays, Unit::Days}));
    }
  }
  for (const Visit& stop : plan.skipped) {
    if (!stop.pinned)
      name(say("Unit %1 has no visit for its stop at %2, due on %3", unit.id, asUsage(stop.stop),
               asDate(depot.start + stop.due)));
  }
  return troubles;
}

Problems troublesOf(const Depot& depot, const DepotPlan& plan) {
  Problems troubles;
  for (std::size_t u = 0; u < plan.units.size(); ++u)
    append(troubles, troublesOf(depot, depot.project.fleet[u], plan.units[u]));
  nameWeeks(depot, plan, troubles);
  nameShortages(depot, plan, troubles);
  return troubles;
}

}  // namespace roundhouse::fleet
