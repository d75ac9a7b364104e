#include "core/report/depot/visit_facts.h"

#include <cmath>

#include "core/plan/edits.h"
#include "core/plan/evaluator.h"
#include "core/report/depot/issued.h"

namespace roundhouse {
namespace {

Message whatIsDue(const Result& result, const fleet::Vehicle& unit, const UnitEvaluation& plan,
                  const CostedVisit& visit) {
  const fleet::Depot& depot = *result.depot;
  const fleet::Obligation* first = nullptr;
  for (const fleet::Obligation& own : unit.obligations) {
    own.follow(plan.visits, [&](fleet::TaskClock::State state, const CostedVisit& doing) {
      if (&doing == &visit && (!first || own.clock.due(state) <= visit.due)) first = &own;
    });
  }
  if (!first) return say("Nothing is due, but changing the parts now costs less than their failures would");
  const Message task = labelOf(depot, first->task->id);
  const Quantity due = asDate(depot.start + std::max(-kFurthestDay, visit.due));
  if (visit.day > visit.due) return say("%1 was due on %2", task, due);
  return say("%1 is due on %2; days in hand: %3, of which the margin takes %4", task, due, visit.due - visit.day,
             std::max(0, visit.due - visit.safe));
}

Message otherDay(const Result& result, std::size_t unit, std::size_t index, int slot) {
  const fleet::Depot& depot = *result.depot;
  const UnitEvaluation& plan = result.evaluation->unit(unit);
  if (slot < 0) return {};
  const int day = depot.workdays.dayOf(slot);
  if (day >= depot.study.days || std::ranges::count(plan.visits, day, &CostedVisit::day) > 0) return {};
  std::vector<Visit> visits = plan.plan().visits;
  visits[index].day = day;
  const Evaluation other = result.evaluator->revise(
      *result.evaluation, {{unit, withVisits(*result.evaluator, unit, visits, result.study().whatIf)}});
  const UnitEvaluation& moved = other.unit(unit);
  const Quantity date = asDate(depot.start + day);
  const auto countOf = [](const UnitEvaluation& own, Violation::Kind kind) {
    return std::ranges::count(own.violations, kind, &Violation::kind);
  };
  if (countOf(moved, Violation::Kind::Away) > countOf(plan, Violation::Kind::Away))
    return say("on %1 the unit cannot come in", date);
  if (day > plan.visits[index].limit && !visits[index].tasks.empty()) return say("%1 would be too late", date);
  for (const Violation& fault : other.violations) {
    if (fault.unit == unit && fault.visit == visits[index].id &&
        (fault.kind == Violation::Kind::NoBay || fault.kind == Violation::Kind::NoRoom))
      return say("%1 has no room (%2)", date, nameOf(depot, fault.resource));
  }
  if (day > plan.visits[index].safe && !visits[index].tasks.empty()) return say("%1 would eat into the margin", date);
  if (moved.delays.size() > plan.delays.size()) return say("%1 would bring its later visits forward too", date);
  const double more = std::round(moved.ledger.total() - plan.ledger.total());
  return more > 0   ? say("%1 would cost %2 more", date, asMoney(more))
         : more < 0 ? say("%1 would cost %2 less", date, asMoney(-more))
                    : say("%1 would cost the same", date);
}

}  // namespace

bool fitsByTheHour(const Result& result, std::size_t unit, const Visit& visit) {
  UnitEvaluation alone;
  CostedVisit& own = alone.visits.emplace_back(CostedVisit{visit});
  own.demand = result.depot->demandOf(result.depot->units[unit], visit);
  own.lastDay = result.depot->lastDayOf(visit.day, own.demand.hours);
  std::vector<const UnitEvaluation*> plans = plansOf(*result.evaluation);
  plans[unit] = &alone;
  std::vector<day::LaidVisit> last;
  for (day::DayLayout layout(*result.depot, std::move(plans), result.study().whatIf, visit.day); !layout.isDone();)
    last = layout.next();
  return std::ranges::all_of(last, &day::LaidVisit::fits);
}

bool onlyKnocksOn(const Result& result) {
  constexpr int kDaysOfSameMatter = 14;
  if (!result.depot || !result.unedited || !result.unedited->reasons.empty() || result.reasons.empty()) return false;
  int changed = -1;
  for (std::size_t u = 0; u < result.evaluation->units.size(); ++u) {
    const UnitEvaluation& own = result.evaluation->unit(u);
    const std::vector<CostedVisit>& before = result.unedited->evaluation->unit(u).visits;
    // Work that was taken out is not put back by moving anything.
    if (own.visits.size() < before.size()) return false;
    for (const CostedVisit& visit : own.edited ? std::span(own.visits) : std::span<const CostedVisit>()) {
      if (std::ranges::count(before, visit.day, &CostedVisit::day) == 0) changed = std::max(changed, visit.day);
    }
  }
  return changed >= 0 && std::ranges::all_of(result.evaluation->violations, [&](const Violation& own) {
           const bool isOwed = own.kind == Violation::Kind::LateTask || own.kind == Violation::Kind::MissedTask;
           return !own.isBreach() || (isOwed && own.at > changed + kDaysOfSameMatter);
         });
}

Message whyThisDay(const Result& result, std::size_t unit, std::size_t visit) {
  const UnitEvaluation& plan = result.evaluation->unit(unit);
  Message why = whatIsDue(result, result.depot->units[unit], plan, plan.visits[visit]);
  const int slot = result.depot->slotFor(plan.visits[visit].day);
  for (const int other : {slot - 1, slot + 1}) {
    if (const Message own = otherDay(result, unit, visit, other); !own.empty()) why = say("%1; %2", why, own);
  }
  return say("%1.", why);
}

std::vector<Message> factsOfVisit(const Result& result, std::size_t unit, std::size_t visit) {
  const CostedVisit& own = result.evaluation->unit(unit).visits[visit];
  std::vector<Message> facts{say("%1 (%2)", describeWork(result, own), asHours(own.hours))};
  std::vector<std::string> people;
  for (const BoardDay& day : boardOf(result, {own.day, own.lastDay})) {
    for (const BoardEntry& entry : day.entries) {
      if (entry.unit != unit || std::cmp_not_equal(entry.visit, visit)) continue;
      if (entry.dayOfVisit == 1) facts.push_back(describePlace(entry));
      std::ranges::copy_if(peopleOf(result, entry), std::back_inserter(people),
                           [&](const std::string& name) { return std::ranges::count(people, name) == 0; });
    }
  }
  if (own.lastDay > own.day)
    facts.back() = say("%1, %2", facts.back(), say("until %1", asDate(result.depot->start + own.lastDay)));
  if (!people.empty()) facts.push_back(say("%1: %2", say("People"), nameList(people)));
  const Message status =
      isAsIssued(*result.depot, result.depot->units[unit], own) ? say("Issued") : say("Planned, not issued");
  facts.push_back(say("%1: %2", say("Status"), own.pinned ? say("%1, %2", status, say("Pinned")) : status));
  facts.push_back(say("Why this day: %1", whyThisDay(result, unit, visit)));
  return facts;
}

}  // namespace roundhouse
