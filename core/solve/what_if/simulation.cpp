#include <numeric>

#include "core/plan/simulate.h"
#include "core/solve/fleet/timetable.h"
#include "core/solve/what_if/findings.h"

namespace roundhouse {
namespace {

/// A monotone function of an estimate.
template <class Function>
Estimate mapped(Estimate estimate, Function function) {
  const auto [low, high] = std::minmax({function(estimate.low), function(estimate.high)});
  return {function(estimate.mean), low, high};
}

Simulated simulateResult(const Result& result, const SimulationRun& how) {
  if (const auto& schedule = result.schedule) {
    const auto course = [&](std::size_t) { return Course{schedule->setting, schedule->plan, schedule->fitted}; };
    return simulate(result.planned(), *schedule->program, 1, course, how);
  }
  const fleet::Depot depot = depotOf(result);
  const auto course = [&](std::size_t u) {
    const FleetUnit& unit = depot.project.fleet[u];
    const std::vector<Visit>& visits = result.depot->units[u].visits;
    return Course{depot.settingOf(unit, visits), fleet::actionsOf(visits), depot.partsOf(unit),
                  depot.study.stopHours * static_cast<double>(visits.size())};
  };
  return simulate(depot.project, *depot.program, depot.project.fleet.size(), course, how);
}

Message meaningOf(OnFailure onFailure) {
  if (onFailure == OnFailure::Patch) return say("A failed part is patched at once, and runs on at the same age.");
  if (onFailure == OnFailure::Replace) return say("A failed part is replaced at once.");
  return say(
      "A failed part stays failed until the plan works on it or the system fails; then all failed parts are replaced.");
}

void addFailuresByPart(const Project& project, const Simulated& found, Findings& findings) {
  constexpr std::size_t kMostBars = 12;
  std::vector<std::size_t> order(project.components.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater(), [&](std::size_t i) { return found.failuresOfPart[i]; });
  Table table{
      "failures", say("Failures by component"), {{"component", say("Component")}, {"failures", say("Failures")}}};
  Chart chart{
      table.title, {say("Component")}, {say("Failures")}, {{.name = say("Failures"), .style = Chart::Style::Bars}}};
  for (const std::size_t i : order) {
    const Message name = verbatim(project.components[i].label());
    table.rows.push_back({Term{project.components[i].id, name}, found.failuresOfPart[i]});
    if (chart.categories.size() == kMostBars) continue;
    chart.categories.push_back(name);
    chart.series[0].y.push_back(found.failuresOfPart[i]);
  }
  findings.tables.push_back(std::move(table));
  findings.charts.push_back(std::move(chart));
}

}  // namespace

Findings simulatePlan(const Result& result, const SimulationOptions& options, const Control& control,
                      unsigned threads) {
  if (!result.schedule && !result.depot)
    throw BadInput(unfinished("missing", {}, say("This study gives no plan to simulate.")));
  const Project& project = result.planned();
  const int units = result.depot ? static_cast<int>(project.fleet.size()) : 1;
  const int runs = options.runs.value_or(std::clamp(400'000 / units, 100, 10'000));
  const auto report = [&](double share) {
    if (control.progress) control.progress({share});
  };
  const Simulated found = simulateResult(
      result, {options.onFailure.value_or(OnFailure::Leave), runs, options.seed, threads, control.stop, report});

  Findings findings{say("Simulation")};
  Table table{"estimates",
              say("Estimates"),
              {{"figure", say("Figure")}, {"mean", say("Mean")}, {"low", say("95% from")}, {"high", say("95% to")}}};
  const auto add = [&](const std::string& key, const Message& label, Unit unit, Estimate estimate) {
    findings.figures.push_back({key, label, {estimate.mean, unit}, unit != Unit::Probability});
    table.rows.push_back(
        {Term{key, label}, Quantity{estimate.mean, unit}, Quantity{estimate.low, unit}, Quantity{estimate.high, unit}});
  };
  const double running = found.usage * project.hoursPerUsage;
  const double parts = 1.0 * units * static_cast<double>(project.components.size());
  add("availability", say("Availability"), Unit::Probability,
      mapped(found.downtime, [&](double hours) { return running / (running + hours); }));
  add("cost", say("Simulated cost"), Unit::Money, found.cost);
  add("failures", say("System failures"), Unit::None, found.systemFailures);
  add("replacement_rate", say("Replacement rate"), Unit::None,
      mapped(found.replacements, [&](double count) { return count / parts; }));
  if (options.otherDelays) {
    const double others = *options.otherDelays * found.usage;
    add("fault_share", say("Fault share"), Unit::Share,
        mapped(found.systemFailures, [&](double own) { return own > 0 ? own / (own + others) : 0; }));
  }
  add("part_failures", say("Part failures"), Unit::None, found.partFailures);
  add("untroubled", result.depot ? say("Units with no system failure") : say("Chance of no system failure"),
      Unit::Probability, found.untroubled);
  add("downtime", say("Downtime"), Unit::Hours, found.downtime);
  findings.figures.push_back({"runs", say("Runs"), {1.0 * runs, Unit::Count}});
  findings.tables.push_back(std::move(table));
  addFailuresByPart(project, found, findings);
  findings.notes = {say("Runs: %1, from seed %2.", runs, asExact(options.seed)),
                    meaningOf(options.onFailure.value_or(OnFailure::Leave))};
  if (!options.otherDelays) findings.notes.push_back(say("The fault share needs a rate of other delays."));
  return findings;
}

}  // namespace roundhouse
