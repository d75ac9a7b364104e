#include "core/report/depot_report.h"

#include "core/plan/depot/shelves.h"
#include "core/report/ledger_report.h"
#include "core/report/plan_tables.h"
#include "core/report/timetable.h"
#include "core/report/troubles.h"
#include "core/schema/date.h"

namespace roundhouse {
namespace {

class DepotReport {
 public:
  DepotReport(Result& result, const Scope& scope)
      : result_(result),
        project_(*result.project),
        evaluation_(*result.evaluation),
        depot_(*result.depot),
        days_(daysIn(result, scope)),
        units_(unitsIn(result, scope)),
        arrivals_(arrivalsIn(result, scope)) {}

  void write() {
    result_.figures = depotFigures(result_);
    result_.tables.clear();
    result_.charts.clear();
    addVisits();
    result_.tables.push_back(ledgerTable(result_, result_.unedited.get()));
    if (!result_.ledger.value().positions.empty()) result_.tables.push_back(partsTable(result_));
    addUnits();
    addSpares();
    addMonths();
    result_.charts.push_back(costChart(result_, result_.unedited.get()));
    addLog();
    addTroubles();
  }

 private:
  double dateOf(int day) const { return depot_.start + day; }
  Term termFor(const std::string& id) const { return {id, verbatim(findById(project_.components, id)->label())}; }

  void addVisits() {
    Table table{std::string(key::kPlan),
                say("Visits"),
                {{"date", say("Date"), Unit::Date},
                 {"until", say("Until"), Unit::Date},
                 {"unit", say("Unit")},
                 {"stop", say("For the stop at"), Unit::Usage},
                 {"days_early", say("Early by"), Unit::Days},
                 {"hours", say("Work"), Unit::Hours},
                 {"cost", say("Cost"), Unit::Money},
                 {"jobs", say("Jobs")}}};
    table.rows.reserve(arrivals_.size());
    for (const auto& [unit, visit] : arrivals_) {
      table.rows.push_back({dateOf(visit->day), dateOf(visit->lastDay), unit->id, visit->added ? Cell() : visit->stop,
                            visit->added ? Cell() : 1.0 * (visit->due - visit->day), visit->hours, visit->cost,
                            visit->actions.empty() ? Cell(std::string()) : workOf(project_, visit->actions)});
    }
    result_.tables.push_back(std::move(table));
  }

  void addUnits() {
    Table table{"units",
                say("Units most at risk"),
                {{"unit", say("Unit")},
                 {"next_visit", say("Next visit"), Unit::Date},
                 {"on_arrival", say("Reliability by then"), Unit::Probability},
                 {"lowest", say("Lowest in the plan"), Unit::Probability},
                 {"cost", say("Planned work"), Unit::Money},
                 {"total_cost", say("Total cost"), Unit::Money}}};
    for (const std::size_t u : units_) {
      const UnitEvaluation& unit = evaluation_.unit(u);
      table.rows.push_back({project_.fleet[u].id, unit.visits.empty() ? Cell() : dateOf(unit.visits.front().day),
                            reliabilityByNextVisit(unit), unit.lowest.works, unit.ledger.work, unit.ledger.total()});
    }
    std::ranges::stable_sort(table.rows, {}, [](const std::vector<Cell>& row) { return std::get<double>(row[2]); });
    result_.tables.push_back(std::move(table));
  }

  /// The shelves go to the whole fleet's earliest visits, whatever the scope.
  void addSpares() {
    Table table{"spares",
                say("Spares for planned work"),
                {{"month", say("Month"), Unit::Month},
                 {"component", say("Component")},
                 {"spare", say("Spare")},
                 {"order_by", say("Order by"), Unit::Date},
                 {"count", say("Needed"), Unit::Count},
                 {"to_order", say("To order"), Unit::Count, say("What the shelf does not cover.")}}};
    std::vector<fleet::Shelf> shelves = depot_.shelves;
    std::map<std::tuple<int, std::string_view, std::string_view>, std::size_t> rows;
    auto shown = arrivals_.begin();
    for (const Arrival& arrival : shelves.empty() ? arrivals_ : arrivalsIn(result_, {})) {
      const bool inScope = shown != arrivals_.end() && shown->visit == arrival.visit;
      if (inScope) ++shown;
      for (const Action& action : arrival.visit->actions) {
        const auto shelf =
            std::ranges::find_if(shelves, [&](const fleet::Shelf& own) { return own.fitting.covers(action); });
        const bool shelved = shelf != shelves.end() && shelf->onHand-- > 0;
        if (action.kind != ActionKind::Replace || !inScope) continue;
        const int month = firstOfMonth(depot_.start + arrival.visit->day);
        const auto [entry, isNew] = rows.try_emplace({month, action.component, action.spare}, table.rows.size());
        if (isNew)
          table.rows.push_back({1.0 * month, termFor(action.component), spareTerm(action.spare), {}, 0.0, 0.0});
        std::vector<Cell>& row = table.rows[entry->second];
        ++std::get<double>(row[4]);
        if (shelved || std::get<double>(row[5])++ > 0) continue;
        const bool ownLead = shelf != shelves.end() && shelf->refilledOn != fleet::Shelf::kForGood;
        row[3] = dateOf(arrival.visit->day - (ownLead ? shelf->refilledOn : depot_.study.leadDays));
      }
    }
    result_.tables.push_back(std::move(table));
  }

