#include <cmath>
#include <map>
#include <unordered_map>

#include "core/report/review/sections.h"
#include "core/schema/date.h"

// A unit stands out if its unplanned costs are too large a share of its type's for the share that it ran. A part does
// if the period has too large a share of its costs over that and the two years before. See `chanceOfAsMuch`.

namespace roundhouse::review {
namespace {

/// That anything at all is named by chance, among the units and among the parts. It is shared out by Bonferroni's rule.
constexpr double kFalseAlarm = 0.05;
constexpr int kDaysComparedWith = 730;
constexpr int kDaysOfRepeat = 30;
constexpr std::size_t kMostItemsDrawn = 12;

struct Spent {
  Bills planned, unplanned;
  double usage = 0;
  double days = 0;
  double failures = 0;

  double sum() const { return planned.sum + unplanned.sum; }
  Spent& operator+=(const Spent& more) {
    planned += more.planned;
    unplanned += more.unplanned;
    usage += more.usage;
    days += more.days;
    failures += more.failures;
    return *this;
  }
};

Spent spentIn(const Past& past, std::size_t unit, Spell days) {
  Spent spent{.usage = past.usageIn(unit, days),
              .days = lengthOf(past.watched(unit, days)),
              .failures = past.failuresIn(unit, days)};
  for (const PastOrder& own : past.ordersIn(unit, days))
    (past.isUnplanned(own) ? spent.unplanned : spent.planned).add(own.order->cost.value_or(0));
  return spent;
}

Table spendingTable(std::string key, Message title, Column first, const std::vector<std::pair<Cell, Spent>>& lines) {
  Table table{std::move(key),
              std::move(title),
              {std::move(first),
               {"spent", say("Spent"), Unit::Money},
               {"planned", say("Planned work"), Unit::Money},
               {"unplanned", say("Unplanned work"), Unit::Money},
               {"failures", say("Failures"), Unit::Count},
               {"usage", say("Usage"), Unit::Usage},
               {"cost_rate", say("Cost rate"), Unit::MoneyPerUsage}}};
  for (const auto& [name, own] : lines)
    table.rows.push_back({name, own.sum(), own.planned.sum, own.unplanned.sum, own.failures,
                          own.usage > 0 ? Cell(std::round(own.usage)) : Cell(),
                          own.usage > 0 ? Cell(own.sum() / own.usage) : Cell()});
  return table.rows.empty() ? table : withoutEmptyColumns(std::move(table));
}

Chart spendingChart(const Table& table, std::size_t most) {
  Chart chart{.title = table.title,
              .x = {.unit = table.columns[0].unit},
              .y = {say("Spent"), Unit::Money},
              .series = {{.name = say("Planned work"), .style = Chart::Style::Bars},
                         {.name = say("Unplanned work"), .style = Chart::Style::Bars}},
              .table = table.key};
  for (const std::vector<Cell>& row : std::span(table.rows).first(std::min(most, table.rows.size()))) {
    const auto* name = std::get_if<Term>(row.data());
    chart.categories.push_back(name ? name->label : verbatim(Quantity{std::get<double>(row[0]), Unit::Month}));
    for (std::size_t s = 0; s < chart.series.size(); ++s) chart.series[s].y.push_back(std::get<double>(row[s + 2]));
  }
  return chart;
}

/// The part of these days that has a budget, and that budget.
std::pair<Spell, double> budgetWithin(const Project& project, Spell days) {
  Spell covered{kNoDay, -kNoDay};
  double amount = 0;
  for (const IssuedBudget& own : project.budgets) {
    const Spell whole{fromIsoDate(own.from).value_or(0), fromIsoDate(own.to).value_or(-1) + 1};
    const Spell shared = overlapOf(whole, days);
    if (lengthOf(shared) == 0) continue;
    amount += own.amount * lengthOf(shared) / lengthOf(whole);
    covered = {std::min(covered.from, shared.from), std::max(covered.back, shared.back)};
  }
  return {covered, std::round(amount)};
}

class SpendingReview {
 public:
  SpendingReview(const Past& past, Findings& findings)
      : past_(past), project_(past.project), findings_(findings), types_(project_.types.size() + 1) {
    // A unit is set against all of its type, whichever are looked at.
    for (std::size_t u = 0; u < project_.fleet.size(); ++u)
      types_[past.typeOf(u)] += units_.emplace_back(spentIn(past, u, past.period));
  }

  void write() {
    addFigures();
    addMonths();
    addUnits();
    nameDearUnits();
    addParts();
    findings_.tables.push_back(std::move(dear_));
    addRepeats();
  }

 private:
  Spent fleetIn(Spell days) const {
    Spent all;
    for (const std::size_t u : past_.units) all += spentIn(past_, u, days);
    return all;
  }

