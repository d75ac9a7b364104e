#pragma once

#include "core/history/timeline.h"

namespace roundhouse {

/// By task, whether a supplier has done most of its recent orders. An order is the depot's own if it names no supplier,
/// a word such as "in-house", or the one that has done more than half of all orders.
std::vector<bool> tasksOfSuppliers(const Timeline& timeline);

}  // namespace roundhouse
