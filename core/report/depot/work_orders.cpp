#include "core/report/depot/work_orders.h"

#include "core/report/depot/timetable.h"
#include "core/report/plan_tables.h"

namespace roundhouse {

Table workOrdersOf(const Result& result) {
  if (!result.depot || !result.evaluation)
    throw BadInput(error("missing", {}, say("Only the depot's timetable has work orders to give out")));
  const Project& project = *result.project;
  Table table{"work_orders",
              say("Work orders"),
              {{"reference", say("Reference")},
               {"visit", say("Visit")},
               {"unit", say("Unit")},
               {"start", say("Start"), Unit::Date},
               {"finish", say("Finish"), Unit::Date},
               {"type", say("Kind")},
               {"status", say("Status")},
               {"code", say("Code")},
               {"description", say("Description")},
               {"part_number", say("Part")},
               {"planned_odometer", say("Odometer"), Unit::Usage},
               {"planned_hours", say("Hours"), Unit::Hours},
               {"planned_labour", say("Labour"), Unit::Hours},
               {"planned_cost", say("Cost"), Unit::Money}}};
  const fleet::Depot& depot = *result.depot;
  const Days days = daysIn(result, result.scope);
  std::map<std::pair<const FleetUnit*, std::string>, std::ptrdiff_t> planned;
  for (const Arrival& arrival : arrivalsIn(result, {.units = result.scope.units})) {
    const fleet::Vehicle& unit = *arrival.unit;
    const CostedVisit& visit = *arrival.visit;
    const std::string reference = referenceOf(unit, visit.id);
    const double start = result.depot->start;

    // The seventh A service of a unit is that, whatever other visits come and go.
    const auto add = [&](const std::string& code, std::ptrdiff_t timesDone, Message description,
                         const std::string& part, const Work& work) {
      const std::ptrdiff_t number = timesDone + ++planned[{&unit, code}];
      if (!days.holds(visit.day)) return;
      table.rows.push_back({unit.id + "/" + code + "/" + std::to_string(number), reference, unit.id, start + visit.day,
                            start + visit.lastDay, std::string("PM"), Term{"planned", say("Planned")}, code,
                            std::move(description), cellOf(part),
                            std::round(result.evaluation->unit(unit.index).running->odometerOn(visit.day)), work.hours,
                            work.labour.value_or(work.hours), work.cost});
    };
    for (const std::string& id : visit.tasks) {
      const Task& task = depot.task(id);
      const auto isIt = [&](const TaskDone& done) { return done.isShown && &project.tasks[done.task] == &task; };
      if (&task == depot.stop) {
        add("stop", std::ssize(unit.visitsMade), labelOf(depot, id, visit.stop), {},
            {depot.study.stopCost, depot.study.stopHours});
      } else {
        const fleet::MadeTask* open = depot.openWork(id);
        add(open ? open->work : id, std::ranges::count_if(unit.tasksDone, isIt), verbatim(task.label()), {},
            {task.cost, task.hours, task.labour});
      }
    }
    for (const Action& action : visit.actions) {
      const Component& component = *findById(project.components, action.component);
      const Job job = jobFor(component, action).value_or(Job{});
      add(component.id,
          std::ranges::count(unit.jobsDone, indexById(project.components, component.id), &Happening::item),
          say("%1: %2", component.label(), describe(action)),
          action.kind == ActionKind::Replace ? component.stockId() : std::string(), {job.cost, job.hours, job.labour});
    }
  }
  return table;
}

}  // namespace roundhouse
