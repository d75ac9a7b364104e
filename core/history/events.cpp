#include "core/history/events.h"

#include "core/history/serials.h"
#include "core/history/timeline.h"
#include "core/history/usage.h"
#include "core/numeric/statistics.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

/// A row that lies further than this from all others has a slip in its date.
constexpr int kStrayDays = 60;
/// How many of a unit's last rows tell its usual pace and the history's end.
constexpr std::size_t kLastRows = 24;

template <class Row>
std::span<const Row> lastRows(const std::vector<Row>& rows) {
  return std::span(rows).last(std::min(rows.size(), kLastRows));
}

double fleetPaceOf(const History& history) {
  std::vector<double> paces;
  for (const UnitHistory& unit : history.units()) {
    std::vector<Meter::Point> points;
    for (const Reading& reading : lastRows(unit.readings)) {
      if (reading.odometer >= 0) points.push_back({1.0 * reading.day, reading.odometer});
    }
    for (const WorkOrder& order : lastRows(unit.orders)) {
      if (order.odometer) points.push_back({1.0 * order.day, *order.odometer});
    }
    if (const std::optional<double> pace = Meter::usualPaceOf(points)) paces.push_back(*pace);
  }
  return paces.empty() ? 0 : medianOf(std::move(paces));
}

/// The export began some time before its first order: by a few of the usual gaps, or with a new fleet when that came.
/// A new fleet is quiet until its units first fall due, but for no longer than a few of one unit's gaps.
void findLogStart(Events& events) {
  constexpr double kGapsBefore = 3;
  double orders = 0;
  double units = 0;
  for (const UnitEvents& unit : events.units) {
    for (const UnitHistory* rows : unit.exported) {
      if (rows->orders.empty()) continue;
      orders += static_cast<double>(rows->orders.size());
      ++units;
      events.logStart = std::min(events.logStart.value_or(INT_MAX), rows->orders.front().day);
      const auto end = std::ranges::upper_bound(rows->orders, events.lastDay.value(), {}, &WorkOrder::day);
      if (end != rows->orders.begin()) events.ordersUntil = std::max(events.ordersUntil, end[-1].day);
    }
  }
  if (!events.logStart) return;
  const int first = *events.logStart;
  const double gap = (events.lastDay.value() - first) / orders;
  int oldest = first;
  for (const FleetUnit& unit : events.project.fleet)
    oldest = std::min(oldest, fromIsoDate(unit.inService).value_or(first));
  events.watchedFrom = first - oldest <= std::min(kDaysInYear, kGapsBefore * gap * units)
                           ? oldest
                           : first - static_cast<int>(std::min(kDaysInYear, std::ceil(kGapsBefore * gap)));
}

/// For a row that neither it nor a timetable dates: the first day on which a reading has come as far.
std::optional<int> dayOfOdometer(const UnitEvents& events, double odometer) {
  for (const UnitHistory* rows : odometer > 0 ? std::span(events.exported) : std::span<const UnitHistory* const>()) {
    for (const Reading& reading : rows->readings) {
      if (reading.odometer >= odometer) return reading.day - (reading.odometer > odometer ? 1 : 0);
    }
  }
  return std::nullopt;
}

}  // namespace

bool UnitEvents::hasOnlyMeter2() const {
  const auto hasOdometer = [](const UnitHistory* rows) {
    return std::ranges::any_of(rows->readings, [](const Reading& own) { return own.odometer >= 0; });
  };
  return std::ranges::none_of(exported, hasOdometer) &&
         std::ranges::any_of(exported, [](const UnitHistory* rows) { return !rows->readings.empty(); });
}

UnitIndex::UnitIndex(const std::vector<FleetUnit>& fleet) {
  for (int u = 0; u < std::ssize(fleet); ++u) {
    bySpelling_.emplace(fleet[u].id, u);
    // A spelling that could be either of two units is neither.
    if (const auto [entry, isNew] = byKey_.try_emplace(unitKeyOf(fleet[u].id), u); !isNew) entry->second = -1;
  }
  for (int u = 0; u < std::ssize(fleet); ++u) {
    if (!fleet[u].registration.empty()) byKey_.try_emplace(unitKeyOf(fleet[u].registration), u);
  }
}

