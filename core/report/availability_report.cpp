#include "core/report/availability_report.h"

#include <cmath>

#include "core/life/repair.h"
#include "core/numeric/calculus.h"
#include "core/plan/evaluator.h"
#include "core/plan/simulate.h"
#include "core/system/availability.h"

namespace roundhouse {
namespace {

constexpr int kStepsOfAvailability = 400;
constexpr double kFailuresInRun = 20'000;
constexpr int kRunsOfLongRun = 100;

struct Estimated {
  LongRun run;
  std::optional<std::pair<double, double>> bounds;
};

/// `rough` is the answer for independent parts, which says how long a run has to be.
Estimated simulateLongRun(const Project& project, const std::string& conditions, const LongRun& rough,
                          const std::stop_token& stop) {
  double rate = 0;
  for (const LongRun::Block& block : rough.blocks) rate += block.failures;
  if (rate <= 0) return {rough};
  const Evaluator evaluator(
      std::make_shared<const Project>(project),
      Setting{
          .horizon = kFailuresInRun / rate, .conditions = conditions, .fromNew = true, .onFailure = OnFailure::Replace},
      stop);
  const Simulated found =
      simulate(1, [&](std::size_t) { return evaluator.scheduleOf(0, {}); }, {.runs = kRunsOfLongRun, .stop = stop});
  const SimulatedMean availability = found.availability(project.hoursPerUsage);
  Estimated own{{availability.mean, found.systemFailures.mean / found.usage},
                std::pair(availability.low, availability.high)};
  for (const Unplanned& part : found.ofPart)
    own.run.blocks.push_back({part.failures / found.usage, part.hours / project.hoursPerUsage / found.usage});
  return own;
}

Table downtimeTable(const Project& project, const LongRun& run) {
  Table table{"downtime",
              say("Downtime by part"),
              {{"component", say("Component")},
               {"share", say("Share of the downtime"), Unit::Share},
               {"between_failures", say("Between failures"), Unit::Usage},
               {"outage", say("Spare and work"), Unit::Hours, say("Without any wait for a repairer.")},
               {"repair", say("Repair")}}};
  const double downtime = run.downtime();
  for (std::size_t i = 0; i < run.blocks.size(); ++i) {
    const Component& own = project.components[i];
    table.rows.push_back(
        {Term{own.id, verbatim(own.label())}, downtime > 0 ? run.blocks[i].downtime / downtime : 0,
         run.blocks[i].failures > 0 ? Cell(1 / run.blocks[i].failures) : Cell(),
         own.mendedRunning ? meanOutageOf(own) : own.failureWork().hours,
         own.mendedRunning ? Term{"running", say("While running")} : Term{"stopped", say("Stops the machine")}});
  }
  std::ranges::stable_sort(table.rows, std::greater(),
                           [](const std::vector<Cell>& row) { return std::get<double>(row[1]); });
  return table;
}

}  // namespace

Message availabilityLabel(const Project& project) {
  const auto running = std::ranges::count_if(project.components, &Component::mendedRunning);
  if (running == 0) return say("Availability, stopped for repairs");
  return running == std::ssize(project.components) ? say("Availability, mended while running")
                                                   : say("Availability, partly mended while running");
}

bool hasRepairTimes(const Project& project) {
  return std::ranges::any_of(project.components, [](const Component& own) {
    return (own.mendedRunning ? meanOutageOf(own) : own.failureWork().hours) > 0;
  });
}

Findings analyseAvailability(const Project& project, const std::string& conditions, std::optional<double> span,
                             const std::stop_token& stop) {
  const Program program = compileAsRunning(project, stop);
  const std::vector<FittedPart> parts = FittedPart::allFittedIn(project);
  const Conditions* climate = findById(project.conditions, conditions);
  const LongRun apart = longRunOf(project, program, parts, climate);
  const bool isExact = mendsIndependently(project, parts, Dependence::of(project));
  const auto [run, bounds] = isExact ? Estimated{apart} : simulateLongRun(project, conditions, apart, stop);

  Findings findings{
      .title = say("Availability"),
      .figures = {{"availability", availabilityLabel(project), asProbability(run.availability), false, bounds},
                  {"failure_frequency", say("System failures"), {run.failures, Unit::PerUsage}}},
      .tables = {downtimeTable(project, run)},
      .notes = {say("In the long run, with each failed part renewed and no planned work."),
                isExact ? say("The figures are exact.")
                        : say("The parts depend on each other, so the figures are simulated.")}};
  if (project.repairers) findings.notes.push_back(say("Repairers: %1.", *project.repairers));
  if (run.failures > 0)
    findings.figures.push_back({"downtime_per_failure", say("Downtime for each of those"),
                                asHours(project.hoursPerUsage * run.downtime() / run.failures)});
  if (!span || !isExact || !std::ranges::any_of(project.components, &Component::mendedRunning)) return findings;
  findings.charts.push_back(
      {.title = say("Availability"),
       .x = {.label = say("Usage from today"), .unit = Unit::Usage, .low = 0, .high = span},
       .y = {.unit = Unit::Probability},
       .series = {{say("System"), evenlySpaced(0, *span, kStepsOfAvailability + 1),
                   availabilityOver(project, program, parts, climate, *span, kStepsOfAvailability)}},
       .levels = {{say("In the long run"), run.availability}}});
  return findings;
}

}  // namespace roundhouse
