#include "core/edit/issue.h"

#include "core/edit/first_day.h"
#include "core/plan/depot/bookings.h"
#include "core/report/depot/budget.h"
#include "core/report/depot/timetable.h"
#include "core/schema/date.h"

namespace roundhouse {

void issue(Project& project, const Result& timetable, const Scope& scope) {
  Study* study = findById(project.studies, timetable.studyId);
  if (!study || !timetable.depot || !timetable.evaluation)
    throw BadInput(error("missing", {}, say("Only the depot's timetable can be issued")));
  const fleet::Depot& depot = *timetable.depot;
  std::vector<StoredVisit>& issued = std::get<FleetStudy>(study->method).issued;
  const Days days = daysIn(timetable, scope);
  const auto before = fleet::byUnit(depot, issued);
  std::vector<StoredVisit> fresh;
  std::set<const StoredVisit*> replaced;
  for (const std::size_t u : unitsIn(timetable, scope)) {
    const std::vector<CostedVisit>& visits = timetable.evaluation->unit(u).visits;
    for (const Visit& visit : visits) {
      if (days.holds(visit.day)) fresh.push_back(fleet::toStore(depot, depot.units[u], visit, Hold::Kept));
    }
    for (const fleet::Booking& booking : fleet::bookingsOf(depot, depot.units[u], before[u])) {
      const auto now = std::ranges::find(visits, booking.stored->id, &CostedVisit::id);
      const bool isReissued = now != visits.end() && days.holds(now->day);
      if (booking.status != fleet::VisitStatus::Due || (!isReissued && !days.holds(booking.left.day))) continue;
      replaced.insert(booking.stored);
      if (!isReissued) fresh.emplace_back(*booking.stored).hold = Hold::Cancelled;
    }
  }
  std::ranges::copy_if(issued, std::back_inserter(fresh),
                       [&](const StoredVisit& old) { return !replaced.contains(&old); });
  sortHolds(fresh);
  issued = std::move(fresh);
  project.depotId = depotIdOf(project);
  const int unbudgeted = project.budgets.empty() ? depot.start : fromIsoDate(project.budgets.back().to).value() + 1;
  std::vector<IssuedBudget> more = budgetsFrom(timetable, unbudgeted);
  // A month that the timetable only begins waits for a later one.
  if (more.size() > 1 || !project.budgets.empty())
    std::erase_if(more,
                  [](const IssuedBudget& own) { return own.to != isoDate(lastOfMonth(fromIsoDate(own.to).value())); });
  std::ranges::move(more, std::back_inserter(project.budgets));
}

bool hasPins(const Study& study) {
  const auto* timetable = std::get_if<FleetStudy>(&study.method);
  const auto holds = [&](const StoredVisit& visit) {
    return visit.date >= timetable->start && visit.hold == Hold::Kept;
  };
  return study.whatIf.hasPins() || (timetable && std::ranges::any_of(timetable->issued, holds));
}

void releasePins(Study& study) {
  study.whatIf.pins.clear();
  study.whatIf.visits.clear();
  auto* timetable = std::get_if<FleetStudy>(&study.method);
  if (!timetable) return;
  for (StoredVisit& visit : timetable->issued) {
    if (visit.date >= timetable->start && visit.hold == Hold::Kept) visit.hold = Hold::Cancelled;
  }
}

}  // namespace roundhouse