  void addMonths() {
    struct Month {
      double visits = 0, cost = 0, downtime = 0, failures = 0, used = 0, offered = 0;
    };
    const fleet::Workdays& workdays = depot_.workdays;
    std::map<int, Month> months;
    for (int slot = workdays.lastSlotBy(days_.first - 1) + 1; slot <= workdays.lastSlotBy(days_.last); ++slot) {
      Month& month = months[firstOfMonth(depot_.start + workdays.dayOf(slot))];
      month.used += evaluation_.load[workdays.dayOf(slot)];
      month.offered += depot_.study.bays;
    }
    for (const Arrival& arrival : arrivals_) {
      Month& month = months[firstOfMonth(depot_.start + arrival.visit->day)];
      ++month.visits;
      month.cost += arrival.visit->cost;
      month.downtime += arrival.visit->downtimeCost;
    }
    const Ledger& ledger = result_.ledger.value();
    const double length = depot_.study.days;
    for (int day = days_.first; day <= days_.last; ++day)
      months[firstOfMonth(depot_.start + day)].failures +=
          ledger.failuresBy((day + 1) / length) - ledger.failuresBy(day / length);
    Table table{"months",
                say("By month"),
                {{"month", say("Month"), Unit::Month},
                 {"visits", say("Visits"), Unit::Count},
                 {"cost", say("Planned work"), Unit::Money},
                 {"bay_load", say("Bay load"), Unit::Share},
                 {"downtime", say("Downtime"), Unit::Money},
                 {"failures", say("Failures"), Unit::Money}}};
    Chart cost{say("Cost by month"),
               {say("Month")},
               {say("Cost"), Unit::Money},
               {{.name = say("Planned work and its downtime"), .style = Chart::Style::Bars},
                {.name = say("Failures"), .style = Chart::Style::Bars}}};
    Chart load{
        say("Bay load"),
        {say("Month")},
        {say("Bay days"), Unit::Count},
        {{.name = say("In use"), .style = Chart::Style::Bars}, {.name = say("Free"), .style = Chart::Style::Bars}}};
    for (const auto& [day, month] : months) {
      table.rows.push_back({1.0 * day, month.visits, month.cost,
                            month.offered > 0 ? Cell(month.used / month.offered) : Cell(), month.downtime,
                            month.failures});
      cost.categories.push_back(verbatim(Quantity{1.0 * day, Unit::Month}));
      cost.series[0].y.push_back(month.cost + month.downtime);
      cost.series[1].y.push_back(month.failures);
      load.series[0].y.push_back(month.used);
      load.series[1].y.push_back(std::max(0.0, month.offered - month.used));
    }
    load.categories = cost.categories;
    result_.tables.push_back(std::move(table));
    if (!months.empty()) result_.charts = {std::move(load), std::move(cost)};
  }

  void addLog() {
    Table table{"log",
                say("On record"),
                {{"date", say("Date"), Unit::Date},
                 {"unit", say("Unit")},
                 {"odometer", say("Odometer"), Unit::Usage},
                 {"failed", say("Failed part")},
                 {"jobs", say("Jobs")}},
                {},
                true};
    for (const LogEntry& entry : project_.log) {
      Actions actions;
      for (const Decision& action : entry.actions) actions.push_back(action.action(0));
      table.rows.push_back({dateOf(depot_.dayOf(entry.date)), entry.unit, cellOf(entry.odometer),
                            entry.failed.empty() ? Cell() : termFor(entry.failed), workOf(project_, actions)});
    }
    std::ranges::reverse(table.rows);
    if (!table.rows.empty()) result_.tables.push_back(std::move(table));
  }

  void addTroubles() {
    // Reasons that the solver gave stay.
    std::erase_if(result_.reasons, [](const Problem& reason) { return reason.code != kPinsSetAside; });
    append(result_.reasons, breachesOf(result_));
    if (result_.reasons.empty()) return;
    result_.status = Status::Infeasible;
    Table& table = result_.tables.emplace_back(
        Table{"troubles", say("What does not fit"), {{"trouble", say("Trouble")}}, {}, true});
    for (const Problem& reason : result_.reasons) table.rows.push_back({reason.message});
  }

  Result& result_;
  const Project& project_;
  const Evaluation& evaluation_;
  const fleet::Depot& depot_;
  Days days_;
  std::vector<std::size_t> units_;
  std::vector<Arrival> arrivals_;
};

}  // namespace

void reportDepot(Result& result, const Scope& scope) {
  if (!result.depot)
    throw BadInput(
        error("unknown_id", result.study().place(), say("only a timetable has dates and units to choose from")));
  result.ledger = ledgerWithin(result, scope);
  result.scope = scope;
  DepotReport(result, scope).write();
}

}  // namespace roundhouse
