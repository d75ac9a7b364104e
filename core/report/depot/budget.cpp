// Planned work is certain. Each position's failures are taken to be a Poisson count with the ledger's mean, so a line's
// cost of failures has the mean m = sum of n c and the variance v = sum of n c^2. Its range is that of a Poisson count
// with the mean m^2 / v at v / m each, which has the same two moments and is exact where all failures cost the same.
// Parts that wear out fail more regularly than that, so for them the range is a little wide. Within a unit, all parts'
// failures are spread over the months as the unit's are. Other work is a Poisson stream of orders like last year's,
// whose rate is known only from that year.

#include "core/report/depot/budget.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/report/depot/stores.h"
#include "core/report/depot/timetable.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

/// Below the range, and above it.
constexpr double kChanceOutside = 0.025;
constexpr double kLeastMoney = 0.005;
/// A shorter history says too little of a year.
constexpr double kFewestDaysOfSpending = 84;

struct BudgetLine {
  double work = 0;
  double downtime = 0;
  double failures = 0;
  double other = 0;     ///< Work that is neither a task nor a part, and is not known yet.
  double variance = 0;  ///< Of the cost of failures and other work.
  double hours = 0;     ///< Off the road, for visits and failures.

  double failureHours = 0;

  double total() const { return work + downtime + failures + other; }
  double quantile(double chance) const {
    if (!(variance > 0)) return total();
    const double each = variance / (failures + other);
    return work + downtime + each * poissonQuantile((failures + other) / each, chance);
  }
  // A rare failure is outside the range, but its share of the mean is not.
  std::pair<double, double> range() const {
    return {std::min(total(), quantile(kChanceOutside)), std::max(total(), quantile(1 - kChanceOutside))};
  }
  void addVisit(const CostedVisit& visit) {
    work += visit.cost;
    downtime += visit.downtimeCost;
    hours += visit.hours;
  }
  void addFailures(const Ledger::Position& position, const Economics& economics, double share) {
    if (!(position.failureCount > 0)) return;
    failures += share * position.failures;
    variance += share * position.failures * position.failures / position.failureCount;
    const double own = share * position.failureCount * economics.outage().hours;
    hours += own;
    failureHours += own;
  }
};

class Budget {
 public:
  explicit Budget(const Result& result)
      : result_(result),
        project_(*result.project),
        depot_(*result.depot),
        days_(daysIn(result, result.scope)),
        types_(project_.types.size() + 1),
        tasks_(project_.tasks.size()) {
    for (int day = days_.first; day <= days_.last; ++day) {
      const int month = firstOfMonth(depot_.start + day);
      if (months_.empty() || months_.back().month != month) months_.push_back({month, {day, day}});
      months_.back().days.last = day;
    }
    for (const std::size_t unit : unitsIn(result, result.scope)) addUnit(unit);
  }

  Findings findings() const {
    const Figure total{"budget", say("Budget"), asMoney(all_.total()), true, roundedRange(all_)};
    Findings budget{
        .title = say("Budget"),
        .figures = {total,
                    {"budget_work", say("Planned work"), asMoney(all_.work)},
                    {"budget_failures", say("Cost of failures"), asMoney(all_.failures)}},
        .tables = {byMonth()},
        .charts = {chart()},
        .notes = {

            say("Chance keeps each line within its range 19 times in 20, if the lives and the prices are right.")}};
    if (all_.downtime > 0)
      budget.figures.push_back({"budget_downtime", say("Downtime of planned work"), asMoney(all_.downtime)});
    if (all_.other > 0)
      budget.figures.push_back(
          {"budget_other", say("Other work"), asMoney(std::round(all_.other)), true, {}, say("as last year")});
    if (spent_ > 0) {
      budget.figures.insert(budget.figures.begin() + 1,
                            {"spent_last_year",
                             say("Spent a year earlier"),
                             asMoney(spent_),
                             true,
                             {},
                             say("against %1 here, without downtime", asMoney(std::round(paidOf(all_))))});
    }
    if (usage_ > 0)
      budget.figures.push_back({"budget_rate", say("Cost rate"), {all_.total() / usage_, Unit::MoneyPerUsage}});
    if (!project_.types.empty()) budget.tables.push_back(byType());
    budget.tables.push_back(byPart());
    return budget;
  }

  double otherWork() const { return all_.other; }

  std::vector<IssuedBudget> paidFrom(int date) const {
    std::vector<IssuedBudget> all;
    for (const auto& [month, days, line] : months_) {
      const int first = std::max(date, depot_.start + days.first);
      const int last = depot_.start + days.last;
      if (first <= last)
        all.push_back({isoDate(first), isoDate(last),
                       std::round(std::max(0.0, paidOf(line)) * (last + 1 - first) / (days.last + 1 - days.first))});
    }
    return all;
  }

 private:
  /// What the work orders would show of it.
  double paidOf(const BudgetLine& line) const {
    return line.total() - line.downtime - project_.fullCost(0, line.failureHours);
  }

