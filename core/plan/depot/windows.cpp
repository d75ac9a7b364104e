#include "core/plan/depot/windows.h"

namespace roundhouse::fleet {
namespace {

/// Makes the windows end on different days, and keeps each clear of the one before.
void separate(std::vector<Window>& windows) {
  std::ranges::stable_sort(windows, {}, [](const Window& window) { return std::pair(window.latest, window.pinned); });
  for (std::size_t k = windows.size(); k-- > 1;) {
    Window& before = windows[k - 1];
    if (before.latest < windows[k].latest) continue;
    before.latest = windows[k].latest - 1;
    if (before.pinned || before.latest < 0) windows.erase(windows.begin() + static_cast<std::ptrdiff_t>(k) - 1);
  }
  for (std::size_t k = 0; k < windows.size(); ++k)
    windows[k].earliest = std::clamp(windows[k].earliest, k == 0 ? 0 : windows[k - 1].latest + 1, windows[k].latest);
}

}  // namespace

double nextStopOf(const FleetStudy& study, const FleetUnit& unit) {
  const double every = study.every.value();
  const double multiple = multipleAfter(unit.odometer, every);
  // A visit serves the stops of the next days too. Anything further ahead is left over from a wider spacing.
  return std::min(unit.nextStop.value_or(multiple), multiple + every + unit.dailyUsage * (study.earlyDays + 14));
}

std::vector<Window> dueWindows(const Depot& depot, const FleetUnit& unit) {
  const FleetStudy& study = depot.study;
  if (!study.every || unit.outOfService) return {};
  const double every = *study.every;
  const Running running = depot.runningOf(unit);
  const double count =
      std::max(unit.dailyUsage * study.days / every, 1.0 * study.days / study.everyDays.value_or(study.days));
  if (count > kMostStops + 1) {
    throw BadInput(error(
        "limit", {},
        say("Unit %1 has %2 stops ahead, and the limit is %3", unit.id, Quantity{count, Unit::Count}, kMostStops)));
  }
  std::vector<Window> windows;
  double stop = nextStopOf(study, unit);
  int due = unit.lastVisit.empty() ? 0 : depot.dayOf(unit.lastVisit);
  for (int k = 0; k <= 2 * kMostStops + 2; ++k) {
    const double ahead = stop - running.odometerOn(0);
    int day = ahead <= 0 ? 0
              : stop < running.odometerOn(study.days)
                  ? std::min(running.lastDayWithin(ahead / unit.dailyUsage), study.days - 1)
                  : study.days;
    if (study.everyDays && due + *study.everyDays < day) {
      day = std::max(0, due + *study.everyDays);
      stop = running.odometerOn(day);
    }
    due = running.deferred(day);
    const int latest = depot.slotFor(due);
    if (due >= study.days || depot.workdays.dayOf(latest) >= study.days) break;
    // Stops that fall to the same working day are one visit.
    const int before = windows.empty() ? -1 : windows.back().latest;
    if (before < latest) {
      const int earliest = std::max(depot.workdays.lastSlotBy(due - study.earlyDays - 1), before) + 1;
      windows.push_back({stop, due, std::min(earliest, latest), latest});
    }
    // The days count from the visit, which comes sooner where the depot is closed.
    due = std::max(depot.workdays.dayOf(latest), before == latest ? due : 0);
    stop = std::max(stop, running.odometerOn(0));
    windows.back().following = stop = study.everyDays ? stop + every : multipleAfter(stop, every);
  }
  return windows;
}

std::vector<Window>::iterator windowFor(std::vector<Window>& windows, const FleetStudy& study, double stop, int day) {
  const auto distance = [&](const Window& window) {
    return std::pair(!samePoint(window.stop, stop), std::abs(window.due - day));
  };
  const auto nearest = std::ranges::min_element(windows, {}, distance);
  if (nearest == windows.end()) return nearest;
  const auto [other, days] = distance(*nearest);
  return !other || (study.everyDays && days <= study.earlyDays + 7) ? nearest : windows.end();
}

std::vector<Visit> applyHolds(const Depot& depot, const std::vector<const HeldVisit*>& holds,
                              std::vector<Window>& windows) {
  std::vector<Visit> cancelled;
  std::vector<Window> held;
  for (const HeldVisit* hold : holds) {
    const int day = depot.dayOf(hold->date);
    const int slot = depot.slotFor(day);
    if (day < 0 || depot.workdays.dayOf(slot) >= depot.study.days) continue;
    Window window{.stop = hold->stop, .due = day, .added = true};
    if (!hold->added) {
      const auto found = windowFor(windows, depot.study, hold->stop, day);
      if (found == windows.end()) continue;
      window = *found;
      windows.erase(found);
    }
    if (hold->hold == Hold::Cancelled) {
      cancelled.push_back({.stop = window.stop, .due = window.due, .day = window.due, .pinned = true});
      continue;
    }
    window.pinned = hold->hold == Hold::Pinned;
    if (window.pinned || window.added) window.earliest = window.latest = slot;
    if (!window.pinned) window.kept = slot;
    held.push_back(window);
  }
  windows.insert(windows.end(), held.begin(), held.end());
  separate(windows);
  return cancelled;
}

}  // namespace roundhouse::fleet
