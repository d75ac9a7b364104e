#pragma once

#include "core/report/result.h"

namespace roundhouse {

/// Why an action is in the plan: what the total would be without it, and what limit that would break.
/// The result must have a schedule.
Message whyThere(const Result& result, std::size_t action);
/// The same for every action; nothing for a plan that is empty, or too large for that to be quick.
std::optional<Table> whyTable(const Result& result);

}  // namespace roundhouse
