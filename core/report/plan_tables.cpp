#include "core/report/plan_tables.h"

namespace roundhouse {
namespace {

Cell classOf(const Stop& stop) {
  return stop.stopClass ? cellOf(stop.stopClass->name) : Cell();
}

Cell partOf(const Project& project, const Component& component) {
  const Part* part = findById(project.parts, component.part);
  return part ? Cell(Term{part->id, verbatim(part->label())}) : Cell();
}

}  // namespace

Term outcomeOf(const Result& result) {
  const bool flawed = result.status == Status::Infeasible && !result.figures.empty();
  return {encode(result.status).text(), flawed ? say("Breaks a limit") : labelOf(result.status)};
}

Term spareTerm(const std::string& spare) {
  return {spare, spare == kGenuine ? say("genuine") : verbatim(spare)};
}

Message describe(const Action& action) {
  if (action.withTask) return say("Renew, as part of the task");
  const bool plain = action.spare.empty() || action.spare == kGenuine;
  return plain ? labelOf(action.kind) : say("%1 (%2)", labelOf(action.kind), action.spare);
}

Table jobsTable(const Schedule& schedule) {
  Table table{std::string(key::kPlan),
              say("Jobs"),
              {{"at", say("At"), Unit::Usage},
               {"class", say("Class")},
               {"component", say("Id")},
               {"name", say("Component")},
               {"part", say("Part")},
               {"action", say("Action")},
               {"spare", say("Spare")},
               {"age", say("Age then"), Unit::Usage,
                say("The effective age, which conditions, services and lesser spares set apart from the usage.")},
               {"cost", say("Cost"), Unit::Money},
               {"hours", say("Work"), Unit::Hours},
               {"crew", say("Crew"), Unit::Count},
               {"start_hour", say("Begins at"), Unit::Hours}}};
  for (std::size_t i = 0; i < schedule.actions.size(); ++i) {
    const Action& action = schedule.actions[i];
    const Outcome& outcome = schedule.outcomes[i];
    const Component& component = schedule.componentOf(outcome.component);
    table.rows.push_back(
        {action.at, classOf(schedule.intervals[outcome.interval].stop), component.id, cellOf(component.name),
         partOf(*schedule.project, component), Term{encode(action.kind).text(), labelOf(action.kind)},
         component.spares.empty() || action.spare.empty() ? Cell() : Cell(spareTerm(action.spare)), outcome.ageBefore,
         outcome.job.cost, outcome.job.hours, action.shift ? Cell(static_cast<double>(action.shift->crew)) : Cell(),
         action.shift ? Cell(action.shift->startHour) : Cell()});
  }
  return withoutEmptyColumns(std::move(table));
}

Table stopsTable(const Schedule& schedule) {
  Table table{"stops",
              say("Stops"),
              {{"at", say("At"), Unit::Usage},
               {"class", say("Class")},
               {"jobs", say("Jobs"), Unit::Count},
               {"cost", say("Cost"), Unit::Money},
               {"hours", say("Work"), Unit::Hours},
               {"hour_limit", say("Limit"), Unit::Hours},
               {"late", say("Late")},
               {"leaving", say("Reliability on leaving"), Unit::Probability},
               {"at_next", say("At the next stop"), Unit::Probability}}};
  for (const Interval& interval : schedule.intervals) {
    table.rows.push_back({interval.stop.at, classOf(interval.stop), static_cast<double>(interval.jobs), interval.cost,
                          interval.hours(), cellOf(interval.stop.hourLimit()),
                          interval.isLate() ? Cell(Term{"late", say("late")}) : Cell(), interval.atStart.works,
                          interval.atEnd.works});
  }
  return withoutEmptyColumns(std::move(table));
}

}  // namespace roundhouse
