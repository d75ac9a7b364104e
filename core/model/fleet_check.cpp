// What must hold between tasks, vehicle types and units.

#include <set>

#include "core/model/validation.h"

namespace roundhouse {
namespace {

void checkTask(const Project& project, const Task& task, Problems& problems) {
  const Place place{.area = Area::Task, .id = task.id};
  for (const Task* covered : coveredBy(task, project.tasks)) {
    if (std::ranges::count(covered->includes, task.id) > 0) {
      problems.push_back(
          error("task_cycle", place.inside("includes"), say("it includes itself, by way of %1", covered->label())));
      return;
    }
  }
  if (!task.madeUp.empty()) warnOfMadeUp(task.madeUp, encode(task), Task::schema(), place, problems);
  if (!task.recurs())
    problems.push_back(warning("missing", place.inside("every"), say("it has no interval yet, so it never falls due")));
  for (const std::string& id : task.includes) {
    const Task* inner = findById(project.tasks, id);
    if (inner && (task.cost < inner->cost || task.hours < inner->hours))
      problems.push_back(
          warning("cheaper_than_included", place.inside("includes"),
                  say("it costs less or is shorter than %1, which it includes; its cost and hours must cover both",
                      inner->label())));
  }
}

void checkType(const Project& project, const VehicleType& type, Problems& problems) {
  const Place place{.area = Area::Type, .id = type.id};
  for (const std::string& hours : type.onRoad) {
    if (!minutesIn(hours))
      problems.push_back(unfinished("bad_time", place.inside("on_road"),
                                    say("\"%1\" is not two times, such as %2", hours, "07:00-09:00")));
  }
  std::vector<const Diagram*> open{project.diagram(type.diagram)};
  std::set<std::string> seen;
  std::vector<std::string> foreign;
  while (!open.empty() && open.back()) {
    const Diagram& diagram = *open.back();
    open.pop_back();
    forEachId(diagram.block, [&](const std::string& id) {
      if (!seen.insert(id).second) return;
      if (const Diagram* inner = project.diagram(id)) {
        open.push_back(inner);
      } else if (std::ranges::count(type.components, id) == 0) {
        foreign.push_back(id);
      }
    });
  }
  if (!foreign.empty())
    problems.push_back(unfinished("unknown_id", place.inside("components"),
                                  say("its diagram has components that it lacks: %1", nameList(foreign))));
}

void checkOpenWork(const Project& project, const OpenWork& work, Problems& problems) {
  const Place place{.area = Area::OpenWork, .id = work.id};
  const std::vector<std::string> units = work.allUnits();
  if (units.empty())
    problems.push_back(warning("missing", place.inside("units"), say("it names no unit, so it is not planned")));
  for (const std::string& unit : units) {
    if (!findById(project.fleet, unit))
      problems.push_back(warning("unknown_id", place.inside("units"), say("The fleet has no unit \"%1\"", unit)));
  }
  if (!work.due.empty() && work.due < work.from)
    problems.push_back(unfinished("bad_date", place.inside("due"), say("its last day is before its first")));
}

}  // namespace

void checkFleet(const Project& project, Problems& problems) {
  for (const Task& task : project.tasks) checkTask(project, task, problems);
  for (const VehicleType& type : project.types) checkType(project, type, problems);
  for (const OpenWork& work : project.openWork) checkOpenWork(project, work, problems);
  for (const FleetUnit& unit : project.fleet) {
    if (!unit.outUntil.empty() && unit.outUntil < unit.outFrom)
      problems.push_back(
          unfinished("bad_date", {Area::Unit, unit.id, "out_until"}, say("its last day is before its first")));
  }
}

}  // namespace roundhouse
