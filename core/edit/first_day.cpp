#include "core/edit/first_day.h"

#include "core/model/validation.h"
#include "core/plan/depot/depot.h"
#include "core/plan/edits.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

/// Issued visits are kept for so long after their day.
constexpr int kDaysOnRecord = 400;

void dateStock(const Project& project, FleetStudy& study) {
  for (const SparesOrder& order : study.orders) {
    const auto holdsIt = [&](const Stock& stock) {
      const auto kindOf = [](const std::string& spare) { return spare.empty() ? kGenuine : spare; };
      return fleet::stockIdOf(project, stock) == fleet::stockIdOf(project, order) &&
             kindOf(stock.spare) == kindOf(order.spare);
    };
    const auto known = std::ranges::find_if(study.stock, holdsIt);
    Stock& stock =
        known != study.stock.end()
            ? *known
            : study.stock.emplace_back(Stock{.component = order.component, .spare = order.spare, .part = order.part});
    if (stock.countedOn.empty() && order.date < study.start) stock.onHand += order.count;
  }
  for (Stock& stock : study.stock) {
    if (stock.countedOn.empty()) stock.countedOn = study.start;
  }
}

/// A job's pin is past once the odometer is, unless its stop is still owed.
void dropPastPins(const Project& project, Study& study) {
  if (study.whatIf.pins.empty()) return;
  const fleet::Depot depot(project, study);
  std::erase_if(study.whatIf.pins, [&](const Decision& pin) {
    const fleet::Vehicle* unit = findById(depot.units, pin.unit);
    const fleet::Obligation* stop = unit && depot.stop ? unit->obligation(depot.stop->id) : nullptr;
    return unit && pin.at < std::min(unit->odometer - unit->dailyUsage,
                                     (stop ? stop->clock.gridPoint(0) : std::nullopt).value_or(unit->odometer));
  });
}

void moveTimetable(const Project& project, Study& study, int day) {
  auto& options = std::get<FleetStudy>(study.method);
  dateStock(project, options);
  pinEdits(study);
  for (std::vector<StoredVisit>* visits : {&study.whatIf.visits, &options.issued}) {
    for (StoredVisit& visit : *visits) visit.since = visit.since.empty() ? options.start : visit.since;
  }
  options.start = isoDate(day);
  const std::string forgotten = isoDate(day - kDaysOnRecord);
  // Work that was done for a visit that is past is not to close the unit's next.
  std::set<std::string> havePast;
  for (StoredVisit& held : study.whatIf.visits) {
    if (held.date < options.start) havePast.insert(held.unit);
    if (havePast.contains(held.unit)) held.since = std::max(held.since, options.start);
  }
  // A stop that was forbidden stays waived.
  std::erase_if(study.whatIf.visits, [&](const StoredVisit& held) {
    return held.date < (held.hold == Hold::Cancelled && options.every ? forgotten : options.start);
  });
  std::erase_if(options.issued, [&](const StoredVisit& visit) {
    return visit.date < (visit.hold == Hold::Cancelled ? options.start : forgotten);
  });
  // A note waits for a visit that has slipped.
  std::erase_if(study.whatIf.details,
                [&](const VisitDetail& own) { return own.date < isoDate(day - options.keepDays); });
  dropPastPins(project, study);
}

}  // namespace

void moveFirstDay(Project& project, int day) {
  const auto beginsBefore = [date = isoDate(day)](const Study& study) {
    const auto* timetable = std::get_if<FleetStudy>(&study.method);
    return timetable && timetable->start < date;
  };
  if (timetableOf(project) && std::ranges::none_of(project.studies, beginsBefore)) return;
  refuseBadDates(project);
  project.depotId = depotIdOf(project);
  const Events events(project, timetableOf(project) || !project.history.empty() ? std::nullopt : std::optional(day));
  for (std::size_t u = 0; u < project.fleet.size(); ++u) project.fleet[u].readOn = isoDate(events.units[u].listedOn);
  for (OpenWork& work : project.openWork) {
    if (const std::string first = isoDate(events.firstDay.value_or(day)); work.from.empty())
      work.from = work.due.empty() ? first : std::min(first, work.due);
  }
  for (Study& study : project.studies) {
    if (beginsBefore(study)) moveTimetable(project, study, day);
  }
}

void followTheCalendar(Project& project) {
  const auto isAtWork = [&](const Study& study) {
    const auto* timetable = std::get_if<FleetStudy>(&study.method);
    return timetable && (!project.history.empty() || !timetable->issued.empty());
  };
  if (std::ranges::any_of(project.studies, isAtWork)) moveFirstDay(project, today());
}

void dateToWeekOf(Project& example, int day) {
  constexpr int kDaysOfWeekend = 3;  // With the Friday.
  const Study* first = timetableOf(example);
  if (!first) return;
  const auto mondayOf = [](int date) { return date - weekdayOf(date); };
  const int days =
      mondayOf(day + kDaysOfWeekend) - mondayOf(fromIsoDate(std::get<FleetStudy>(first->method).start).value());
  const auto move = [days](std::string& date) {
    if (const std::optional<int> known = fromIsoDate(date)) date = isoDate(*known + days);
  };
  for (FleetUnit& unit : example.fleet) {
    for (std::string* date : {&unit.inService, &unit.readOn, &unit.lastVisit, &unit.outFrom, &unit.outUntil})
      move(*date);
    for (auto& [task, done] : unit.done) move(done.date);
  }
  for (Study& study : example.studies) {
    auto* options = std::get_if<FleetStudy>(&study.method);
    if (!options) continue;
    move(options->start);
    for (LimitChange& change : options->changes) {
      move(change.from);
      move(change.to);
    }
  }
}

void pinEdits(Study& study) {
  WhatIf& whatIf = study.whatIf;
  for (OwnUnit& own : std::exchange(whatIf.units, {})) {
    for (StoredVisit& visit : own.visits) {
      if (visit.hold == Hold::Kept) continue;
      visit.unit = own.id;
      for (Decision& job : std::exchange(visit.actions, {})) {
        std::tie(job.unit, job.at) = std::pair(own.id, visit.stop);
        std::erase_if(whatIf.pins, [&](const Decision& other) { return sameSpot(job, other); });
        whatIf.pins.push_back(std::move(job));
      }
      std::erase_if(whatIf.visits, [&](const StoredVisit& held) {
        return held.unit == own.id && (held.date == visit.date || (!held.id.empty() && held.id == visit.id));
      });
      whatIf.visits.push_back(std::move(visit));
    }
  }
  sortHolds(whatIf.visits);
}

std::string depotIdOf(const Project& project) {
  if (!project.depotId.empty()) return project.depotId;
  std::string marks;
  for (const FleetUnit& unit : project.fleet)
    marks += unit.id + '\n' + unit.type + '\n' + exactDigits(unit.odometer) + '\n';
  for (const UnitHistory& unit : project.history.units()) {
    if (!unit.orders.empty()) marks += isoDate(unit.orders.front().day) + unit.orders.front().text;
    if (!unit.readings.empty()) marks += exactDigits(unit.readings.front().odometer);
  }
  return digestOf(marks);
}

}  // namespace roundhouse
