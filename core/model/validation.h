#pragma once

#include "core/model/project.h"

namespace roundhouse {

/// Diagrams within diagrams, and blocks within blocks, may go this deep in all.
inline constexpr int kDeepestDiagram = 500;

/// Every fault and warning in the project.
Problems validate(const Project& project);

/// The faults of the diagrams alone.
void checkCommonCauses(const Project& project, Problems& problems);
void checkDiagrams(const Project& project, Problems& problems);
/// The faults of the tasks, the types and the units, beyond their own keys and the ids that they name.
void checkFleet(const Project& project, Problems& problems);

/// The faults within one graph: wires to nowhere, blocks that lead nowhere, votes that cannot pass.
void checkGraph(const Graph& graph, const Place& place, Problems& problems);

/// The problems that bear on one study: those of other studies are left out. With no id, those of all studies are.
Problems concerning(const Problems& problems, std::string_view studyId);

/// For work that needs no finished project, but does reckon with its dates. Throws BadInput.
void refuseBadDates(const Project& project);

/// Says that there is no part, task or the like with this id or name.
Message nothingCalled(Refers kind, const std::string& name);

}  // namespace roundhouse
