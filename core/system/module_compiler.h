#pragma once

#include <stop_token>

#include "core/system/circuit.h"
#include "core/system/program.h"

namespace roundhouse {

struct CompiledCircuit {
  Program program;
  /// For each slot that steps turn on, its level in the decision diagram of its module.
  std::vector<std::uint32_t> levels;
};

/// Turns each module of the circuit into a decision diagram, and these into the steps of `program`, whose inputs and
/// then added constants are the circuit's leaves. Throws std::length_error past `mostNodes`, and Cancelled.
CompiledCircuit compileCircuit(Circuit circuit, int root, Program program, std::size_t mostNodes,
                               const std::stop_token& stop);

}  // namespace roundhouse
