#include "core/model/study_inputs.h"

namespace roundhouse {

namespace {

bool sameUsage(const Project& a, const Project& b) {
  return std::tie(a.fleet, a.statements, a.log, a.history) == std::tie(b.fleet, b.statements, b.log, b.history);
}

// What a method reads beyond the system and its own options.
template <class Options>
bool sameFurtherInputs(const Options& /*options*/, const Project& /*a*/, const Project& /*b*/) {
  return true;
}

bool sameFurtherInputs(const FleetStudy& /*options*/, const Project& a, const Project& b) {
  return sameUsage(a, b) && std::tie(a.tasks, a.types, a.ignoreWords, a.corrections, a.openWork, a.ordersUntil) ==
                                std::tie(b.tasks, b.types, b.ignoreWords, b.corrections, b.openWork, b.ordersUntil);
}

/// It sets every calendar beside its own plan.
bool sameFurtherInputs(const ReadinessStudy& /*options*/, const Project& a, const Project& b) {
  const auto calendarsOf = [](const Project& project) {
    std::vector<std::pair<std::string, Method>> calendars;
    for (const Study& study : project.studies) {
      if (std::holds_alternative<CalendarStudy>(study.method)) calendars.emplace_back(study.label(), study.method);
    }
    return calendars;
  };
  return calendarsOf(a) == calendarsOf(b);
}

}  // namespace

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
                 .diagrams = project.diagrams,
                 .commonCauses = project.commonCauses,
                 .repairers = project.repairers};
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
         systemOf(a) == systemOf(b) && (a.usagePerYear || sameUsage(a, b)) &&
         std::visit([&](const auto& options) { return sameFurtherInputs(options, a, b); }, first->method);
}

}  // namespace roundhouse
