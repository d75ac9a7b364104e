#pragma once

#include <random>

#include "core/solve/control.h"
#include "core/solve/stops/instance.h"

namespace roundhouse::stops {

/// Plans a few tracks afresh with the others left as they are, and keeps the result if it is no dearer.
void replanSome(const Instance& instance, Incumbent& solution, std::mt19937& random, Deadline& deadline);

}  // namespace roundhouse::stops
