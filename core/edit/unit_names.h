#pragma once

#include "core/model/project.h"

// Units as people name them. Each result is of indices in the fleet, in order.

namespace roundhouse {

/// From a list of numbers, registrations, types and ranges such as "101-112". Throws BadInput.
std::vector<std::size_t> unitsNamed(const Project& project, std::string_view list);
/// Those whose number or registration stands in a text.
std::vector<std::size_t> unitsQuoted(const Project& project, std::string_view text);

}  // namespace roundhouse
