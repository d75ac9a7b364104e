// A unit's meters from all that speaks of them.
//
// Exported readings are judged beside each other (meter.cpp). What the planner has typed or recorded after the last of
// them is believed, until newer readings come. The row of the fleet list counts where it lies before or beyond them.
#include "core/history/unit_meters.h"

#include "core/schema/date.h"

namespace roundhouse {
namespace {

/// Readings that span fewer days do not overrule a daily usage that has been stated.
constexpr double kLeastDaysForPace = 21;
/// A row that is above the first reading by less than so many days' usage was an estimate.
constexpr double kDaysOfEstimate = 60;

using Figure = std::optional<double> Statement::*;

double lastDayAmong(const std::vector<Meter::Point>& points) {
  return points.empty() ? -kNoDay : std::ranges::max(points, {}, &Meter::Point::day).day;
}

class MeterReader {
 public:
  MeterReader(const UnitTimeline& own, Figure total, Figure daily) : own_(own), total_(total) {
    for (const Stated& stated : own.statements) {
      if (stated.*daily) std::tie(daily_, dailyStatedOn_) = std::pair((stated.*daily).value(), stated.when.day);
    }
  }

  std::vector<Meter::Point> points;
  std::vector<Meter::Point> recorded;

  Meter read(double fleetPace) {
    const double lastRead = lastDayAmong(points);
    const Stated& row = *std::ranges::find_if(own_.statements, &Stated::isRow);
    const Meter::Point listed{1.0 * row.when.day, (row.*total_).value_or(0)};
    if (!points.empty() && listed.value > 0 && listed.value <= kLargestFigure) {
      const Meter::Point first = std::ranges::min(points, {}, &Meter::Point::day);
      const double drop = listed.value - first.value;
      if (listed.day < first.day && (drop <= 0 || drop > kDaysOfEstimate * daily_)) points.push_back(listed);
    }
    std::vector<Meter::Point> believed;
    for (const Meter::Point& point : recorded) (point.day < lastRead ? points : believed).push_back(point);
    for (const Stated& stated : own_.statements) {
      if (stated.*total_ && !stated.isRow && stated.source == Source::Typed && stated.when.day >= lastRead)
        believed.push_back({1.0 * stated.when.day, (stated.*total_).value()});
    }
    // Two readings cannot judge each other.
    const std::optional<double> usual = Meter::usualPaceOf(points);
    pace_ = usual && (points.size() > 2 || daily_ <= 0) ? *usual : daily_;
    Meter meter(points, pace_, fleetPace);
    if (listed.value > 0 && listed.day > lastRead && (meter.empty() || listed.value > meter.last().value))
      believed.insert(believed.begin(), listed);
    std::ranges::stable_sort(believed, {}, &Meter::Point::day);
    for (const Meter::Point& point : believed) meter.restate(point);
    return meter;
  }

  double usualPace() const { return pace_; }

  /// What has been stated stands until later readings have enough to say.
  double dailyOf(const Meter& meter, bool isSeasonal) const {
    if (meter.empty() || (dailyStatedOn_ && meter.lastRead() <= *dailyStatedOn_)) return daily_;
    const double read =
        isSeasonal ? (meter.at(meter.lastRead()) - meter.at(meter.lastRead() - kDaysInYear)) / kDaysInYear
                   : meter.recentPace(daily_ > 0 ? kLeastDaysForPace : 1).value_or(daily_ > 0 ? daily_ : pace_);
    return read == daily_ ? daily_ : read >= 10 ? std::round(read * 10) / 10 : std::round(read * 1000) / 1000;
  }