  void addFigures() {
    Spent all;
    double meteredFailures = 0;
    for (const std::size_t u : past_.units) {
      all += units_[u];
      meteredFailures += units_[u].usage > 0 ? units_[u].failures : 0;
    }
    findings_.figures.push_back({"spent", say("Spent"), asMoney(std::round(all.sum()))});
    if (const double orders = all.planned.count + all.unplanned.count; orders > 0)
      findings_.figures.push_back(
          {"planned_share",
           say("Orders that were planned"),
           {all.planned.count / orders, Unit::Share},
           false,
           {},
           all.sum() > 0 ? say("%1 of the cost", Quantity{all.planned.sum / all.sum(), Unit::Share}) : Message()});
    if (all.usage > 0)
      findings_.figures.push_back({"failure_rate",
                                   say("Failures in %1", asUsage(kUsageOfRates)),
                                   {kUsageOfRates * meteredFailures / all.usage, Unit::None}});
    const auto [days, budget] = budgetWithin(project_, past_.period);
    if (budget > 0 && past_.hasAllUnits())
      findings_.notes.push_back(say("From %1 to %2, %3 was spent against an issued budget of %4.", asDate(days.from),
                                    asDate(days.back - 1), asMoney(std::round(fleetIn(days).sum())), asMoney(budget)));
  }

  void addMonths() {
    std::vector<std::pair<Cell, Spent>> lines;
    Chart::Series budgets{.name = say("Issued budget"), .style = Chart::Style::Steps};
    for (const Spell month : past_.months()) {
      lines.emplace_back(1.0 * month.from, fleetIn(month));
      const auto [days, budget] = budgetWithin(project_, month);
      budgets.y.push_back(lengthOf(days) > 0 && past_.hasAllUnits() ? budget : NAN);
    }
    Table table = spendingTable("months", say("Spent, by month"), {"month", say("Month"), Unit::Month}, lines);
    Chart& chart = findings_.charts.emplace_back(spendingChart(table, lines.size()));
    if (std::ranges::any_of(budgets.y, [](double own) { return own >= 0; })) {
      table.columns.insert(table.columns.begin() + 2, {"budget", budgets.name, Unit::Money});
      for (std::size_t m = 0; m < lines.size(); ++m)
        table.rows[m].insert(table.rows[m].begin() + 2, budgets.y[m] >= 0 ? Cell(budgets.y[m]) : Cell());
      chart.series.push_back(std::move(budgets));
    }
    findings_.tables.push_back(std::move(table));
  }

  void addUnits() {
    std::vector<std::pair<Cell, Spent>> units;
    std::map<std::size_t, Spent> byType;
    for (const std::size_t u : past_.units) {
      if (units_[u].days == 0 && units_[u].sum() == 0) continue;
      units.emplace_back(project_.fleet[u].id, units_[u]);
      byType[past_.typeOf(u)] += units_[u];
    }
    findings_.tables.push_back(spendingTable("units", say("Spent, by unit"), {"unit", say("Unit")}, units));
    std::vector<std::pair<Cell, Spent>> types;
    types.reserve(byType.size());
    for (const auto& [type, spent] : byType) types.emplace_back(past_.typeName(type), spent);
    if (types.size() > 1)
      findings_.tables.push_back(spendingTable("types", say("Spent, by type"), {"type", say("Type")}, types));
  }

  /// `shares` are by usage and by days. It must stand out by both, since not every failure comes of running.
  void nameIfDear(Cell name, Message against, const Bills& own, const Bills& all, std::pair<double, double> shares,
                  std::size_t tried) {
    const double share = std::max(shares.first, shares.second);
    if (share < 1 && chanceOfAsMuch(own, all, share) < kFalseAlarm / static_cast<double>(tried))
      dear_.rows.push_back({std::move(name), std::round(own.sum), std::round((all.sum - own.sum) * share / (1 - share)),
                            std::move(against)});
  }

  static std::pair<double, double> sharesOf(const Spent& own, const Spent& all) {
    return {all.usage > 0 ? own.usage / all.usage : 0, all.days > 0 ? own.days / all.days : 0};
  }

  void nameDearUnits() {
    for (const std::size_t u : past_.units) {
      const Spent& type = types_[past_.typeOf(u)];
      nameIfDear(Term{project_.fleet[u].id, say("Unit %1", project_.fleet[u].id)}, say("The others of its type"),
                 units_[u].unplanned, type.unplanned, sharesOf(units_[u], type), units_.size());
    }
  }

