#include "core/solve/fleet/fixings.h"

#include "core/plan/setting.h"

namespace roundhouse::fleet {
namespace {

/// A forbidden job would come back on the next day. So the ban reaches this far each way.
constexpr int kDaysOfBan = 14;

/// Takes out of a kept visit the work that may not be done yet; and unless the workshop has it, that which newer facts
/// have put far off. `before` are the unit's earlier held visits.
void dropNeedlessTasks(const Vehicle& unit, std::span<const Visit> before, bool issued, Visit& visit) {
  constexpr double kWorthKeeping = 0.75;
  std::erase_if(visit.tasks, [&](const std::string& id) {
    const Obligation& own = *unit.obligation(id);
    const TaskClock::State state = own.follow(before, [](TaskClock::State, const Visit&) {});
    if (own.clock.isOnce()) return visit.day < own.clock.earliest(state);
    return !issued && own.task->recurs() && !own.task->earlyDays && own.clock.used(state, visit.day) < kWorthKeeping &&
           own.clock.due(state) > visit.day + kDaysToCatchUp;
  });
}

void readHolds(const Depot& depot, const Vehicle& unit, const Holds& holds, Fixings& fixings) {
  const auto isInPlan = [&](int day) {
    return day >= 0 && depot.workdays.dayOf(depot.slotFor(day)) < depot.study.days;
  };
  for (const StoredVisit* hold : holds.visits) {
    if (hold->hold != Hold::Cancelled || !isInPlan(depot.dayOf(hold->date))) continue;
    fixings.forbiddenSlots.push_back(depot.slotFor(fixings.forbidden.emplace_back(visitOf(depot, unit, *hold)).day));
  }
  // What the planner has done with an issued visit goes before it.
  std::vector<const StoredVisit*> all = holds.visits;
  std::ranges::copy_if(holds.issued, std::back_inserter(all), [&](const StoredVisit* own) {
    return std::ranges::none_of(holds.visits, [&](const StoredVisit* held) {
      return held->date == own->date || (!held->id.empty() && held->id == own->id);
    });
  });
  std::vector<Visit> before;
  for (Booking& booking : bookingsOf(depot, unit, all)) {
    Visit& visit = booking.left;
    const bool issued = std::ranges::count(holds.issued, booking.stored) > 0;
    if (!visit.pinned) dropNeedlessTasks(unit, before, issued, visit);
    if (booking.status != VisitStatus::Due || !isInPlan(visit.day) ||
        (!visit.pinned && visit.tasks.empty() && visit.actions.empty()))
      continue;
    const int slot = depot.slotFor(visit.day);
    visit.day = depot.workdays.dayOf(slot);
    before.push_back(visit);
    // Newer readings bring tasks forward, and a visit that stayed would then do its task a second time.
    if (!visit.pinned && slot > 0 && !(issued && booking.stored->late) && taskThatPresses(unit, before)) {
      before.pop_back();
      continue;
    }
    if (choosesJobsBySearch(depot, unit)) {
      for (const Action& job : issued ? visit.actions : Actions())
        fixings.jobRules.push_back({visit.day, visit.day, Decision::of(job)});
    }
    if (visit.pinned || choosesJobsBySearch(depot, unit)) visit.actions.clear();
    fixings.visits.push_back({std::move(visit), slot, issued && !choosesJobsBySearch(depot, unit)});
  }
}

/// The days that belong to the stop at this reading; nothing if the unit has no such stop.
std::optional<std::pair<int, int>> daysOfStop(const Depot& depot, const Vehicle& unit, double reading) {
  const TaskClock* clock = depot.stop ? &unit.obligation(depot.stop->id)->clock : nullptr;
  for (TaskClock::State state = 0; clock && clock->gridPoint(state) && clock->earliest(state) < depot.study.days;
       ++state) {
    if (samePoint(clock->gridPoint(state).value(), reading))
      return std::pair(clock->earliest(state), std::max(clock->due(state), clock->earliest(state + 1) - 1));
  }
  return std::nullopt;
}

/// A job's pin goes with its stop, on whichever day that is made. Any other pins its visit's day.
void readPins(const Depot& depot, const Vehicle& unit, const std::vector<const Decision*>& pins, Fixings& fixings) {
  for (const Decision* pin : pins) {
    const double stop = pin->at.value_or(0);
    const auto held = std::ranges::find_if(fixings.visits, [&](const Visit& own) { return samePoint(own.stop, stop); });
    const bool isHeld = held != fixings.visits.end();
    if (const auto days = isHeld && held->pinned ? std::nullopt : daysOfStop(depot, unit, stop)) {
      fixings.jobRules.push_back({days->first, days->second, *pin});
      continue;
    }
    const double reached = isHeld ? held->day : std::round(unit.running->dayAt(stop - unit.odometer));
    if (reached < 0 || reached >= depot.study.days) continue;
    const int slot = depot.slotFor(static_cast<int>(reached));
    const int day = depot.workdays.dayOf(slot);
    const int reach = pin->forbidden ? kDaysOfBan : 0;
    fixings.jobRules.push_back({day - reach, day + reach, *pin});
    if (pin->forbidden || day >= depot.study.days) continue;
    (isHeld ? *held : fixings.visits.emplace_back(FixedVisit{{.stop = stop, .due = day, .day = day}, slot})).pinned =
        true;
  }
}

}  // namespace

Fixings::Fixings(const Depot& depot, const Vehicle& unit, const Holds& holds)
    : issuedUntil(choosesJobsBySearch(depot, unit) ? -1 : holds.issuedUntil) {
  if (unit.outOfService) return;
  readHolds(depot, unit, holds, *this);
  readPins(depot, unit, holds.pins, *this);
  std::ranges::stable_sort(visits, {}, [](const FixedVisit& own) { return std::pair(own.slot, !own.pinned); });
  const auto repeated = std::ranges::unique(visits, {}, &FixedVisit::slot);
  visits.erase(repeated.begin(), repeated.end());
}

const FixedVisit* Fixings::at(int slot) const {
  const auto found = std::ranges::lower_bound(visits, slot, {}, &FixedVisit::slot);
  return found == visits.end() || found->slot != slot ? nullptr : &*found;
}

std::vector<const Decision*> Fixings::pinsFor(int day) const {
  std::vector<const Decision*> found;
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
