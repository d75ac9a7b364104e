#include "core/model/study_inputs.h"

namespace roundhouse {

Project systemOf(const Project& project) {
  Project system{.usageUnit = project.usageUnit,
                 .hoursPerUsage = project.hoursPerUsage,
                 .currency = project.currency,
                 .downtimeCostPerHour = project.downtimeCostPerHour,
                 .usagePerYear = project.usagePerYear,
                 .parts = project.parts,
                 .components = project.components,
                 .conditions = project.conditions,
                 .roles = project.roles,
                 .diagrams = project.diagrams};
  for (Diagram& diagram : system.diagrams) {
    auto* graph = std::get_if<Graph>(&diagram.block.form);
    if (!graph) continue;
    graph->in = graph->out = std::nullopt;
    for (Node& node : graph->nodes) node.position.reset();
  }
  return system;
}

bool sameInputs(const Project& a, const Project& b, const std::string& studyId) {
  if (&a == &b) return true;
  const Study* first = findById(a.studies, studyId);
  const Study* second = findById(b.studies, studyId);
  if (!first || !second) return first == second;
  return std::tie(a.name, a.note, a.extra, first->name, first->method) ==
             std::tie(b.name, b.note, b.extra, second->name, second->method) &&
         systemOf(a) == systemOf(b) &&
         (!std::holds_alternative<FleetStudy>(first->method) || (a.log == b.log && a.fleet == b.fleet));
}

}  // namespace roundhouse
