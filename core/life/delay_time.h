#pragma once

#include "core/life/life.h"

namespace roundhouse {

/// In the steady state of inspections every `interval`, each of which finds a defect with chance `detection`: the
/// failures expected between `from` and `to` after an inspection, for defects that arise at a rate of 1.
double failuresPerRate(const Life& delay, double detection, double interval, double from, double to);

}  // namespace roundhouse
