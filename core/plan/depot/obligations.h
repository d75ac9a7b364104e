#pragma once

#include "core/plan/depot/depot.h"

namespace roundhouse::fleet {

/// Gives each of the depot's units its running and its obligations, and the depot the tasks that it makes for them.
/// This is where a study's `every` is read. Throws BadInput if a unit has too many stops.
void addObligations(Depot& depot, const WhatIf& whatIf);

}  // namespace roundhouse::fleet
