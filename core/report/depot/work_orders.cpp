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
  for (const Arrival& arrival : arrivalsIn(result, result.scope)) {
    const FleetUnit& unit = *arrival.unit;
    const CostedVisit& visit = *arrival.visit;
    const std::string reference = referenceOf(result, arrival);
    const double start = result.depot->start;
    const auto add = [&](const std::string& code, Message description, const std::string& part, const Work& work) {
      table.rows.push_back({reference + "/" + code, reference, unit.id, start + visit.day, start + visit.lastDay,
                            std::string("PM"), Term{"planned", say("Planned")}, code, std::move(description),
                            cellOf(part), std::round(result.depot->runningOf(unit).odometerOn(visit.day)), work.hours,
                            work.labour.value_or(work.hours), work.cost});
    };
    const FleetStudy& study = result.depot->study;
    if (study.every && !visit.added)
      add("stop", say("Stop at %1", asUsage(visit.stop)), {}, {study.stopCost, study.stopHours});
    for (const std::string& id : visit.tasks) {
      const Task& task = *findById(project.tasks, id);
      add(id, verbatim(task.label()), {}, {task.cost, task.hours, task.labour});
    }
    for (const Action& action : visit.actions) {
      const Component& component = *findById(project.components, action.component);
      const Job job = jobFor(component, action).value_or(Job{});
      add(component.id, say("%1: %2", component.label(), describe(action)),
          action.kind == ActionKind::Replace ? component.stockId() : std::string(), {job.cost, job.hours, job.labour});
    }
  }
  return table;
}

}  // namespace roundhouse
