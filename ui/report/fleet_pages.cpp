#include "ui/report/fleet_pages.h"

#include "core/report/depot/delays.h"
#include "core/report/depot/timetable.h"
#include "ui/fleet/fleet_gantt.h"
#include "ui/report/page_figures.h"

namespace roundhouse::ui {
namespace {

std::pair<int, int> daysInScope(const Result& result) {
  const fleet::Depot& plan = *result.depot;
  const int last = plan.start + plan.study.days - 1;
  const int from = std::clamp(result.scope.from, plan.start, last);
  return {from, std::clamp(result.scope.to, from, last)};
}

}  // namespace

Message describeScope(const Result& result) {
  const auto [from, to] = daysInScope(result);
  if (result.scope.units.empty()) return say("From %1 to %2, for all units.", asDate(from), asDate(to));
  return say("From %1 to %2, for %3.", asDate(from), asDate(to), nameList(result.scope.units, 12));
}

Problems reasonsWithinScope(const Result& result) {
  if (result.scope == Scope()) return result.reasons;
  Problems reasons;
  for (Trouble& trouble : troublesWithinScope(result)) reasons.push_back(std::move(trouble.problem));
  return reasons;
}

void addTimetable(Pages& pages, const std::shared_ptr<const Result>& result) {
  const auto [from, to] = daysInScope(*result);
  const int start = result->depot->start;
  const int stretches = (to - from) / 380 + 1;
  for (int stretch = 0; stretch < stretches; ++stretch) {
    const int first = from + (to + 1 - from) * stretch / stretches;
    const int end = from + (to + 1 - from) * (stretch + 1) / stretches;
    // The units that come in then, in the order in which they do.
    std::vector<std::size_t> units;
    std::vector<bool> listed(result->evaluation->units.size());
    for (const Arrival& arrival : arrivalsIn(*result, {first, end - 1, result->scope.units})) {
      const std::size_t u = arrival.unit->index;
      if (!listed[u]) units.push_back(u);
      listed[u] = true;
    }
    Gantt gantt =
        fleetGantt(result, std::make_shared<const std::vector<FleetRow>>(rowsByUnit(*result, units)), pages.words());
    std::tie(gantt.from, gantt.to) = std::pair(first - start, end - start);
    addGantt(pages, tx("Timetable, %1 to %2", asDate(first), asDate(end - 1)), std::move(gantt));
  }
}

}  // namespace roundhouse::ui