int UnitIndex::find(const std::string& id) const {
  if (const auto exact = bySpelling_.find(id); exact != bySpelling_.end()) return exact->second;
  const auto alike = byKey_.find(unitKeyOf(id));
  return alike == byKey_.end() ? -1 : alike->second;
}

Events::Events(const Project& source, std::optional<int> start)
    : project(source),
      firstDay(start),
      vocabulary(source),
      corrections(source),
      units(source.fleet.size()),
      lastDay(lastDayOf(source.history.units())),
      ordersUntil(fromIsoDate(source.ordersUntil).value_or(INT_MIN)),
      fleetPace(fleetPaceOf(source.history)) {
  const UnitIndex index(project.fleet);
  const auto file = [&](const std::string& id, auto list, const auto& event) {
    const int unit = index.find(id);
    if (unit >= 0) (units[unit].*list).push_back(&event);
    return unit >= 0;
  };
  for (const UnitHistory& rows : project.history.units()) {
    if (!file(rows.id, &UnitEvents::exported, rows)) strangers.push_back(&rows);
  }
  for (const LogEntry& entry : project.log) {
    if (fromIsoDate(entry.date)) file(entry.unit, &UnitEvents::records, entry);
  }
  for (const Statement& statement : project.statements) {
    if (fromIsoDate(statement.date)) file(statement.unit, &UnitEvents::statements, statement);
  }
  for (const OpenWork& work : project.openWork) {
    for (const std::string& id : work.allUnits()) file(id, &UnitEvents::openWork, work);
  }
  if (const Study* timetable = timetableOf(project); timetable && !firstDay)
    firstDay = fromIsoDate(std::get<FleetStudy>(timetable->method).start);
  for (std::size_t u = 0; u < units.size(); ++u) {
    const FleetUnit& row = project.fleet[u];
    const std::optional<int> day = row.readOn.empty() ? firstDay : fromIsoDate(row.readOn);
    units[u].listedOn = day ? *day : dayOfOdometer(units[u], row.odometer).value_or(lastDay.value_or(today()));
  }
  findLogStart(*this);
  carriedUsage = usageCarriedBySerials(*this);
}

Spell Events::yearBefore(int day) const {
  if (!logStart) return {day, day};
  const int until = std::min(day, std::max(ordersUntil, *logStart));
  return {std::min(until, std::max(until - static_cast<int>(kDaysInYear), watchedFrom.value_or(*logStart))), until};
}

bool Events::counts(int rowDay, int day) const {
  return rowDay <= day && (rowDay <= lastDay || rowDay >= day - kStrayDays);
}

std::optional<int> lastDayOf(std::span<const UnitHistory> history) {
  constexpr int kUsualGaps = 3;
  constexpr std::size_t kUnitsToOneSlip = 20;
  std::vector<int> days;
  for (const UnitHistory& unit : history) {
    for (const WorkOrder& order : lastRows(unit.orders)) days.push_back(order.day);
    for (const Reading& reading : lastRows(unit.readings)) days.push_back(reading.day);
  }
  if (days.empty()) return std::nullopt;
  std::ranges::sort(days, std::greater());
  std::vector<int> distinct;
  std::ranges::unique_copy(days, std::back_inserter(distinct));
  // The rows beyond a gap are slips if they are few, and the days before have no gap like it.
  for (std::size_t strays = std::min(days.size() - 1, 1 + history.size() / kUnitsToOneSlip); strays > 0; --strays) {
    const auto last = std::ranges::find(distinct, days[strays]);
    const std::span<const int> before(last, std::min<std::size_t>(distinct.end() - last, kLastRows));
    int longest = 0;
    for (std::size_t k = 1; k < before.size(); ++k) longest = std::max(longest, before[k - 1] - before[k]);
    const int gap = days[strays - 1] - days[strays];
    if (gap > kStrayDays && (days[strays - 1] > today() || (before.size() > kUsualGaps && gap > kUsualGaps * longest)))
      return days[strays];
  }
  return days.front();
}

int lastDayKnown(const Project& project) {
  return std::max(lastDayOnRecord(project), fromIsoDate(project.ordersUntil).value_or(1 - kNoDay) - 1);
}

int lastDayOnRecord(const Project& project) {
  std::optional<int> last = lastDayOf(project.history.units());
  for (const LogEntry& entry : project.log) last = std::max(last, fromIsoDate(entry.date));
  return last.value_or(today());
}

}  // namespace roundhouse
