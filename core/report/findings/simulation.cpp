#include <numeric>

#include "core/plan/simulate.h"
#include "core/report/availability_report.h"
#include "core/report/findings/findings.h"
#include "core/report/findings/lived.h"
#include "core/report/ledger_report.h"

namespace roundhouse {
namespace {

/// A monotone function of an estimate.
template <class Function>
SimulatedMean mapped(SimulatedMean estimate, Function function) {
  const auto [low, high] = std::minmax({function(estimate.low), function(estimate.high)});
  return {function(estimate.mean), low, high};
}

void addLived(const Lived& lived, Findings& findings) {
  if (lived.visits == 0) return;
  if (lived.tasks > 0)
    findings.figures.push_back(
        {"on_time", say("Tasks on time"), {lived.tasksOnTime / lived.tasks, Unit::Share}, false});
  findings.figures.push_back(
      {"on_the_day", say("On their day"), {lived.visitsOnTheirDay / lived.visits, Unit::Share}, false});
  findings.figures.push_back(
      {"lapsed_days", say("Days with a lapsed test"), {lived.lapsedDays / lived.runs, Unit::Score}});
}

void addFailuresByPart(const Project& project, const Simulated& found, Findings& findings) {
  constexpr std::size_t kMostBars = 12;
  std::vector<std::size_t> order(project.components.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return found.ofPart[i].failures; });
  Table table{std::string(key::kFailures),
              say("Failures by component"),
              {{"component", say("Component")}, {"failures", say("Failures")}}};
  Chart chart{
      table.title, {say("Component")}, {say("Failures")}, {{.name = say("Failures"), .style = Chart::Style::Bars}}};
  for (const std::size_t i : order) {
    const Message name = verbatim(project.components[i].label());
    table.rows.push_back({Term{project.components[i].id, name}, found.ofPart[i].failures});
    if (chart.categories.size() == kMostBars) continue;
    chart.categories.push_back(name);
    chart.series[0].y.push_back(found.ofPart[i].failures);
  }
  findings.tables.push_back(std::move(table));
  findings.charts.push_back(std::move(chart));
}

}  // namespace

Findings simulatePlan(const Result& result, const SimulationOptions& options, const Control& control,
                      unsigned threads) {
  if (!result.evaluation) throw BadInput(unfinished("missing", {}, say("This study gives no plan to simulate.")));
  const Project& project = result.planned();
  const Evaluator evaluator = options.onFailure ? result.evaluator->assuming(*options.onFailure) : *result.evaluator;
  const std::size_t units = result.evaluation->units.size();
  const int runs = options.runs.value_or(usualRuns(units));
  const auto report = [&](double share) {
    if (control.progress) control.progress({share});
  };
  const auto scheduleOf = [&](std::size_t u) {
    return evaluator.scheduleOf(result.unit + u, result.evaluation->unit(u).plan());
  };
  Simulated found =
      simulate(units, scheduleOf, {runs, options.seed, result.unit, threads, control.stop, report, control.timeLimit});
  // Nights in the shop and standstills are certain, and no schedule has them.
  double waiting = 0;
  for (std::size_t u = 0; result.evaluator->depot() && u < units; ++u)
    waiting += result.evaluation->unit(u).ledger.downtime - plannedLedger(scheduleOf(u)).downtime;
  found.cost = mapped(found.cost, [waiting](double cost) { return cost + waiting; });
  // Where the simulation treats failed parts otherwise than the study does, so does the ledger beside it.
  const bool otherwise = options.onFailure && options.onFailure != commonTreatment(*result.evaluator);
  const Ledger ledger =
      otherwise && !result.fleet ? evaluator.evaluate(result.evaluation->plan()).ledger : result.evaluation->ledger;

  Findings findings{say("Simulation")};
  Table table{std::string(key::kEstimates),
              say("Estimates"),
              {{"figure", say("Figure")}, {"mean", say("Mean")}, {"low", say("95% from")}, {"high", say("95% to")}}};
  const auto add = [&](const std::string& key, const Message& label, Unit unit, SimulatedMean estimate) {
    findings.figures.push_back(
        {key, label, {estimate.mean, unit}, unit != Unit::Probability, std::pair(estimate.low, estimate.high)});
    table.rows.push_back(
        {Term{key, label}, Quantity{estimate.mean, unit}, Quantity{estimate.low, unit}, Quantity{estimate.high, unit}});
  };
  const double running = found.usage * project.hoursPerUsage;
  double parts = 0;
  for (std::size_t u = 0; u < units; ++u) parts += static_cast<double>(evaluator.economicsOf(result.unit + u).size());
  add(std::string(key::kTotalCost), say("Simulated total"), Unit::Money,
      mapped(found.cost, [&](double cash) { return cash + ledger.lifeUsed + ledger.lateness; }));
  if (result.depot) addLived(liveTimetable(result, runs, options.seed, control.stop), findings);
  add("availability", availabilityLabel(project), Unit::Probability, found.availability(project.hoursPerUsage));

  add("failures", say("System failures"), Unit::None, found.systemFailures);
  add("replacement_rate", say("Replacement rate"), Unit::None,
      mapped(found.replacements, [&](double count) { return count / std::max(parts, 1.0); }));
  if (options.otherDelays) {
    const double others = *options.otherDelays * found.usage;
    add("fault_share", say("Fault share"), Unit::Share,
        mapped(found.systemFailures, [&](double own) { return own > 0 ? own / (own + others) : 0; }));
  }
  add("part_failures", say("Part failures"), Unit::None, found.partFailures);
  add("untroubled",
      result.depot ? say("Units with no system failure") : say("Chance of no system failure, with repairs"),
      Unit::Probability, found.untroubled);
  add("downtime", say("Downtime"), Unit::Hours, found.downtime);
  add("cost", say("Cost without the life used"), Unit::Money, found.cost);
  findings.figures.push_back({"ledger_total", say("Total by the ledger"), asMoney(ledger.total())});
  findings.figures.push_back({"runs", say("Runs"), {1.0 * found.runs, Unit::Count}});
  findings.tables.push_back(std::move(table));
  if (!project.components.empty()) addFailuresByPart(project, found, findings);
  findings.notes = {say("Runs: %1, from seed %2.", found.runs, asExact(options.seed)), failureAssumption(evaluator),
                    say("On that assumption the ledger gives %1.", asMoney(ledger.total()))};
  if (result.depot && result.depot->study.onTime > 0)
    findings.notes.push_back(
        say("The days are lived with varied usage, unplanned work, absence and units that stay away. A visit that "
            "slips waits for the next day, and nothing is planned again."));
  if (found.runs < runs) {
    findings.ending = Ending::TimeLimit;
    findings.notes.push_back(say("The time limit left no room for all %1 runs.", runs));
  }
  if (ledger.margin > 0)
    findings.notes.push_back(say("The ledger simulates parts that are left failed, too, so this does not check it."));
  findings.notes.push_back(
      say("A plan's reliability counts on no repair between its stops. Here failed parts are mended as stated, so a "
          "system with redundancy fails less often."));
  if (project.hoursPerUsage != 1)
    findings.notes.push_back(
        say("Availability takes %1 of usage for %2 of running.", asUsage(found.usage), asHours(running)));
  if (!options.otherDelays) findings.notes.push_back(say("The fault share needs a rate of other delays."));
  return findings;
}

}  // namespace roundhouse
