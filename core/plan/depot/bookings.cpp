#include "core/plan/depot/bookings.h"

#include "core/schema/date.h"

namespace roundhouse::fleet {
namespace {

/// Work that was done further ahead of a visit than this is an earlier round.
constexpr int kMostDaysAhead = 28;

/// Takes a piece of work that was done on this day out of the nearest booking from which `strike` can take it.
template <class Strike>
void credit(const Depot& depot, std::vector<Booking>& bookings, int day, Strike strike) {
  Booking* nearest = nullptr;
  for (Booking& booking : bookings) {
    const int since = booking.stored->since.empty() ? 0 : depot.dayOf(booking.stored->since);
    if (day < since || day < booking.left.day - kMostDaysAhead) continue;
    if (Visit trial = booking.left;
        strike(trial) && (!nearest || std::abs(booking.left.day - day) < std::abs(nearest->left.day - day)))
      nearest = &booking;
  }
  if (!nearest) return;
  strike(nearest->left);
  nearest->begunOn = std::min(day, nearest->begunOn.value_or(day));
}

}  // namespace

Visit visitOf(const Depot& depot, const Vehicle& unit, const StoredVisit& stored) {
  const int day = depot.dayOf(stored.date);
  Visit visit{.stop = stored.stop, .due = day, .day = day, .pinned = stored.hold != Hold::Kept, .id = stored.id};
  if (depot.stop && !stored.added && unit.obligation(depot.stop->id)) visit.tasks.push_back(depot.stop->id);
  std::ranges::copy_if(stored.tasks, std::back_inserter(visit.tasks),
                       [&](const std::string& id) { return unit.obligation(id); });
  for (const Obligation& own : unit.obligations) {
    const MadeTask* work = own.clock.isOnce() ? depot.openWork(own.task->id) : nullptr;
    if (!work || std::ranges::count(stored.openWork, work->work) == 0) continue;
    for (const std::string& included : work->includes) std::erase(visit.tasks, included);
    visit.tasks.push_back(work->id);
  }
  for (const Decision& action : stored.actions) {
    if (!action.forbidden && std::ranges::count(depot.buildOf(unit).components, action.component, &Component::id) > 0)
      visit.actions.push_back(action.action(0));
  }
  return visit;
}

StoredVisit toStore(const Depot& depot, const Vehicle& unit, const Visit& visit, Hold hold) {
  StoredVisit stored{unit.id, visit.stop, isoDate(depot.start + visit.day), hold, depot.stop != nullptr};
  for (const std::string& id : visit.tasks) {
    if (const MadeTask* work = depot.openWork(id)) {
      stored.openWork.push_back(work->work);
      stored.tasks.insert(stored.tasks.end(), work->includes.begin(), work->includes.end());
    } else if (&depot.task(id) == depot.stop) {
      stored.added = false;
    } else {
      stored.tasks.push_back(id);
    }
  }
  for (const Action& action : visit.actions) stored.actions.push_back(Decision::of(action));
  stored.id = visit.id;
  stored.late = visit.day > visit.due;
  // What the unit has had already is not this visit's.
  const bool hadWork = !unit.visitsMade.empty() && unit.visitsMade.back().when.day >= depot.start;
  stored.since = isoDate(depot.start + (hadWork && visit.day > 0 ? 1 : 0));
  return stored;
}

std::vector<Booking> bookingsOf(const Depot& depot, const Vehicle& unit,
                                const std::vector<const StoredVisit*>& stored) {
  std::vector<Booking> bookings;
  int first = 0;
  for (const StoredVisit* own : stored) {
    if (own->hold == Hold::Cancelled) continue;
    bookings.push_back({own, visitOf(depot, unit, *own)});
    if (!own->since.empty()) first = std::min(first, depot.dayOf(own->since));
  }
  std::ranges::stable_sort(bookings, {}, [](const Booking& own) { return std::pair(own.left.day, !own.left.pinned); });
  const auto take = [&](int date, auto strike) {
    if (date - depot.start >= first) credit(depot, bookings, date - depot.start, strike);
  };
  for (const TaskDone& done : bookings.empty() ? std::span<const TaskDone>() : unit.tasksDone) {
    const std::string& id = depot.project.tasks[done.task].id;
    const auto isCovered = [&](const std::string& own) {
      return std::ranges::count(unit.obligation(own)->doneBy, id) > 0;
    };
    if (done.day) take(*done.day, [&](Visit& visit) { return std::erase_if(visit.tasks, isCovered) > 0; });
  }
  for (const PastVisit& made : depot.stop ? unit.visitsMade : std::span<const PastVisit>())
    take(made.when.day, [&](Visit& visit) { return std::erase(visit.tasks, depot.stop->id) > 0; });
  for (const Happening& job : unit.jobsDone) {
    const auto isIt = [&](const Action& action) {
      return action.component == depot.project.components[job.item].id && (job.renews() || job.job == action.kind);
    };
    take(job.when.day, [&](Visit& visit) { return std::erase_if(visit.actions, isIt) > 0; });
  }
  for (Booking& booking : bookings) {
    const StoredVisit& own = *booking.stored;
    const bool hadWork =
        !own.tasks.empty() || !own.openWork.empty() || !own.actions.empty() || (depot.stop && !own.added);
    const bool isPast = booking.left.day < 0;
    booking.status = booking.left.tasks.empty() && booking.left.actions.empty() && (hadWork || isPast)
                         ? VisitStatus::Done
                     : own.hold == Hold::Missed ? VisitStatus::Missed

                     : !isPast                                            ? VisitStatus::Due
                     : depot.start + booking.left.day < depot.ordersUntil ? VisitStatus::Missed
                                                                          : VisitStatus::NotConfirmed;
  }
  return bookings;
}

std::vector<std::vector<const StoredVisit*>> byUnit(const Depot& depot, const std::vector<StoredVisit>& stored) {
  std::vector<std::vector<const StoredVisit*>> own(depot.units.size());
  if (stored.empty()) return own;
  const UnitIndex index(depot.project.fleet);
  for (const StoredVisit& visit : stored) {
    if (const int unit = index.find(visit.unit); unit >= 0) own[unit].push_back(&visit);
  }
  return own;
}

std::optional<PressingTask> taskThatPresses(const Vehicle& unit, std::span<const Visit> visits) {
  std::optional<PressingTask> found;
  for (const Obligation& own : unit.obligations) {
    own.follow(visits, [&](TaskClock::State state, const Visit& doing) {
      if (&doing == &visits.back() && doing.day > own.clock.tenable(state)) found = {own.task, own.clock.due(state)};
    });
  }
  return found;
}

void identify(const Depot& depot, const Vehicle& unit, const std::vector<const StoredVisit*>& stored,
              std::vector<Visit>& visits) {
  std::set<std::string> taken;
  for (Visit& visit : visits) {
    if (!taken.insert(visit.id).second) visit.id.clear();
  }
  const std::vector<Booking> bookings = bookingsOf(depot, unit, stored);
  const auto match = [&](auto isIt) {
    for (const Booking& booking : bookings) {
      if (booking.status != VisitStatus::Due || booking.left.id.empty() || taken.contains(booking.left.id)) continue;
      Visit* nearest = nullptr;
      for (Visit& visit : visits) {
        if (visit.id.empty() && isIt(booking.left, visit) &&
            (!nearest || std::abs(visit.day - booking.left.day) < std::abs(nearest->day - booking.left.day)))
          nearest = &visit;
      }
      if (nearest) taken.insert(nearest->id = booking.left.id);
    }
  };
  match([](const Visit& booked, const Visit& visit) { return booked.day == visit.day; });
  match([&](const Visit& booked, const Visit& visit) {
    return std::ranges::any_of(booked.tasks,
                               [&](const std::string& id) { return unit.obligation(id)->isDoneAt(visit); }) ||
           std::ranges::find_first_of(booked.actions, visit.actions, {}, &Action::component, &Action::component) !=
               booked.actions.end();
  });
  for (const StoredVisit* own : stored) taken.insert(own->id);
  std::size_t number = unit.visitsMade.size();
  for (Visit& visit : visits) {
    while (visit.id.empty()) {
      if (std::string id = std::to_string(++number); !taken.contains(id)) visit.id = std::move(id);
    }
  }
}

}  // namespace roundhouse::fleet
