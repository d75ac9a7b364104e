#include "core/report/depot/allowance.h"

#include "core/life/starters.h"
#include "core/solve/fleet/fleet.h"

namespace roundhouse {
namespace {

Quantity inTenthsOfHours(double hours) {
  return asHours(std::round(10 * hours) / 10);
}

}  // namespace

Message summaryOfAllowance(const Result& result) {
  const fleet::Depot& depot = *result.depot;
  if (depot.study.onTime <= 0) return {};
  const Message margins =
      say("The margins for %1 on time cost about %2 over the plan.", Quantity{depot.study.onTime, Unit::Share},
          asMoney(std::round(roughly(result.appraisal->costOfMargins))));
  const int slot = depot.workdays.size() - 1;
  if (depot.capacity.crewIn(slot) >= fleet::kNoLimit)
    return depot.study.labourHours ? margins
                                   : say("%1 Give the crew's hours, and room is kept for breakdowns too.", margins);
  return say("%1 Of the crew's %2 a day, %3 are kept free for breakdowns, other work and absence.", margins,
             asHours(depot.capacity.crewIn(slot)), asHours(depot.capacity.reserveIn(slot)));
}

std::vector<Message> allowanceInWords(const Result& result) {
  if (result.depot->study.onTime <= 0)
    return {say("The plan allows for no chance: usage is even, and no visit slips.")};
  const fleet::Disruptions& found = result.depot->disruptions;
  const auto share = [](double value) { return Quantity{std::round(100 * value) / 100, Unit::Share}; };
  return {summaryOfAllowance(result),
          say("%1 of visits are taken to slip by a day (issued visits on record: %2), and %3 of the crew to be away. "
              "Breakdowns take %4 of a working day, and other work %5.",
              share(found.slip), found.visitsSeen, share(found.absence), inTenthsOfHours(found.breakdownHours),
              inTenthsOfHours(found.otherHours))};
}

std::optional<Term> timingOf(const CostedVisit& visit) {
  if (visit.day > visit.limit) return Term{"late", say("Late")};
  if (visit.day > visit.due) return Term{"in_tolerance", say("In tolerance")};
  if (visit.day > visit.safe) return Term{"tight", say("Little margin")};
  return std::nullopt;
}

Message nameOfPractice(const Result& result) {
  return result.appraisal->changesEarly ? say("Your practice") : say("When due");
}

Message describePractice(const Result& result) {
  return result.appraisal->changesEarly
             ? say("each task when due, and parts changed at the ages that your history shows")
             : say("each task when due, and parts left to fail");
}

std::optional<double> savingOf(const Result& result) {
  constexpr double kHalfCent = 0.005;
  if (!result.whenDue ||
      std::ranges::count(result.evaluation->violations, Violation::Kind::MissedTask, &Violation::kind) > 0)
    return std::nullopt;
  const double saving = result.whenDue->ledger.value().total() - result.evaluation->ledger.total();
  return saving > -kHalfCent ? std::optional(saving) : std::nullopt;
}

}  // namespace roundhouse
