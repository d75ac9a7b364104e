#include "core/solve/fleet/workable_days.h"

#include <map>
#include <set>

#include "core/numeric/parallel.h"
#include "core/solve/day/day_layout.h"

// The timetable counts each day's hours, which may add up where single bays, shifts and hours on the road leave no way
// to do the work. So the layout is used as the subproblem of a logic-based Benders decomposition. For each day that
// fails, the visits are found without which it would not. Each of their units is planned again without that day, and
// those that lose least are moved. The cut stays, so that no unit comes back and the passes end.

namespace roundhouse::fleet {
namespace {

constexpr int kMostPasses = 16;
/// They end sooner once the passes that have left no fewer misfits have laid out the days of so many units.
constexpr std::size_t kPatience = 600;
/// Of one day, beside those that do not fit themselves.
constexpr std::size_t kMostVisitsTried = 4;
/// A larger day is not laid out again without each of those. It is enough that one is as long as a misfit that cannot
/// move.
constexpr std::size_t kLargestDayTried = 12;

struct FailedDay {
  int slot = 0;
  std::ptrdiff_t misfits = 0;
  std::vector<std::size_t> units;  ///< That could give way.
};

using Cuts = std::vector<std::set<int>>;

std::vector<FailedDay> failedDays(const Depot& depot, const std::vector<Route>& routes, const Cuts& cuts) {
  std::vector<const UnitEvaluation*> plans(routes.size());
  std::ranges::transform(routes, plans.begin(), [](const Route& own) { return &own.plan; });
  const WhatIf none;
  std::vector<FailedDay> failed;
  for (day::DayLayout layout(depot, plans, none, day::kDaysLaidOut - 1); !layout.isDone();) {
    const std::vector<day::LaidVisit> visits = layout.next();
    const auto misfits = std::ranges::count(visits, false, &day::LaidVisit::fits);
    if (misfits == 0) continue;
    FailedDay own{visits.front().slot, misfits};
    const auto mayMove = [&](const day::LaidVisit& laid) {
      return laid.visit >= 0 && !laid.isOutside() && !plans[laid.unit]->visits[laid.visit].pinned &&
             !cuts[laid.unit].contains(own.slot);
    };
    int shortestStuck = day::kNever;
    for (const day::LaidVisit& laid : visits) {
      if (!laid.fits() && !mayMove(laid)) shortestStuck = std::min(shortestStuck, laid.order.minutes());
    }
    std::size_t tried = 0;
    const auto wouldHelp = [&](std::size_t k) {
      return visits.size() <= kLargestDayTried
                 ? tried++ < kMostVisitsTried && layout.fitsWithout(visits, k)
                 : visits[k].order.minutes() >= shortestStuck && tried++ < kMostVisitsTried;
    };
    for (std::size_t k = visits.size(); k-- > 0;) {
      if (mayMove(visits[k]) && (!visits[k].fits() || wouldHelp(k))) own.units.push_back(visits[k].unit);
    }
    if (!own.units.empty()) failed.push_back(std::move(own));
  }
  return failed;
}

/// The limits that it breaks, and the days by which its tasks are late.
std::pair<std::ptrdiff_t, int> breachesOf(const Route& route) {
  int days = 0;
  for (const Delay& delay : route.plan.delays) days += std::max(0, delay.until - delay.limit);
  return {std::ranges::count_if(route.plan.violations, &Violation::isBreach), days};
}

/// Moves as many of the day's units as it has misfits, those that lose least first.
void relieve(const FailedDay& day, TimetableSearch& search, Cuts& cuts) {
  const auto planElsewhere = [&](std::size_t unit) {
    std::set<int> without = cuts[unit];
    without.insert(day.slot);
    std::optional<Route> plan = search.planWithout(unit, without);
    return plan && breachesOf(*plan) <= breachesOf(search.plans()[unit]) ? plan : std::nullopt;
  };
  std::vector<std::optional<Route>> others(day.units.size());
  parallelFor(others.size(), [&](std::size_t k) { others[k] = planElsewhere(day.units[k]); });
  std::multimap<double, std::size_t> byLoss;
  for (std::size_t k = 0; k < others.size(); ++k) {
    if (const std::optional<Route>& other = others[k])
      byLoss.emplace(other->score() - search.plans()[day.units[k]].score(), k);
    if (!others[k]) cuts[day.units[k]].insert(day.slot);
  }
  std::ptrdiff_t moved = 0;
  for (const auto& [loss, k] : byLoss) {
    // The first to move may have taken the room that the others counted on.
    std::optional<Route> plan = moved == 0 ? std::move(others[k]) : planElsewhere(day.units[k]);
    cuts[day.units[k]].insert(day.slot);
    if (!plan) continue;
    search.replace(day.units[k], std::move(*plan));
    if (++moved == day.misfits) return;
  }
}

}  // namespace

void makeDaysWorkable(const Depot& depot, TimetableSearch& search, const Deadline& deadline) {
  Cuts cuts(depot.units.size());
  std::ptrdiff_t fewest = PTRDIFF_MAX;
  std::size_t idle = 0;
  for (int pass = 0; pass < kMostPasses && !deadline.stop().stop_requested() && (pass == 0 || !deadline.expired());
       ++pass) {
    const std::vector<FailedDay> failed = failedDays(depot, search.plans(), cuts);
    std::ptrdiff_t misfits = 0;
    for (const FailedDay& day : failed) misfits += day.misfits;
    if (misfits >= fewest) idle += depot.units.size();
    fewest = std::min(fewest, misfits);
    if (failed.empty() || idle >= kPatience) return;
    for (const FailedDay& day : failed) relieve(day, search, cuts);
  }
}

}  // namespace roundhouse::fleet
