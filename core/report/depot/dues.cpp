#include "core/report/depot/dues.h"

#include <algorithm>

#include "core/plan/depot/task_clock.h"

namespace roundhouse {

Message Due::label() const {
  return task ? verbatim(task->label()) : say("Stop at %1", asUsage(stop));
}

std::vector<Due> duesOf(const Result& result, std::size_t unit, int day) {
  const fleet::Depot& depot = *result.depot;
  const FleetUnit& own = depot.project.fleet[unit];
  const UnitEvaluation& plan = result.evaluation->unit(unit);
  std::vector<Due> dues;
  for (const Task* task : depot.buildOf(own).tasks) {
    const fleet::TaskClock clock(depot.project, *task, own, depot.workdays);
    const auto doesIt = [&](const std::string& id) { return covers(id, task->id, depot.project.tasks); };
    fleet::TaskClock::State state = 0;
    const CostedVisit* next = nullptr;
    for (const CostedVisit& visit : plan.visits) {
      if (next || std::ranges::none_of(visit.tasks, doesIt)) continue;
      if (visit.day < day) state = clock.after(state, visit.day);
      if (visit.day >= day) next = &visit;
    }
    if (clock.due(state) < fleet::kNoDay)
      dues.push_back({.task = task, .day = clock.due(state), .limit = clock.limit(state), .visit = next});
  }
  if (depot.study.every) {
    const auto next =
        std::ranges::find_if(plan.visits, [&](const Visit& visit) { return !visit.added && visit.day >= day; });
    if (next != plan.visits.end()) dues.push_back({nullptr, next->stop, next->due, next->due, &*next});
    for (const Visit& stop : plan.skipped) {
      if (!stop.pinned) dues.push_back({nullptr, stop.stop, stop.due, stop.due});
    }
  }
  std::ranges::stable_sort(dues, {}, &Due::day);
  return dues;
}

}  // namespace roundhouse
