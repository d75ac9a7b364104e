#pragma once

#include "core/model/project.h"
#include "core/system/program.h"

namespace roundhouse {

/// Shares a target out by MTBF: component i must reach min(1, ξ MTBF_i), with ξ such that the system just meets the
/// target. A component whose mean life is infinite, as with a fixed law, is asked for what it has when new.
/// The program's inputs are the components.
std::vector<double> allocate(const Project& project, const Program& program, double target);

}  // namespace roundhouse
