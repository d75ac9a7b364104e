#pragma once

#include "core/model/what_if.h"
#include "core/plan/depot/depot.h"

// The visits that a project stores: issued, pinned, forbidden or edited.
namespace roundhouse::fleet {

/// Without the work that the unit no longer has. Its day need not be a working day, or within the plan.
Visit visitOf(const Depot& depot, const Vehicle& unit, const StoredVisit& stored);
StoredVisit toStore(const Depot& depot, const Vehicle& unit, const Visit& visit, Hold hold);

enum class VisitStatus : std::uint8_t {
  Due,
  Done,
  Missed,        ///< An export covers its day, and does not show all of its work.
  NotConfirmed,  ///< Its day is past, and no export has covered that yet.
};

/// A stored visit beside what has been done since.
struct Booking {
  const StoredVisit* stored = nullptr;
  Visit left;  ///< With the work that nothing has shown yet.
  VisitStatus status = VisitStatus::Due;
  std::optional<int> begunOn;  ///< The first day on which any of its tasks or jobs was done.
};

/// One unit's, by day. Each piece of work that was done counts for the nearest visit that has it.
std::vector<Booking> bookingsOf(const Depot& depot, const Vehicle& unit, const std::vector<const StoredVisit*>& stored);

/// For each unit, its own among these.
std::vector<std::vector<const StoredVisit*>> byUnit(const Depot& depot, const std::vector<StoredVisit>& stored);

struct PressingTask {
  const Task* task = nullptr;
  int due = 0;
};

/// A task of the last of these visits, which are in order, for which its day is not tenable.
std::optional<PressingTask> taskThatPresses(const Vehicle& unit, std::span<const Visit> visits);

/// Gives each of a unit's visits without an id that of the booking whose work it does, or else the next in the unit's
/// life that none has.
void identify(const Depot& depot, const Vehicle& unit, const std::vector<const StoredVisit*>& stored,
              std::vector<Visit>& visits);

}  // namespace roundhouse::fleet