 private:
  const UnitTimeline& own_;
  Figure total_;
  double daily_ = 0;
  std::optional<int> dailyStatedOn_;
  double pace_ = 0;
};

void describeDoubts(const FleetUnit& unit, const MeterReader& first, const MeterReader& second, UnitTimeline& own) {
  const Place place{Area::Unit, unit.id};
  for (const Meter::Slip& slip : own.meter.contradicted())
    own.leftOut.push_back(warning("contradicted", place, Meter::describe(slip, first.points)));
  for (const Meter::Slip& slip : own.meter2.contradicted())
    own.leftOut.push_back(
        warning("contradicted", place, say("%1: %2", say("Second meter"), Meter::describe(slip, second.points))));
  for (const Meter::Change& change : own.meter.replacements())
    own.remarks.push_back(warning("replaced_meter", place, Meter::describe(change, first.points)));
}

/// Where the meters were at 0: when the unit entered service, or else on the day of a row that gives no reading.
void findOrigin(const Events& events, const FleetUnit& unit, bool hasOrders, double pace, UnitTimeline& own) {
  const std::optional<int> entered = fromIsoDate(unit.inService);
  const int listed = std::ranges::find_if(own.statements, &Stated::isRow)->when.day;
  if (own.meter.empty() && own.dailyUsage > 0) {
    own.meter.extendTo({1.0 * (hasOrders ? entered.value_or(events.watchedFrom.value_or(listed)) : listed), 0});
  } else if (!own.meter.empty() && !hasOrders && unit.odometer == 0 && unit.dailyUsage > 0 &&
             listed < own.meter.first().day && own.meter.couldStartOn(listed)) {
    own.meter.extendTo({1.0 * listed, 0});
  }
  if (own.meter2.empty() && own.dailyMeter2) own.meter2.extendTo({1.0 * listed, 0});
  if (!entered || !events.watchedFrom || (!own.meter.empty() && !own.meter.couldStartOn(*entered))) return;
  if (*entered >= *events.watchedFrom) own.newOn = entered;
  if (own.meter.empty()) return;
  // A meter that shows far too little for the unit's years has been replaced before the log began.
  if (own.newOn || 2 * own.meter.first().value >= pace * (own.meter.first().day - *entered))
    own.meter.extendTo({1.0 * *entered, 0});
  if (own.newOn && !own.meter2.empty() && own.meter2.couldStartOn(*entered)) own.meter2.extendTo({1.0 * *entered, 0});
}

}  // namespace

std::vector<std::optional<double>> readMeters(const Events& events, const FleetUnit& unit, const UnitRows& rows,
                                              UnitTimeline& own) {
  MeterReader first(own, &Statement::odometer, &Statement::dailyUsage);
  MeterReader second(own, &Statement::meter2, &Statement::dailyMeter2);
  std::vector<std::optional<std::size_t>> pointOfOrder(rows.orders.size());
  first.points.reserve(rows.readings.size() + rows.orders.size());
  // An order has one cell for whichever meter its unit goes by. A figure beyond the hours is a distance after all.
  const bool byMeter2 =
      events.units[&unit - events.project.fleet.data()].hasOnlyMeter2() && unit.odometer == 0 &&
      !rows.readings.empty() &&
      2 * std::ranges::count_if(
              rows.orders, [&](const WorkOrder* order) { return order->odometer > 2 * rows.readings.back().meter2; }) <=
          std::ranges::count_if(rows.orders, [](const WorkOrder* order) { return order->odometer.has_value(); });
  std::size_t next = 0;
  const auto addOrdersBefore = [&](int day) {
    for (; next < rows.orders.size() && rows.orders[next]->day < day; ++next) {
      if (!rows.orders[next]->odometer) continue;
      if (!byMeter2) pointOfOrder[next] = first.points.size();
      (byMeter2 ? second : first).points.push_back({1.0 * rows.orders[next]->day, rows.orders[next]->odometer.value()});
    }
  };
  for (const Reading& reading : rows.readings) {
    addOrdersBefore(reading.day);
    if (reading.odometer >= 0) first.points.push_back({1.0 * reading.day, reading.odometer});
    if (reading.meter2 >= 0) second.points.push_back({1.0 * reading.day, reading.meter2});
  }
  addOrdersBefore(kNoDay);
  for (const LogEntry* entry : rows.records) {
    if (entry->odometer) first.recorded.push_back({1.0 * fromIsoDate(entry->date).value(), *entry->odometer});
  }
  own.meter = first.read(events.fleetPace);
  own.meter2 = second.read(0);
  describeDoubts(unit, first, second, own);

  own.calendar.season = seasonOf(own.meter);
  own.dailyUsage = first.dailyOf(own.meter, own.calendar.season.has_value());
  if (own.dailyUsage == 0 && first.points.empty() && events.project.countsDays()) own.dailyUsage = 1;
  if (const double daily = second.dailyOf(own.meter2, own.calendar.season.has_value()); daily > 0 || unit.dailyMeter2)
    own.dailyMeter2 = daily;
  findOrigin(events, unit, !rows.orders.empty(), first.usualPace(), own);

  std::vector<std::optional<double>> totals(rows.orders.size());
  for (std::size_t i = 0; i < totals.size(); ++i) {
    if (const std::optional<std::size_t> point = pointOfOrder[i]) totals[i] = own.meter.totalOf(*point);
  }
  return totals;
}

}  // namespace roundhouse
