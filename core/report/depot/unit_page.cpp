#include "core/report/depot/unit_page.h"

#include <algorithm>
#include <cmath>

#include "core/life/starters.h"
#include "core/report/depot/dues.h"
#include "core/report/depot/timetable.h"
#include "core/report/history_report.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

Table duesTable(const Result& result, std::size_t unit) {
  const fleet::Vehicle& own = result.depot->units[unit];
  const double start = result.depot->start;
  Table table{"unit_dues",
              say("What falls due"),
              {{"task", say("Work to do")},
               {"last_done", say("Last done"), Unit::Date},
               {"due", say("Due by"), Unit::Date},
               {"date", say("Planned for"), Unit::Date}}};
  for (const Due& due : duesOf(result, unit, 0)) {
    const auto done = own.done.find(due.owed->task->id);
    const std::string& last = done != own.done.end()                 ? done->second.date
                              : due.owed->task == result.depot->stop ? own.lastVisit
                                                                     : std::string();
    table.rows.push_back({due.label, due.hasNoRecord ? Cell(say("not known")) : cellOf(fromIsoDate(last)),
                          start + std::clamp(due.day, -kFurthestDay, kFurthestDay),
                          due.visit                              ? Cell(start + due.visit->day)
                          : due.limit < result.depot->study.days ? Cell(say("not planned"))
                                                                 : Cell()});
  }
  return withoutEmptyColumns(std::move(table));
}

Table visitsOfUnit(const Result& result, std::size_t unit) {
  const fleet::Running& running = *result.evaluation->unit(unit).running;
  Table table{"unit_visits",
              say("Planned visits"),
              {{"date", say("Date"), Unit::Date},
               {"work", say("Work to do")},
               {"odometer", say("Odometer"), Unit::Usage},
               {"hours", say("Takes"), Unit::Hours},
               {"cost", say("Cost"), Unit::Money}}};
  for (const CostedVisit& visit : result.evaluation->unit(unit).visits)
    table.rows.push_back({1.0 * result.depot->start + visit.day, describeWork(result, visit),
                          std::round(running.odometerOn(visit.day)), visit.hours, visit.cost});
  return table;
}

Table partsOfUnit(const Result& result, std::size_t unit) {
  const fleet::Vehicle& own = result.depot->units[unit];
  const std::vector<CostedVisit>& visits = result.evaluation->unit(unit).visits;
  Table table{"unit_parts",
              say("Parts"),
              {{"component", say("Part")},
               {"age", say("Age"), Unit::Usage},
               {"mean_life", say("Mean life"), Unit::Usage},
               {"date", say("Next work"), Unit::Date},
               {"note", say("Note")}}};
  for (const FittedPart& part : result.evaluator->partsOf(unit)) {
    const Component& component = *part.component;
    const auto next =
        std::ranges::find_if(visits, [&](const CostedVisit& visit) { return visit.worksOn(component.id); });
    std::vector<Message> notes;
    if (part.failed) notes.push_back(say("has failed"));
    if (std::ranges::count(own.guessed, component.id) > 0) notes.push_back(say("the age is a guess"));
    if (component.byMeter2) notes.push_back(say("by the second meter"));
    const double mean = Life(component.life.value()).mean();
    table.rows.push_back({Term{component.id, verbatim(component.label())}, part.age,
                          std::isfinite(mean) ? Cell(roughly(mean, 3)) : Cell(),
                          next == visits.end() ? Cell() : Cell(1.0 * result.depot->start + next->day),
                          notes.empty() ? Cell() : Cell(verbatim(notes))});
  }
  return withoutEmptyColumns(std::move(table));
}

}  // namespace

Findings unitPageOf(const Result& result, std::size_t unit) {
  const fleet::Vehicle& own = result.depot->units[unit];
  const UnitEvaluation& plan = result.evaluation->unit(unit);
  const VehicleType* type = findById(result.project->types, own.type);
  Findings page{
      .title = type ? say("%1 (%2)", say("Unit %1", own.id), type->label()) : say("Unit %1", own.id),
      .figures = {{"odometer", say("Odometer on %1", asDate(result.depot->start)), asUsage(std::round(own.odometer))},
                  {"daily_usage", say("Daily usage"), {own.dailyUsage, Unit::UsagePerDay}},
                  {"unit_work", say("Planned work"), asMoney(plan.ledger.work)},
                  {"unit_failures", say("Cost of failures"), asMoney(plan.ledger.failures)}},
      .tables = {duesTable(result, unit), visitsOfUnit(result, unit), partsOfUnit(result, unit),
                 ordersOfUnit(*result.project, own.id)}};
  if (own.silentSince)
    page.notes.push_back(
        say("Nothing has been heard of it since %1, so it is taken to have left.", asDate(*own.silentSince)));
  if (own.outOfService) page.notes.push_back(say("It is out of service, so nothing is planned for it."));
  return page;
}

}  // namespace roundhouse
