#pragma once

#include "core/system/circuit.h"

namespace roundhouse {

/// One module of a circuit, renumbered: first its variables (leaves and inner modules), then its gates, each after its
/// inputs. The last gate is the module itself.
struct Module {
  std::vector<int> variables;  ///< Their numbers in the circuit.
  std::vector<Circuit::Gate> gates;
  std::vector<int> swept;

  static Module of(const Circuit& circuit, int top, const std::vector<bool>& isModule);
  int firstGate() const { return static_cast<int>(variables.size()); }
  int top() const { return firstGate() + static_cast<int>(gates.size()) - 1; }
};

/// Orders of the module's variables that are worth trying, from the top of the decision diagram down. No one rule is
/// good for all systems, and a poor order can cost a thousand times a good one.
std::vector<std::vector<int>> candidateOrders(const Module& module);

}  // namespace roundhouse
