#include "core/report/system_report.h"

#include <numeric>

#include "core/numeric/calculus.h"
#include "core/report/availability_report.h"
#include "core/report/findings/scenario_inputs.h"
#include "core/system/allocation.h"
#include "core/system/analysis.h"

namespace roundhouse {

std::vector<Findings> analyseSystem(const Project& project, const std::stop_token& stop) {
  constexpr int kPoints = 200;
  constexpr int kHighestOrder = 4;
  constexpr std::size_t kMostCutSets = 40;
  const std::shared_ptr<const Structure> structure = compileForAnalysis(project, stop);
  const SystemLife life(project, structure, nullptr);
  const AnalysisOptions options = project.analysis.value_or(AnalysisOptions());
  const double span = interestingSpan(life, stop);
  const double usage = options.at.value_or(usualUsageIn(span));
  const std::vector<double> usages = evenlySpaced(0, std::max(span, usage), kPoints);
  Table importance = importanceTable(project, *structure, life, usage, stop);

  const CutSets found = minimalCutSets(*structure, kHighestOrder, kMostCutSets, stop);
  Table cuts = cutSetTable(project, *structure, found, life.inputsAt(usage));
  cuts.title = std::reduce(found.countByOrder.begin(), found.countByOrder.end()) > kMostCutSets
                   ? say("Minimal cut sets: the first %1, of up to %2 parts", kMostCutSets, kHighestOrder)
                   : say("Minimal cut sets of up to %1 parts", kHighestOrder);
  cuts.columns[1].label = say("Chance by %1", asUsage(usage));
  Findings findings{
      .title = say("The system without maintenance"),
      .figures = {{"reliability", say("Reliability at %1", asUsage(usage)), asProbability(life.chance(usage).works),
                   false},
                  {"mean_life", say("Mean life"), asUsage(life.mean(stop)), false},
                  {"b10", say("One in ten has failed by"), asUsage(life.usageAtFailed(0.1, stop)), false}},
      .tables = {std::move(importance), std::move(cuts)},
      .charts = {systemChart(project, *structure, usages, life.curves(usages), -1)},
      .notes = systemAssumptions(*structure)};
  findings.notes.insert(findings.notes.begin(), say("From today's ages, with no maintenance."));
  const double target = requirementTarget(project);
  findings.tables.push_back(requirementTable(project, *structure, life.inputsAt(usage), target,
                                             allocate(project, compileAsRunning(project, stop), target)));
  if (life.chance(usage).works < target && life.chance(0).works > target)
    findings.notes.push_back(
        say("Left alone, the system holds the target of %1 only up to %2. So by %3 its parts fall short of their "
            "requirements, unless they are changed in time.",
            asProbability(target), asUsage(life.usageAtFailed(1 - target, stop)), asUsage(usage)));
  std::vector<std::string> unsure;
  for (const Component& component : project.components) {
    if (component.life && component.life == component.startingLife) unsure.push_back(component.label());
  }
  if (!unsure.empty()) findings.notes.push_back(say("These lives are made up for want of data: %1.", nameList(unsure)));
  if (!hasRepairTimes(project)) return {findings};
  return {findings, analyseAvailability(project, {}, span, stop)};
}

double requirementTarget(const Project& project) {
  constexpr double kUsualTarget = 0.99;
  std::optional<double> target = project.analysis.value_or(AnalysisOptions()).target;
  for (const Study& study : project.studies) {
    if (!target) target = targetOf(study);
  }
  return target.value_or(kUsualTarget);
}

}  // namespace roundhouse
