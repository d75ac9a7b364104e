#include "core/report/troubles.h"

#include <array>
#include <cassert>

#include "core/report/depot/delays.h"

namespace roundhouse {
namespace {

using Fault = Violation::Kind;

constexpr std::array<std::string_view, 15> kFaultKeys{
    "below_target", "below_threshold", "own_limit", "not_allowed", "over_hours",
    "over_budget",  "out_of_stock",    "late_task", "missed_task", "away",
    "no_bay",       "no_room",         "shortage",  "late_break",  "dip"};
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
  assert(!result.depot);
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
  // A study that counts its late breaks among its figures has said so already.
  if (const auto late = std::ranges::find(faults, Fault::LateBreak, &Violation::kind);
      late != faults.end() && !result.figure("late_breaks")) {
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

}  // namespace roundhouse
