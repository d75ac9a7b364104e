#include "core/report/depot/depot_report.h"

#include "core/report/depot/allowance.h"
#include "core/report/depot/delays.h"
#include "core/report/depot/issued.h"
#include "core/report/depot/moves.h"
#include "core/report/depot/stores.h"
#include "core/report/depot/timetable.h"
#include "core/report/depot/workload.h"
#include "core/report/ledger_report.h"
#include "core/report/plan_tables.h"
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
    addTroubles();
    result_.tables.push_back(ledgerTable(result_, result_.ownRival().get()));
    if (!result_.ledger.value().positions.empty()) result_.tables.push_back(partsTable(result_));
    addTasks();
    addUnits();
    addWorkload(result_);
    result_.charts.push_back(costChart(result_, result_.ownRival().get()));
    if (!project_.components.empty()) std::ranges::move(stockTables(result_), std::back_inserter(result_.tables));
    for (const Table& table : {movesTable(result_, movesIn(result_)), openWorkTable(result_), issuedTable(result_)}) {
      if (!table.rows.empty()) result_.tables.push_back(table);
    }
    addLog();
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
                 {"stop", depot_.stop ? say("For the stop at") : say("Odometer"), Unit::Usage},
                 {"days_early", say("To spare"), Unit::Days, say("The days until it is due. Below 0, it is late.")},
                 {"hours", say("Work"), Unit::Hours},
                 {"cost", say("Cost"), Unit::Money},
                 {"tasks", say("Tasks")},
                 {"jobs", say("Jobs")},
                 {"timing", say("Timing")}}};
    bool anyTiming = false;
    table.rows.reserve(arrivals_.size());
    for (const auto& [unit, visit] : arrivals_) {
      const double usage =
          depot_.stop ? visit->stop : std::round(evaluation_.unit(unit->index).running->odometerOn(visit->day));
      // The regular stop has a column of its own.
      Visit tasks{.tasks = visit->tasks};
      if (depot_.stop) std::erase(tasks.tasks, depot_.stop->id);
      table.rows.push_back({dateOf(visit->day), dateOf(visit->lastDay), unit->id, usage,
                            visit->tasks.empty() ? Cell() : Cell(1.0 * (visit->due - visit->day)), visit->hours,
                            visit->cost, tasks.tasks.empty() ? Cell() : workOf(depot_, tasks),
                            visit->actions.empty() ? Cell(std::string()) : workOf(project_, visit->actions), Cell()});
      if (const std::optional<Term> timing = timingOf(*visit))
        std::tie(table.rows.back().back(), anyTiming) = std::pair(*timing, true);
    }
    if (!anyTiming) table.dropColumn("timing");

    if (depot_.stop && depot_.madeTasks.size() == 1) table.dropColumn("tasks");
    result_.tables.push_back(std::move(table));
  }

  void addTasks() {
    Table table{"tasks",
                say("By task"),
                {{"task", say("Task")},
                 {"count", say("Visits"), Unit::Count, say("Without those at which another task includes it.")},
                 {"hours", say("Work"), Unit::Hours},
                 {"labour", say("Labour"), Unit::Hours},
                 {"cost", say("Cost"), Unit::Money}}};
    for (const Task& task : project_.tasks) {
      const auto count = static_cast<double>(std::ranges::count_if(
          arrivals_, [&](const Arrival& arrival) { return std::ranges::count(arrival.visit->tasks, task.id) > 0; }));
      table.rows.push_back({Term{task.id, verbatim(task.label())}, count, count * task.hours,
                            count * task.labour.value_or(task.hours), count * task.cost});
    }
    if (!depot_.stop && !table.rows.empty()) result_.tables.push_back(std::move(table));
  }

  void addUnits() {
    Table table{"units",
                say("Units most at risk"),
                {{"unit", say("Unit")},
                 {"next_visit", say("Next visit"), Unit::Date},
                 {"on_arrival", say("Reliability by then"), Unit::Probability},
                 {"lowest", say("Lowest in the plan"), Unit::Probability},
                 {"cost", say("Planned work"), Unit::Money},
                 {"total_cost", say("Total cost"), Unit::Money},
                 {"type", say("Type")},
                 {"failed", say("Failed parts")}}};
    for (const std::size_t u : units_) {
      const UnitEvaluation& unit = evaluation_.unit(u);
      if (depot_.units[u].outOfService) continue;
      const VehicleType* type = depot_.buildOf(depot_.units[u]).type;
      std::vector<Message> failed;
      for (const FailedPart& part : failedPartsOf(result_, u)) failed.push_back(describe(result_, part));
      table.rows.push_back({project_.fleet[u].id, unit.visits.empty() ? Cell() : dateOf(unit.visits.front().day),
                            reliabilityByNextVisit(unit), unit.lowest.works, unit.ledger.work, unit.ledger.total(),
                            type ? Cell(Term{type->id, verbatim(type->label())}) : Cell(),
                            failed.empty() ? Cell() : Cell(verbatim(failed))});
    }
    std::ranges::stable_sort(table.rows, {}, [](const std::vector<Cell>& row) { return std::get<double>(row[2]); });
    result_.tables.push_back(withoutEmptyColumns(std::move(table)));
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
      Visit done{.tasks = entry.tasks};
      for (const Decision& action : entry.actions) done.actions.push_back(action.action(0));
      table.rows.push_back({dateOf(depot_.dayOf(entry.date)), entry.unit, cellOf(entry.odometer),
                            entry.failed.empty() ? Cell() : termFor(entry.failed),
                            done.actions.empty() && done.tasks.empty() ? Cell(std::string()) : workOf(depot_, done)});
    }
    std::ranges::reverse(table.rows);
    if (!table.rows.empty()) result_.tables.push_back(std::move(table));
  }

  void addTroubles() {
    // Reasons that the solver gave stay.
    std::erase_if(result_.reasons, [](const Problem& reason) { return reason.code != kPinsSetAside; });
    std::vector<Trouble> troubles = troublesIn(result_);
    Table table{"troubles",
                say("What does not fit"),
                {{"unit", say("Unit")}, {"date", say("Date"), Unit::Date}, {"trouble", say("Trouble")}},
                {},
                true};
    for (const Problem& reason : result_.reasons) table.rows.push_back({{}, {}, reason.message});
    for (Trouble& trouble : troubles) {
      table.rows.push_back({trouble.unit ? Cell(project_.fleet[*trouble.unit].id) : Cell(),
                            trouble.day ? Cell(dateOf(*trouble.day)) : Cell(), trouble.problem.message});
      result_.reasons.push_back(std::move(trouble.problem));
    }
    if (result_.reasons.empty()) return;
    result_.status = Status::Infeasible;
    result_.tables.push_back(std::move(table));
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
