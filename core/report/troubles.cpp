#include "core/report/troubles.h"

#include <array>
#include <map>

#include "core/schema/date.h"

namespace roundhouse {
namespace {

using Fault = Violation::Kind;

constexpr std::array<std::string_view, 14> kFaultKeys{
    "below_target", "below_threshold", "own_limit",   "not_allowed", "over_hours", "over_budget", "out_of_stock",
    "late_visit",   "long_gap",        "missed_stop", "no_bay",      "shortage",   "late_break",  "dip"};
static_assert(kFaultKeys.size() == static_cast<std::size_t>(Fault::Dip) + 1);

Message inWorkshopWords(const Violation& fault) {
  const Quantity at = asUsage(fault.at);
  switch (fault.kind) {
    case Fault::BelowThreshold:
      return say("by %1 it falls to %2, below its threshold of %3", at, asProbability(fault.value),
                 asProbability(fault.limit));
    case Fault::OwnLimit: return say("by %1 it is past its own limit on age or reliability", at);
    case Fault::NotAllowed: return say("the stop at %1 is not one at which it may be worked on", at);
    case Fault::OverHours:
      return say("The work at %1 takes %2, and the stop allows %3", at, asHours(fault.value), asHours(fault.limit));
    case Fault::OverBudget:
      return say("The work costs %1, and the budget is %2", asMoney(fault.value), asMoney(fault.limit));
    case Fault::OutOfStock: return say("the spare \"%1\" runs out at %2", fault.spare, at);
    default:
      return say("Reliability falls to %1 at %2, below the target of %3", asProbability(fault.value), at,
                 asProbability(fault.limit));
  }
}

Message whyShort(const Result& result, const UnitEvaluation& plan, std::size_t index) {
  const fleet::Depot& depot = *result.evaluator->depot();
  const std::string& unit = depot.project.fleet[index].id;
  const int first = plan.visits.empty() ? depot.study.days : plan.visits.front().day;
  const int safe = first == 0 ? 0 : result.evaluator->lastSafeDay(index, first);
  const Quantity lowest = asProbability(plan.lowest.works);
  if (safe < 0)
    return say("Unit %1 is short of its requirements already, and falls to %2; bring it in now", unit, lowest);
  if (safe < first)
    return say("Unit %1 cannot reach its first stop within its requirements; bring it in by %2", unit,
               asDate(depot.start + safe));
  if (plan.edited)
    return say(
        "Unit %1 is short of its requirements with your changes, and falls to %2; add jobs, or optimise the rest", unit,
        lowest);
  if (!plan.skipped.empty() || std::ranges::count(result.study().whatIf.pins, unit, &Decision::unit) > 0 ||
      std::ranges::any_of(plan.visits, &Visit::pinned))
    return say("Unit %1 is short of its requirements with your pins, and falls to %2; release some", unit, lowest);
  return say(
      "No work was found that takes unit %1 from stop to stop within its requirements; space the stops closer, or "
      "lower the target",
      unit);
}

Message inCalendarWords(const fleet::Depot& depot, const Violation& fault) {
  const std::string& unit = depot.project.fleet[fault.unit].id;
  const auto dateOf = [&](double day) { return asDate(depot.start + static_cast<int>(day)); };
  if (fault.kind == Fault::MissedStop)
    return say("Unit %1 has no visit for its stop at %2, due on %3", unit, asUsage(fault.value), dateOf(fault.at));
  if (fault.kind == Fault::LongGap)
    return say("Unit %1 goes %2 without a visit, up to %3; the limit is %4", unit, Quantity{fault.value, Unit::Days},
               dateOf(fault.at), Quantity{fault.limit, Unit::Days});
  if (fault.at == depot.workdays.dayOf(0))
    return say("Unit %1 is due on %2, before the depot opens; start the plan on a working day", unit,
               dateOf(fault.limit));
  return say("Unit %1 comes in on %2, after its stop is due on %3", unit, dateOf(fault.at), dateOf(fault.limit));
}

void nameUnit(const Result& result, const UnitEvaluation& plan, std::size_t index, Problems& troubles) {
  if (!plan.holds()) troubles.push_back(error("no_plan", {}, whyShort(result, plan, index)));
  for (const Violation& fault : plan.violations) {
    if (fault.isOnDay())
      troubles.push_back(error(keyOf(fault.kind), {}, inCalendarWords(*result.evaluator->depot(), fault)));
  }
}

void nameWeeks(const fleet::Depot& depot, const Evaluation& evaluation, Problems& troubles) {
  const auto mondayOf = [&](int day) { return depot.start + day - weekdayOf(depot.start + day); };
  std::map<int, std::pair<double, std::vector<std::string>>> weeks;
  for (const Violation& fault : evaluation.violations) {
    if (fault.kind != Fault::NoBay) continue;
    auto& [peak, ids] = weeks[mondayOf(static_cast<int>(fault.at))];
    peak = std::max(peak, fault.value);
    if (const std::string& id = depot.project.fleet[fault.unit].id; ids.empty() || ids.back() != id) ids.push_back(id);
  }
  for (const fleet::Stay& stay : depot.stays) {
    const auto week = weeks.find(mondayOf(0));
    if (week != weeks.end() && evaluation.load[0] > depot.study.bays &&
        std::ranges::count(week->second.second, stay.unit) == 0)
      week->second.second.push_back(stay.unit);
  }
  for (const auto& [monday, week] : weeks) {
    troubles.push_back(error(keyOf(Fault::NoBay), {},
                             say("The week of %1 does not fit as planned: %2 bays are needed, for %3", asDate(monday),
                                 Quantity{week.first, Unit::Count}, nameList(week.second))));
  }
  if (!weeks.empty())
    troubles.push_back(warning("remedy", {}, say("Add bays or hours a day, or let visits come earlier")));
}

void nameShortages(const fleet::Depot& depot, const Violations& faults, Problems& troubles) {
  for (auto first = std::ranges::find(faults, Fault::Shortage, &Violation::kind); first != faults.end();) {
    // Each shelf's draws follow one another, and are numbered.
    auto end = first;
    std::vector<std::string> ids;
    for (; end != faults.end() && end->component == first->component && end->spare == first->spare &&
           end->value == first->value + static_cast<double>(ids.size());
         ++end)
      ids.push_back(depot.project.fleet[end->unit].id);
    const std::string& name = findById(depot.project.components, first->component)->label();
    troubles.push_back(error(keyOf(Fault::Shortage), {},
                             say("The spares for %1 run out on %2; get %3 more by then, for %4",
                                 first->spare == kGenuine ? verbatim(name) : say("%1 (%2)", name, first->spare),
                                 asDate(depot.start + static_cast<int>(first->at)), ids.size(), nameList(ids))));
    first = end;
  }
}

}  // namespace

std::string_view keyOf(Violation::Kind kind) {
  return kFaultKeys[static_cast<std::size_t>(kind)];
}

bool isViolation(const Problem& problem) {
  return std::ranges::count(kFaultKeys, problem.code) > 0;
}

Problems breachesOf(const Result& result) {
  const Evaluation& evaluation = *result.evaluation;
  Problems breaches;
  if (result.depot) {
    for (std::size_t u = 0; u < evaluation.units.size(); ++u) nameUnit(result, evaluation.unit(u), u, breaches);
    nameWeeks(*result.depot, evaluation, breaches);
    nameShortages(*result.depot, evaluation.violations, breaches);
    return breaches;
  }
  for (const Violation& fault : evaluation.violations) {
    const Place place = fault.component.empty() ? Place{} : Place{Area::Component, fault.component};
    if (fault.isBreach())
      breaches.push_back(
          error(keyOf(fault.kind), place,
                fault.isOnDay() ? inCalendarWords(*result.evaluator->depot(), fault) : inWorkshopWords(fault)));
  }
  return breaches;
}

Problems shortcomingsOf(const Result& result) {
  const Violations& faults = result.evaluation->violations;
  Problems found;
  if (const auto late = std::ranges::find(faults, Fault::LateBreak, &Violation::kind); late != faults.end()) {
    found.push_back(warning(keyOf(Fault::LateBreak), result.study().place(),
                            say("breaks that overrun their window of %1: %2, the first at %3", asHours(late->limit),
                                std::ranges::count(faults, Fault::LateBreak, &Violation::kind), asUsage(late->at))));
  }
  const auto deepest = std::ranges::min_element(
      faults, {}, [](const Violation& fault) { return std::pair(fault.kind != Fault::Dip, fault.value); });
  if (deepest != faults.end() && deepest->kind == Fault::Dip) {
    found.push_back(warning(keyOf(Fault::Dip), result.study().place(),
                            say("the target is held at the end of each interval, but young parts fail more often: "
                                "reliability dips to %1 at %2",
                                asProbability(deepest->value), asUsage(deepest->at))));
  }
  return found;
}

Problems troublesOf(const Result& result, std::size_t unit) {
  const Evaluation& evaluation = *result.evaluation;
  Problems troubles;
  nameUnit(result, evaluation.unit(unit), unit, troubles);
  for (const Violation& fault : evaluation.violations) {
    if (fault.unit == unit && fault.kind == Fault::NoBay)
      troubles.push_back(
          error(keyOf(fault.kind), {},
                say("There is no bay on %1: %2 are needed", asDate(result.depot->start + static_cast<int>(fault.at)),
                    Quantity{fault.value, Unit::Count})));
  }
  return troubles;
}

}  // namespace roundhouse
