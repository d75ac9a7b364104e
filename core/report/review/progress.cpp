#include <cmath>

#include "core/life/starters.h"
#include "core/numeric/special.h"
#include "core/report/review/sections.h"
#include "core/schema/date.h"

// The time since the first timetable was issued is set against the year before it. Each one's bills are taken to be
// compound Poisson, so the variance of a rate is the sum of their squares over the square of the usage. Planned work is
// more regular than that, which makes the range a little wide.

namespace roundhouse::review {
namespace {

constexpr int kFewestDaysCompared = 28;

struct Rate {
  Bills bills;
  double usage = 0;

  double mean() const { return bills.sum / usage; }
  double variance() const { return bills.squares / (usage * usage); }
};

struct Rates {
  Rate cost, failures;
};

Rates ratesIn(const Past& past, std::span<const std::size_t> units, Spell days) {
  Rates rates;
  for (const std::size_t u : units) {
    rates.cost.usage = rates.failures.usage += past.usageIn(u, days);
    // The lines of one visit come together.
    int day = days.from;
    double visit = 0;
    for (const PastOrder& own : past.ordersIn(u, days)) {
      if (std::exchange(day, own.order->day) != own.order->day) rates.cost.bills.add(std::exchange(visit, 0));
      visit += own.order->cost.value_or(0);
    }
    rates.cost.bills.add(visit);
    const double failures = past.failuresIn(u, days);
    rates.failures.bills += {failures, failures, failures};
  }
  return rates;
}

struct Shift {
  double change = 0;
  double reach = 0;

  Shift(const Rate& before, const Rate& since)
      : change(since.mean() - before.mean()),
        reach(normalQuantile(0.975) * std::sqrt(before.variance() + since.variance())) {}
  Term verdict() const {
    return std::abs(change) <= reach ? Term{"chance", say("Could be chance")}
           : change < 0              ? Term{"lower", say("Lower")}
                                     : Term{"higher", say("Higher")};
  }
};

}  // namespace

void addProgress(const Past& past, Findings& findings) {
  const std::optional<int> first =
      past.project.budgets.empty() ? std::nullopt : fromIsoDate(past.project.budgets.front().from);
  if (!first) return;
  const Spell before = overlapOf({*first - static_cast<int>(kDaysInYear), *first}, past.known);
  const Spell since{*first, past.period.back};
  // Only units that ran in both count, so that new ones do not pass for progress.
  std::vector<std::size_t> units = past.units;
  std::erase_if(units, [&](std::size_t u) { return past.usageIn(u, before) <= 0 || past.usageIn(u, since) <= 0; });
  if (lengthOf(before) < kFewestDaysCompared || lengthOf(since) < kFewestDaysCompared || units.empty()) {
    findings.notes.push_back(
        say("To say what has changed takes four weeks of orders and readings on either side of the first issued "
            "timetable, on %1.",
            asDate(*first)));
    return;
  }
  const Rates then = ratesIn(past, units, before);
  const Rates now = ratesIn(past, units, since);
  Table table{"progress",
              say("Since the first timetable"),
              {{"figure", say("Figure")},
               {"before", say("The year before")},
               {"since", say("Since %1", asDate(*first))},
               {"change", say("Change")},
               {"low", say("95% from")},
               {"high", say("95% to")},
               {"verdict", say("Outcome")}}};
  const auto add = [&](Term name, Rate Rates::* rate, Unit unit, double scale) {
    const Shift shift(then.*rate, now.*rate);
    std::vector<Cell>& row = table.rows.emplace_back(1, std::move(name));
    for (const double value : {(then.*rate).mean(), (now.*rate).mean(), shift.change, shift.change - shift.reach,
                               shift.change + shift.reach})
      row.emplace_back(Quantity{scale * value, unit});
    row.emplace_back(shift.verdict());
  };
  add({"cost_rate", say("Cost rate")}, &Rates::cost, Unit::MoneyPerUsage, 1);
  add({"failure_rate", say("Failures in %1", asUsage(kUsageOfRates))}, &Rates::failures, Unit::None, kUsageOfRates);
  findings.tables.push_back(std::move(table));

  const Shift cost(then.cost, now.cost);
  const auto inAll = [&](double rate) { return asMoney(std::round(roughly(std::abs(rate) * now.cost.usage))); };
  if (std::abs(cost.change) <= cost.reach) {
    findings.notes.push_back(say(
        "Since the first timetable, on %1, costs have changed by no more than chance could explain.", asDate(*first)));
  } else if (cost.change < 0) {
    findings.notes.push_back(
        say("Since the first timetable, on %1, between %2 and %3 less was spent than at the rate of the year before. "
            "Prices and seasons count in that too.",
            asDate(*first), inAll(cost.change + cost.reach), inAll(cost.change - cost.reach)));
  } else {
    findings.notes.push_back(
        say("Since the first timetable, on %1, between %2 and %3 more was spent than at the rate of the year before. "
            "Prices and seasons count in that too.",
            asDate(*first), inAll(cost.change - cost.reach), inAll(cost.change + cost.reach)));
  }
}

}  // namespace roundhouse::review