  /// By task and by kind of part. An order that names several is shared evenly.
  std::map<std::string, std::pair<Term, Spent>> itemsIn(Spell days) const {
    std::vector<Spent> spent(project_.tasks.size() + project_.components.size() + 1);
    for (const std::size_t u : past_.units) {
      const UnitTimeline& own = past_.timeline.timelines[u];
      std::unordered_multimap<const WorkOrder*, std::size_t> named;
      for (const auto& [all, first] : {std::pair(&own.tasks, std::size_t{0}), {&own.jobs, project_.tasks.size()}}) {
        for (const Happening& work : *all) {
          if (work.order && days.holds(work.order->day)) named.emplace(work.order, first + work.item);
        }
      }
      for (const PastOrder& order : past_.ordersIn(u, days)) {
        const auto book = [&](std::size_t item, double cost) {
          (past_.isUnplanned(order) ? spent[item].unplanned : spent[item].planned).add(cost);
          spent[item].failures += past_.isUnplanned(order) ? 1 : 0;
        };
        const double cost = order.order->cost.value_or(0);
        const auto [begin, end] = named.equal_range(order.order);
        if (begin == end) book(spent.size() - 1, cost);
        for (auto item = begin; item != end; ++item)
          book(item->second, cost / static_cast<double>(std::distance(begin, end)));
      }
    }
    std::map<std::string, std::pair<Term, Spent>> items{{"", {Term{"other_work", say("Other work")}, spent.back()}}};
    for (std::size_t t = 0; t < project_.tasks.size(); ++t)
      items["task " + project_.tasks[t].id] = {Term{project_.tasks[t].id, verbatim(project_.tasks[t].label())},
                                               spent[t]};
    for (std::size_t c = 0; c < project_.components.size(); ++c) {
      const Component& component = project_.components[c];
      const Part* part = findById(project_.parts, component.part);
      auto& [name, sum] = items["part " + component.stockId()];
      name = {component.stockId(), verbatim(part ? part->label() : component.label())};
      sum += spent[project_.tasks.size() + c];
    }
    return items;
  }

  void addParts() {
    const Spell longer{past_.period.from - kDaysComparedWith, past_.period.back};
    const std::pair<double, double> shares = sharesOf(fleetIn(past_.period), fleetIn(longer));
    const auto all = itemsIn(longer);
    std::vector<std::pair<Cell, Spent>> lines;
    for (const auto& [key, item] : itemsIn(past_.period)) {
      if (item.second.planned.count + item.second.unplanned.count == 0) continue;
      lines.emplace_back(item.first, item.second);
      nameIfDear(item.first, say("The two years before"), item.second.unplanned, all.at(key).second.unplanned, shares,
                 all.size());
    }
    std::ranges::stable_sort(lines, std::greater(), [](const auto& line) { return line.second.sum(); });
    findings_.tables.push_back(
        spendingTable("parts", say("Spent, by part and task"), {"item", say("Part or task")}, lines));
    findings_.charts.push_back(spendingChart(findings_.tables.back(), kMostItemsDrawn));
  }

  void addRepeats() {
    Table table{"repeats",
                say("Done again within %1", Quantity{kDaysOfRepeat, Unit::Days}),
                {{"unit", say("Unit")},
                 {"work", say("Work")},
                 {"before", say("Done before"), Unit::Date},
                 {"date", say("Done again"), Unit::Date},
                 {"cost", say("Cost"), Unit::Money}}};
    for (const std::size_t u : past_.units) {
      const auto note = [&](const std::string& work, int before, int day, const WorkOrder* order) {
        if (past_.period.holds(day) && before < day && day <= before + kDaysOfRepeat)
          table.rows.push_back(
              {project_.fleet[u].id, work, 1.0 * before, 1.0 * day, order ? cellOf(order->cost) : Cell()});
      };
      const std::vector<Happening>& jobs = past_.timeline.timelines[u].jobs;
      for (std::size_t k = 1; k < jobs.size(); ++k) {
        if (jobs[k].failure && jobs[k - 1].job && jobs[k].item == jobs[k - 1].item)
          note(project_.components[jobs[k].item].label(), jobs[k - 1].when.day, jobs[k].when.day, jobs[k].order);
      }
      std::unordered_map<std::string_view, int> last;
      for (const PastOrder& own : past_.ordersIn(u, {past_.period.from - kDaysOfRepeat, past_.period.back})) {
        const WorkOrder& order = *own.order;
        if (own.kind == PastOrder::Kind::Other && !order.text.empty() && past_.isUnplanned(own))
          note(order.text, std::exchange(last.try_emplace(order.text, order.day).first->second, order.day), order.day,
               &order);
      }
    }
    findings_.tables.push_back(std::move(table));
  }

  const Past& past_;
  const Project& project_;
  Findings& findings_;
  std::vector<Spent> types_;
  std::vector<Spent> units_;
  Table dear_{"dear",
              say("Dearer than chance explains"),
              {{"item", say("Unit or part")},
               {"unplanned", say("Unplanned work"), Unit::Money},
               {"expected", say("To expect"), Unit::Money},
               {"against", say("Going by")}}};
};

}  // namespace

void addSpending(const Past& past, Findings& findings) {
  SpendingReview(past, findings).write();
}

}  // namespace roundhouse::review
