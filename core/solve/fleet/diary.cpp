#include "core/solve/fleet/diary.h"

namespace roundhouse::fleet {
namespace {

/// Where visits come from tasks, a forbidden job would come back on the next day. So the ban reaches this far each way.
constexpr int kDaysOfBan = 14;

void readHolds(const Depot& depot, const FleetUnit& unit, const std::vector<const HeldVisit*>& holds, Diary& diary) {
  for (const HeldVisit* hold : holds) {
    const int day = depot.dayOf(hold->date);
    const int slot = depot.slotFor(day);
    if (day < 0 || depot.workdays.dayOf(slot) >= depot.study.days) continue;
    if (hold->hold == Hold::Cancelled) {
      diary.forbiddenSlots.push_back(slot);
      diary.cancelled.push_back({.stop = hold->stop, .due = day, .day = day, .pinned = true});
      continue;
    }
    Appointment& appointment = diary.appointments.emplace_back(
        Appointment{slot, hold->hold == Hold::Pinned, hold->stop, hold->tasks, hold->replaces});
    std::erase_if(appointment.replaces, [&](const std::string& id) {
      return std::ranges::count(depot.buildOf(unit).components, id, &Component::id) == 0;
    });
    std::erase_if(appointment.tasks, [&](const std::string& id) {
      return std::ranges::count(depot.buildOf(unit).tasks, id, &Task::id) == 0;
    });
  }
}

/// A pinned job pins its visit's day.
void readPins(const Depot& depot, const FleetUnit& unit, const std::vector<const Decision*>& pins, Diary& diary) {
  const Running running = depot.runningOf(unit);
  for (const Decision* pin : pins) {
    const double stop = pin->at.value_or(0);
    const auto held =
        std::ranges::find_if(diary.appointments, [&](const Appointment& own) { return samePoint(own.stop, stop); });
    const double reached = held != diary.appointments.end() ? depot.workdays.dayOf(held->slot)
                                                            : std::round(running.dayAt(stop - running.odometerOn(0)));
    if (reached < 0 || reached >= depot.study.days) continue;
    const int slot = depot.slotFor(static_cast<int>(reached));
    const int day = depot.workdays.dayOf(slot);
    const int reach = pin->forbidden ? kDaysOfBan : 0;
    diary.jobRules.push_back({day - reach, day + reach, *pin});
    if (pin->forbidden || day >= depot.study.days) continue;
    if (held == diary.appointments.end()) {
      diary.appointments.push_back({slot, true, stop});
    } else {
      held->pinned = true;
    }
  }
}

}  // namespace

Diary::Diary(const Depot& depot, const FleetUnit& unit, const std::vector<const HeldVisit*>& holds,
             const std::vector<const Decision*>& pins, const std::function<int(int due)>& lastSafeDay)
    : windows(dueWindows(depot, unit)) {
  if (unit.outOfService) return;
  if (depot.study.every) {
    cancelled = applyHolds(depot, holds, windows);
    stopPins = pins;
    if (!windows.empty()) {
      Window& opening = windows.front();
      opening.latest =
          std::clamp(depot.workdays.lastSlotBy(lastSafeDay(opening.due)), opening.earliest, opening.latest);
    }
    for (const Window& window : windows) {
      if (window.pinned || window.kept)
        appointments.push_back({window.kept.value_or(window.latest), window.pinned, window.stop});
    }
  } else {
    readHolds(depot, unit, holds, *this);
    readPins(depot, unit, pins, *this);
  }
  std::ranges::stable_sort(appointments, {}, [](const Appointment& own) { return std::pair(own.slot, !own.pinned); });
  const auto repeated = std::ranges::unique(appointments, {}, &Appointment::slot);
  appointments.erase(repeated.begin(), repeated.end());
}

const Appointment* Diary::appointmentAt(int slot) const {
  const auto found = std::ranges::find(appointments, slot, &Appointment::slot);
  return found == appointments.end() ? nullptr : &*found;
}

std::vector<const Decision*> Diary::pinsFor(int day, std::optional<double> stop) const {
  std::vector<const Decision*> found;
  for (const Decision* pin : stopPins) {
    if (stop && samePoint(pin->at.value_or(0), *stop)) found.push_back(pin);
  }
  for (const JobRule& rule : jobRules) {
    if (rule.from <= day && day <= rule.to) found.push_back(&rule.decision);
  }
  // A pin goes before a ban that reaches it from another day.
  const std::vector<const Decision*> all = found;
  std::erase_if(found, [&](const Decision* ban) {
    return ban->forbidden && std::ranges::any_of(all, [&](const Decision* pin) {
             return !pin->forbidden && pin->component == ban->component;
           });
  });
  return found;
}

}  // namespace roundhouse::fleet
