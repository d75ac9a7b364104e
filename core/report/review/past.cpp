#include "core/report/review/past.h"

#include <cmath>

#include "core/history/events.h"
#include "core/numeric/special.h"
#include "core/schema/date.h"

namespace roundhouse::review {

Bills& Bills::operator+=(const Bills& more) {
  sum += more.sum;
  squares += more.squares;
  count += more.count;
  return *this;
}

// Its sum is compound Poisson, and is taken for a Poisson count of equal bills with the same mean and variance.
double chanceOfAsMuch(const Bills& own, const Bills& all, double share) {
  if (!(own.sum > share * all.sum && share > 0 && all.sum > 0)) return 1;
  const double each = all.squares / all.sum;
  const int count = static_cast<int>(own.sum / each);
  return count < 1 ? 1 : poissonAtLeast(count, share * all.sum / each);
}

Past::Past(const Project& source, const Scope& scope) : project(source), timeline(source, lastDayKnown(source)) {
  std::optional<int> first = timeline.watchedFrom;
  for (const LogEntry& entry : project.log) {
    if (const std::optional<int> day = fromIsoDate(entry.date)) first = std::min(first.value_or(*day), *day);
  }
  if (!first)
    throw BadInput(
        unfinished("missing", {}, say("There is nothing to look back on yet. Take in your work orders first.")));
  known = {*first, timeline.asOf + 1};
  period.back = std::min(scope.to, timeline.asOf) + 1;
  period.from =
      std::max(known.from, scope.from != Scope().from ? scope.from : period.back - static_cast<int>(kDaysInYear));
  if (period.back <= period.from)
    throw BadInput(error("bad_date", {},
                         say("The records run from %1 to %2, and have none of these days.", asDate(known.from),
                             asDate(known.back - 1))));

  const UnitIndex index(project.fleet);
  std::vector<bool> wanted(project.fleet.size(), scope.units.empty());
  for (const std::string& id : scope.units) {
    if (index.find(id) < 0) throw BadInput(error("unknown_id", {}, say("The fleet has no unit \"%1\"", id)));
    wanted[index.find(id)] = true;
  }
  for (std::size_t u = 0; u < wanted.size(); ++u) {
    if (wanted[u]) units.push_back(u);
  }
}

Spell Past::watched(std::size_t unit, Spell days) const {
  const FleetUnit& row = project.fleet[unit];
  const UnitTimeline& own = timeline.timelines[unit];
  const bool isGone = row.outOfService || own.hasLeft;
  const Spell inFleet{fromIsoDate(row.inService).value_or(known.from),
                      isGone ? own.lastHeardOf.value_or(known.from - 1) + 1 : known.back};
  return overlapOf(overlapOf(days, known), inFleet);
}

double Past::usageIn(std::size_t unit, Spell days) const {
  const Spell own = watched(unit, days);
  const UnitTimeline& events = timeline.timelines[unit];
  return std::max(0.0, events.momentOn(own.back).usage - events.momentOn(own.from).usage);
}

std::span<const PastOrder> Past::ordersIn(std::size_t unit, Spell days) const {
  const std::vector<PastOrder>& orders = timeline.timelines[unit].orders;
  const auto from = [&](int day) {
    return std::ranges::lower_bound(orders, day, {}, [](const PastOrder& own) { return own.order->day; });
  };
  return {from(days.from), from(std::max(days.from, days.back))};
}

double Past::failuresIn(std::size_t unit, Spell days) const {
  double count = 0;
  int last = -kNoDay;
  for (const PastOrder& own : ordersIn(unit, days))
    count += isUnplanned(own) && std::exchange(last, own.order->day) != own.order->day ? 1 : 0;
  return count;
}

std::size_t Past::typeOf(std::size_t unit) const {
  const int type = indexById(project.types, project.fleet[unit].type);
  return type < 0 ? project.types.size() : type;
}

Term Past::typeName(std::size_t type) const {
  return type < project.types.size() ? Term{project.types[type].id, verbatim(project.types[type].label())}
                                     : Term{"", say("No type")};
}

std::vector<Spell> Past::months() const {
  std::vector<Spell> all;
  for (int day = period.from; day < period.back; day = all.back().back)
    all.push_back({day, std::min(lastOfMonth(day) + 1, period.back)});
  return all;
}

}  // namespace roundhouse::review
