#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// What the history says of the scope's days and units: tasks on time, spending, what has changed, and which units to
/// replace. With no first day it is of a year. Throws BadInput.
Findings reviewOf(const Project& project, const Scope& scope = {});

}  // namespace roundhouse
