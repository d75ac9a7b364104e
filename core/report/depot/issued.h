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

/// The issued visits of the scope's units, each with what has become of it.
Table issuedTable(const Result& result);

/// The open work of the scope's units, the soonest due first.
Table openWorkTable(const Result& result);

}  // namespace roundhouse
