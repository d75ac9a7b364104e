#include "core/report/depot/moves.h"

#include "core/plan/depot/bookings.h"
#include "core/report/depot/delays.h"
#include "core/report/depot/timetable.h"
#include "core/report/depot/visit_facts.h"
#include "core/solve/fleet/fleet.h"

namespace roundhouse {
namespace {

/// The visit nearest to the promised one that does a piece of its work. A statutory task decides, if it has one.
const CostedVisit* successorOf(const fleet::Vehicle& unit, const Visit& promised, const UnitEvaluation& plan,
                               const Task* statutory) {
  const CostedVisit* nearest = nullptr;
  for (const CostedVisit& visit : plan.visits) {
    const auto doesTask = [&](const std::string& id) { return unit.obligation(id)->isDoneAt(visit); };
    const auto doesJob = [&](const Action& job) { return visit.worksOn(job.component); };
    const bool isIt = statutory                 ? doesTask(statutory->id)
                      : !promised.tasks.empty() ? std::ranges::any_of(promised.tasks, doesTask)
                                                : std::ranges::any_of(promised.actions, doesJob);
    if (isIt && (!nearest || std::abs(visit.day - promised.day) < std::abs(nearest->day - promised.day)))
      nearest = &visit;
  }
  return nearest;
}

Message reasonFor(const Result& result, const Move& move) {
  const fleet::Depot& depot = *result.depot;
  const fleet::Vehicle& unit = depot.units[move.unit];
  const UnitEvaluation& plan = result.evaluation->unit(move.unit);
  const int day = move.before.day;
  const int slot = depot.slotFor(day);
  if (unit.running->isOut(day) || std::ranges::count(plan.forbidden, day, &Visit::day) > 0)
    return say("the unit cannot come in then");
  if (plan.edited || (move.after && move.after->pinned)) return say("you have changed this unit's visits");
  if (depot.workdays.dayOf(slot) != day) return say("the depot is closed then");
  if (day < unit.freeFrom) return say("the unit is not free for another visit then");
  std::vector<Visit> visits;
  for (const CostedVisit& visit : plan.visits) {
    if (visit.day < day && &visit != move.after) visits.push_back(visit);
  }
  visits.push_back(move.before);
  if (const auto pressing = fleet::taskThatPresses(unit, visits))
    return say("%1 now falls due on %2", labelOf(depot, pressing->task->id),
               asDate(depot.start + std::max(-kFurthestDay, pressing->due)));
  if (const std::optional<int> resource = scarcest(result, move.unit, depot.demandOf(unit, move.before), slot, slot))
    return say("that day has no room (%1)", nameOf(depot, *resource));
  if (depot.study.isToWorkBy() && !fitsByTheHour(result, move.unit, move.before))
    return say("that day has no time with a bay and the right people free");
  if (!move.after) return say("its work is no longer due");
  return move.after->tasks.size() + move.after->actions.size() > move.before.tasks.size() + move.before.actions.size()
             ? say("it goes with the unit's other work")
             : say("that day costs less");
}

}  // namespace

std::vector<Move> movesIn(const Result& result) {
  const fleet::Depot& depot = *result.depot;
  std::vector<StoredVisit> promised = depot.study.issued;
  std::ranges::copy(result.appraisal->kept, std::back_inserter(promised));
  return movesFrom(result, promised);
}

std::vector<Move> movesFrom(const Result& result, const std::vector<StoredVisit>& promised) {
  const fleet::Depot& depot = *result.depot;
  const auto ofUnit = fleet::byUnit(depot, promised);
  std::vector<Move> moves;
  for (const fleet::Vehicle& unit : depot.units) {
    for (fleet::Booking& booking :
         unit.outOfService ? std::vector<fleet::Booking>() : fleet::bookingsOf(depot, unit, ofUnit[unit.index])) {
      if (booking.status != fleet::VisitStatus::Due || booking.left.day >= depot.study.days) continue;
      const auto statutory = std::ranges::find_if(unit.obligations, [&](const fleet::Obligation& own) {
        return own.task->statutory && own.isDoneAt(booking.left);
      });
      const Task* task = statutory == unit.obligations.end() ? nullptr : statutory->task;
      const CostedVisit* after = successorOf(unit, booking.left, result.evaluation->unit(unit.index), task);
      if ((after && after->day == booking.left.day) || (booking.left.tasks.empty() && booking.left.actions.empty()))
        continue;
      Move& move = moves.emplace_back(Move{unit.index, std::move(booking.left), after, {}, task != nullptr});
      move.reason = reasonFor(result, move);
    }
  }
  std::ranges::stable_sort(moves, {}, [](const Move& move) { return move.before.day; });
  return moves;
}

Message describe(const Result& result, const Move& move) {
  const fleet::Depot& depot = *result.depot;
  const Message work = workOf(depot, move.before);
  const std::string& unit = depot.units[move.unit].id;
  const Quantity from = asDate(depot.start + move.before.day);
  return move.after ? say("%1 of unit %2 moves from %3 to %4: %5", work, unit, from,
                          asDate(depot.start + move.after->day), move.reason)
                    : say("%1 of unit %2 is taken off %3: %4", work, unit, from, move.reason);
}

Table movesTable(const Result& result, const std::vector<Move>& moves) {
  const fleet::Depot& depot = *result.depot;
  Table table{"moves",
              say("Moved visits"),
              {{"unit", say("Unit")},
               {"work", say("Work to do")},
               {"from", say("Was on"), Unit::Date},
               {"to", say("Moved to"), Unit::Date},
               {"reason", say("Why")}}};
  const std::vector<std::size_t> units = unitsIn(result, result.scope);
  for (const Move& move : moves) {
    if (!std::ranges::binary_search(units, move.unit)) continue;
    const Message work = workOf(depot, move.before);
    table.rows.push_back({depot.units[move.unit].id, move.isStatutory ? say("%1 (%2)", work, say("Statutory")) : work,
                          1.0 * depot.start + move.before.day,
                          move.after ? Cell(1.0 * depot.start + move.after->day) : Cell(say("not planned")),
                          move.reason});
  }
  return table;
}

void warnOfMoves(Result& result) {
  for (const Move& move : movesIn(result)) {
    // Beyond the days that are kept, the table of moves names it.
    if (move.isStatutory && move.before.day < result.depot->study.keepDays)
      result.warnings.push_back(warning("statutory_move", {}, describe(result, move)));
  }
}

}  // namespace roundhouse
