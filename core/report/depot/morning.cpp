#include "core/report/depot/morning.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "core/report/depot/allowance.h"
#include "core/report/depot/board.h"
#include "core/report/depot/budget.h"
#include "core/report/depot/dues.h"
#include "core/report/depot/issued.h"
#include "core/report/depot/moves.h"
#include "core/report/depot/stores.h"
#include "core/report/depot/timetable.h"
#include "core/report/depot/workload.h"
#include "core/schema/date.h"
#include "core/solve/fleet/fleet.h"

namespace roundhouse {
namespace {

constexpr int kDaysOfSoon = 14;
constexpr int kWeeksLookedAhead = 13;

void sortByColumn(Table& table, std::size_t column) {
  std::ranges::stable_sort(table.rows, {}, [column](const std::vector<Cell>& row) {
    return quantityOf(row[column], Unit::None).value_or(Quantity{}).value;
  });
}

/// A task that is done with one that includes it is not named, but that one is due when either is.
std::vector<Due> withoutIncluded(const std::vector<Due>& dues) {
  const auto includes = [&](const Due& outer, const Due& inner) {
    return outer.owed != inner.owed && outer.visit == inner.visit && !inner.hasNoRecord &&
           std::ranges::count(inner.owed->doneBy, outer.owed->task->id) > 0;
  };
  std::vector<Due> named;
  for (Due due : dues) {
    if (std::ranges::any_of(dues, [&](const Due& other) { return includes(other, due); })) continue;
    for (const Due& other : dues) due.day = includes(due, other) ? std::min(due.day, other.day) : due.day;
    named.push_back(due);
  }
  return named;
}

std::pair<Table, Table> overdueAndSoon(const Result& result, int day) {
  const double start = result.depot->start;
  const std::vector<Column> columns{{"unit", say("Unit")},
                                    {"work", say("Work to do")},
                                    {"due", say("Due by"), Unit::Date},
                                    {"date", say("Planned for"), Unit::Date}};
  Table overdue{"overdue", say("Overdue"), columns};
  Table soon{"due_soon", say("Due within %1", Quantity{kDaysOfSoon, Unit::Days}), columns};
  const auto plannedFor = [&](std::optional<int> planned) {
    return planned ? Cell(start + *planned) : Cell(say("not planned"));
  };
  for (const std::size_t u : unitsIn(result, result.scope)) {
    const std::string& id = result.project->fleet[u].id;
    std::vector<Due> late;
    std::vector<Due> coming;
    for (const Due& due : duesOf(result, u, day)) {
      if (due.limit < day || due.hasNoRecord || due.owed->grounds) {
        late.push_back(due);
      } else if (due.day < day + kDaysOfSoon && (!due.visit || due.visit->day > day))
        coming.push_back(due);
    }
    for (const auto& [table, dues] : {std::pair(&overdue, &late), {&soon, &coming}}) {
      for (const Due& due : withoutIncluded(*dues)) {
        table->rows.push_back({id,
                               due.hasNoRecord     ? say("%1: when was it last done?", due.label)
                               : due.owed->grounds ? say("%1: %2", say("Off the road"), due.label)
                                                   : due.label,
                               start + std::max(-kFurthestDay, due.day),
                               plannedFor(due.visit ? std::optional(due.visit->day) : std::nullopt)});
      }
    }
    for (const FailedPart& part : failedPartsOf(result, u)) {
      if (part.mendedOn.value_or(day) >= day)
        overdue.rows.push_back({id, say("Failed: %1", part.component->label()), {}, plannedFor(part.mendedOn)});
    }
  }
  sortByColumn(overdue, 2);
  sortByColumn(soon, 2);
  return {std::move(overdue), std::move(soon)};
}

/// The issued visits of the last weeks that nothing has shown to be done.
Table unconfirmed(const Result& result) {
  Table table = issuedTable(result);
  std::tie(table.key, table.title, table.repeats) = std::tuple("missed", say("Missed or not confirmed"), false);
  std::erase_if(table.rows, [&](const std::vector<Cell>& row) {
    return isAmong(std::get<Term>(row[2]).key, "due done") ||
           std::get<double>(row[0]) < result.depot->start - kDaysOfSoon;
  });
  table.dropColumn("visit");
  return table;
}

Table inDepot(const Result& result, int day, bool isToday) {
  Table table{"in_today",
              isToday ? say("In today") : say("In on %1", asDate(result.depot->start + day)),
              {{"unit", say("Unit")},
               {"work", say("Work to do")},
               {"bay", say("Bay"), Unit::Count},
               {"from", say("From")},
               {"hours", say("Takes"), Unit::Hours}}};
  const std::vector<std::size_t> units = unitsIn(result, result.scope);
  const std::vector<BoardDay> board = boardOf(result, {day, day});
  for (const BoardEntry& entry : board.front().entries) {
    if (!std::ranges::binary_search(units, entry.unit)) continue;
    table.rows.push_back({result.project->fleet[entry.unit].id, describeWork(result, entry), bayOf(entry),
                          entry.bay == kNoBay ? Cell() : Cell(clockText(entry.time.from)),
                          entry.visit < 0 ? Cell() : Cell(entry.hours)});
  }
  return table;
}

Table sparesToOrder(const Result& result, int day) {
  Table table{
      "to_order",
      say("Spares to order within a week"),
      {{"part", say("Part")}, {"count", say("Number"), Unit::Count}, {"order_by", say("Order by"), Unit::Date}}};
  if (result.project->components.empty()) return table;
  const Table orders = stockTables(result).back();
  for (std::size_t row = 0; row < orders.rows.size(); ++row) {
    const Cell& by = *orders.cell(row, "order_by");
    if (std::get<double>(by) >= result.depot->start + day + kDaysInWeek) break;
    Term part = std::get<Term>(*orders.cell(row, "part"));
    if (const Term* spare = std::get_if<Term>(orders.cell(row, "spare")))
      part.label = say("%1 (%2)", part.label, spare->label);
    table.rows.push_back({std::move(part), *orders.cell(row, "count"), by});
  }
  return table;
}

Table tightWeeks(const Result& result, int day) {
  Table table{"tight_weeks",
              say("Tight weeks in the next three months"),
              {{"week", say("Week of"), Unit::Date}, {"tight", say("Short of")}, {"share", say("Taken"), Unit::Share}}};
  const int first = mondayOf(*result.depot, day);
  for (const Week& week : weeksOf(result)) {
    const std::vector<int> tight = week.tight();
    if (!tight.empty() && week.monday >= first && week.monday < first + kWeeksLookedAhead * kDaysInWeek)
      table.rows.push_back(
          {1.0 * week.monday, nameOf(*result.depot, tight.front()), cellOf(week.shareOf(tight.front()))});
  }
  return table;
}

}  // namespace

std::vector<Figure> yearlyFigures(const Result& result) {
  const double years = result.depot->study.days / kDaysInYear;
  const double own = result.evaluation->ledger.total() / years;
  const double other = std::round(otherWorkOf(result) / years);
  std::vector<Figure> figures{
      {.key = "cost_per_year",
       .label = say("Cost a year"),
       .quantity = asMoney(own),
       .remark = other > 0 ? say("and %1 of other work", asMoney(other)) : say("with failures and wear")}};
  if (const std::optional<double> saving = savingOf(result)) {
    const Quantity practice = asMoney(std::round(own + *saving / years));
    figures.push_back({"saving_per_year",
                       say("Saved a year"),
                       asMoney(*saving / years),
                       false,
                       {},
                       result.appraisal->changesEarly ? say("against %1 by your practice", practice)
                                                      : say("against %1 when due", practice)});
  }
  return figures;
}

Figure onTimeFigure(const Result& result) {
  using enum Violation::Kind;
  const Days days = daysIn(result, result.scope);
  double all = 0;
  double onTime = 0;
  for (const std::size_t u : unitsIn(result, result.scope)) {
    const UnitEvaluation& plan = result.evaluation->unit(u);
    std::set<std::string_view> late;
    std::set<double> missed;
    for (const Violation& fault : plan.violations) {
      if (fault.kind == LateTask) late.insert(fault.visit);
      if (fault.kind == MissedTask && fault.at <= days.last) missed.insert(fault.at);
    }
    all += static_cast<double>(missed.size());
    for (const Visit& visit : plan.visits) {
      all += days.holds(visit.day) ? 1 : 0;
      onTime += days.holds(visit.day) && !late.contains(visit.id) ? 1 : 0;
    }
  }
  return {"on_time",
          say("Planned on time"),
          {all > 0 ? onTime / all : 1, Unit::Share},
          false,
          {},
          all == 1 ? say("%1 of 1 visit", asCount(onTime)) : say("%1 of %2 visits", asCount(onTime), asCount(all))};
}

Findings morningOf(const Result& result, int today) {
  const fleet::Depot& depot = *result.depot;
  const int day = nearestDay(depot, today);
  const bool isToday = depot.start + day == today;
  auto [overdue, soon] = overdueAndSoon(result, day);
  Findings morning{
      .title = say("The morning of %1", asDate(depot.start + day)),
      .tables = {std::move(overdue), inDepot(result, day, isToday), std::move(soon), sparesToOrder(result, day),
                 tightWeeks(result, day), unconfirmed(result), openWorkTable(result)}};
  for (const char* column : {"number", "hours"}) morning.tables.back().dropColumn(column);
  if (Table moves = movesTable(result, movesIn(result)); !moves.rows.empty())
    morning.tables.push_back(std::move(moves));
  for (const Table& table : std::span(morning.tables).first(3))
    morning.figures.push_back({table.key, table.title, asCount(static_cast<double>(table.rows.size()))});

  if (!isToday) morning.figures[1].label = say("In that day");
  morning.figures.push_back(onTimeFigure(result));
  std::ranges::move(yearlyFigures(result), std::back_inserter(morning.figures));
  if (Message allowance = summaryOfAllowance(result); !allowance.empty()) morning.notes.push_back(std::move(allowance));
  if (today < depot.start)
    morning.notes.push_back(say("The timetable begins on %1, so this is that morning.", asDate(depot.start)));
  if (today > depot.start + day) morning.notes.push_back(say("The timetable ended on %1.", asDate(depot.start + day)));
  if (depot.study.stock.empty() && !findByKey(morning.tables, "to_order")->rows.empty())
    morning.notes.push_back(say("No stock is listed on the Data page, so the shelves are taken to be empty."));
  if (!arrivalsIn(result, {.to = depot.start + day - 1}).empty())
    morning.notes.push_back(say("This supposes that the visits since %1 were made as planned.", asDate(depot.start)));
  return morning;
}

}  // namespace roundhouse
