#include "core/system/structure.h"

#include <stdexcept>
#include <unordered_map>
#include <unordered_set>

#include "core/system/module_compiler.h"
#include "core/system/network.h"

namespace roundhouse {
namespace {

class Translator {
 public:
  Translator(const Project& project, Spares spares) : spares_(spares), components_(project.components.size()) {
    for (std::size_t i = 0; i < components_; ++i) gates_[project.components[i].id] = Circuit::leaf(i);
    for (const Diagram& diagram : project.diagrams) diagrams_[diagram.name] = &diagram.block;
  }

  /// Leaves must be counted before any gate is made, so the groups are found first.
  void findGroups(const Block& block) {
    if (const auto* id = std::get_if<std::string>(&block.form)) {
      if (diagrams_.contains(*id) && searched_.insert(*id).second) findGroups(*diagrams_.at(*id));
    } else if (const auto* standby = std::get_if<Standby>(&block.form)) {
      if (std::ranges::count(groups, groupOf(*standby)) == 0) groups.push_back(groupOf(*standby));
    }
    for (const Block* child : childrenOf(block)) findGroups(*child);
  }

  int gateOf(const Block& block, Circuit& circuit) {
    if (const auto* id = std::get_if<std::string>(&block.form)) {
      if (const auto found = gates_.find(*id); found != gates_.end()) return found->second;
      const int gate = gateOf(*diagrams_.at(*id), circuit);
      return gates_[*id] = gate;
    }
    if (const auto* standby = std::get_if<Standby>(&block.form)) return gateOf(groupOf(*standby), circuit);
    std::vector<int> inputs;
    if (const auto* graph = std::get_if<Graph>(&block.form)) {
      for (const Node& node : graph->nodes)
        inputs.push_back(node.block ? gateOf(*node.block, circuit) : Circuit::kWorks);
      return reachesOut(*graph, inputs, circuit);
    }
    for (const Block* child : childrenOf(block)) inputs.push_back(gateOf(*child, circuit));
    if (const auto* vote = std::get_if<Vote>(&block.form)) return circuit.atLeast(vote->need, inputs);
    return std::holds_alternative<Series>(block.form) ? circuit.all(inputs) : circuit.any(inputs);
  }

  std::vector<StandbyGroup> groups;

 private:
  StandbyGroup groupOf(const Standby& standby) const {
    StandbyGroup group{.switchReliability = standby.switchReliability};
    for (const std::string& id : standby.active) group.active.push_back(gates_.at(id) - Circuit::leaf(0));
    for (const std::string& id : standby.spares) group.spares.push_back(gates_.at(id) - Circuit::leaf(0));
    return group;
  }

  int gateOf(const StandbyGroup& group, Circuit& circuit) const {
    const int own = Circuit::leaf(components_ + (std::ranges::find(groups, group) - groups.begin()));
    if (spares_ == Spares::Cold) return own;
    const auto anyOf = [&](std::vector<int> members) {
      for (int& member : members) member = Circuit::leaf(member);
      return circuit.any(members);
    };
    return circuit.any({anyOf(group.active), circuit.all({own, anyOf(group.spares)})});
  }

  Spares spares_;
  std::size_t components_;
  std::unordered_map<std::string, int> gates_;
  std::unordered_map<std::string, const Block*> diagrams_;
  std::unordered_set<std::string> searched_;
};

}  // namespace

Structure compile(const Project& project, Spares spares, const std::stop_token& stop, std::size_t mostNodes) {
  const Block top = project.systemBlock();
  Translator translator(project, spares);
  translator.findGroups(top);
  const std::size_t leaves = project.components.size() + translator.groups.size();
  std::vector<Chance> switches;
  switches.reserve(translator.groups.size());
  for (const StandbyGroup& group : translator.groups)
    switches.push_back(Chance::fromReliability(group.switchReliability));
  Program blank = spares == Spares::Cold ? Program(leaves) : Program(project.components.size(), switches);
  try {
    Circuit circuit(leaves);
    const int root = translator.gateOf(top, circuit);
    CompiledCircuit compiled = compileCircuit(std::move(circuit), root, std::move(blank), mostNodes, stop);
    return {std::move(compiled.program), std::move(compiled.levels), std::move(translator.groups)};
  } catch (const std::length_error&) {
    throw BadInput(
        error("limit", {.area = Area::Diagram, .id = std::string(kSystemDiagram)},
              say("it is too tangled to be solved exactly within the limit of %1 decision nodes (about 1 GB); "
                  "use fewer cross-links or repeated parts, or split it into independent sub-diagrams",
                  mostNodes)));
  }
}

Structure compile(const Project& project, const VehicleType& type, const std::stop_token& stop) {
  Project own{.diagrams = project.diagrams};
  for (const Component* component : project.componentsOf(&type)) own.components.push_back(*component);
  Diagram* top = own.diagram(kSystemDiagram);
  (top ? *top : own.diagrams.emplace_back()) = {std::string(kSystemDiagram), project.blockOf(&type)};
  return compile(own, Spares::Hot, stop);
}

}  // namespace roundhouse
