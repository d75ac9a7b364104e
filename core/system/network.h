#pragma once

#include "core/model/block.h"
#include "core/system/circuit.h"

namespace roundhouse {

/// The gate that says whether a graph's `out` is reached. `nodeGates` says whether each node's own block works.
///
/// Nodes are eliminated as in Gaussian elimination, which is exact for loops without iterating: first those with two
/// neighbours, which folds series and parallel stretches, then the rest in a sweep with a narrow front. Only votes are
/// left to be settled by rounds.
int reachesOut(const Graph& graph, const std::vector<int>& nodeGates, Circuit& circuit);

}  // namespace roundhouse
