#include "core/report/depot/issued.h"

#include <cmath>

#include "core/report/depot/dues.h"
#include "core/schema/date.h"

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

/// Without a crew, each bay is taken to have one person.
double hoursInCrewWeek(const FleetStudy& study) {
  double days = 0;
  for (int day = 0; day < kDaysInWeek; ++day) days += study.opensOn(static_cast<Weekday>(day)) ? 1 : 0;
  return days * study.usualCrewHours().value_or(study.labourHours.value_or(study.bays * study.shiftHours));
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

std::vector<IssuedVisit> unconfirmedVisitsOf(const fleet::Depot& depot) {
  std::vector<IssuedVisit> visits = issuedVisitsOf(depot);
  std::erase_if(visits, [](const IssuedVisit& own) { return own.booking.status != fleet::VisitStatus::NotConfirmed; });
  return visits;
}

bool isAsIssued(const fleet::Depot& depot, const fleet::Vehicle& unit, const Visit& visit) {
  const StoredVisit now = fleet::toStore(depot, unit, visit, Hold::Kept);
  return std::ranges::any_of(depot.study.issued, [&](const StoredVisit& own) {
    return std::tie(own.date, own.unit, own.hold) == std::tie(now.date, now.unit, now.hold) &&
           std::ranges::is_permutation(own.tasks, now.tasks) &&
           std::ranges::is_permutation(own.openWork, now.openWork) &&
           std::ranges::is_permutation(own.actions, now.actions);
  });
}

int lastIssuedDay(const fleet::Depot& depot) {
  const auto last = std::ranges::max_element(depot.study.issued, {}, &StoredVisit::date);
  return last == depot.study.issued.end() ? INT_MIN : mondayOf(depot, depot.dayOf(last->date)) + kDaysInWeek - 1;
}

std::vector<Arrival> changedArrivals(const Result& result) {
  std::vector<Arrival> arrivals = arrivalsIn(result, result.scope);
  std::erase_if(arrivals, [&](const Arrival& own) { return isAsIssued(*result.depot, *own.unit, *own.visit); });
  return arrivals;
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
  struct Job {
    std::size_t unit;
    Due due;
  };
  std::vector<Job> jobs;
  for (const std::size_t u : unitsIn(result, result.scope)) {
    for (const Due& due : depot.units[u].openWork.empty() ? std::vector<Due>() : duesOf(result, u, 0)) {
      if (depot.openWork(due.owed->task->id)) jobs.push_back({u, due});
    }
  }
  std::ranges::stable_sort(jobs, {}, [](const Job& own) { return std::pair(!own.due.owed->grounds, own.due.day); });
  double labour = 0;
  for (const auto& [unit, due] : jobs) {
    const fleet::MadeTask& work = *depot.openWork(due.owed->task->id);
    labour += work.outside ? 0 : work.labour.value_or(work.hours);
    table.rows.push_back({depot.units[unit].id, work.work,
                          due.owed->grounds ? Cell(say("%1: %2", say("Off the road"), work.name)) : Cell(work.name),
                          1.0 * depot.start + due.day,
                          due.visit ? Cell(1.0 * depot.start + due.visit->day) : Cell(say("not planned")), work.hours});
  }
  if (const double week = hoursInCrewWeek(depot.study); labour > 0 && week > 0)
    table.title = say("Open work: %1, or %2 crew-weeks", asHours(std::round(10 * labour) / 10),
                      Quantity{labour / week, Unit::Score});
  return table;
}

}  // namespace roundhouse