  struct Month {
    int month = 0;
    Days days;
    BudgetLine line;
  };

  static std::pair<double, double> roundedRange(const BudgetLine& line) {
    const auto [low, high] = line.range();
    return {std::floor(low), std::ceil(high)};
  }

  double shareOfFailures(const Ledger& ledger, Days days) const {
    const double length = depot_.study.days;
    if (days.last < days.first) return 0;
    if (!(ledger.failures > 0)) return (days.last + 1 - days.first) / length;
    return (ledger.failuresBy((days.last + 1) / length) - ledger.failuresBy(days.first / length)) / ledger.failures;
  }

  void addUnit(std::size_t index) {
    const FleetUnit& unit = depot_.units[index];
    const UnitEvaluation& plan = result_.evaluation->unit(index);
    const int typeIndex = indexById(project_.types, unit.type);
    BudgetLine& type = typeIndex < 0 ? types_.back() : types_[typeIndex];
    if (!unit.outOfService && days_.first <= days_.last) {
      const fleet::Running& running = *plan.running;
      usage_ += running.odometerOn(days_.last + 1) - running.odometerOn(days_.first);
    }
    const auto addFailures = [&](BudgetLine& line, double share) {
      for (std::size_t i = 0; i < plan.ledger.positions.size(); ++i)
        line.addFailures(plan.ledger.positions[i], result_.evaluator->economics()[i], share);
    };
    const double share = shareOfFailures(plan.ledger, days_);
    addFailures(all_, share);
    addFailures(type, share);
    for (Month& month : months_) addFailures(month.line, shareOfFailures(plan.ledger, month.days));
    for (std::size_t i = 0; i < plan.ledger.positions.size(); ++i)
      parts_[project_.components[i].stockId()].addFailures(plan.ledger.positions[i], result_.evaluator->economics()[i],
                                                           share);
    if (!unit.outOfService) addLastYear(depot_.units[index], type);
    for (const CostedVisit& visit : plan.visits) {
      if (!days_.holds(visit.day)) continue;
      Month& month = *std::ranges::lower_bound(months_, visit.day, {}, [](const Month& own) { return own.days.last; });
      for (BudgetLine* line : {&all_, &type, &month.line}) line->addVisit(visit);
      shareOut(visit);
    }
  }

  /// The open work that is known is the first of the other work.
  void addLastYear(const fleet::Vehicle& unit, BudgetLine& type) {
    const double watched = depot_.lastYear.back - depot_.lastYear.from;
    if (watched < kFewestDaysOfSpending) return;
    spent_ += unit.lastYear.cost() / watched * std::max(0, days_.last + 1 - days_.first);
    double known = 0;
    for (const OpenWork& work : unit.openWork) known += work.cost;
    const double daily = std::max(0.0, unit.lastYear.other.cost / watched - known / depot_.study.days);
    const auto add = [&](BudgetLine& line, Days days) {
      const double share = std::max(0, days.last + 1 - days.first) / watched;
      line.other += daily * share * watched;
      if (daily > 0) line.variance += unit.lastYear.other.squares * share * (1 + share);
    };
    for (BudgetLine* line : {&all_, &type, &otherWork_}) add(*line, days_);
    for (Month& month : months_) add(month.line, month.days);
  }

  /// Crews may work side by side, so the visit's hours go to its tasks and jobs in proportion to their own.
  void shareOut(const CostedVisit& visit) {
    struct Item {
      BudgetLine* line;
      double cost;
      double hours;
    };
    std::vector<Item> items{{&visits_, 0, depot_.study.stopHours}};
    for (const std::string& id : visit.tasks) {
      const int task = indexById(project_.tasks, id);
      items.push_back({task >= 0             ? &tasks_[task]
                       : depot_.openWork(id) ? &openWork_
                                             : &visits_,
                       depot_.task(id).cost, depot_.task(id).hours});
    }
    for (const Action& action : visit.actions) {
      const Component& component = *findById(project_.components, action.component);
      const Job job = jobFor(component, action).value_or(Job{});
      items.push_back({&parts_[component.stockId()], job.cost, job.hours});
    }
    double hours = 0;
    double rest = visit.cost;
    for (const Item& item : items) {
      hours += item.hours;
      rest -= item.cost;
    }
    items.front().cost = rest;
    for (const Item& item : items) {
      const double share = hours > 0 ? item.hours / hours : 0;
      item.line->work += item.cost;
      item.line->downtime += share * visit.downtimeCost;
      item.line->hours += share * visit.hours;
    }
  }

