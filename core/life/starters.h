// Sensible first values for things that the planner adds, taken from what the project already holds.
#pragma once

#include "core/model/project.h"

namespace roundhouse {

/// To so many digits.
double roughly(double value, int digits = 2);

/// The median mean life of the components that age, roughly.
double typicalLife(const Project& project);

/// A law of the kind with this key that has about this mean life.
LifeLaw lawWithMean(std::string_view key, double mean);

/// A component with a fresh id and a Weibull life like the others'.
Component newComponent(const Project& project);
Part newPart(const Project& project);

}  // namespace roundhouse
