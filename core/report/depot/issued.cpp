#include "core/report/depot/issued.h"

#include "core/report/depot/dues.h"

namespace roundhouse {
namespace {

Term termFor(fleet::VisitStatus status) {
  switch (status) {
    case fleet::VisitStatus::Done: return {"done", say("Done")};
    case fleet::VisitStatus::Missed: return {"missed", say("Missed")};
    case fleet::VisitStatus::NotConfirmed: return {"not_confirmed", say("Not confirmed")};
    case fleet::VisitStatus::Due: break;
  }
  return {"due", say("Due")};
}

}  // namespace

std::vector<IssuedVisit> issuedVisitsOf(const fleet::Depot& depot) {
  std::vector<IssuedVisit> all;
  const auto issued = fleet::byUnit(depot, depot.study.issued);
  for (const fleet::Vehicle& unit : depot.units) {
    if (unit.outOfService) continue;
    for (fleet::Booking& booking : fleet::bookingsOf(depot, unit, issued[unit.index]))
      all.push_back({&unit, std::move(booking)});
  }
  std::ranges::stable_sort(all, {}, [](const IssuedVisit& own) { return own.booking.left.day; });
  return all;
}

Table issuedTable(const Result& result) {
  const fleet::Depot& depot = *result.depot;
  Table table{"issued",
              say("Issued visits"),
              {{"date", say("Date"), Unit::Date},
               {"unit", say("Unit")},
               {"status", say("Status")},
               {"work", say("Work to do")},

               {"visit", say("Visit")}},
              {},
              true};
  const std::vector<std::size_t> units = unitsIn(result, result.scope);
  for (const auto& [unit, booking] : issuedVisitsOf(depot)) {
    if (!std::ranges::binary_search(units, unit->index)) continue;

    table.rows.push_back({1.0 * depot.start + booking.left.day, unit->id, termFor(booking.status),
                          booking.status == fleet::VisitStatus::Done ? Cell() : Cell(workOf(depot, booking.left)),
                          referenceOf(*unit, booking.left.id)});
  }
  return table;
}

Table openWorkTable(const Result& result) {
  const fleet::Depot& depot = *result.depot;
  Table table{"open_work",
              say("Open work"),
              {{"unit", say("Unit")},
               {"number", say("Number")},
               {"work", say("Work to do")},
               {"due", say("Due by"), Unit::Date},
               {"date", say("Planned for"), Unit::Date},
               {"hours", say("Takes"), Unit::Hours}}};
  for (const std::size_t u : unitsIn(result, result.scope)) {
    for (const Due& due : depot.units[u].openWork.empty() ? std::vector<Due>() : duesOf(result, u, 0)) {
      if (const fleet::MadeTask* work = depot.openWork(due.owed->task->id))
        table.rows.push_back({depot.units[u].id, work->work, work->name, 1.0 * depot.start + due.day,
                              due.visit ? Cell(1.0 * depot.start + due.visit->day) : Cell(say("not planned")),
                              work->hours});
    }
  }
  std::ranges::stable_sort(table.rows, {}, [](const std::vector<Cell>& row) { return std::get<double>(row[3]); });
  return table;
}

}  // namespace roundhouse
