#include "core/system/analysis.h"

#include "core/model/validation.h"
#include "core/system/allocation.h"

namespace roundhouse {

std::shared_ptr<const Structure> compileForAnalysis(const Project& project, const std::stop_token& stop) {
  refuseAny(Severity::Unfinished, concerning(validate(project), {}));
  if (project.components.empty())
    throw BadInput(unfinished("missing", {.area = Area::Project}, say("there are no components yet")));
  return std::make_shared<const Structure>(compile(project, stop));
}

std::string inputId(const Project& project, const Structure& structure, std::size_t input) {
  if (input < project.components.size()) return project.components[input].id;
  if (input >= structure.inputOfCause(0)) return structure.causes[input - structure.inputOfCause(0)].id;
  const StandbyGroup& group = structure.groups[input - structure.inputOfGroup(0)];
  std::string id;
  for (const auto* members : {&group.active, &group.spares}) {
    for (const int member : *members) id += (id.empty() ? "" : "+") + project.components[member].id;
  }
  return id;
}

Term inputName(const Project& project, const Structure& structure, std::size_t input) {
  std::string id = inputId(project, structure, input);
  if (input < project.components.size()) return {std::move(id), verbatim(project.components[input].label())};
  if (input >= structure.inputOfCause(0)) return {id, say("%1 (common cause)", id)};
  const StandbyGroup& group = structure.groups[input - structure.inputOfGroup(0)];
  return {std::move(id), say("%1 (standby, %2 + %3)", project.components[group.active.front()].label(),
                             group.active.size(), group.spares.size())};
}

std::vector<Message> systemAssumptions(const Dependence& dependence) {
  std::vector<Message> assumptions{dependence.causes.empty()
                                       ? say("Parts fail independently of each other.")
                                       : say("Parts fail independently of each other, but for the common causes.")};
  if (!dependence.groups.empty())
    assumptions.push_back(
        say("A standby group's switch must work once. Waiting spares age only at the group's dormant share."));
  return assumptions;
}

/// Why a table's figure for a part can be above that on its block.
Message withoutCauses(const Structure& structure) {
  return structure.causes.empty() ? Message() : say("Without the common causes, which have rows of their own.");
}

/// By slot: whether the system depends on it.
std::vector<bool> slotsInUse(const Program& program) {
  std::vector<bool> used(program.firstStep() + program.steps().size());
  used[program.root()] = true;
  for (const Program::Step& step : program.steps()) {
    for (const Program::Slot slot : {step.on, step.ifWorks, step.ifFails}) used[slot] = true;
  }
  return used;
}

std::vector<std::size_t> independentInputs(const Structure& structure) {
  std::vector<bool> grouped(structure.program.inputs());
  for (const StandbyGroup& group : structure.groups) {
    for (const int member : group.active) grouped[member] = true;
    for (const int member : group.spares) grouped[member] = true;
  }
  std::vector<std::size_t> inputs;
  for (std::size_t i = 0; i < grouped.size(); ++i) {
    if (!grouped[i]) inputs.push_back(i);
  }
  return inputs;
}

double interestingSpan(const SystemLife& life, const std::stop_token& stop) {
  const double works = life.chance(0).works;
  for (const double fall : {0.98, 0.5, 0.05, 1e-4}) {
    const double span = life.usageAtFailed(1 - works * (1 - fall), stop);
    if (span > 0 && std::isfinite(span)) {
      const double step = std::pow(10, std::floor(std::log10(span))) / 2;
      return std::ceil(span / step) * step;
    }
  }
  return 1;
}

Chart systemChart(const Project& project, const Structure& structure, const std::vector<double>& usages,
                  const SystemLife::Curves& curves, int chosen) {
  constexpr std::size_t kMostParts = 24;
  constexpr std::size_t kMostNamed = 2;
  Chart chart{say("System reliability"),
              {say("Usage from today"), Unit::Usage, Chart::Scale::Linear, 0, usages.back()},
              {.unit = Unit::Probability}};
  const auto add = [&](Message name, const std::vector<Chance>& curve, Chart::Style style) {
    Chart::Series& series = chart.series.emplace_back(Chart::Series{std::move(name), usages, {}, style});
    for (const Chance& chance : curve) series.y.push_back(chance.works);
  };
  add(say("System"), curves.system, Chart::Style::Line);
  if (chosen >= 0) add(verbatim(project.components[chosen].label()), curves.inputs[chosen], Chart::Style::Line);
  std::vector<std::size_t> inputs = independentInputs(structure);
  std::ranges::stable_sort(inputs, {}, [&](std::size_t i) { return curves.inputs[i][usages.size() / 2].works; });
  std::erase(inputs, static_cast<std::size_t>(chosen));
  for (std::size_t i = 0; i < inputs.size() && i < kMostParts; ++i) {
    add(i < kMostNamed    ? inputName(project, structure, inputs[i]).label
        : i == kMostNamed ? say("Other parts")
                          : Message{},
        curves.inputs[inputs[i]], i < kMostNamed ? Chart::Style::Line : Chart::Style::Faint);
  }
  return chart;
}

Table importanceTable(const Project& project, const Structure& structure, const SystemLife& life, double usage,
                      const std::stop_token& stop) {
  const std::vector<Importance> importance = life.importance(usage, stop);
  const std::vector<Chance> chances = life.inputsAt(usage);
  std::vector<std::size_t> inputs = independentInputs(structure);
  std::ranges::stable_sort(inputs, std::greater(), [&](std::size_t i) { return importance[i].criticality; });
  Table table{"importance",
              say("Importance at %1", asUsage(usage)),
              {{"component", say("Component")},
               {"reliability", structure.causes.empty() ? say("Reliability") : say("By itself"), Unit::Probability,
                withoutCauses(structure)},
               {"criticality", say("Criticality"), Unit::Share,
                say("If the system has failed, the chance that this part is a cause.")},
               {"birnbaum", say("Birnbaum"), Unit::None,
                say("How much the system gains for each gain in this part's reliability.")},
               {"achievement_worth", say("Achievement"), Unit::None,
                say("Achievement worth: how many times likelier a failure is once this part has failed.")},
               {"reduction_worth", say("Reduction"), Unit::None,
                say("Reduction worth: how many times rarer a failure would be if this part never failed.")}}};
  for (const std::size_t i : inputs) {
    table.rows.push_back({inputName(project, structure, i), chances[i].works, importance[i].criticality,
                          importance[i].birnbaum, importance[i].achievement, importance[i].reduction});
  }
  return table;
}

Table cutSetTable(const Project& project, const Structure& structure, const CutSets& cuts,
                  const std::vector<Chance>& inputs) {
  Table table{"cut_sets",
              say("Minimal cut sets"),
              {{"order", say("Order"), Unit::Count},
               {"probability", say("Probability")},
               {"components", say("Failed together")}}};
  for (const std::vector<int>& set : cuts.sets) {
    double probability = 1;
    std::vector<Message> names;
    for (const int input : set) {
      probability *= inputs[input].fails;
      names.push_back(inputName(project, structure, input).label);
    }
    table.rows.push_back({static_cast<double>(set.size()), probability, verbatim(names)});
  }
  std::ranges::stable_sort(
      table.rows, {}, [](const auto& row) { return std::pair(std::get<double>(row[0]), -std::get<double>(row[1])); });
  return table;
}

Table requirementTable(const Project& project, const Structure& structure, const std::vector<Chance>& inputs,
                       double target, const std::vector<double>& byMtbf) {
  const std::vector<Chance> needed = allocateByHazard(structure.program, inputs, target);
  Table table{
      "requirements",
      say("Requirements for %1", asProbability(target)),
      {{"component", say("Component")},
       {"reliability", say("Now"), Unit::Probability, withoutCauses(structure)},
       {"requirement", say("Requirement"), Unit::Probability,
        say("Every part's hazard is cut, or let grow, by the same factor, so that the system just reaches the "
            "target.")},
       {"liao", say("Liao's rule"), Unit::Probability,
        say("Requirements in proportion to each part's MTBF. Where lives differ widely, it asks 100% of the long-lived "
            "parts. It takes spares as running and leaves common causes out, so with those it may miss the target.")}}};
  const std::vector<bool> used = slotsInUse(structure.program);
  for (const std::size_t i : independentInputs(structure)) {
    if (used[i])
      table.rows.push_back({inputName(project, structure, i), inputs[i].works, needed[i].works,
                            i < byMtbf.size() ? Cell(byMtbf[i]) : Cell()});
  }
  return table;
}

Table allocationTable(const Project& project, const std::vector<double>& requirements) {
  Table table{"allocation",
              say("Allocated requirements"),
              {{"component", say("Component")}, {"requirement", say("Requirement"), Unit::Probability}}};
  for (std::size_t i = 0; i < requirements.size(); ++i) {
    table.rows.push_back({Term{project.components[i].id, verbatim(project.components[i].label())}, requirements[i]});
  }
  return table;
}

}  // namespace roundhouse
