// A timetable as a Gantt chart. Every `Result` here must have one.
#pragma once

#include "core/report/depot/timetable.h"
#include "core/report/result.h"
#include "ui/plots/gantt.h"

namespace roundhouse::ui {

struct VisitRef {
  std::size_t unit = 0;
  int index = -1;  ///< In the unit's visits, or in its forbidden stops; -1 for none.
  bool forbidden = false;
  bool operator==(const VisitRef&) const = default;
};

/// Which visits a row holds. A visit's mark has its index here as its id, and a forbidden stop's `banOfMark` of it.
struct FleetRow {
  QString label;
  std::size_t unit = 0;
  std::vector<VisitRef> visits;
  std::vector<fleet::Stay> stays;
};

std::vector<FleetRow> rowsByUnit(const Result& result, const std::vector<std::size_t>& units);

Gantt::Row ganttRow(const Result& result, const FleetRow& row, const TroubleIndex& troubles);
Gantt fleetGantt(const std::shared_ptr<const Result>& result, const std::shared_ptr<const std::vector<FleetRow>>& rows,
                 const Words& words);

/// "L-0001, 4 Jan 2027 to 6 Jan 2027, for the stop at 625,000 km, due on 7 Jan 2027".
Message describeVisit(const Result& result, std::size_t unit, const CostedVisit& visit);
Message describeForbidden(const Result& result, const Visit& forbidden);

}  // namespace roundhouse::ui
