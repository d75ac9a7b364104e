#include "core/report/depot/stores.h"

#include <map>

#include "core/numeric/special.h"
#include "core/report/depot/timetable.h"
#include "core/report/plan_tables.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

using fleet::Shelf;

/// One kind of spare, over the whole plan.
struct Line {
  Term part;
  Term spare;
  Shelf shelf{.refilledOn = 0};
  int leadDays = 0;
  std::map<int, int> planned;  ///< By day.
  double failures = 0;
  int reserve = 0;  ///< The stock for failures.

  int plannedInAll() const {
    int count = 0;
    for (const auto& entry : planned) count += entry.second;
    return count;
  }
};

std::vector<Line> linesOf(const Result& result) {
  const fleet::Depot& depot = *result.depot;
  const Project& project = depot.project;
  std::vector<Line> lines;
  const auto lineFor = [&](const std::string& stockId, const std::string& spare) -> Line& {
    const auto known = std::ranges::find_if(
        lines, [&](const Line& line) { return line.part.key == stockId && line.spare.key == spare; });
    if (known != lines.end()) return *known;
    return lines.emplace_back(Line{.part = {stockId, verbatim(fleet::stockLabel(project, stockId))},
                                   .spare = spareTerm(spare),
                                   .leadDays = depot.study.leadDays});
  };
  const std::vector<Ledger::Position>& positions = result.evaluation->ledger.positions;
  for (std::size_t i = 0; i < positions.size(); ++i) {
    if (result.evaluator->economics()[i].onFailure() != OnFailure::Patch && positions[i].failureCount > 0)
      lineFor(project.components[i].stockId(), std::string(kGenuine)).failures += positions[i].failureCount;
  }
  for (const auto& unit : result.evaluation->units) {
    for (const CostedVisit& visit : unit->visits) {
      for (const Actions* actions : {&visit.actions, &visit.renewals}) {
        for (const Action& action : *actions) {
          if (action.kind == ActionKind::Replace)
            ++lineFor(findById(project.components, action.component)->stockId(), action.spare).planned[visit.day];
        }
      }
    }
  }
  for (const Shelf& shelf : depot.shelves) {
    Line& line = lineFor(shelf.stockId, shelf.spare);
    if (!line.shelf.stockId.empty()) continue;
    line.shelf = shelf;
    if (shelf.refilledOn != Shelf::kForGood) line.leadDays = shelf.refilledOn;
  }
  for (Line& line : lines)
    line.reserve = poissonQuantile(line.failures / depot.study.days * (line.leadDays + kDaysBetweenOrders),
                                   depot.study.serviceLevel);
  return lines;
}

struct NewOrder {
  int neededOn = 0;
  long long count = 0;
};

/// The shelf is to hold the reserve on top of the planned jobs. What failures take from it is made up as they come.
std::vector<NewOrder> ordersFor(const Line& line, int days) {
  std::vector<long long> shortfall(days);
  auto next = line.planned.begin();
  long long planned = 0;
  for (int day = 0; day < days; ++day) {
    if (next != line.planned.end() && next->first == day) planned += (next++)->second;
    const double failures = line.failures / days * std::max(0, day - line.leadDays - kDaysBetweenOrders);
    shortfall[day] = planned + line.reserve + std::llround(failures) - line.shelf.supplyBy(day);
  }
  std::vector<NewOrder> orders;
  long long ordered = 0;
  for (int day = 0; day < days && line.shelf.refilledOn != Shelf::kForGood; ++day) {
    if (shortfall[day] <= ordered) continue;
    const int end = std::min(days, std::max(day, line.leadDays) + kDaysBetweenOrders);
    ordered +=
        orders
            .emplace_back(NewOrder{day, *std::max_element(shortfall.begin() + day, shortfall.begin() + end) - ordered})
            .count;
  }
  return orders;
}

Cell unlessGenuine(const Term& spare) {
  return spare.key == kGenuine ? Cell() : Cell(spare);
}

Table stockTable(const Result& result, const std::vector<Line>& lines) {
  const FleetStudy& study = result.depot->study;
  Table table{"stock",
              result.scope == Scope() ? say("Spares") : say("Spares, for the whole timetable"),
              {{"part", say("Part")},
               {"spare", say("Spare")},
               {"planned", say("For planned work"), Unit::Count},
               {"failures", say("For failures"), Unit::Score, say("How many to expect in this plan.")},
               {"reserve", say("Keep in stock"), Unit::Count,
                say("With a chance of %1, this covers the failures of the lead time and %2 more.",
                    asProbability(study.serviceLevel), Quantity{kDaysBetweenOrders, Unit::Days})},
               {"on_hand", say("On the shelf"), Unit::Count},
               {"on_order", say("On order"), Unit::Count},
               {"lead_days", say("Lead time"), Unit::Days},
               {"to_order", say("To order"), Unit::Count}}};
  for (const Line& line : lines) {
    double toOrder = 0;
    for (const NewOrder& order : ordersFor(line, study.days)) toOrder += static_cast<double>(order.count);
    table.rows.push_back({line.part, unlessGenuine(line.spare), 1.0 * line.plannedInAll(), line.failures,
                          1.0 * line.reserve, 1.0 * line.shelf.onHand,
                          static_cast<double>(line.shelf.supplyBy(INT_MAX) - line.shelf.onHand), 1.0 * line.leadDays,
                          toOrder});
  }
  return withoutEmptyColumns(std::move(table));
}

Table ordersTable(const Result& result, const std::vector<Line>& lines) {
  const fleet::Depot& depot = *result.depot;
  const Days days = daysIn(result, result.scope);
  Table table{"orders",
              say("What to order"),
              {{"order_by", say("Order by"), Unit::Date},
               {"part", say("Part")},
               {"spare", say("Spare")},
               {"count", say("Number"), Unit::Count},
               {"arrives", say("Arrives on"), Unit::Date},
               {"short_from", say("Short from"), Unit::Date,
                say("From this day until it arrives, the shelf is below the stock to keep.")}}};
  for (const Line& line : lines) {
    for (const NewOrder& order : ordersFor(line, depot.study.days)) {
      const int day = std::max(0, order.neededOn - line.leadDays);
      if (days.holds(day))
        table.rows.push_back({1.0 * depot.start + day, line.part, unlessGenuine(line.spare),
                              static_cast<double>(order.count), 1.0 * depot.start + day + line.leadDays,
                              order.neededOn < line.leadDays ? Cell(1.0 * depot.start + order.neededOn) : Cell()});
    }
  }
  std::ranges::stable_sort(table.rows, {}, [](const std::vector<Cell>& row) { return std::get<double>(row[0]); });
  return table.rows.empty() ? table : withoutEmptyColumns(std::move(table));
}

}  // namespace

int poissonQuantile(double mean, double chance) {
  constexpr double kDeviations = 10;
  constexpr double kLargestMean = 1e8;
  if (!(mean > 0)) return 0;
  mean = std::min(mean, kLargestMean);
  const double reach = kDeviations * (1 + std::sqrt(mean));
  int count = static_cast<int>(std::max(0.0, mean - reach));
  double term = poisson(count, mean);
  for (double covered = term; covered < chance && count < mean + reach; covered += term) term *= mean / ++count;
  return count;
}

std::vector<Table> stockTables(const Result& result) {
  const std::vector<Line> lines = linesOf(result);
  return {stockTable(result, lines), ordersTable(result, lines)};
}

}  // namespace roundhouse
