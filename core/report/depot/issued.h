#pragma once

#include "core/plan/depot/bookings.h"
#include "core/report/depot/timetable.h"

namespace roundhouse {

struct IssuedVisit {
  const fleet::Vehicle* unit;
  fleet::Booking booking;
};

/// By day, without those that were cancelled.
std::vector<IssuedVisit> issuedVisitsOf(const fleet::Depot& depot);

/// Those that are past, of which neither an export nor the planner has said anything.
std::vector<IssuedVisit> unconfirmedVisitsOf(const fleet::Depot& depot);
/// Whether the workshop has a sheet with this day and this work.
bool isAsIssued(const fleet::Depot& depot, const fleet::Vehicle& unit, const Visit& visit);
/// The day number of the end of the last week for which anything has been issued.
int lastIssuedDay(const fleet::Depot& depot);
/// The visits within the result's scope that need a new sheet.
std::vector<Arrival> changedArrivals(const Result& result);

/// The issued visits of the scope's units, each with what has become of it.
Table issuedTable(const Result& result);

/// The open work of the scope's units, the most urgent first. Its title gives its size in crew-weeks.
Table openWorkTable(const Result& result);

}  // namespace roundhouse