  Table tableOf(std::string key, Message title, Column first,
                const std::vector<std::pair<Cell, BudgetLine>>& lines) const {
    Table table{
        std::move(key),
        std::move(title),
        {std::move(first),
         {"work", say("Planned work"), Unit::Money},
         {"downtime", say("Downtime"), Unit::Money, say("Of the planned work. That of failures is in their cost.")},
         {"failures", say("Failures"), Unit::Money},
         {"other", say("Other work"), Unit::Money},
         {"total", say("Total"), Unit::Money},
         {"low", say("At least"), Unit::Money},
         {"high", say("At most"), Unit::Money},
         {"hours", say("Off the road"), Unit::Hours}}};
    const auto add = [&](Cell name, const BudgetLine& line) {
      const auto [low, high] = roundedRange(line);
      table.rows.push_back({std::move(name), std::round(line.work),
                            all_.downtime > 0 ? Cell(std::round(line.downtime)) : Cell(), std::round(line.failures),
                            all_.other > 0 ? Cell(std::round(line.other)) : Cell(), std::round(line.total()), low, high,
                            std::round(line.hours)});
    };
    for (const auto& [name, line] : lines) add(name, line);
    if (lines.size() != 1) add(Term{"total", say("Total")}, all_);
    return withoutEmptyColumns(std::move(table));
  }

  Table byMonth() const {
    std::vector<std::pair<Cell, BudgetLine>> lines;
    lines.reserve(months_.size());
    for (const Month& month : months_) lines.emplace_back(1.0 * month.month, month.line);
    return tableOf("budget_months", say("Budget by month"), {"month", say("Month"), Unit::Month}, lines);
  }

  Table byType() const {
    std::vector<std::pair<Cell, BudgetLine>> lines;
    for (std::size_t t = 0; t < types_.size(); ++t) {
      if (types_[t].total() < kLeastMoney) continue;
      lines.emplace_back(t < project_.types.size() ? Term{project_.types[t].id, verbatim(project_.types[t].label())}
                                                   : Term{"", say("No type")},
                         types_[t]);
    }
    return tableOf("budget_types", say("Budget by type"), {"type", say("Type")}, lines);
  }

  Table byPart() const {
    std::vector<std::pair<Cell, BudgetLine>> lines;
    lines.reserve(parts_.size() + tasks_.size() + 1);
    for (const auto& [id, line] : parts_) lines.emplace_back(Term{id, verbatim(fleet::stockLabel(project_, id))}, line);
    for (std::size_t t = 0; t < tasks_.size(); ++t)
      lines.emplace_back(Term{project_.tasks[t].id, verbatim(project_.tasks[t].label())}, tasks_[t]);
    lines.emplace_back(Term{"open_work", say("Open work")}, openWork_);
    lines.emplace_back(Term{"other_work", say("Other work")}, otherWork_);
    lines.emplace_back(Term{"", say("Bringing the units in")}, visits_);
    std::erase_if(lines, [](const auto& entry) { return entry.second.total() < kLeastMoney; });
    std::ranges::stable_sort(lines, std::greater(), [](const auto& entry) { return entry.second.total(); });
    return tableOf("budget_parts", say("Budget by part and task"), {"item", say("Part or task")}, lines);
  }

  Chart chart() const {
    Chart chart{say("Cost by month"),
                {say("Month"), Unit::Month},
                {say("Cost"), Unit::Money},
                {{.name = all_.downtime > 0 ? say("Planned work and its downtime") : say("Planned work"),
                  .style = Chart::Style::Bars},
                 {.name = say("Cost of failures"), .style = Chart::Style::Bars},
                 {.name = say("Other work"), .style = Chart::Style::Bars}}};
    for (const Month& month : months_) {
      chart.categories.push_back(verbatim(Quantity{1.0 * month.month, Unit::Month}));
      chart.series[0].y.push_back(month.line.work + month.line.downtime);
      chart.series[1].y.push_back(month.line.failures);
      chart.series[2].y.push_back(month.line.other);
    }
    if (all_.other <= 0) chart.series.pop_back();
    Chart::Series range{.name = say("19 times in 20"), .style = Chart::Style::Band};
    for (const Month& month : months_) {
      const auto [low, high] = roundedRange(month.line);
      range.y.push_back(low);
      range.upper.push_back(high);
    }
    if (all_.variance > 0) chart.series.push_back(std::move(range));
    return chart;
  }

  const Result& result_;
  const Project& project_;
  const fleet::Depot& depot_;
  Days days_;
  std::vector<Month> months_;
  std::vector<BudgetLine> types_;  // The last is for the units without one.
  std::vector<BudgetLine> tasks_;
  BudgetLine openWork_, otherWork_;
  std::map<std::string, BudgetLine> parts_;
  BudgetLine visits_, all_;
  double usage_ = 0;
  double spent_ = 0;
};

}  // namespace

std::vector<IssuedBudget> budgetsFrom(Result result, int date) {
  result.scope = {};
  return Budget(result).paidFrom(date);
}

double otherWorkOf(Result result) {
  result.scope = {};
  return Budget(result).otherWork();
}

Findings budgetOf(const Result& result) {
  return Budget(result).findings();
}

}  // namespace roundhouse
